namespace Laplace.Host.Files;

/// <summary>Which parts of a table make the signals.</summary>
/// <param name="Columns">Names or numbers of columns, or "all"; empty where the table must make it plain.</param>
/// <param name="TimeColumn">The name or number of the column of times.</param>
/// <param name="Step">The time between rows, in place of such a column.</param>
internal sealed record SignalChoice(ImmutableArray<string> Columns, string? TimeColumn, double? Step);
