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
        return Name(a, b, z, search) ?? Transformed(new(One, a, b, z), search)
            ?? Head.Hyper.Of(List(a.OrderBy(x => x.NumericTerm)), List(b.OrderBy(x => x.NumericTerm)), z);
    }

    public static (ImmutableArray<Expr> Upper, ImmutableArray<Expr> Lower) Cancel(
        ImmutableArray<Expr> a, ImmutableArray<Expr> b) =>
            a.FirstOrDefault(x => b.Contains(x) && !(x.SmallInteger <= 0)) is { } common
                ? Cancel(a.Remove(common), b.Remove(common))
                : (a, b);

    private static Expr? Name(ImmutableArray<Expr> a, ImmutableArray<Expr> b, Expr z, Search search) =>
        TerminatingSeries.Polynomial(a, b, z)
        ?? SpecialValues.Of(a, b, z, search)
        ?? (z.IsOne && a.Length > b.Length ? null : Truncated(a, b, z, search) ?? ByTable(a, b, z, search));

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

    /// <summary>The name of the series after one of its linear transformations.</summary>
    private static Expr? Transformed(HypergeometricTerm series, Search search)
    {
        Expr? Named(HypergeometricTerm form)
        {
            var (a, b) = Cancel(form.Upper, form.Lower);
            return Name(a, b, form.Argument, search) is { } named ? form.Factor * named : null;
        }

        return series.LinearForms().Skip(1).Select(Named).FirstOrDefault(named => named is not null);
    }
}
