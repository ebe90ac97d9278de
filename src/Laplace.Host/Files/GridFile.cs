namespace Laplace.Host.Files;

/// <summary>Tables whose rows, in any order, fill an even grid.</summary>
internal static class GridFile
{
    /// <summary>
    /// A place may miss the grid by this share of a step, as it does when it is written to a few digits.
    /// </summary>
    public const double Slack = 1e-3;

    /// <summary>
    /// The axes that some columns span, and the point of each row, counted with the last axis fastest.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// A column is missing or uneven, or a point of the grid has no row or two.
    /// </exception>
    public static (ImmutableArray<GridAxis> Axes, int[] Points) Locate(Table table, string[] coordinates)
    {
        var (axes, points, size) = (new List<GridAxis>(), new int[table.RowNumbers.Count], 1.0);
        foreach (var column in coordinates.Select(table.Find))
        {
            var places = column.Complete().Reals();
            double[] distinct = [.. places.Distinct().Order()];
            var step = distinct is [var first, .., var last] ? (last - first) / (distinct.Length - 1) : 1;
            var axis = new GridAxis(distinct[0], step, distinct.Length);
            for (var row = 0; row < places.Length; row++)
            {
                var index = Array.BinarySearch(distinct, places[row]);
                points[row] = Math.Abs(places[row] - axis[index]) <= Slack * axis.Step
                    ? points[row] * axis.Count + index
                    : throw column.Fault(row, "the values of this column are not evenly spaced");
            }

            axes.Add(axis);
            size *= axis.Count;
        }

        return size == points.Length && points.Distinct().Count() == points.Length
            ? ([.. axes], points)
            : throw new InvalidDataException(
                $"Its {points.Length} rows do not hold each point of a "
                    + $"{string.Join(" x ", axes.Select(axis => axis.Count))} grid once.");
    }

    /// <summary>A column that would be ignored is an error.</summary>
    public static void AllowOnly(Table table, params string[] names)
    {
        if (table.Columns.Where(column => column.HoldsData && !names.Contains(column.Key)).ToArray() is [_, ..] others)
        {
            throw new InvalidDataException(
                $"It has {Table.Describe(others)}, but its columns can only be {string.Join(", ", names)}.");
        }

        var counts = table.Columns.Where(column => column.HoldsData).CountBy(column => column.Key);
        if (counts.FirstOrDefault(pair => pair.Value > 1).Key is { } twice)
        {
            throw new InvalidDataException($"It has two columns called {twice}.");
        }
    }

    /// <exception cref="NotSupportedException">A number is not finite. Nothing is written then.</exception>
    public static void Write(OutputFile file, IEnumerable<string> header, IEnumerable<IEnumerable<double>> rows) =>
        Csv.Write(file, rows.Select(row => row.Select(Text)).Prepend(header));

    private static string Text(double number) =>
        double.IsFinite(number)
            ? NumberText.Shortest(number)
            : throw new NotSupportedException("A value is beyond the range of a double.");
}
