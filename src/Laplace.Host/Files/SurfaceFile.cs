namespace Laplace.Host.Files;

/// <summary>
/// Reads samples of F(s). The format is set out in docs/surface-files.md, and files of every release must stay
/// readable.
/// </summary>
internal static class SurfaceFile
{
    /// <param name="table">The file.</param>
    /// <param name="signal">
    /// The signal wanted of a file that holds several, or the column of values of one with real s.
    /// </param>
    /// <param name="note">Takes remarks on how it was read.</param>
    /// <exception cref="InvalidDataException">The columns are not those of a surface, or a cell is bad.</exception>
    public static SurfaceSample[] Read(Table table, string? signal, Action<string> note)
    {
        var (weight, sigma) = (table.Named("weight"), table.Named("sigma"));

        // Of only two columns, one that is called signal holds the values.
        var labels = table.Columns.Length > 2 ? table.Named("signal") : null;
        Column[] data =
        [
            .. table.Columns.Where(
                column => column.HoldsData && column != weight && column != sigma && column != labels),
        ];
        var (points, values) = Roles(table, data, labels is null ? signal : null, note);
        var (s, f, weights) = (Column.ComplexNumbers(points), Column.ComplexNumbers(values), Weights(weight, sigma));
        var rows = table.Present(RowsOf(table, labels, signal), IsWhole, "a number", note);
        if (points.Concat(values).FirstOrDefault(column => !column.HoldsData) is { } empty)
        {
            throw new InvalidDataException($"There are no numbers in {Table.Describe([empty])}.");
        }

        return Array.ConvertAll(rows, i => new SurfaceSample(s[i], f[i], weights?[i] ?? 1));

        bool IsWhole(int i) => Complex.IsFinite(s[i]) && Complex.IsFinite(f[i]) && !double.IsNaN(weights?[i] ?? 1);
    }

    /// <summary>Each sample's 1/variance, with NaN for a missing one; null where the file gives none.</summary>
    private static double[]? Weights(Column? weight, Column? sigma)
    {
        var weights = weight?.Reals()
            ?? sigma?.Reals().Select(deviation => deviation <= 0 ? -1 : 1 / (deviation * deviation)).ToArray();
        return weights is not null
            && Array.FindIndex(weights, share => share is < 0 or double.PositiveInfinity) is >= 0 and var bad
            ? throw (weight ?? sigma)!.Fault(
                bad, weight is null ? "a standard deviation must be positive" : "a weight cannot be negative")
            : weights;
    }

    /// <summary>The one or two columns of s, and those of F.</summary>
    private static (Column[], Column[]) Roles(Table table, Column[] data, string? chosen, Action<string> note)
    {
        Column[]? points = (table.Named("s_re"), table.Named("s_im"), table.Named("s")) switch
        {
            ({ } re, { } im, _) => [re, im],
            (null, null, { } s) => [s],
            _ => null,
        };
        Column[]? values = (
            chosen is null ? null : table.Find(chosen),
            table.Named("re"),
            table.Named("im"),
            table.Named("value")) switch
        {
            ({ } column, _, _, _) => [column],
            (_, { } re, { } im, _) => [re, im],
            (_, null, null, { } value) => [value],
            _ => null,
        };
        if (points is not null && values is not null)
        {
            return (points, values);
        }

        // By position, unless a known name says that a column is missing.
        (points, values) = (data, values) switch
        {
            _ when table.Named("s_re", "s_im", "re", "im") is not null => (null, null),
            ([var s, ..], [var value]) when s != value && (chosen is not null || data.Length == 2) => ([s], values),
            ([var s, var value], null) => ([s], [value]),
            ([_, _, _, _], null) => (data[..2], data[2..]),
            _ => (default(Column[]), default(Column[])),
        };
        if (points is null || values is null)
        {
            throw new InvalidDataException(
                "A surface has the columns s_re, s_im, re and im, or s and value. "
                    + $"This has {Table.Describe(table.Columns)}.");
        }

        if (points[0].Name != "" && points[0].Key != "s")
        {
            note($"Took {Table.Describe(points)} as s, and {Table.Describe(values)} as F(s).");
        }

        return (points, values);
    }

    private static int[] RowsOf(Table table, Column? labels, string? wanted)
    {
        var signals = Enumerable.Range(0, table.RowNumbers.Count)
            .ToLookup(i => labels is null ? "" : Csv.Unguarded(labels.Label(i)));
        var found = wanted is null || labels is null ? (signals.Count == 1 ? signals.First() : null)
            : signals.FirstOrDefault(rows => rows.Key == wanted)
                ?? signals.FirstOrDefault(rows => rows.Key.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return found?.ToArray() ?? throw new InvalidDataException(
            $"Choose one of its {signals.Count} signals with --column, "
            + $"such as {string.Join(" or ", signals.Take(3).Select(rows => UserText.Quoted(rows.Key)))}.");
    }
}
