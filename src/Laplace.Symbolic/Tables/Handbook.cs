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

    private static Lazy<TableRow[]> Embedded(string name) => new(() =>
    {
        using var reader = new StreamReader(typeof(Handbook).Assembly.GetManifestResourceStream(name)!);
        return [.. TableReader.Read(reader.ReadToEnd()).Select(entry => entry.Row)];
    });
}
