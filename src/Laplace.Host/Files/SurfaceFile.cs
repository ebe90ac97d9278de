namespace Laplace.Host.Files;

/// <summary>
/// Reads samples of F(s). The format is set out in docs/surface-files.md, and files of every release must stay
/// readable.
/// </summary>
internal sealed record SurfaceFile(SurfaceSample[] Samples, ImmutableArray<(string Role, Column Column)> Roles)
{
    /// <summary>Whether a table says by its names that it holds samples of a transform.</summary>
    public static bool IsOne(Table table, ColumnChoice choice) =>
        table.Named("s", "s_re") is not null || FrequencyAxis.Of(table, choice) is not null;

    /// <param name="table">The file.</param>
    /// <param name="choice">Its values are the signal wanted of a file that holds several, or a column.</param>
    /// <param name="note">Takes remarks on how it was read.</param>
    /// <exception cref="InvalidDataException">The columns are not those of a surface, or a cell is bad.</exception>
    public static SurfaceFile Read(Table table, ColumnChoice choice, Action<string> note)
    {
        var isNamed = choice.S is not null || (choice.Frequency is null && table.Named("s", "s_re") is not null);
        var isResponse = FrequencyAxis.Of(table, choice) is not null
            || (table.Named("f") is { Position: 1 } && Quantity.PairsIn(table.Numeric) is not []);
        if (!isNamed && isResponse)
        {
            var (hertz, response, shares, roles) = CurveFile.OverFrequency(table, choice, note);
            note("A frequency response is F(s) at s = 2*pi*i*f. Times are in seconds.");
            var samples = hertz.Select((f, i) => new SurfaceSample(new(0, Math.Tau * f), response[i], shares?[i] ?? 1));
            return new([.. samples], roles);
        }

        // Of only two columns, one that is called signal holds the values.
        var labels = table.Columns.Length > 2 && table.Named("signal") is { } named && (isNamed || !named.HoldsData)
            ? named
            : null;
        var (points, values) = Columns(table, labels, labels is null ? choice : choice with { Values = [] }, note);
        ImmutableArray<(string Role, Column Column)> used = points.Second is null
            ? [("s", points.First), .. values.Roles]
            : [("Re s", points.First), ("Im s", points.Second), .. values.Roles];
        var noise = ValueColumns.Weights(table, choice, used.Select(role => role.Column));
        var (s, f, weights) = (points.ComplexNumbers(), values.ComplexNumbers(), noise?.Weights);
        var rows = table.Present(RowsOf(table, labels, choice.Values.LastOrDefault()), IsWhole, "a number", note);
        if (used.Select(role => role.Column).FirstOrDefault(column => !column.HoldsData) is { } empty)
        {
            throw new InvalidDataException($"There are no numbers in {Table.Describe([empty])}.");
        }

        return new(
            Array.ConvertAll(rows, i => new SurfaceSample(s[i], f[i], weights?[i] ?? 1)),
            noise is var (_, role) ? used.Add(role) : used);

        bool IsWhole(int i) => Complex.IsFinite(s[i]) && Complex.IsFinite(f[i]) && !double.IsNaN(weights?[i] ?? 1);
    }

    /// <summary>The columns of s and those of F: by name, or else by their places.</summary>
    private static (Quantity S, Quantity F) Columns(
        Table table, Column? labels, ColumnChoice choice, Action<string> note)
    {
        Column[] data = [.. table.Numeric.Where(column => column != labels && column.Key is not ("weight" or "sigma"))];
        var isByPlace = table.Named("s_re", "s_im", "re", "im") is null;
        Column[] points = (choice.S, table.Named("s_re"), table.Named("s_im"), table.Named("s")) switch
        {
            ({ } names, _, _, _) => Array.ConvertAll(table.Separated(names), table.Find),
            (_, { } re, { } im, _) => [re, im],
            (_, null, null, { } s) => [s],
            _ when table.Named("s_re", "s_im") is not null => [],
            _ when isByPlace && data.Length == 4 && choice.Values is [] && table.Named("value") is null => data[..2],
            _ => TimeAxis.First([.. data.Where(column => !choice.Claims(column))], choice.Values is not []) is { } first
                ? [first]
                : [],
        };
        var values = (choice, table.Named("re"), table.Named("im"), data.Except(points).ToArray()) switch
        {
            _ when points.Length is not (1 or 2) => null,
            ({ Values: [_, ..] } or { Imaginary: not null } or { Phase: not null }, _, _, _) => Single(),
            (_, { } re, { } im, _) => new Quantity(re, im),
            (_, not null, _, _) or (_, _, not null, _) or (_, _, _, []) => null,
            (_, _, _, [var re, var im]) when points.Length == 2 && table.Named("value") is null =>
                Quantity.PairsIn([re, im]).FirstOrDefault(new Quantity(re, im)),
            _ => Single(),
        };
        return values is not null
            ? (new(points[0], points.ElementAtOrDefault(1)), values)
            : throw new InvalidDataException(
                "A surface has the columns s_re, s_im, re and im, or s and value. "
                + $"This has {Table.Describe(table.Columns)}. Name them with --s-column and --column.");

        Quantity Single() => ValueColumns.Single(table, choice, labels is null ? points : [.. points, labels], note);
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
