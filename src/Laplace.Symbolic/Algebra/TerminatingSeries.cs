namespace Laplace.Symbolic.Algebra;

/// <summary>Hypergeometric series that end, written out as polynomials.</summary>
internal static class TerminatingSeries
{
    /// <summary>Polynomials of a higher known degree, and longer sums, are not written out.</summary>
    public const int LongestWrittenOut = 200;

    /// <summary>A hypergeometric series written out, where an upper parameter is a negative whole number.</summary>
    public static Expr? Polynomial(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z) =>
        a.Max(x => x.SmallInteger is <= 0 and var n ? n : null) is > -LongestWrittenOut and int last
            ? Add(Enumerable.Range(0, 1 - last).Select(k => Term(a, b, z, k)))
            : null;

    public static Expr Term(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z, int k) =>
        Mul(a.Select(x => Rising(x, k))) / Mul(b.Select(x => Rising(x, k))) * Pow(z, k) / Factorial(k);

    /// <summary>The classical polynomials as terminating series (DLMF 18.5).</summary>
    public static Expr? Orthogonal(Head family, Expr n, Expr alpha, Expr x) => (family switch
    {
        Head.Laguerre => Add(Enumerable.Range(0, n.SmallInteger!.Value + 1)
            .Select(k =>
                Rising(alpha + k + 1, n.SmallInteger!.Value - k) * Pow(-x, k) / (Gamma(n - k + 1) * Factorial(k)))),
        Head.Hermite => Pow(2 * x, n) * Polynomial([-n / 2, (1 - n) / 2], [], -Pow(x, -2))!,
        Head.Legendre => Polynomial([-n, n + 1], [One], (1 - x) / 2),
        Head.ChebyshevT => Polynomial([-n, n], [OneHalf], (1 - x) / 2),
        Head.ChebyshevU => (n + 1) * Polynomial([-n, n + 2], [Num(3, 2)], (1 - x) / 2)!,
        _ => null,
    })?.Expand();
}
