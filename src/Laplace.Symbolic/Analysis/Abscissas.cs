namespace Laplace.Symbolic.Analysis;

/// <summary>Where Laplace integrals and their series converge, from asymptotic forms.</summary>
internal static class Abscissas
{
    /// <summary>1/(x · log x · log log x), the least size on the scale whose integral diverges.</summary>
    private static Scale Borderline { get; } = new Scale.Monomial(-1, -1, -1).Size;

    /// <summary>Whether one abscissa is known not to lie right of another.</summary>
    public static bool IsAtMost(Expr x, Expr y, Assumptions facts) => (x, y) switch
    {
        _ when x == y || x == MinusInfinity || y == Infinity => true,
        _ when x.IsInfinite || y.IsInfinite => false,
        (Call(Head.Max, var parts), _) => parts.All(part => IsAtMost(part, y, facts)),
        (_, Call(Head.Max, var parts)) => parts.Any(part => IsAtMost(x, part, facts)),
        _ => facts.Proves(new Relation(y.Expand(), ">=", x.Expand())),
    };

    /// <summary>
    /// The exact abscissa of absolute convergence at late times of a function of t; null where it is not known.
    /// </summary>
    public static Expr? Sharp(Expr f, Assumptions facts)
    {
        var expansion = new AsymptoticExpansion(T, facts);
        return expansion.Of(f) is { } form && (form.Size is null || expansion.IsAttained(form))
            ? form.Rate(facts)
            : null;
    }

    /// <summary>
    /// The same in doubles, for a function without parameters, and whether the integral converges on that line.
    /// </summary>
    public static (double Abscissa, bool Converges)? Edge(Expr f)
    {
        var expansion = new AsymptoticExpansion(T, Assumptions.None);
        if (expansion.Of(f) is not { Size: { } size } form || !expansion.IsAttained(form))
        {
            return null;
        }

        if (form.Rate(Assumptions.None) is not { } rate)
        {
            return null;
        }

        return (
            rate.Approximate().Real,
            rate.IsInfinite || IsIntegrable(size - Scale.Of(Scale.Monomial.X, rate), Assumptions.None) == true);
    }

    /// <summary>
    /// Whether a function of this size has a finite integral, or sum, out to infinity; null where that is open.
    /// </summary>
    public static bool? IsIntegrable(Scale size, Assumptions facts) =>
        (size - Borderline).Trend(facts) is { } trend ? trend < 0 : null;

    /// <summary>Whether a function of t has a finite integral from 0; null where that is open.</summary>
    public static bool? IsIntegrableAtZero(Expr f, Assumptions facts) =>
        new AsymptoticExpansion(T, facts).Of(f.Replace(T, 1 / T) / (T * T))?.Size is { } size
            ? IsIntegrable(size, facts)
            : null;

    /// <summary>
    /// The line right of which the sum of a formula in s over all large k converges; null where it does so nowhere, or
    /// on no half-plane that can be named, or where the size of the terms is not known. An unknown sequence is taken
    /// not to grow exponentially.
    /// </summary>
    public static Expr? OfSeries(Expr term, Symbol k, Assumptions facts)
    {
        var sigma = Symbol.Marked("σ", Traits.Positive);
        var index = new Symbol(k.Name, k.Traits | Traits.Integer | Traits.Real);
        bool HasPowerByIndex(Expr sum) => sum.Contains(node => node is Power(_, var exponent) && exponent.Has(index));
        Expr? LineOf(Expr part) => new AsymptoticExpansion(index, facts).Of(part) is { } form
            ? OfTerms(form, index, sigma, facts)
            : part.HasUnknown ? Zero : null;
        var lines = term.Replace(S, sigma).Replace(k, index).Expand(HasPowerByIndex).Terms.Select(LineOf).ToArray();
        return lines.Any(line => line is null)
            ? null
            : lines.OfType<Expr>().Aggregate(Zero, (x, y) => Head.Max.Of(x, y));
    }

    /// <summary>The terms must be of lower order than 1/k. The first part of their scale decides that.</summary>
    private static Expr? OfTerms(Asymptote form, Symbol k, Symbol sigma, Assumptions facts)
    {
        if (form.Size is not { } size)
        {
            return Zero;
        }

        var excess = size + Scale.PowerOfX(One);
        var alternates = form.Terms is [{ Amplitude: var amplitude }, ..] && amplitude.Has(k) && size.Trend(facts) < 0;
        if (IsIntegrable(size, facts) == true || alternates)
        {
            return Zero;
        }

        if (excess.Parts is not [{ Coefficient: var margin }, ..])
        {
            return null;
        }

        if (margin.Linear(sigma) is var (slope, offset))
        {
            return slope.IsNegative ? -offset / slope : null;
        }

        // c − m·log(s + b) is negative where Re s + b > e^(c/m).
        var logs = margin.Nodes().Where(node => node is Call(Head.Log, _) && node.Has(sigma)).Distinct().ToArray();
        if (logs is not [var log] || margin.Replace(log, T).Linear(T) is not ({ IsNegative: true } weight, var rest))
        {
            return null;
        }

        return !rest.Has(sigma) && log.Parts[0].Linear(sigma) is ({ IsPositive: true } scale, { IsReal: true } shift)
            ? (Exp(-rest / weight) - shift) / scale
            : null;
    }
}
