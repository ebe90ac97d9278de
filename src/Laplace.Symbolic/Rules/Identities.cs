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
        foreach (var row in functions.Count == 0 ? [] : search.Handbook.RewritesOf(functions))
        {
            if (search.Restating(row) is { } deeper
                && x.Rewrite(node => node.Has(variable) ? Apply(row, node, search) : node) is var restated
                && restated != x && restated != Undefined)
            {
                yield return (restated, deeper, row);
            }
        }
    }

    /// <summary>A call with a factor times a hypergeometric series in its place; null where no row gives one.</summary>
    public static Expr? AsSeries(Expr call, Search search) =>
        search.Handbook.Forms.Concat<TableRow>(search.Handbook.Rewrites)
            .Where(row => row.Left is Call && row.Right.Calls(Head.Hyper))
            .Select(row => Apply(row, call, search))
            .FirstOrDefault(series => series != call && series != Undefined);

    /// <summary>A call as a factor times a G function, if a row has it beside elementary factors.</summary>
    public static Expr? AsMeijerG(Expr call, Search search) => (
        from row in search.Handbook.Forms
        where row.General is Call(Head.MeijerG, _)
        where row.Left.Factors.Count(factor => factor is not Power(Constant, _)) == 1
        from own in row.Left.Factors.OfType<Call>()
        where call is Call(var head, _) && head == own.Head
        let values = Unifier.Solve(own.Parts.Zip(call.Parts))
        where values is not null
        select (row.Right * own / row.Left).Replace(values)).FirstOrDefault();

    private static Expr Apply(TableRow row, Expr node, Search search) =>
        node is Call call && call.Function == ((Call)row.Left).Function
        && Unifier.Solve(row.Left.Parts.Zip(node.Parts).SelectMany(Equations)) is { } values
        && row.ConditionsAt(values)?.All(search.Assumptions.Proves) == true
            ? row.Right.Replace(values)
            : node;

    /// <summary>A function inside an argument, as in cos(a·acos x), must meet the same function.</summary>
    private static IEnumerable<(Expr, Expr)> Equations((Expr Pattern, Expr Value) argument)
    {
        var (pattern, value) = argument;
        if (pattern.Factors.OfType<Call>().FirstOrDefault() is not { } inner)
        {
            return [argument];
        }

        return value.Factors.OfType<Call>().FirstOrDefault(call => call.Head == inner.Head) is { } found
            ? [(pattern / inner, value / found), .. inner.Parts.Zip(found.Parts)]
            : [(Zero, One)];
    }
}
