namespace Laplace.Host.Files;

/// <summary>Which table of a file is wanted, and how its numbers are written.</summary>
/// <param name="Sheet">The name or number of a workbook's sheet.</param>
/// <param name="Block">The number of a table, from 1.</param>
/// <param name="DecimalMark">The decimal mark, where the user has named it.</param>
internal sealed record TableChoice(string? Sheet, int? Block, char? DecimalMark)
{
    /// <summary>Whether a new table begins where the first column starts again after a blank line.</summary>
    public bool RestartsDivide { get; init; }

    /// <summary>Of several tables, the first that passes this is read.</summary>
    public Func<Table, bool> Suits { get; init; } = _ => true;
}
