namespace Laplace.Symbolic.MeijerG;

/// <summary>Reduces a hypergeometric series to named functions.</summary>
internal static class Series
{
    /// <summary>A series is not compared with one that starts more terms earlier than this.</summary>
    private const int LongestHead = 20;

    /// <summary>pFq(a; b; z) in named functions, or else as a call of hyper.</summary>
    public static Expr Of(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z, Search search)
    {
        var (a, b) = Cancel(upper, lower);
        return Name(a, b, z, search) ?? Pfaff(a, b, z, search)
            ?? Head.Hyper.Of(List(a.OrderBy(x => x.NumericTerm)), List(b.OrderBy(x => x.NumericTerm)), z);
    }

    public static (ImmutableArray<Expr> Upper, ImmutableArray<Expr> Lower) Cancel(
        ImmutableArray<Expr> a, ImmutableArray<Expr> b) =>
            a.FirstOrDefault(x => b.Contains(x) && !(x.SmallInteger <= 0)) is { } common
                ? Cancel(a.Remove(common), b.Remove(common))
                : (a, b);

    private static Expr? Name(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z, Search search) => (a, b) switch
    {
        _ when TerminatingSeries.Polynomial(a, b, z) is { } polynomial => polynomial,
        ([var p, var q], [var c]) when z.IsOne => search.Assumptions.Proves(Greater(c, p + q))
            ? Gamma(c) * Gamma(c - p - q) * OverGamma(c - p) * OverGamma(c - q)
            : null,
        _ => Truncated(a, b, z, search) ?? ByTable(a, b, z, search),
    };

    private static Expr? ByTable(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z, Search search)
    {
        var (g, further, sign) = Reduction.WithoutPolynomialPairs(GParameters.OfSeries(a, b));
        return BaseCases.Name(g, -z, further, isSeries: true, search) is { } named
            ? sign * named * Mul(b.Select(Gamma)) / Mul(a.Select(Gamma))
            : null;
    }

    /// <summary>
    /// With 1 above and n + 1 below, the series is the tail of the one whose parameters are n less, from its nth term
    /// on.
    /// A larger whole number k above follows by applying (θ + 1)…(θ + k − 1)/(k − 1)!.
    /// </summary>
    private static Expr? Truncated(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z, Search search)
    {
        if (a.Min(x => x.SmallInteger) is not (> 0 and int k)
            || b.Where(x => x.SmallInteger > k).Min(x => x.SmallInteger) - 1 is not (< LongestHead and int n))
        {
            return null;
        }

        ImmutableArray<Expr> upper = [.. a.Remove(k).Select(x => x - n)],
            lower = [.. b.Remove(n + 1).Select(x => x - n)];
        var w = Symbol.Marked($"w{a.Length}", Traits.Positive);
        var signed = z.SeemsNegative ? -w : w;
        if (upper.Concat(lower).Any(x => x.SmallInteger <= 0)
            || Of(upper, lower, signed, search) is var whole && whole.Calls(Head.Hyper))
        {
            return null;
        }

        var tail = (whole - Add(Enumerable.Range(0, n).Select(j => TerminatingSeries.Term(upper, lower, signed, j))))
            / TerminatingSeries.Term(upper, lower, signed, n);
        return Enumerable.Range(1, k - 1)
            .Aggregate(tail, (f, j) => f + w * f.Derivative(w) / j)
            .Tidy(w)
            .Replace(w, z * signed / w);
    }

    /// <summary>
    /// 2F1(a, b; c; z) = (1 − z)^(−a) 2F1(a, c − b; c; z/(z − 1)) and Euler's form of it (DLMF 15.8.1).
    /// </summary>
    private static Expr? Pfaff(ImmutableArray<Expr> upper, ImmutableArray<Expr> lower, Expr z, Search search)
    {
        if ((upper, lower) is not ([var a, var b], [var c]) || z.IsOne)
        {
            return null;
        }

        Expr? Scaled(Expr exponent, Expr p, Expr q, Expr w) =>
            Cancel([p, q], [c]) is var (above, below) && Name(above, below, w, search) is { } named
                ? Pow(1 - z, exponent) * named
                : null;
        var moved = z.SeemsNegative ? -z / (1 - z) : null;
        return Scaled(c - a - b, c - a, c - b, z)
            ?? (moved is null ? null : Scaled(-a, a, c - b, moved) ?? Scaled(-b, b, c - a, moved));
    }
}
