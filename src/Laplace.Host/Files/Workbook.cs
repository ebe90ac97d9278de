using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Laplace.Host.Files;

/// <summary>A sheet of an xlsx or xls file as rows of text.</summary>
internal static class Workbook
{
    /// <summary>An xlsx file is a zip archive, and an xls file a compound document.</summary>
    public static bool IsOne(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet of a name or number, or else the first that holds data.</summary>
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
                var isNamed =
                    string.Equals(sheet, reader.Name, StringComparison.OrdinalIgnoreCase) || sheet == $"{names.Count}";
                if ((isNamed || sheet is null) && Read(reader) is var rows
                    && (isNamed || rows.Count(row => row.Cells.Any(Cell.IsData)) > 1))
                {
                    if (!isNamed && reader.ResultsCount > 1)
                    {
                        note($"Read the sheet {UserText.Quoted(reader.Name)}, one of {reader.ResultsCount}. "
                            + "Choose another with --sheet.");
                    }

                    return rows;
                }
            }
            while (reader.NextResult());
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
                ? "No sheet holds numbers."
                : $"It has no sheet {UserText.Quoted(sheet)}, "
                    + $"only {string.Join(", ", names.Select(UserText.Quoted))}.");
    }

    private static List<Row> Read(IExcelDataReader reader)
    {
        List<Row> rows = [];
        for (var number = 1; reader.Read(); number++)
        {
            var row = Row.Trimmed(
                number, [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader.GetValue(column)))]);
            rows.AddRange(
                row.Cells is [] ? [] : [row with { IsComment = row[0] is ['#', ..] && !Cell.IsMissing(row[0]) }]);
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
