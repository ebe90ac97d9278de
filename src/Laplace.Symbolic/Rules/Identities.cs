namespace Laplace.Symbolic.Rules;

/// <summary>Applies the rows that restate a function through others.</summary>
internal static class Identities
{
    /// <summary>
    /// The formula with one identity applied wherever it fits, for each identity that fits somewhere and is new to this
    /// search.
    /// </summary>
    public static IEnumerable<(Expr Formula, Search Search, TableRow Row)> Restatements(
        Expr x, Symbol variable, Search search)
    {
        var functions =
            x.Nodes().OfType<Call>().Where(call => call.Has(variable)).Select(call => call.Function).ToHashSet();
        var rows = functions.Count == 0 ? [] : search.Handbook.Rewrites;
        foreach (var row in rows.Where(row => functions.Contains(((Call)row.Left).Function)))
        {
            if (search.Restating(row) is { } deeper
                && x.Rewrite(node => node.Has(variable) ? Apply(row, node, search) : node) is var restated
                && restated != x && restated != Undefined)
            {
                yield return (restated, deeper, row);
            }
        }
    }

    private static Expr Apply(TableRow row, Expr node, Search search) =>
        node is Call call
        && call.Function == ((Call)row.Left).Function
        && Unifier.Solve(row.Left.Parts.Zip(node.Parts)) is { } values
        && row.ConditionsAt(values)?.All(search.Assumptions.Proves) == true
            ? row.Right.Replace(values)
            : node;
}
