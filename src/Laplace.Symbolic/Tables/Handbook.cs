namespace Laplace.Symbolic;

/// <summary>The table rows in force: the user's, then the built-in ones. Each file is read when it is first needed.</summary>
internal sealed class Handbook(ImmutableArray<TableRow> extra)
{
    private static readonly Lazy<TableRow[]> BuiltInForms = Embedded("functions.txt"),
        BuiltInRewrites = Embedded("identities.txt"), BuiltInPairs = Embedded("pairs.txt");

    public static Handbook BuiltIn { get; } = new([]);

    public IEnumerable<TableRow.Form> Forms => extra.Concat(BuiltInForms.Value).OfType<TableRow.Form>();

    public IEnumerable<TableRow.Rewrite> Rewrites => extra.Concat(BuiltInRewrites.Value).OfType<TableRow.Rewrite>();

    public IEnumerable<TableRow.Pair> Pairs => extra.Concat(BuiltInPairs.Value).OfType<TableRow.Pair>();

    /// <summary>
    /// The formula with one identity applied wherever it fits, for each identity that fits somewhere and is new to this search.
    /// </summary>
    public static IEnumerable<(Expr Formula, Search Search, TableRow Row)> Restatements(Expr x, Symbol variable, Search search)
    {
        var functions = x.Nodes().OfType<Call>().Where(call => call.Has(variable)).Select(call => call.Function).ToHashSet();
        foreach (var row in functions.Count == 0
            ? []
            : search.Handbook.Rewrites.Where(row => functions.Contains(((Call)row.Left).Function)))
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
        node is Call call && call.Function == ((Call)row.Left).Function && Equations.Solve(row.Left.Parts.Zip(node.Parts)) is { } values
        && row.ConditionsAt(values)?.All(search.Assumptions.Proves) == true
            ? row.Right.Replace(values)
            : node;

    private static Lazy<TableRow[]> Embedded(string name) => new(() =>
    {
        using var reader = new StreamReader(typeof(Handbook).Assembly.GetManifestResourceStream(name)!);
        return [.. TableReader.Read(reader.ReadToEnd()).Select(entry => entry.Row)];
    });
}
