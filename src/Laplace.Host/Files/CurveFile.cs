namespace Laplace.Host.Files;

/// <summary>One measured curve over times or frequencies, which may repeat and come in any order.</summary>
/// <param name="Points">The times, or the frequencies in hertz.</param>
/// <param name="Values">The value at each.</param>
/// <param name="Weights">1/variance of each, where the file has that.</param>
/// <param name="Roles">What each column was taken for.</param>
internal sealed record CurveFile(
    double[] Points, Complex[] Values, double[]? Weights, ImmutableArray<(string Role, Column Column)> Roles)
{
    /// <summary>The name of a frequency response, such as Z or S21.</summary>
    public string Stem { get; private init; } = "";

    /// <exception cref="InvalidDataException">The columns are unclear, or a cell is bad.</exception>
    public static CurveFile OverTime(Table table, ColumnChoice choice, Action<string> note)
    {
        // The s of a surface file is the time of a decay.
        var axis = TimeAxis.Of(table, choice with { Time = choice.Time ?? table.Named("s")?.Name }, note);
        return Assemble(
            table, choice, axis.Times, axis.Roles, ValueColumns.Single(table, choice, axis.Columns, note), note);
    }

    /// <summary>Three columns with other names, or none, are the frequency and the real and imaginary parts.</summary>
    /// <exception cref="InvalidDataException">The columns are unclear, or a cell is bad.</exception>
    public static CurveFile OverFrequency(Table table, ColumnChoice choice, Action<string> note)
    {
        var axis = FrequencyAxis.Of(table, choice)
            ?? (table.Numeric is [var first, _, ..] && (table.Numeric.Length <= 3 || first.Key is "f" or "")
                ? new(first)
                : throw new InvalidDataException("It has no column of frequencies. Name one with --frequency-column."));
        Column[] others = [.. table.Numeric.Where(column => column != axis.Column)];
        var values = others is [var re, var im] && choice is { Values: [], Imaginary: null, Phase: null, Error: null }
            ? Quantity.PairsIn(others).FirstOrDefault(new Quantity(re, im))
            : ValueColumns.Single(table, choice, [axis.Column], note);
        values = values.Second is not null ? values
            : Array.Find(Quantity.PairsIn(others), pair => pair.First == values.First) ?? values;
        return values.Numbers().Im is null
            ? throw new InvalidDataException(
                $"A frequency response has two parts, and here is only {Table.Describe([values.First])}. "
                + "Name the other with --imaginary-column or --phase-column.")
            : Assemble(table, choice, axis.Hertz(note), [axis.Role], values, note) with { Stem = values.Stem };
    }

    private static CurveFile Assemble(
        Table table,
        ColumnChoice choice,
        double[] points,
        IEnumerable<(string Role, Column Column)> axis,
        Quantity signal,
        Action<string> note)
    {
        ImmutableArray<(string Role, Column Column)> roles = [.. axis, .. signal.Roles];
        var values = signal.ComplexNumbers();
        var noise = ValueColumns.Weights(table, choice, roles.Select(role => role.Column));
        var rows = table.Present(
            [.. Enumerable.Range(0, points.Length)],
            i => double.IsFinite(points[i] + (noise?.Weights[i] ?? 0)) && Complex.IsFinite(values[i]),
            "a number",
            note);
        return new(
            Array.ConvertAll(rows, i => points[i]),
            Array.ConvertAll(rows, i => values[i]),
            noise is var (weights, _) ? Array.ConvertAll(rows, i => weights[i]) : null,
            noise is var (_, role) ? roles.Add(role) : roles);
    }
}
