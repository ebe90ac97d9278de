namespace Laplace.Symbolic.Applications.Variants;

/// <summary>Sums Σ x(n) z^(−n) over n ≥ 0 in closed form, term by term.</summary>
internal sealed class PowerSeries(Symbol n, Symbol z)
{
    /// <summary>A step or an impulse further out than this would give a polynomial too long to read.</summary>
    private const int LatestStart = 1000;

    /// <summary>The sequence with each impulse as the sample 1.</summary>
    public static Expr Sampled(Expr x) =>
        x.Rewrite(node => node is Call(Head.Delta, [var at, { IsZero: true }]) ? Heaviside(at) * Heaviside(-at) : node);

    /// <summary>The sum and the radius outside which it holds; null where a term is of no known kind.</summary>
    public (Expr Formula, Expr Radius)? Sum(Expr x)
    {
        var plain = x.Rewrite(InSamples)
            .Rewrite(node => node is Call(Head.Sinh or Head.Cosh, _) ? Trigonometry.AsExponentials(node) : node);
        var terms = Trigonometry.Linearize(plain, n).Terms;
        var sums = terms.Select(OfTerm).ToArray();
        if (sums.Contains(null))
        {
            return null;
        }

        // Terms with the same poles may cancel, as u(n) − u(n − 3) does, and leave a polynomial in 1/z.
        var groups = sums.GroupBy(sum => sum!.Value.Radius, sum => sum!.Value.Formula)
            .Select(group => (Formula: Add(group).Tidy(z), Radius: group.Key)).ToArray();
        var radius = groups.Where(group => !IsPolynomialInInverse(group.Formula))
            .Select(group => group.Radius)
            .DefaultIfEmpty(Zero)
            .Aggregate((a, b) => Head.Max.Of(a, b));
        return (Add(groups.Select(group => group.Formula)).Tidy(z), radius);
    }

    /// <summary>A formula with exceptions at single indices, as the formula plus a unit sample for each.</summary>
    private Expr InSamples(Expr x)
    {
        if (x is not Call(Head.Piecewise, [var value, Relation(Symbol index, "==", Number at), .. var rest])
            || index != n)
        {
            return x;
        }

        var others = InSamples(Head.Piecewise.Of(rest));
        var usual = Sampled(others).Replace(n, at);
        return usual.HasUndefined ? x : others + (value - usual) * Delta(n - at);
    }

    private bool IsPolynomialInInverse(Expr x) =>
        PartialFractions.IsRational(x, z) && Fraction.Of(x).Denominator.In(z).Count(c => !c.IsZero) == 1;

    private (Expr Formula, Expr Radius)? OfTerm(Expr term)
    {
        if (term.Factors.FirstOrDefault(factor => factor is Call(Head.Heaviside or Head.Delta, _) && factor.Has(n))
            is { } gate)
        {
            return Gated(gate, term / gate);
        }

        if (term.Factors.FirstOrDefault(factor => factor.Base == n && factor.Exponent.SmallInteger > 0) is not null)
        {
            return OfTerm(term / n) is var (formula, radius) ? ((-z * formula.Derivative(z)).Tidy(z), radius) : null;
        }

        var (constant, varying) = term.Separate(n);
        var powers =
            varying.Factors.Where(factor => !factor.Base.Has(n) && factor.Exponent.Linear(n) is not null).ToArray();
        var ratio = Mul(powers.Select(power => Pow(power.Base, power.Exponent.Linear(n)!.Value.Slope)));
        return Basic(varying / Mul(powers), z / ratio) is var (sum, unit)
            ? (constant * Mul(powers).Replace(n, Zero) * sum, unit * Size(ratio)) : null;
    }

    /// <summary>|x|, for real parameters.</summary>
    private static Expr Size(Expr x) =>
        Mul(
            x.Factors.Select(
                factor => factor.Base == E ? Exp(factor.Exponent.Expand().Replace(I, Zero)) : Head.Abs.Of(factor)));

    /// <summary>An impulse picks a term, and a step delays the sequence or ends it.</summary>
    private (Expr Formula, Expr Radius)? Gated(Expr gate, Expr rest)
    {
        if (gate.Parts[0].Linear(n) is not (Number(var slope), Number(var offset)) || (offset / slope).Abs > LatestStart
            || gate is Call(Head.Delta, [_, { IsZero: false }]))
        {
            return null;
        }

        var edge = -offset / slope;
        Expr Picked(int k) => Sampled(rest).Replace(n, k) * Pow(z, -k);
        var start = Math.Max(-(int)(-edge).Floor, 0);
        return gate is Call(Head.Delta, _) ? (edge.IsInteger && edge.Sign >= 0 ? Picked(start) : Zero, Zero)
            : slope.Sign < 0 ? (Add(Enumerable.Range(0, Math.Max((int)edge.Floor + 1, 0)).Select(Picked)), Zero)
            : Sum(rest.Replace(n, n + start)) is var (formula, radius) ? (formula * Pow(z, -start), radius)
            : null;
    }

