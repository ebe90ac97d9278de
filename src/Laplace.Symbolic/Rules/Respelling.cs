namespace Laplace.Symbolic.Rules;

/// <summary>
/// Brings a formula to the smaller vocabulary that the rules use, so that its spelling cannot change the answer.
/// </summary>
internal static class Respelling
{
    public static Expr Standard(Expr x, Symbol variable) => x.Rewrite(node => node switch
    {
        Call(Head.Factorial, [var n]) => Gamma(n + 1),
        Call(Head.Beta, [var a, var b]) => Gamma(a) * Gamma(b) / Gamma(a + b),
        Call(Head.Binomial, [var n, var k]) => Gamma(n + 1) / (Gamma(k + 1) * Gamma(n - k + 1)),
        _ when !node.Has(variable) => node,
        Sum when node.Linear(variable) is not null => node.Expand(),
        Call(Head.Log, [var y]) when IsSize(y) => Add(
            from size in y.Factors
            let inner = size.Base is Call(Head.Abs, [var z]) ? z : size.Base
            from factor in (PartialFractions.IsRational(inner, variable) ? Factored.Fully(inner) : inner).Factors
            select size.Exponent * factor.Exponent * Log(Head.Abs.Of(factor.Base))),
        Call(Head.Log, [var y]) when y.Factors.Any(factor => factor.Base is Call(Head.Gamma, _))
            && y.Factors.All(factor => factor.Base.IsPositive && factor.Exponent.IsReal) =>
            Add(y.Factors.Select(factor => factor.Exponent
                * (factor.Base is Call(Head.Gamma, [var z]) ? Head.LogGamma.Of(z) : Log(factor.Base)))),
        Call(Head.Ei, [{ IsNegative: true } z]) => -Head.ExpInt.Of(One, -z),
        Call(Head.Sum, [var term, Symbol index, { SmallInteger: { } first }, { SmallInteger: { } last }])
            when last - first < TerminatingSeries.LongestWrittenOut =>
            Add(Enumerable.Range(first, Math.Max(last - first + 1, 0)).Select(k => term.Replace(index, k))),
        Call(Head.Hyper, [var a, var b, var z]) => TerminatingSeries.Polynomial(a.Parts, b.Parts, z) ?? node,
        Call(var family, [{ SmallInteger: >= 0 and < TerminatingSeries.LongestWrittenOut } n, .., var z])
            when TerminatingSeries.Orthogonal(family, n, node.Parts[1], z) is { } polynomial => polynomial,
        Call(Head.Re or Head.Im, [var z]) when ComplexParts.Of(z, variable) is { } parts =>
            node is Call(Head.Re, _) ? parts.Re : parts.Im,
        _ => Trigonometry.AsSines(node),
    });

    /// <summary>
    /// Tables write Ei(−x) for −E₁(x). The two agree for x &gt; 0, but the principal Ei(−x) jumps by 2πi across that
    /// axis, so only E₁ can be meant in a transform.
    /// </summary>
    public static Expr OnTheUsualBranch(Expr image) =>
        image.Rewrite(
            node => node is Call(Head.Ei, [{ SymbolMask: not 0 } x]) && x.Terms.All(term => term.LooksNegative)
                ? -Head.ExpInt.Of(One, -x)
                : node);

    /// <summary>Sines of the root of a quadratic as Bessel functions of order ±1/2, which the pairs know.</summary>
    public static Expr AsBessel(Expr f, Symbol variable) => Mul(f.Factors.Select(factor =>
        factor is Call(var head and (Head.Sin or Head.Cos or Head.Sinh or Head.Cosh), [var x])
        && x.Factors.Any(root => root is Power(Sum, var half) && half == OneHalf && root.Has(variable))
            ? Sqrt(Pi / 2) * Sqrt(x) * (head is Head.Sin or Head.Cos ? Head.BesselJ : Head.BesselI)
                .Of(head is Head.Sin or Head.Sinh ? OneHalf : -OneHalf, x)
            : factor));

    /// <summary>Whether a product has an absolute value among factors that are all sizes.</summary>
    private static bool IsSize(Expr product) =>
        product.Factors.Any(factor => factor.Base is Call(Head.Abs, _))
        && product.Factors.All(factor => factor.Base.IsNonNegative && factor.Exponent.IsReal);
}
