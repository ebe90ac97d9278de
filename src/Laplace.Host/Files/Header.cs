namespace Laplace.Host.Files;

/// <summary>The names and units of a table's columns.</summary>
/// <param name="Names">One for each column; empty where it has none.</param>
/// <param name="Source">The row of the names, where the file has one.</param>
/// <param name="Units">The row of units below it, where it has one.</param>
internal sealed record Header(string[] Names, Row? Source = null, Row? Units = null)
{
    // Names are looked for so many rows above the numbers: further where one of them is well known.
    private const int Reach = 3, ReachOfKnown = 8;

    /// <summary>
    /// The last row of names that has a known one; or else the last, unless that is a row of units or a title.
    /// </summary>
    /// <exception cref="InvalidDataException">It has too few names.</exception>
    public static Header Of(IReadOnlyList<Row> above, Block block)
    {
        var (width, data) = (block.Width, block.Longest.First);
        var (near, far) = (Nearest(Reach), Nearest(ReachOfKnown));
        var row = far.LastOrDefault(HasKnownName)
            ?? near.LastOrDefault(row => !row.IsComment && !IsUnits(row) && !IsSetting(row))
            ?? near.LastOrDefault(row => !IsSetting(row));
        var units = above.FirstOrDefault(next => next.Number > row?.Number && IsUnits(next) && IsWideEnough(next));
        return row switch
        {
            null => new([.. Enumerable.Repeat("", width)]),
            _ when row.Cells.Length >= width => new(row.Cells, row, units),

            // R leaves out the name of its column of row names.
            _ when row.Cells.Length == width - 1 && HasRowNames(block) => new(["", .. row.Cells], row),
            _ when above.Count > 1 && !HasKnownName(row) => new([.. Enumerable.Repeat("", width)]),
            _ => throw new InvalidDataException(
                $"The header in row {row.Number} has {row.Cells.Length} names, "
                + $"but the rows below have {width} cells. "
                + "If the numbers have decimal commas, separate them by semicolons; if that row is a title, "
                + "begin it with #."),
        };

        Row[] Nearest(int count)
        {
            var limit = above.Where(row => !row.IsComment).SkipLast(count).LastOrDefault()?.Number ?? 0;
            return [.. above.Where(row => row.Number > limit && IsWideEnough(row))];
        }

        // Above two columns, a single cell is a title unless it is a known name, or R's x.
        bool IsWideEnough(Row row) =>
            (row.IsComment
                ? row.Cells.Length == width && !row.Cells.Any(Cell.IsData)
                : row.Cells.Length >= Math.Min(2, width - 1))
            && (width > 2 || row.Cells.Length >= width || HasKnownName(row) || row[0] == "x");

        // Names may be numbers, as the wavelengths of many signals are.
        bool IsSetting(Row row) =>
            IsNamedValue(row)
                || (row[0] != "" && Cell.IsData(data[1]) && Cell.IsData(row[1]) && row.Cells.Length < width);
    }

    public static bool HasKnownName(Row row) =>
        !IsNamedValue(row) && row.Cells.Select(Column.KeyOf).Any(
            key => Table.TimeNames.Contains(key) || key is "s_re" or "value" or "freq" or "frequency");

    /// <summary>Such as "Date:, Monday", "Gain = high" or "Runs, 4".</summary>
    private static bool IsNamedValue(Row row) =>
        row[0] is [.., ':' or '='] || row[1] is ":" or "=" || (row.Cells is [not "", var value] && Cell.IsData(value));

    private static bool IsUnits(Row row)
    {
        string[] words = [.. row.Cells.Where(cell => cell != "" && !Cell.IsData(cell))];
        return 2 * words.Count(word => word is ['(' or '[', ..] || Unit.IsOne(word)) > words.Length;
    }

    private static bool HasRowNames(Block block) =>
        block.Longest.IsLabelled || (block.Runs[0].First[0] == "1" && block.Runs[^1].Last[0] == $"{block.Count}");
}
