namespace Laplace.Symbolic.Tables;

/// <summary>The table rows in force: the user's, then the built-in ones.</summary>
internal sealed class Handbook(ImmutableArray<TableRow> extra)
{
    private static readonly Lazy<ListedRow[]> BuiltInForms = Embedded("functions.txt"),
        BuiltInRewrites = Embedded("identities.txt"), BuiltInPairs = Embedded("pairs.txt");

    public static Handbook BuiltIn { get; } = new([]);

    public IEnumerable<TableRow.Form> Forms => Rows<TableRow.Form>(BuiltInForms, _ => true);

    public IEnumerable<TableRow.Rewrite> Rewrites => Rows<TableRow.Rewrite>(BuiltInRewrites, _ => true);

    public IEnumerable<TableRow.Pair> Pairs => Rows<TableRow.Pair>(BuiltInPairs, _ => true);

    /// <summary>The forms whose left side has this <see cref="Pattern.Signature"/>.</summary>
    public IEnumerable<TableRow.Form> FormsOf(string signature)
    {
        var functions = NamesIn(signature);
        return Rows<TableRow.Form>(BuiltInForms, row => row.MayHave(functions, 'x'))
            .Where(row => row.Pattern.Signature == signature);
    }

    /// <summary>
    /// The forms whose lists of parameters have these lengths: two for hyper, and four for meijerg.
    /// </summary>
    public IEnumerable<TableRow.Form> FormsShaped(params int[] lengths) =>
        Rows<TableRow.Form>(BuiltInForms, row => row.Shape.AsSpan().SequenceEqual(lengths))
            .Where(row => row.Shape.AsSpan().SequenceEqual(lengths));

    /// <summary>The rows that restate one of these functions.</summary>
    public IEnumerable<TableRow.Rewrite> RewritesOf(IReadOnlySet<Function> functions) =>
        Rows<TableRow.Rewrite>(BuiltInRewrites, row => functions.Any(row.Restates))
            .Where(row => functions.Contains(((Call)row.Left).Function));

    /// <summary>The pairs whose side in t, or in s, has this <see cref="Pattern.Signature"/>.</summary>
    public IEnumerable<TableRow.Pair> PairsOf(string signature, Symbol variable)
    {
        var functions = NamesIn(signature);
        return Rows<TableRow.Pair>(BuiltInPairs, row => row.MayHave(functions, variable == T ? 't' : 's'))
            .Where(row => (variable == T ? row.Original : row.Image).Signature == signature);
    }

    private static string[] NamesIn(string signature) => signature.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static Lazy<ListedRow[]> Embedded(string name) => new(() =>
    {
        using var reader = new StreamReader(typeof(Handbook).Assembly.GetManifestResourceStream(name)!);
        return [.. TableReader.Statements(reader.ReadToEnd()).ConvertAll(statement => new ListedRow(statement))];
    });

    private IEnumerable<TRow> Rows<TRow>(Lazy<ListedRow[]> builtIn, Func<ListedRow, bool> mayFit) =>
        extra.Concat(builtIn.Value.Where(mayFit).Select(listed => listed.Row)).OfType<TRow>();
}
