namespace Laplace.Symbolic.Tables;

/// <summary>
/// The table rows in force: the user's, then the built-in ones. Each file is read when it is first needed.
/// </summary>
internal sealed class Handbook(ImmutableArray<TableRow> extra)
{
    private static readonly Lazy<TableRow[]> BuiltInForms = Embedded("functions.txt"),
        BuiltInRewrites = Embedded("identities.txt"), BuiltInPairs = Embedded("pairs.txt");

    private ImmutableArray<TableRow.Form> forms;
    private ImmutableArray<TableRow.Rewrite> rewrites;
    private ImmutableArray<TableRow.Pair> pairs;

    public static Handbook BuiltIn { get; } = new([]);

    public ImmutableArray<TableRow.Form> Forms => Rows(ref forms, BuiltInForms);

    public ImmutableArray<TableRow.Rewrite> Rewrites => Rows(ref rewrites, BuiltInRewrites);

    public ImmutableArray<TableRow.Pair> Pairs => Rows(ref pairs, BuiltInPairs);

    /// <summary>Threads that race here build equal lists.</summary>
    private ImmutableArray<TRow> Rows<TRow>(ref ImmutableArray<TRow> known, Lazy<TableRow[]> builtIn) =>
        known.IsDefault ? known = [.. extra.Concat(builtIn.Value).OfType<TRow>()] : known;

    private static Lazy<TableRow[]> Embedded(string name) => new(() =>
    {
        using var exempt = Budget.Exempt();
        using var reader = new StreamReader(typeof(Handbook).Assembly.GetManifestResourceStream(name)!);
        return [.. TableReader.Read(reader.ReadToEnd()).Select(entry => entry.Row)];
    });
}
