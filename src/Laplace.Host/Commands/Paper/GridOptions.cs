namespace Laplace.Host.Commands.Paper;

/// <summary>The options of the commands that turn one table on a grid into another.</summary>
internal static class GridOptions
{
    public static readonly Option Out = new("--out", "FILE", "The .csv or .tsv file to write.");
    public static readonly Option Inverse = new("--inverse", null, "From a spectrum back to samples.");

    public static readonly ImmutableArray<Option> Input =
        [
            DataOptions.Data with { Summary = "The samples or the spectrum; - is standard input." },
            .. DataOptions.OfTable,
        ];

    public static OutputFile OutOf(Query query) =>
        Exports.FileOf(query, Out, ".csv", ".tsv")
        ?? throw new ArgumentException($"Name the file to write with {Out.Name}.");
}
