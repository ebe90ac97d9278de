using System.Text;

namespace Laplace.Host.Files;

/// <summary>Writes rows as UTF-8 text, with commas between the cells, or tabs in a .tsv file.</summary>
internal static class Csv
{
    /// <summary>
    /// A spreadsheet takes a cell that begins with one of these for a formula. An apostrophe before it makes it text.
    /// </summary>
    private const string FormulaStarts = "=+-@'";

    public static void Write(OutputFile file, IEnumerable<IEnumerable<string>> rows) => file.Write(stream =>
    {
        var separator = file.Extension == ".tsv" ? '\t' : ',';
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (var row in rows)
        {
            writer.WriteLine(string.Join(separator, row));
        }
    });

    /// <summary>A user's text as a cell that stays text, whatever separator a spreadsheet splits it at.</summary>
    public static string Guarded(string text)
    {
        var plain = UserText.Harmless(text).Trim();
        var guarded = string.Join(';', plain.Split(';').Select(part => LooksLikeFormula(part) ? "'" + part : part));
        return guarded.AsSpan().IndexOfAny(",;\" ") < 0
            ? guarded
            : $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    public static string Unguarded(string cell) =>
        string.Join(';', cell.Split(';').Select(part => part is ['\'', .. var rest] ? rest : part));

    private static bool LooksLikeFormula(string text) =>
        text.TrimStart() is [var first, ..] && FormulaStarts.Contains(first, StringComparison.Ordinal);
}
