namespace Laplace.Symbolic;

/// <summary>Brings a formula to the smaller vocabulary that the rules use, so that its spelling cannot change the answer.</summary>
internal static class Respelling
{
    /// <summary>Polynomials of a higher known degree, and longer sums, are not written out.</summary>
    private const int LongestWrittenOut = 200;

    public static Expr Standard(Expr x, Symbol variable) => x.Rewrite(node => node switch
    {
        Call("factorial", [var n]) => Gamma(n + 1),
        Call("beta", [var a, var b]) => Gamma(a) * Gamma(b) / Gamma(a + b),
        Call("binomial", [var n, var k]) => Gamma(n + 1) / (Gamma(k + 1) * Gamma(n - k + 1)),
        _ when !node.Has(variable) => node,
        Sum when node.Linear(variable) is not null => node.Expand(),
        Call("Ei", [{ IsNegative: true } z]) => -Function.Named("expint").Of(One, -z),
        Call("sum", [var term, Symbol index, { SmallInteger: { } first }, { SmallInteger: { } last }])
            when last - first < LongestWrittenOut =>
            Add(Enumerable.Range(first, Math.Max(last - first + 1, 0)).Select(k => term.Replace(index, k))),
        Call("hyper", [var a, var b, var z]) => Polynomial(a.Parts, b.Parts, z) ?? node,
        Call(var name, [{ SmallInteger: >= 0 and < LongestWrittenOut } n, .., var z])
            when Orthogonal(name, n, node.Parts[1], z) is { } polynomial => polynomial,
        Call("re" or "im", [var z]) when Parts(z, variable) is { } parts => node is Call("re", _) ? parts.Re : parts.Im,
        _ => Trigonometry.AsSines(node),
    });

    /// <summary>
    /// Tables write Ei(−x) for −E₁(x). The two agree for x &gt; 0, but the principal Ei(−x) jumps by 2πi across that axis, so only E₁ can
    /// be meant in a transform.
    /// </summary>
    public static Expr OnTheUsualBranch(Expr image) =>
        image.Rewrite(node => node is Call("Ei", [{ SymbolMask: not 0 } x]) && x.Terms.All(term => term.LooksNegative)
            ? -Function.Named("expint").Of(One, -x)
            : node);

    /// <summary>A hypergeometric series written out, where an upper parameter is a negative whole number.</summary>
    public static Expr? Polynomial(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z) =>
        a.Max(x => x.SmallInteger is <= 0 and var n ? n : null) is > -LongestWrittenOut and int last
            ? Add(Enumerable.Range(0, 1 - last).Select(k => SeriesTerm(a, b, z, k)))
            : null;

    public static Expr SeriesTerm(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z, int k) =>
        Mul(a.Select(x => Rising(x, k))) / Mul(b.Select(x => Rising(x, k))) * Pow(z, k) / Factorial(k);

    /// <summary>The real and imaginary parts, with every symbol taken as real.</summary>
    public static ComplexParts? Parts(Expr x, Symbol variable)
    {
        var unit = new Symbol("i" + Equations.Mark);
        return ComplexParts.Of(x.Replace(I, unit), unit, variable);
    }

    public static Expr RealPart(Expr x) => x.IsReal ? x : Parts(x, T)?.Re ?? Fn.Re.Of(x);

    /// <summary>The classical polynomials as terminating series (DLMF 18.5).</summary>
    private static Expr? Orthogonal(string name, Expr n, Expr alpha, Expr x) => (name switch
    {
        "laguerre" => Add(Enumerable.Range(0, n.SmallInteger!.Value + 1)
            .Select(k => Rising(alpha + k + 1, n.SmallInteger!.Value - k) * Pow(-x, k) / (Gamma(n - k + 1) * Factorial(k)))),
        "hermite" => Pow(2 * x, n) * Polynomial([-n / 2, (1 - n) / 2], [], -Pow(x, -2))!,
        "legendre" => Polynomial([-n, n + 1], [One], (1 - x) / 2),
        "chebyshevt" => Polynomial([-n, n], [OneHalf], (1 - x) / 2),
        "chebyshevu" => (n + 1) * Polynomial([-n, n + 2], [Num(3, 2)], (1 - x) / 2)!,
        _ => null,
    })?.Expand();
}
