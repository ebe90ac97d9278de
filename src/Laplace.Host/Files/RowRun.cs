namespace Laplace.Host.Files;

/// <summary>Successive rows with numbers in the same columns, and text in the same columns.</summary>
/// <param name="First">The first of them.</param>
/// <param name="Numbers">A bit for each of the first 64 columns that holds a number or a time.</param>
/// <param name="Texts">A bit for each that holds text. A missing value is neither.</param>
internal sealed record RowRun(Row First, ulong Numbers, ulong Texts)
{
    private const int Bits = 64;

    public Row Last { get; private init; } = First;

    public int Count { get; private init; } = 1;

    /// <summary>Whether a blank line or a comment comes before it.</summary>
    public bool FollowsGap { get; private init; }

    /// <summary>The first column of numbers.</summary>
    public int Key => BitOperations.TrailingZeroCount(Numbers);

    /// <summary>Whether text comes before the numbers, as the name of a setting does.</summary>
    public bool IsLabelled => BitOperations.TrailingZeroCount(Texts) < Key;

    public static List<RowRun> Of(IEnumerable<Row> rows, CancellationToken cancel)
    {
        List<RowRun> runs = [];
        foreach (var row in rows.Where(row => !row.IsComment))
        {
            cancel.ThrowIfCancellationRequested();
            var (numbers, texts) = Kinds(row);
            var followsGap = runs is [.., var above] && row.Number > above.Last.Number + 1;
            if (runs is [.., var last]
                && !followsGap
                && numbers != 0
                && (last.Numbers, last.Texts, last.First.Cells.Length) == (numbers, texts, row.Cells.Length))
            {
                runs[^1] = last with { Last = row, Count = last.Count + 1 };
            }
            else
            {
                runs.Add(new(row, numbers, texts) { FollowsGap = followsGap });
            }
        }

        return runs;
    }

    /// <summary>Whether these rows can be in one table with others, though values may be missing or bad.</summary>
    public bool Fits(RowRun other) =>
        (Texts >> other.Key & 1) == 0 && (Numbers == 0 ? Texts == 0 : (Numbers & other.Numbers) != 0);

    private static (ulong Numbers, ulong Texts) Kinds(Row row)
    {
        // A data frame whose columns have no names counts them, after its index.
        var isCount = row.Cells is ["", "0", ..] && row.Cells.Skip(1).Index().All(cell => cell.Item == $"{cell.Index}");
        ulong numbers = 0, texts = 0;
        for (var k = 0; k < Math.Min(Bits, row.Cells.Length); k++)
        {
            if (!isCount && Cell.LooksLikeData(row[k]))
            {
                numbers |= 1UL << k;
            }
            else if (!Cell.IsMissing(row[k]))
            {
                texts |= 1UL << k;
            }
        }

        return (numbers, texts);
    }
}
