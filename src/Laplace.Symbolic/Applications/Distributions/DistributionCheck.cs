namespace Laplace.Symbolic.Applications.Distributions;

/// <summary>What the transform of a probability law must do on the real axis.</summary>
internal static class DistributionCheck
{
    /// <summary>A mass that is typed in decimals may miss 1 by their rounding.</summary>
    public const double MassTolerance = 1e-12;

    /// <summary>The signs of so many differences are tested.</summary>
    private const int Differences = 6;

    private const int ScanSteps = 64;

    /// <summary>A pole shows this near to it, even with a tiny weight.</summary>
    private const double Nearness = 1e-13;

    /// <summary>From 3e-4 to 80, and at no round number.</summary>
    private static IEnumerable<Expr> Scales => Enumerable.Range(-6, 10).Select(k => Pow(4, k) * Num(9, 7));

    /// <summary>Whether a function of time is negative in the end, beside one of its zeros, or at a sample.</summary>
    public static bool IsNegativeSomewhere(Expr f, Scope scope)
    {
        const int MostZeros = 8;
        const double Reach = 1e3, Beside = 1e-3;
        var regular = Impulses.RegularPart(f).Replace(scope.Time, T);
        if (new AsymptoticExpansion(T, Assumptions.None).FinalSign(regular) < 0)
        {
            return true;
        }

        var zeros = RealZeros.Of(regular, T, 1 / Reach, Reach)
            .Take(MostZeros)
            .Select(zero => Expr.FromDouble(zero * (1 + Beside)));
        var times = Scales.SelectMany(x => (Expr[])[x, 3 * x / 2, 2 * x, 3 * x]).Concat(zeros);
        return ValuesOf(Impulses.RegularPart(f), scope.Time, times, scope)
            .Any(value => value.Value.Real < -value.Error);
    }

    /// <summary>Why this is no probability law, at sample parameters; null where nothing speaks against it.</summary>
    public static string? Objection(Expr transform, Expr? density, bool isIntegral, Scope scope)
    {
        var (sample, s) = (scope.Sample(transform), scope.Frequency);
        var image = transform.Replace(sample);
        Evaluator.RequireValues(image, s);
        var mass = (isIntegral ? image.Replace(s, Zero).Evaluate(null, scope.Cancel) : scope.AtZero(image, s)).Estimate;
        if (!mass.HasValue && density is not null && !Impulses.OccurIn(density))
        {
            // The terms of a transform may cancel too heavily at 0 for its limit to be found.
            mass = Head.Integral.Of(density.Replace(sample), scope.Time, Zero, Infinity)
                .Evaluate(null, scope.Cancel).Estimate;
        }
        if (!mass.HasValue || (mass.Value - 1).Magnitude > mass.Error + MassTolerance)
        {
            return "The total mass of a distribution is 1, but here it is "
                + (!mass.HasValue ? "infinite, or cannot be computed." : sample.Count > 0 ? "not."
                    : FormattableString.Invariant($"{mass.Value.Real:G12}."));
        }

        if (density is not null)
        {
            return IsNegativeSomewhere(density.Replace(sample), scope)
                ? $"{density} is negative at some times, so it is no density."
                : null;
        }

        return Scales.All(
            step => Alternates(ValuesOf(image, s, Enumerable.Range(1, Differences + 1).Select(k => k * step), scope)))
            ? null
            : $"{transform} is not completely monotone, so it is the transform of no distribution on the half-line.";
    }

    /// <summary>
    /// Whether M(t) = E[e^(tX)] is finite at a point. Up to its first singularity M is real and rises, and it does not
    /// do so across one. The scan looks closely wherever a divisor or a radicand passes zero.
    /// </summary>
    public static bool IsFiniteUpTo(Expr mgf, double end, Scope scope)
    {
        if (end <= 0)
        {
            return true;
        }

        var t = scope.Time;
        var grid = Enumerable.Range(1, ScanSteps).Select(k => end * k / ScanSteps).Prepend(end * Nearness).ToArray();
        var divisors = scope.Guard(() => Factored.Of(mgf), _ => mgf).Nodes()
            .Where(node => node is Power(_, not { SmallInteger: > 0 }) or Call(Head.Log, _) && node.Parts[0].Has(t))
            .Select(node => node.Parts[0]);
        var nearRoots = divisors.SelectMany(divisor => Crossings(x => RealValue(divisor, x), grid))
            .SelectMany(root => (double[])[root * (1 - Nearness), root * (1 + Nearness)]);
        var points = grid.Concat(nearRoots).Where(x => x <= end).Order().Select(Expr.FromDouble);
        Estimate[] values = [new(1, MassTolerance), .. ValuesOf(mgf, t, points, scope).Where(value => value.HasValue)];
        return values.Skip(1).Zip(values, Difference).All(IsNonNegative);

        double RealValue(Expr x, double at) =>
            x.Approximate(new Dictionary<Symbol, Expr> { [t] = Expr.FromDouble(at) }).Real;
    }

    private static Estimate[] ValuesOf(Expr x, Symbol variable, IEnumerable<Expr> points, Scope scope) =>
        [.. x.EvaluateAt(variable.Name, [.. points], null, scope.Cancel).Select(value => value.Estimate)];

    private static bool IsNonNegative(Estimate x) => x.Value.Real >= -x.Error && Math.Abs(x.Value.Imaginary) <= x.Error;

    private static Estimate Difference(Estimate a, Estimate b) =>
        new(a.Value - b.Value, a.Error + b.Error + Tolerance.Rounding * (a.Value.Magnitude + b.Value.Magnitude));

    /// <summary>
    /// Whether the values are positive, their differences negative, those of the differences positive, and so on.
    /// </summary>
    private static bool Alternates(Estimate[] values) => values is [] || !values.All(value => value.HasValue)
        || (values.All(IsNonNegative) && Alternates([.. values.Zip(values.Skip(1), Difference)]));

    private static IEnumerable<double> Crossings(Func<double, double> f, double[] grid)
    {
        const int Halvings = 100;
        foreach (var (from, to) in grid.Zip(grid.Skip(1)).Where(cell => f(cell.First) * f(cell.Second) <= 0))
        {
            var (low, high) = (from, to);
            for (var k = 0; k < Halvings; k++)
            {
                var middle = (low + high) / 2;
                (low, high) = f(low) * f(middle) <= 0 ? (low, middle) : (middle, high);
            }

            yield return high;
        }
    }
}
