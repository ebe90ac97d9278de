namespace Laplace.Host.Files;

/// <summary>The rows of one table in a file, from its first row of numbers to its last.</summary>
/// <param name="Longest">Its longest run of rows, which shows the columns that hold numbers.</param>
/// <param name="Runs">All its rows but the remarks among them.</param>
internal sealed record Block(RowRun Longest, ImmutableList<RowRun> Runs)
{
    // Beside a table so many times as long, a block of under so many rows is a list of settings.
    private const int MuchLonger = 3, FewRows = 5;

    public int First => Runs[0].First.Number;

    public int Last => Runs[^1].Last.Number;

    public int Count => Runs.Sum(run => run.Count);

    /// <summary>The number of cells that most of its rows have; the greater of two that are as common.</summary>
    public int Width => Runs.GroupBy(run => run.First.Cells.Length)
        .MaxBy(runs => (runs.Sum(run => run.Count), runs.Key))!.Key;

    public bool IsOneColumn => BitOperations.IsPow2(Longest.Numbers);

    private double Start => Lead(Runs[0].First);

    private double End => Lead(Runs[^1].Last);

    /// <summary>The tables of a file, in order.</summary>
    /// <param name="runs">Its rows.</param>
    /// <param name="restartsDivide">Whether a new table begins where the first column starts again after a gap.</param>
    public static Block[] Find(List<RowRun> runs, bool restartsDivide)
    {
        List<Block> blocks = [];
        var (end, earlier) = (0, new HashSet<string>());
        var stretches = Stretches(runs).Where(stretch => !IsBadRow(runs, stretch.From, stretch.To));
        foreach (var (from, to, longest) in stretches.OrderBy(stretch => stretch.From))
        {
            var (between, next) = (runs[end..from], new Block(longest, [.. runs[from..to]]));
            if (blocks is [.., var last] && last.GoesOnIn(next, between, earlier))
            {
                blocks[^1] =
                    new(last.Longest.Count < longest.Count ? longest : last.Longest, last.Runs.AddRange(next.Runs));
            }
            else
            {
                blocks.Add(next);
                earlier = [.. between.Select(Line)];
            }

            end = to;
        }

        var most = blocks.Select(block => block.Count).DefaultIfEmpty().Max();
        var plain = blocks.Exists(block => !block.Longest.IsLabelled && block.Count > 1)
            ? blocks.FindAll(block => !block.Longest.IsLabelled || (block.Count == most && !block.IsOneColumn))
            : [.. blocks.Where(block => block.Count == most).TakeLast(1)];
        var rows = plain.Select(block => block.Count).DefaultIfEmpty().Max();
        return
        [
            .. plain.Where(block => block.Count >= FewRows || block.Count * MuchLonger > rows)
                .Where(block => block.Count > 1 || rows == 1)
                .SelectMany(block => restartsDivide ? block.DividedAtRestarts() : [block]),
        ];
    }

    /// <summary>Each run of numbers, the longest first, takes the runs on both sides that fit it.</summary>
    private static IEnumerable<(int From, int To, RowRun Longest)> Stretches(List<RowRun> runs)
    {
        var taken = new bool[runs.Count];
        var seeds = runs.Index()
            .Where(run => run.Item.Numbers != 0)
            .OrderBy(run => run.Item.IsLabelled)
            .ThenByDescending(run => (run.Item.Count, BitOperations.PopCount(run.Item.Numbers)));
        foreach (var (index, seed) in seeds.Where(run => !taken[run.Index]))
        {
            var (from, to) = (index, index + 1);
            while (from > 0 && !taken[from - 1] && runs[from - 1].Fits(seed))
            {
                from--;
            }

            while (to < runs.Count && !taken[to] && runs[to].Fits(seed))
            {
                to++;
            }

            taken.AsSpan(from..to).Fill(true);
            yield return (from, to, seed);
        }
    }

    /// <summary>One row with text for its first number, between rows of a table, belongs to that table.</summary>
    private static bool IsBadRow(List<RowRun> runs, int from, int to) =>
        runs[from..to] is [{ Count: 1, IsLabelled: true, FollowsGap: false }]
        && runs.ElementAtOrDefault(from - 1) is { IsLabelled: false, Numbers: not 0 } above
        && runs.ElementAtOrDefault(to) is { IsLabelled: false, FollowsGap: false } below
        && above.Numbers == below.Numbers;

    private static string Line(RowRun run) => string.Join('\t', run.First.Cells);

    /// <summary>Whether only a remark, or this table's header once more, parts it from the next rows.</summary>
    private bool GoesOnIn(Block next, List<RowRun> between, HashSet<string> ownHeader)
    {
        var isAlike = (Longest.Numbers, Longest.IsLabelled) == (next.Longest.Numbers, next.Longest.IsLabelled);
        var isRepeat = between.Exists(run => run.First.Cells.Length > 1 && ownHeader.Contains(Line(run)));
        var isRemark = !between.Append(next.Runs[0]).Any(run => run.FollowsGap || Header.HasKnownName(run.First));
        var turnsBack = !IsOneColumn && (next.Start - End) * (End - Start) < 0;

        // A line of numbers alone above a header is a setting.
        var isSetting = Runs is [{ Count: 1 }] && ownHeader.Count == 0 && !next.Runs[0].FollowsGap;
        return isAlike && (isRepeat || isRemark) && !turnsBack && !isSetting;
    }

    private IEnumerable<Block> DividedAtRestarts()
    {
        var from = 0;
        for (var k = 1; k < Runs.Count && !IsOneColumn; k++)
        {
            if (Runs[k].FollowsGap && Lead(Runs[k].First) == Start && Lead(Runs[k - 1].Last) != Start)
            {
                yield return this with { Runs = Runs.GetRange(from, k - from) };
                from = k;
            }
        }

        yield return this with { Runs = Runs.GetRange(from, Runs.Count - from) };
    }

    /// <summary>The number in the first column; NaN where that holds dates.</summary>
    private double Lead(Row row) =>
        (Cell.Number(row[Longest.Key], '.') ?? Cell.Number(row[Longest.Key], ','))?.Real ?? double.NaN;
}
