namespace Laplace.Host.Files;

/// <summary>The columns that the user chose, each by name or number. The table must make the others plain.</summary>
/// <param name="Values">The columns of values, or "all".</param>
internal sealed record ColumnChoice(ImmutableArray<string> Values)
{
    public string? Time { get; init; }

    public string? Frequency { get; init; }

    public string? S { get; init; }

    public string? Imaginary { get; init; }

    public string? Phase { get; init; }

    public string? Error { get; init; }

    /// <summary>The time between rows, in place of a column.</summary>
    public double? Step { get; init; }

    public TimeFormat? TimeFormat { get; init; }

    /// <summary>Whether a table has every column that was chosen.</summary>
    public bool AreIn(Table table) =>
        Values.Where(name => name != "all").Concat(new[] { Time, Frequency, S }.OfType<string>())
            .SelectMany(table.Separated)
            .All(name => Quantity.Named(table, name, this) is not null);

    /// <summary>Whether a column was chosen for values, and so is no axis.</summary>
    public bool Claims(Column column) =>
        Values.SelectMany(names => names.Split(',')).Append(Imaginary).Append(Phase).Append(Error)
            .Any(name => name == column.Name || name == $"{column.Position}");
}
