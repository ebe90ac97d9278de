namespace Laplace.Symbolic;

/// <summary>The Laplace–Stieltjes transform of weighted points, Σ aₙ e^(−λₙ s): a Dirichlet series.</summary>
public static class StieltjesTransform
{
    private const string Method = "series";

    /// <summary>The transform of finitely many points.</summary>
    /// <exception cref="ArgumentException">The lists differ in length, or hold a variable.</exception>
    public static Answer OfPoints(
        IReadOnlyList<Expr> weights,
        IReadOnlyList<Expr> points,
        TransformOptions? options = null,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(weights);
        ArgumentNullException.ThrowIfNull(points);
        var scope = new Scope(options, cancel);
        if (weights.Count != points.Count)
        {
            throw new ArgumentException($"There are {weights.Count} weights for {points.Count} points.");
        }

        RequireConstant([.. weights, .. points], scope);
        var formula = scope.Bind(Add(weights.Zip(points, (weight, point) => weight * Kernel(point, scope.Frequency))));
        return new ClosedForm(
            formula, Method, scope.ValuesOf(formula, scope.Frequency, _ => null))
        { Abscissa = MinusInfinity };
    }

    /// <summary>The transform of the points λ(n) with the weights a(n), for n = first, first + 1, …</summary>
    /// <param name="weight">a(n).</param>
    /// <param name="point">
    /// λ(n). There is a formula where it is linear in n, or the logarithm of a linear function.
    /// </param>
    /// <param name="first">The first n.</param>
    /// <param name="options">The facts, values and limits.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer OfSeries(
        Expr weight, Expr point, int first = 1, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(weight);
        ArgumentNullException.ThrowIfNull(point);
        var scope = new Scope(options, cancel);
        (weight, point) = (scope.Bind(weight), scope.Bind(point));
        RequireConstant([weight, point], scope);
        var (n, s) = (new Symbol("n"), scope.Frequency);
        if (!point.Has(n) || SeriesValues.FirstUndefined(PowerSeries.Sampled(weight) + point, n, first) is not null)
        {
            throw new ArgumentException(
                $"The points must be a formula in n, and they and the weights must have values from n = {first} on.");
        }

        var summand = PowerSeries.Sampled(weight) * Kernel(point, s);
        return scope.Guard(
            () => Summed(weight, point, first, summand, scope)
                ?? (Answer)new Numerical(
                    "No formula was found.", "summation", SeriesValues.PartialSums(summand, n, first, s, scope)),
            reason => new NoTransform(reason));
    }

    private static ClosedForm? Summed(Expr weight, Expr point, int first, Expr summand, Scope scope)
    {
        var (n, s) = (new Symbol("n"), scope.Frequency);
        var (at, terms) =
            (point.Replace(n, n + first), weight.Terms.Select(term => term.Replace(n, n + first)).ToArray());
        var isLogarithm = at is Call(Head.Log, _);
        if (scope.Options.Method == TransformMethod.Numeric
            || (isLogarithm ? at.Parts[0] : at).Linear(n) is not var (step, _)
            || scope.Decide(Greater(step, Zero)) == false
            || (isLogarithm ? Ordinary(terms, at, n, s) : Lattice(Add(terms.AsSpan()), at, n, s))
                is not var (formula, abscissa))
        {
            return null;
        }

        // A series in powers of n converges fast enough for the check only far right of its abscissa.
        var trial = (abscissa == MinusInfinity ? Zero : abscissa) + (isLogarithm ? 12 : 2) + I / 3;
        if (Domain.Conditions(formula, scope.Assumptions, summand, n, s) is not { } defined)
        {
            return null;
        }

        var needs = scope.Assumptions.Consistent([Greater(step, Zero), .. defined]);
        var verdict = SeriesValues.Check(summand, n, first, formula, s, trial, scope.Assuming(needs));
        var values = scope.ValuesOf(
            formula,
            s,
            z => z.Real > abscissa.Approximate().Real ? null : $"The series converges only where Re {s} > {abscissa}.");
        return verdict is Verdict.Refuted ? null : new(formula, Method, values)
        {
            Abscissa = abscissa,
            Conditions = scope.Plain(needs),
            WhyUnverified = verdict.WhyUnchecked,
        };
    }

    private static void RequireConstant(Expr[] formulas, Scope scope)
    {
        if (formulas.FirstOrDefault(x => x is ListOf or Relation || x.Has(scope.Time) || x.Has(scope.Frequency))
            is { } bad)
        {
            throw new ArgumentException(
                $"A weight or a point is a number that holds neither {scope.Time} nor {scope.Frequency}, "
                    + $"which {bad} is not.");
        }
    }

    private static Expr Kernel(Expr point, Symbol s) => point is Call(Head.Log, [var x]) ? Pow(x, -s) : Exp(-point * s);

    /// <summary>Evenly spaced points give a power series in e^(−hs).</summary>
    private static (Expr Formula, Expr Abscissa)? Lattice(Expr weight, Expr point, Symbol n, Symbol s)
    {
        var z = Traversal.FreshSymbol("z", Traits.None, weight, point, s);
        return point.Linear(n) is var (step, start) && new PowerSeries(n, z).Sum(weight) is var (formula, radius)
            ? (
                (Exp(-start * s) * formula.Replace(z, Exp(step * s))).Tidy(s),
                radius.IsZero ? MinusInfinity : Log(radius) / step)
            : null;
    }

    /// <summary>
    /// The points log(kn + b) with weights c·rⁿ·(kn + b)^p give Hurwitz's zeta function or a polylogarithm (DLMF
    /// 25.11.1, 25.12.10).
    /// </summary>
    private static (Expr Formula, Expr Abscissa)? Ordinary(IEnumerable<Expr> weights, Expr point, Symbol n, Symbol s)
    {
        if (point is not Call(Head.Log, [var x]) || x.Linear(n) is not var (k, b))
        {
            return null;
        }

        var (total, abscissa) = (Zero, (Expr?)null);
        foreach (var term in weights)
        {
            var power =
                term.Factors.FirstOrDefault(factor => factor.Base == x && !factor.Exponent.Has(n))?.Exponent ?? Zero;
            var geometric = term / Pow(x, power);
            var (ratio, order, shift) = (geometric.Replace(n, n + 1) / geometric, s - power, b / k);
            Expr Zeta(Expr offset) => Head.Zeta.Of(order, offset);
            (Expr Sum, Expr Edge)? known = ratio.IsOne ? (Zeta(shift), power + 1)
                : ratio == MinusOne && shift.IsOne ? ((1 - Pow(2, 1 - order)) * Zeta(One), power)
                : ratio == MinusOne ? (Pow(2, -order) * (Zeta(shift / 2) - Zeta((shift + 1) / 2)), power)
                : shift.IsOne && ratio.Approximate().Magnitude < 1
                    ? (Head.Polylog.Of(order, ratio) / ratio, MinusInfinity)
                : null;
            if (known is not var (sum, edge))
            {
                return null;
            }

            total += geometric.Replace(n, Zero) * Pow(k, -order) * sum;
            abscissa = abscissa is null || abscissa == MinusInfinity ? edge : edge == MinusInfinity ? abscissa
                : Head.Max.Of(abscissa, edge);
        }

        return (total, abscissa ?? MinusInfinity);
    }
}
