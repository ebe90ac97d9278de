namespace Laplace.Host.Files;

/// <summary>A row of a file that is not blank, as trimmed cells without the empty ones at its end.</summary>
/// <param name="Number">Its line in a text file, or its row in a sheet, from 1.</param>
/// <param name="Cells">The cells.</param>
/// <param name="IsComment">Whether it began with a comment mark. Such a row may still be the header.</param>
internal sealed record Row(int Number, string[] Cells, bool IsComment = false)
{
    /// <summary>A message lists so many rows at most.</summary>
    private const int MostListed = 5;

    /// <summary>Which cells a workbook stores as numbers; null in text, which has no types.</summary>
    public bool[]? IsNumber { get; init; }

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static Row Trimmed(int number, List<string> cells, bool isComment = false) =>
        new(number, [.. cells.Take(cells.FindLastIndex(cell => cell != "") + 1)], isComment);

    /// <summary>Such as "rows 4, 9, 12, 13, 20 and 7 more".</summary>
    public static string Listed(IReadOnlyCollection<int> numbers) =>
        $"row{(numbers.Count > 1 ? "s" : "")} {UserText.Listed(numbers, MostListed)}";
}
