namespace Laplace.Host.Files;

/// <summary>
/// Finds the columns of numbers in text or a workbook, below whatever title, header and units stand above them.
/// </summary>
internal static class DataTableReader
{
    /// <summary>A table is read whole. An image is not, and has no such limit.</summary>
    private const int MostMegabytes = 512;

    /// <summary>The start of the data is looked for among so many rows.</summary>
    private const int SampledRows = 200;

    /// <exception cref="InvalidDataException">There are no numbers, or a row does not fit the others.</exception>
    public static Table Read(
        DataFile file, string? sheet, char? decimalMark, Action<string> note, CancellationToken cancel)
    {
        var bytes = file.ReadAll(MostMegabytes, "A table");
        if (Workbook.IsOne(bytes))
        {
            return From(Workbook.Rows(bytes, sheet, note), (decimalMark, null), note, cancel);
        }

        var text = sheet is null ? new DelimitedText(bytes, decimalMark)
            : throw new InvalidDataException($"It is no workbook, so it has no sheet {UserText.Quoted(sheet)}.");
        if (text.IsLegacy)
        {
            note("The file is not UTF-8, so its names were read as Windows-1252. "
                + "A column can also be chosen by its number.");
        }

        return From(
            text.Rows(), (decimalMark, text.Separator switch { ';' => ',', ',' => '.', _ => null }), note, cancel);
    }

    private static Table From(
        IEnumerable<Row> rows, (char?, char?) decimalMark, Action<string> note, CancellationToken cancel)
    {
        Row[] sample = [.. rows.Where(row => !row.IsComment).Take(SampledRows)];
        var counts = Array.ConvertAll(sample, row => row.Cells.Count(Cell.IsData));
        var usual = Commonest(counts.Where(count => count > 0));
        if (usual == 0)
        {
            throw new InvalidDataException(sample is [] ? "It is empty." : "It has no rows of numbers.");
        }

        // The first full row of data. Rows above it that hold numbers, and follow the header, are data with something
        // missing.
        var full = sample[Array.FindIndex(counts, count => count >= usual)];
        var width = Commonest(sample.Where(row => row.Number >= full.Number).Select(row => row.Cells.Length));
        Row[] above = [.. rows.TakeWhile(row => row.Number < full.Number)];
        var header = Header(above, full, width);
        var first = above.FirstOrDefault(
            row => row.Number > (header?.Number ?? 0) && !row.IsComment && LooksLikeData(row, full))
            ?? full;
        int[] skipped = [.. above.Where(row => row.Number < first.Number && row != header && !row.IsComment)
            .Select(row => row.Number)];
        if (skipped is not [])
        {
            note($"Skipped {Row.Listed(skipped)} above the data.");
        }

        List<int> numbers = [];
        var names = Names(header, sample.Where(row => row.Number >= first.Number).ToArray(), width);
        ImmutableArray<Column> columns = [.. names.Select((name, k) => new Column(name, k + 1, numbers, decimalMark))];
        foreach (var row in rows.Where(row => row.Number >= first.Number && !row.IsComment))
        {
            cancel.ThrowIfCancellationRequested();
            if (row.Cells.Length > columns.Length)
            {
                throw new InvalidDataException(
                    $"Row {row.Number} has {row.Cells.Length} cells, but the table has {columns.Length} columns.");
            }

            numbers.Add(row.Number);
            for (var k = 0; k < columns.Length; k++)
            {
                columns[k].Add(row[k]);
            }
        }

        return new(columns, numbers);
    }

    /// <summary>The number that comes most often, the latest of several; 0 where there is none.</summary>
    private static int Commonest(IEnumerable<int> numbers) =>
        numbers.Reverse().CountBy(number => number).DefaultIfEmpty().MaxBy(pair => pair.Value).Key;

    /// <summary>
    /// The last row of names that has a known one; or else the last, unless that is a row of units or a title.
    /// </summary>
    private static Row? Header(Row[] above, Row full, int width)
    {
        Row[] candidates = [.. above.Where(row => IsWideEnough(row) && (IsKnown(row) || !LooksLikeData(row, full)))];
        return candidates.LastOrDefault(IsKnown) ?? candidates.LastOrDefault(row => !row.IsComment && !IsUnits(row))
            ?? candidates.LastOrDefault();

        // R leaves out one name. Above two columns, a single cell is a title unless it is a known name, or R's x.
        bool IsWideEnough(Row row) =>
            (row.IsComment
                ? row.Cells.Length == width && !row.Cells.Any(Cell.IsData)
                : row.Cells.Length >= Math.Min(2, width - 1))
            && (width > 2 || row.Cells.Length >= width || IsKnown(row) || row[0] == "x");

        // A line of a title such as "Date:, 2024-01-31" has a known name too.
        static bool IsKnown(Row row) =>
            row.Cells.Select(Column.KeyOf).Any(key => Table.TimeNames.Contains(key) || key is "s_re" or "value")
            && !row[0].EndsWith(':') && !(row.Cells.Length == 2 && Cell.IsData(row[1]));

        static bool IsUnits(Row row) =>
            row.Cells.All(cell => cell is "" or "-" or ['(' or '[', ..] or "s" or "ms" or "V" or "mV" or "a.u." or "%");
    }

    /// <summary>
    /// A row with a number where the data have one, unless its numbers only count the columns, as a data frame's names
    /// do.
    /// </summary>
    private static bool LooksLikeData(Row row, Row full) =>
        row.Cells.Where((cell, k) =>
            Cell.IsData(full[k]) && (Cell.IsData(cell) || (row.Cells.Length == 1 && Cell.IsMissing(cell)))).Any()
        && !(row.Cells is ["", "0", ..] && row.Cells.Skip(1).Select((cell, k) => cell == $"{k}").All(counts => counts));

    private static string[] Names(Row? header, Row[] data, int width) => header switch
    {
        null => [.. Enumerable.Repeat("", width)],
        _ when header.Cells.Length >= width => header.Cells,

        // R leaves out the name of its column of row names.
        _ when header.Cells.Length == width - 1
            && data.Select((row, k) => row[0] == $"{k + 1}" || !Cell.IsData(row[0])).All(isLabel => isLabel) =>
            ["", .. header.Cells],
        _ => throw new InvalidDataException(
            $"The header in row {header.Number} has {header.Cells.Length} names, "
            + $"but the rows below have {width} cells. "
            + "If the numbers have decimal commas, separate them by semicolons; if that row is a title, "
            + "begin it with #."),
    };
}
