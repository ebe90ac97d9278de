using System.Text;
using System.Text.Unicode;

namespace Laplace.Host.Files;

/// <summary>
/// Text whose cells are separated by tabs, semicolons, commas, bars or spaces. The encoding and the separator are found
/// from the text.
/// </summary>
internal sealed class DelimitedText
{
    /// <summary>The separator is judged on so many lines, taken from so many at the start.</summary>
    private const int SampledLines = 100, ScannedLines = 5000;

    /// <summary>A quoted cell may hold line breaks, but after so many its quote is taken to be unclosed.</summary>
    private const int MostLinesInCell = 20;

    private const char Spaces = ' ', NoSeparator = '\n';

    private readonly byte[] bytes;
    private readonly Encoding encoding;

    /// <param name="bytes">The file.</param>
    /// <param name="decimalMark">The decimal mark, where the user has named it.</param>
    /// <exception cref="InvalidDataException">The file is not text.</exception>
    public DelimitedText(byte[] bytes, char? decimalMark)
    {
        (this.bytes, encoding) = (bytes, EncodingOf(bytes));
        string[] lines =
            [.. Lines()
                .Where(line => !string.IsNullOrWhiteSpace(line) && WithoutCommentMark(line) is null)
                .Take(ScannedLines)];
        if (lines.Any(line => line.Contains('\0', StringComparison.Ordinal)))
        {
            throw new InvalidDataException("It is not text, a spreadsheet or a NIfTI image.");
        }

        // Lines that begin as a number does are past any settings, and so is the later half of them.
        var numeric = Array.FindAll(
            lines, line => line.AsSpan().TrimStart(" \t\",;|+-.") is [>= '0' and <= '9', ..]);
        var later = numeric.Length > 1 ? numeric[(numeric.Length / 2)..] : lines[(lines.Length / 2)..];
        string[] sample = [.. later.Where((_, k) => k % ((later.Length / SampledLines) + 1) == 0)];
        var commasSeparate = decimalMark != ','
            || lines.Any(line =>
                line.Contains("\",", StringComparison.Ordinal) || line.Contains(",\"", StringComparison.Ordinal));
        Separator = lines is [['s', 'e', 'p', '=', var declared], ..] ? declared
            : $"\t;{(commasSeparate ? "," : "")}|{Spaces}{NoSeparator}"
                .MaxBy(separator => Fitness(sample, separator));
    }

    public char Separator { get; }

    /// <summary>Whether the text is in a code page, which was then taken to be Windows-1252.</summary>
    public bool IsLegacy => encoding.IsSingleByte;

    public IEnumerable<Row> Rows()
    {
        using var lines = Lines().GetEnumerator();
        for (var number = 1; lines.MoveNext(); number++)
        {
            var (first, comment) = (number, WithoutCommentMark(lines.Current));
            var line = comment ?? lines.Current;
            var (cells, isOpen) = Split(line, Separator);
            for (; isOpen && comment is null; number++)
            {
                line += number - first < MostLinesInCell && lines.MoveNext()
                    ? " " + lines.Current
                    : throw new InvalidDataException($"A quote in row {first} is never closed.");
                (cells, isOpen) = Split(line, Separator);
            }

            if (Row.Trimmed(first, cells, comment is not null) is { Cells: not [] } row
                && !(first == 1 && line.StartsWith("sep=", StringComparison.Ordinal)))
            {
                yield return row;
            }
        }
    }

    private IEnumerable<string> Lines()
    {
        using var reader = new StreamReader(new MemoryStream(bytes), encoding);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>
    /// A byte-order mark overrules this. UTF-16 without one shows by the zero half of its first character.
    /// </summary>
    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    private static string? WithoutCommentMark(string line) => line.AsSpan().TrimStart() switch
    {
        ['#', ..] when Cell.StartsWithSpreadsheetError(line.TrimStart()) => null,

        // A cell that only holds the mark is the unit of a row number.
        ['#', '\t', ..] when line[0] == '\t' => null,
        ['#' or '%' or '!', .. var rest] => rest.ToString(),
        ['/', '/', .. var rest] => rest.ToString(),
        ['`', '`', '`', ..] => "",
        _ => null,
    };

    /// <summary>
    /// The share of the lines' characters that a separator makes into data; 0 where it separates nothing.
    /// </summary>
    private static double Fitness(string[] lines, char separator)
    {
        // Text in a column of labels may hold spaces and commas, so a later separator must do clearly better than an
        // earlier one.
        var handicap = separator switch { '\t' or ';' => 1, ',' or '|' => 0.9, Spaces => 0.7, _ => 0.6 };
        var rows = lines.Select(line => Split(line, separator).Cells)
            .Where(cells => cells.Count > 1 || separator == NoSeparator);
        return handicap * rows.Sum(cells => cells.Where(Cell.IsData).Sum(cell => cell.Length + 1.0))
            / (1 + lines.Sum(line => line.Length));
    }

    /// <summary>
    /// The cells of a line by RFC 4180, with spaces allowed around quotes; and whether its last quote is still open.
    /// </summary>
    private static (List<string> Cells, bool IsOpen) Split(string line, char separator)
    {
        List<string> cells = [];
        var rest = separator == Spaces ? line.AsSpan().Trim() : line;
        while (true)
        {
            rest = separator == '\t' ? rest.TrimStart(' ') : rest.TrimStart();
            var quoted = "";
            while (rest is ['"', .. var inside])
            {
                if (inside.IndexOf('"') is var close && close < 0)
                {
                    return (cells, true);
                }

                rest = inside[(close + 1)..];
                quoted += inside[..(rest is ['"', ..] ? close + 1 : close)].ToString();
            }

            var end = separator == Spaces ? rest.IndexOfAny(" \t") : rest.IndexOf(separator);
            var cell = string.Concat(quoted, end < 0 ? rest : rest[..end]).Trim();

            // Between spaces, a unit belongs to the name before it, and a clock time to its date.
            if (separator == Spaces && cells is [.., var last]
                && ((cell is ['(' or '[', ..]
                    && !Cell.IsData(cell)
                    && !Cell.IsData(last)
                    && last is not ['(' or '[', ..])
                    || ((cell.Contains(':', StringComparison.Ordinal) || cell is "AM" or "PM")
                        && Timestamp.IsOne($"{last} {cell}"))))
            {
                cells[^1] = $"{last} {cell}";
            }
            else
            {
                cells.Add(cell);
            }

            if (end < 0)
            {
                return (cells, false);
            }

            rest = rest[(end + 1)..];
        }
    }
}
