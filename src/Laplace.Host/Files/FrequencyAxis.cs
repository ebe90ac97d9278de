namespace Laplace.Host.Files;

/// <summary>A column of frequencies.</summary>
internal sealed record FrequencyAxis(Column Column)
{
    /// <summary>The cycles a second in its unit. With none it is in hertz, or in rad/s where it is called ω.</summary>
    private double Factor => Unit.Hertz(Column.Unit) ?? (IsAngular(Column) ? 1 / Math.Tau : 1);

    public (string Role, Column Column) Role =>
        (Factor == 1 / Math.Tau ? "angular frequency" : "frequency", Column);

    /// <summary>The column that was chosen, or else the first whose name or unit is a frequency's.</summary>
    public static FrequencyAxis? Of(Table table, ColumnChoice choice) =>
        (choice.Frequency is { } name ? table.Find(name) : table.Numeric.FirstOrDefault(IsOne)) is { } column
            ? new(column)
        : table.Numeric is [{ Name: "f" } first, _, _, ..] && Quantity.PairsIn(table.Numeric) is not [] ? new(first)
        : null;

    public static bool IsOne(Column column) =>
        column.Key.StartsWith("freq", StringComparison.Ordinal)
        || Unit.Hertz(column.Unit) is not null
        || Unit.Hertz(column.Name) is not null
        || IsAngular(column);

    public double[] Hertz(Action<string> note)
    {
        if (Column.Unit is not ("" or "1/s" or "s-1") && Unit.Hertz(Column.Unit) is null)
        {
            note($"{UserText.Quoted(Column.Unit)} is no known unit of frequency, so it was not converted.");
        }

        return Array.ConvertAll(Column.Reals(), frequency => Factor * frequency);
    }

    private static bool IsAngular(Column column) => column.Key is "omega" or "ω" or "angular frequency";
}
