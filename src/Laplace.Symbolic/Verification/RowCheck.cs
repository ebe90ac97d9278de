namespace Laplace.Symbolic.Verification;

/// <summary>Checks a table row numerically, at parameters drawn within its conditions.</summary>
internal static class RowCheck
{
    public static Verdict Check(TableRow row, CancellationToken cancel)
    {
        static Expr Plain(Expr x) =>
            x.Rewrite(node => node is Symbol(var name) ? new Symbol(name.TrimEnd(Symbol.Mark)) : node);
        var (left, right, facts) =
            (
                Plain(row.Left),
                Plain(row.Right),
                new Assumptions([.. row.Conditions.Where(c => !c.Has(TableRow.X)).Select(Plain)]));
        if (row is TableRow.Pair pair)
        {
            return PairCheck.Check(left, right, Plain(pair.Abscissa), facts, cancel: cancel);
        }

        var hasSteps = left.Calls(Head.Heaviside);
        Expr[] points = [.. IdentityCheck.PositivePoints, .. hasSteps ? [] : IdentityCheck.NearbyPoints];
        return IdentityCheck.Check(left, right, "x", [.. points.Select(point => Start(row) + point)], facts, cancel);
    }

    /// <summary>The number from which a row claims to hold, as in "if x > 1", or else 0.</summary>
    private static Expr Start(TableRow row) => row.Conditions
        .Select(condition => condition is Relation(var x, ">" or ">=", Number bound) && x == TableRow.X ? bound : Zero)
        .Append(Zero)
        .MaxBy(bound => bound.NumericTerm)!;
}
