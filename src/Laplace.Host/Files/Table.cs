using System.Globalization;

namespace Laplace.Host.Files;

/// <summary>The columns of a data file, which <see cref="DataTableReader"/> finds.</summary>
/// <param name="Columns">The columns, those of labels and empty ones included.</param>
/// <param name="RowNumbers">The file's number of each row.</param>
internal sealed record Table(ImmutableArray<Column> Columns, IReadOnlyList<int> RowNumbers)
{
    private const int MostListed = 12;

    /// <summary>Names that mark a row as the header, and a column as the time.</summary>
    public static ImmutableArray<string> TimeNames =>
        [
            "t", "time", "times", "timestamp", "datetime", "date", "seconds", "time_s", "time_ms", "zeit", "temps",
            "tiempo",
        ];

    /// <summary>The lines above it.</summary>
    public IReadOnlyList<Row> Above { get; init; } = [];

    /// <summary>The last of them.</summary>
    public string Heading => string.Join(' ', Above is [.., var last] ? last.Cells : []);

    /// <summary>The named numbers above and beside it.</summary>
    public IEnumerable<Setting> Settings { get; init; } = [];

    /// <summary>The columns of numbers or times, but for the values of a header that stands beside them.</summary>
    public Column[] Numeric { get; } =
    [
        .. Columns.Where((column, k) => column.HoldsData
            && !(column is { Name: "", IsSparse: true } && k > 0
                && Columns[k - 1] is { HoldsData: false, IsEmpty: false })),
    ];

    /// <summary>Names between commas. A name may itself hold one.</summary>
    public string[] Separated(string names) =>
        Columns.Any(column => column.Name == names) ? [names] : names.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The column of a name, in any letter case and with or without its unit, or of a number from 1.</summary>
    /// <exception cref="InvalidDataException">No column answers to it, or several do.</exception>
    public Column Find(string wanted)
    {
        Func<Column, bool>[] tests =
        [
            column => column.Name == wanted,
            column => column.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            column => column.Key.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            column => column.Position.ToString(CultureInfo.InvariantCulture) == wanted,
        ];
        return tests.Select(test => Columns.Where(test).ToArray()).FirstOrDefault(found => found is not []) switch
        {
            [var only] => only,
            null => throw new InvalidDataException(
                $"It has no column {UserText.Quoted(wanted)}. It has {Describe(Columns)}."),
            var several => throw new InvalidDataException(
                $"Columns {string.Join(" and ", several.Select(column => column.Position))} are both called "
                + $"{UserText.Quoted(wanted)}. "
                + "Choose one by its number."),
        };
    }

    /// <summary>The first column that has the first of these names that any has.</summary>
    public Column? Named(params IEnumerable<string> keys) =>
        keys.SelectMany(key => Columns.Where(column => column.Key == key)).FirstOrDefault();

    public static string Describe(IReadOnlyList<Column> columns, int most = MostListed) =>
        UserText.Listed(
            [.. columns.Select(column => column.Name == "" ? column.Title : UserText.Quoted(column.Name))], most);

    /// <summary>
    /// The indices of the rows that pass a test, with a note on the others; the same array where all do.
    /// </summary>
    public int[] Present(int[] indices, Predicate<int> test, string what, Action<string> note)
    {
        if (Array.TrueForAll(indices, test))
        {
            return indices;
        }

        int[] missing = [.. indices.Where(index => !test(index)).Select(index => RowNumbers[index])];
        note($"Left out {Row.Listed(missing)}, where {what} is missing.");
        return Array.FindAll(indices, test);
    }
}
