namespace Laplace.Host.Files;

/// <summary>Finds the values of a table, and their noise, once its axis is known.</summary>
internal static class ValueColumns
{
    private static readonly ImmutableArray<string> ErrorNames =
        ["sigma", "error", "err", "sd", "std", "stdev", "stddev", "stderr", "uncertainty", "σ"];

    /// <exception cref="InvalidDataException">There are none, or the choice is unclear.</exception>
    public static Quantity[] Of(Table table, ColumnChoice choice, IEnumerable<Column> axis, Action<string> note)
    {
        // Beside named columns, one with no name is a data frame's index.
        var isNamed = table.Columns.Any(column => column.Name != "");
        Column[] all =
            [.. table.Numeric.Except(axis).Where(column => !column.HoldsTimestamps && (column.Name != "" || !isNamed))];
        var others = all.Length > 1 ? Array.FindAll(all, column => !IsAncillary(column)) : all;
        var pairs = Quantity.PairsIn(others);
        switch (choice.Values, others)
        {
            case (["all"], _) when all is not []:
                return [.. all.Select(column => new Quantity(column))];
            case ([] or ["all"], []):
                throw new InvalidDataException("It has no column of values." + EmptyColumn(table));
            case ([_, ..], _):
                return [.. choice.Values.SelectMany(table.Separated)
                    .Select(name => Quantity.Named(table, name, choice))];
            case (_, [var only]):
                return [Quantity.Chosen(table, only, choice)];
            case var _ when pairs is [var pair, ..] && choice is { Imaginary: null, Phase: null }:
                if (pairs.Select(other => other.Stem).Distinct().ToArray() is [_, _, ..] stems)
                {
                    note($"Read {pair.Title}. Choose among {string.Join(", ", stems)} with --column.");
                }

                return [pair];
            case var _ when table.Named("value") is { } value:
                note($"Read the column {UserText.Quoted(value.Name)}. Choose others with --column.");
                return [Quantity.Chosen(table, value, choice)];
            default:
                throw new InvalidDataException(
                    $"It has several columns of values: {Table.Describe(others)}. Choose with --column NAME.");
        }

        bool IsAncillary(Column column) =>
            ErrorNames.Contains(column.Key)
            || column.Key == "weight"
            || choice.Claims(column)
            || TimeAxis.IsIndex(column)
            || (axis.Any(first => first.Position > column.Position) && TimeAxis.IsCounter(column));
    }

    /// <summary>The one signal of a table.</summary>
    public static Quantity Single(Table table, ColumnChoice choice, IEnumerable<Column> axis, Action<string> note) =>
        Of(table, choice, axis, note) is [var only]
            ? only
            : throw new InvalidDataException(
                "--column takes one signal here. Name its second part with --imaginary-column or --phase-column.");

    /// <summary>Each row's 1/variance, with NaN for a missing one; null where no other column gives them.</summary>
    /// <exception cref="InvalidDataException">A weight or a standard deviation is impossible.</exception>
    public static (double[] Weights, (string, Column) Role)? Weights(
        Table table, ColumnChoice choice, IEnumerable<Column> used)
    {
        // A column that is merely called error may hold bounds, which are 0 where a value is exact.
        Column[] free = [.. table.Numeric.Except(used)];
        var column = choice.Error is { } name ? table.Find(name)
            : Array.Find(free, column => column.Key == "weight")
                ?? Array.Find(free, column => column.Key == "sigma")
                ?? Array.Find(
                    free, column => ErrorNames.Contains(column.Key) && !column.Reals().Any(size => size <= 0));
        if (column is null)
        {
            return null;
        }

        var isWeight = column.Key == "weight";
        var weights = Array.ConvertAll(column.Reals(), x => isWeight ? x : x <= 0 ? -1 : 1 / (x * x));
        var bad = Array.FindIndex(weights, weight => weight is < 0 or double.PositiveInfinity);
        return bad < 0
            ? (weights, (isWeight ? "weight" : "standard deviation", column))
            : throw column.Fault(
                bad, isWeight ? "a weight cannot be negative" : "a standard deviation must be positive");
    }

    private static string EmptyColumn(Table table) =>
        table.Columns.FirstOrDefault(column => column is { Name: not "", IsEmpty: true }) is { } empty
            ? $" {Table.Describe([empty])} is empty. If it holds a workbook's formulas, their results were not stored: "
                + "open the file in a spreadsheet program and save it."
            : "";
}
