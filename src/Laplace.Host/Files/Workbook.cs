using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Laplace.Host.Files;

/// <summary>A sheet of an xlsx or xls file as rows of text.</summary>
internal static class Workbook
{
    // A format on a far cell makes a sheet billions of cells large, so it ends after so many empty rows or columns.
    private const int MostEmptyRows = 2000, MostEmptyColumns = 100;

    /// <summary>An xlsx file is a zip archive, and an xls file a compound document.</summary>
    public static bool IsOne(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet of a name or number, or else the first visible one that holds data.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or has no such sheet.</exception>
    public static List<Row> Rows(byte[] bytes, string? sheet, Action<string> note)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<string> names = [];
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            do
            {
                names.Add(reader.Name);
            }
            while (reader.NextResult());

            // A name comes before a number, since sheets may be called 1 and 2.
            var named = names.FindIndex(name => name.Equals(sheet, StringComparison.OrdinalIgnoreCase));
            reader.Reset();
            for (var k = 0; k < names.Count; k++, reader.NextResult())
            {
                if (named >= 0 ? k == named : sheet == $"{k + 1}")
                {
                    return Read(reader, note);
                }

                var rows = sheet is null && reader.VisibleState is null or "visible" ? Read(reader, note) : [];
                if (rows.Count(row => row.Cells.Any(Cell.IsData)) > 1)
                {
                    if (names.Count > 1)
                    {
                        note($"Read the sheet {UserText.Quoted(reader.Name)}, one of {names.Count}. "
                            + "Choose another with --sheet.");
                    }

                    return rows;
                }
            }
        }
        // The reader lets out whatever its parsers throw at a damaged file.
        catch (Exception damage) when (damage is not (OutOfMemoryException or OperationCanceledException))
        {
            throw new InvalidDataException(
                "It is not a workbook that can be read: it is damaged, locked by a password, "
                    + "or of another format.", damage);
        }

        throw new InvalidDataException(
            sheet is null
                ? "No visible sheet holds numbers. A hidden one can be named with --sheet."
                : $"It has no sheet {UserText.Quoted(sheet)}, "
                    + $"only {string.Join(", ", names.Select(UserText.Quoted))}.");
    }

    private static List<Row> Read(IExcelDataReader reader, Action<string> note)
    {
        List<Row> rows = [];
        var (width, last) = (0, 0);
        for (var number = 1; reader.Read(); number++)
        {
            if (number - last > MostEmptyRows)
            {
                note($"The sheet was read up to row {last}, which {MostEmptyRows} empty rows follow.");
                break;
            }

            List<object?> values = [];
            for (var column = 0; column < Math.Min(reader.FieldCount, width + MostEmptyColumns); column++)
            {
                values.Add(reader.GetValue(column));
                width = values[^1] is null ? width : Math.Max(width, column + 1);
            }

            if (Row.Trimmed(number, values[..width].ConvertAll(Text)) is { Cells: not [] } row)
            {
                last = number;
                rows.Add(row with
                {
                    IsComment = row[0] is ['#', _, ..] && !Cell.IsMissing(row[0]),
                    IsNumber = [.. values[..width].Select(value => value is double or int or TimeSpan)],
                });
            }
        }

        return rows;
    }

    private static string Text(object? value) => value switch
    {
        DateTime moment => moment.ToString("yyyy-MM-dd HH:mm:ss.fffffff", CultureInfo.InvariantCulture),
        TimeSpan span => span.TotalSeconds.ToString(CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };
}
