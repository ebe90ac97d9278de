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
        Call(Head.Log, [Call(Head.Abs, [var y])]) when PartialFractions.IsRational(y, variable) =>
            Add(Factored.Fully(y).Factors.Select(factor => factor.Exponent * Log(Head.Abs.Of(factor.Base)))),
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
}
