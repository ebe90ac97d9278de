using System.Text;

namespace Laplace.Host;

/// <summary>Writes rows as UTF-8 text.</summary>
internal static class Csv
{
    /// <summary>A spreadsheet takes a cell that begins with one of these for a formula. An apostrophe before it makes it text.</summary>
    private const string FormulaStarts = "=+-@'";

    public static void Write(Stream stream, char separator, IEnumerable<IEnumerable<string>> rows)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach (var row in rows)
        {
            writer.WriteLine(string.Join(separator, row));
        }
    }

    /// <summary>A user's text as a cell that stays text, whatever separator a spreadsheet splits it at.</summary>
    public static string Guarded(string text)
    {
        var plain = string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)).Trim();
        var guarded = string.Join(';', plain.Split(';').Select(
            part => part.TrimStart() is [var first, ..] && FormulaStarts.Contains(first, StringComparison.Ordinal) ? "'" + part : part));
        return guarded.AsSpan().IndexOfAny(",;\" ") < 0 ? guarded : $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    public static string Unguarded(string cell) =>
        string.Join(';', cell.Split(';').Select(part => part is ['\'', .. var rest] ? rest : part));
}
