namespace Laplace.Host;

/// <summary>The options that every command takes.</summary>
internal static class OutputOptions
{
    public static readonly Option Json = new("--json", null, "Print one JSON object on one line.");

    public static readonly ImmutableArray<Option> All = [Json];

    /// <summary>How the query wants its formulas spelled.</summary>
    public static Func<Expr, string> Spelling(Query query) => formula => Printer.Print(formula, query.HasDecimals);
}