    /// <summary>The sum of x(n)·w^(−n), and its radius in w.</summary>
    private (Expr Formula, Expr Radius)? Basic(Expr x, Expr w)
    {
        if (x is Call(Head.Sin or Head.Cos, [var angle]) && angle.Linear(n) is var (step, _))
        {
            // x(n + 1) + x(n − 1) = 2 cos(step) x(n).
            return (w * (w * x.Replace(n, Zero) - x.Replace(n, MinusOne)) / (w * w - 2 * Cos(step) * w + 1), One);
        }

        return x.IsOne ? (w / (w - 1), One) : Hypergeometric(x, w);
    }

    /// <summary>A term whose ratio x(n + 1)/x(n) is a product of linear factors sums to a pFq.</summary>
    private (Expr Formula, Expr Radius)? Hypergeometric(Expr x, Expr w)
    {
        var plain = x.Rewrite(node => node switch
        {
            Call(Head.Factorial, [var k]) => Gamma(k + 1),
            Call(Head.Binomial, [var top, var k]) when top.Has(n) =>
                Gamma(top + 1) / (Gamma(k + 1) * Gamma(top - k + 1)),
            Call(Head.Binomial, [var top, var k]) when k == n => Gamma(n - top) / (Gamma(-top) * Gamma(n + 1)),
            _ => node,
        });
        var scale = x.Contains(node => node is Call(Head.Binomial, [var top, var k]) && k == n && !top.Has(n))
            ? MinusOne
            : One;
        List<Expr> above = [One], below = [];
        foreach (var factor in plain.Factors.Where(factor => factor.Has(n)))
        {
            var (isGamma, power) = (factor.Base is Call(Head.Gamma, _), factor.Exponent.SmallInteger);
            if (power is not { } count || Math.Abs(count) > LatestStart
                || (isGamma ? factor.Base.Parts[0] : factor.Base).Linear(n) is not var (slope, offset)
                || (isGamma && slope.SmallInteger is not (> 0 and < 10)))
            {
                return null;
            }

            // Γ(kn + b) grows by k^k (n + b/k)…(n + (b + k − 1)/k), and kn + b by (n + b/k + 1)/(n + b/k).
            Expr[] rising = isGamma
                ? [.. Enumerable.Range(0, slope.SmallInteger!.Value).Select(j => (offset + j) / slope)]
                : [offset / slope + 1];
            for (var k = 0; k < Math.Abs(count); k++)
            {
                (count > 0 ? above : below).AddRange(rising);
                (count > 0 ? below : above).AddRange(isGamma ? [] : [offset / slope]);
            }

            scale *= isGamma ? Pow(slope, slope * count) : One;
        }

        var first = x.Replace(n, Zero);
        if (first.HasUndefined || above.Count > below.Count + 1)
        {
            throw new RefusalException(above.Count > below.Count + 1
                ? $"{x} grows faster than any geometric sequence, so the series converges nowhere."
                : $"{x} is undefined at {n} = 0.");
        }

        above.RemoveAll(below.Remove);
        return first.IsZero ? Shifted(x, w)
            : (first * Named(above, below, scale / w), above.Count > below.Count ? Size(scale) : Zero);
    }

    /// <summary>
    /// The series is named for a small positive argument, or minus one. The check at a complex z confirms the branches.
    /// </summary>
    private static Expr Named(List<Expr> above, List<Expr> below, Expr argument)
    {
        var (large, sign) =
            (Traversal.FreshSymbol("x", Traits.Large, [.. above, .. below]), argument.LooksNegative ? MinusOne : One);
        return Series.Of([.. above], [.. below], sign / large, new(Assumptions.None, Handbook.BuiltIn))
            .Replace(large, sign / argument);
    }

    /// <summary>A sequence that starts with a zero is summed from its next term.</summary>
    private (Expr Formula, Expr Radius)? Shifted(Expr x, Expr w)
    {
        Budget.Check();
        return Hypergeometric(x.Replace(n, n + 1), w) is var (formula, radius) ? (formula / w, radius) : null;
    }
}
