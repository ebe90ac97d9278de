namespace Laplace.Symbolic.Inverse;

/// <summary>The shift rule, L⁻¹{F(s)} = e^(λt) L⁻¹{F(s + λ)}, and the points λ that are worth trying.</summary>
internal static class Centres
{
    /// <summary>A product with more centres than this matches no row about any of them.</summary>
    private const int Most = 6;

    /// <summary>
    /// 0; the points about which a sum inside the product becomes a power or a binomial; the middle of two branch
    /// points.
    /// </summary>
    public static IEnumerable<Expr> Of(Expr image)
    {
        var isRational = image.Factors.ToLookup(factor => PartialFractions.IsRational(factor, S));
        var inner = OfSums(isRational[false]).ToArray();
        var branchesAtZero = image.Contains(node => node is Power(Symbol("s"), not Number({ IsInteger: true })));
        Expr[] middle = (branchesAtZero ? inner.Union([Zero]).ToArray() : inner) is [var first, var second]
            ? [(first + second) / 2]
            : [];
        return ((Expr[])[Zero, .. inner, .. middle, .. OfSums(isRational[true])]).Distinct().Take(Most);
    }

    /// <summary>What the direct rules give about each centre but 0.</summary>
    public static IEnumerable<Derivation?> Shifted(Expr image, Search search) => search.IsShifted
        ? []
        : Try(Of(image).Skip(1), image, moved => InverseRules.All.Directly(moved, search with { IsShifted = true }));

    /// <summary>What the rules give about each centre in turn, shifted back.</summary>
    public static IEnumerable<Derivation?> Try(
        IEnumerable<Expr> centres, Expr image, Func<Expr, IEnumerable<Derivation?>> rules) =>
            from centre in centres
            let moved = Moved(image, centre)
            from result in rules(moved)
            select centre.IsZero ? result : result?.Map(f => Original.Shift(f, centre))
                .After($"Shift rule: F(s - c) is the transform of exp(c t) f(t), here with c = {centre}", image, moved);

    /// <summary>F(s + centre), with its polynomials multiplied out.</summary>
    public static Expr Moved(Expr image, Expr centre) =>
        centre.IsZero
            ? image
            : image.Replace(S, S + centre).Rewrite(node => IsRationalSum(node) ? node.Expand() : node);

    private static bool IsRationalSum(Expr x) => x is Sum && x.Has(S) && PartialFractions.IsRational(x, S);

    /// <summary>The mean of the roots of each sum.</summary>
    private static IEnumerable<Expr> OfSums(IEnumerable<Expr> factors) =>
        factors.SelectMany(factor => factor.Nodes()).Where(IsRationalSum)
            .Select(sum => Univariate.Of(Fraction.Of(sum).Numerator, S)).Where(p => p.Degree > 0)
            .Select(p => (-p[p.Degree - 1] / (p.Leading * p.Degree)).ToExpr()).Distinct();
}
