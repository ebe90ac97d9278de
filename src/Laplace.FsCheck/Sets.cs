namespace Laplace.FsCheck;

/// <summary>
/// Parameter sets with p ≤ q, m + n &gt; (p + q)/2 and no pole left of 0, so that each has a transform.
/// </summary>
internal static class Sets
{
    private const int LargestM = 3, LargestN = 1;

    /// <summary>The positive parameter, whose sign a set learns from its scale.</summary>
    private const string Nu = "nu";

    /// <summary>Values that are 0 or more, among them equal ones and ones a whole number apart.</summary>
    private static readonly Gen<Expr> Members =
        Arbitraries.Formulas("0", "1/2", "1", "1/3", "nu", "nu/2", "nu+1/2", "nu+1");

    public static Gen<ParameterSet> Any =>
        from m in Gen.Choose(1, LargestM)
        from n in Gen.Choose(0, LargestN)
        from further in Gen.Choose(0, m + n - 1)
        from furtherAbove in Gen.Choose(0, further)
        where n + furtherAbove <= m + further - furtherAbove
        from an in Members.Select(a => -a).ListOf(n)
        from ap in Members.Select(a => a + 1).ListOf(furtherAbove)
        from bm in Members.ListOf(m)
        from bq in Members.Select(b => -b).ListOf(further - furtherAbove)
        from power in Arbitraries.Formulas("1", "2", "1/2")
        select Of([[.. an], [.. ap], [.. bm], [.. bq]], power);

    public static IEnumerable<ParameterSet> Shrink(ParameterSet set)
    {
        ImmutableArray<ImmutableArray<Expr>> lists = [set.An, set.Ap, set.Bm, set.Bq];
        return
            from list in lists.Index()
            from k in Enumerable.Range(0, list.Item.Length)
            let smaller = Of(lists.SetItem(list.Index, list.Item.RemoveAt(k)), set.Power)
            where smaller.M > 0 && smaller.P <= smaller.Q && 2 * (smaller.M + smaller.N) > smaller.P + smaller.Q
            select smaller;
    }

    private static ParameterSet Of(ImmutableArray<ImmutableArray<Expr>> lists, Expr power)
    {
        var hasParameter = lists.Any(list => list.Any(member => member.Names.Count > 0));
        var scale = hasParameter ? Expr.Symbol(Nu) : Expr.Rational(3, 2);
        return new(lists[0], lists[1], lists[2], lists[3], scale, power, Expr.Sqrt(Expr.Symbol("t")));
    }
}
