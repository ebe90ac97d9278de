namespace Laplace.Symbolic.MeijerG;

/// <summary>The summation theorems: hypergeometric series at 1, −1 and 1/2 in gamma and digamma functions.</summary>
internal static class SpecialValues
{
    /// <summary>Parameters further apart than this give a rational term of too high a degree.</summary>
    private const int LongestGap = 12;

    public static Expr? Of(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z, Search search)
    {
        if (z is not Number || upper.Length != lower.Length + 1)
        {
            return null;
        }

        var facts = search.Assumptions;
        var ends = upper.Any(a => a.IsInteger && facts.Proves(Greater(1, a)));
        if (z.IsOne && !ends && !facts.Proves(Greater(Add(lower.AsSpan()), Add(upper.AsSpan()))))
        {
            return null;
        }

        var theorems = from a in upper.Length <= 3 ? Permutations.Of(upper) : []
                       from b in Permutations.Of(lower)
                       select Theorem(a, b, z, facts);
        return theorems.FirstOrDefault(value => value is not null && !Domain.IsUndefined(value))
            ?? (ends ? null : OfRationalTerms(upper, lower, z, search));
    }

    private static Expr? Theorem(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z, Assumptions facts) =>
        (upper, lower) switch
        {
            // Gauss, DLMF 15.4.20.
            ([var a, var b], [var c]) when z.IsOne => Quotient([c, c - a - b], [c - a, c - b]),

            // Kummer, DLMF 15.4.26.
            ([var a, var b], [var c]) when z == MinusOne && c == a - b + 1 =>
                Quotient([c, a / 2 + 1], [a + 1, a / 2 - b + 1]),

            // Gauss's second theorem and Bailey's, DLMF 15.4.28 and 15.4.30.
            ([var a, var b], [var c]) when z == OneHalf && 2 * c == a + b + 1 =>
                Quotient([OneHalf, c], [(a + 1) / 2, (b + 1) / 2]),
            ([var a, var b], [var c]) when z == OneHalf && (a + b).IsOne =>
                Quotient([c / 2, (c + 1) / 2], [(a + c) / 2, (b + c) / 2]),

            // Pfaff and Saalschütz, DLMF 16.4.3.
            ([var a, var b, { IsInteger: true } m], [var c, var d])
                when z.IsOne && facts.Proves(Greater(1, m)) && c + d == a + b + m + 1 =>
                Pochhammer(c - a, -m) * Pochhammer(c - b, -m) / (Pochhammer(c, -m) * Pochhammer(c - a - b, -m)),

            // Whipple, DLMF 16.4.7.
            ([var a, var b, var c], [var d, var e]) when z.IsOne && (a + b).IsOne && d + e == 2 * c + 1 =>
                Pi * Pow(2, 1 - 2 * c) * Quotient([d, e], [(a + d) / 2, (a + e) / 2, (b + d) / 2, (b + e) / 2]),

            // Watson, DLMF 16.4.6.
            ([var a, var b, var c], [var d, var e]) when z.IsOne && 2 * d == a + b + 1 && e == 2 * c =>
                Quotient(
                    [OneHalf, c + OneHalf, d, c + 1 - d],
                    [(a + 1) / 2, (b + 1) / 2, c + (1 - a) / 2, c + (1 - b) / 2]),

            _ => null,
        };

    /// <summary>Undefined where a pole above may cancel one below.</summary>
    private static Expr Quotient(Expr[] above, Expr[] below) =>
        above.Any(x => x.Expand() is { IsInteger: true, IsPositive: false })
            ? Undefined
            : Mul(above.Select(x => Gamma(x.Expand()))) * Mul(below.Select(x => OverGamma(x.Expand())));

    /// <summary>(x)ₙ, which at a whole x ≤ 0 is (−1)ⁿ (1 − x − n)ₙ.</summary>
    private static Expr Pochhammer(Expr x, Expr n) => x.Expand() is { IsInteger: true, IsPositive: false }
        ? Pow(MinusOne, n) * Quotient([1 - x], [1 - x - n])
        : Quotient([x + n], [x]);

    /// <summary>
    /// Where each parameter above is a whole number from one below, or from the 1 of k!, the term is rational.
    /// </summary>
    private static Expr? OfRationalTerms(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z, Search search)
    {
        var k = SeriesSums.Index([.. upper, .. lower]);
        var (term, left) = (Pow(z, k), lower.Add(One));
        foreach (var a in upper)
        {
            if (left.FirstOrDefault(b => (b - a).SmallInteger is >= -LongestGap and <= LongestGap) is not { } b)
            {
                return null;
            }

            var gap = (b - a).SmallInteger!.Value;
            term *= gap >= 0 ? Rising(a, gap) / Rising(a + k, gap) : Rising(b + k, -gap) / Rising(b, -gap);
            left = left.Remove(b);
        }

        return SeriesSums.OfRational(term, k, search);
    }
}
