namespace Laplace.Numeric.Relaxation;

/// <summary>The nodes from one valley of a spectrum up to the next.</summary>
internal readonly record struct Basin(int First, int End)
{
    // A dip is a valley where it falls below this share of the lower of the summits beside it.
    private const double DeepEnough = 0.8;

    // A basin with a smaller share of the whole area is no peak.
    private const double LeastShare = 2e-3;

    /// <summary>The basins in order. A change of sign always parts two.</summary>
    public static Basin[] Of(double[] areas)
    {
        List<int> cuts = [0];
        var (summit, valley) = (0, 0);
        for (var j = 1; j < areas.Length; j++)
        {
            var height = Math.Abs(areas[j]);
            var changesSign = areas[j] * areas[summit] < 0;
            if (changesSign || Math.Abs(areas[valley]) < DeepEnough * Math.Min(height, Math.Abs(areas[summit])))
            {
                cuts.Add(changesSign ? j : MiddleOfFloor(areas, valley));
                (summit, valley) = (j, j);
            }
            else if (height >= Math.Abs(areas[summit]))
            {
                (summit, valley) = (j, j);
            }
            else if (height < Math.Abs(areas[valley]))
            {
                valley = j;
            }
        }

        var whole = areas.Sum(Math.Abs);
        return [.. cuts.Zip(cuts.Skip(1).Append(areas.Length), (first, end) => new Basin(first, end))
            .Where(basin => Math.Abs(areas[basin.First..basin.End].Sum()) > LeastShare * whole)];
    }

    /// <summary>The area within it, and the mean and standard deviation of ln τ.</summary>
    public Component Moments(double[] areas, LogGrid grid)
    {
        double area = 0, size = 0, first = 0, second = 0;
        for (var j = First; j < End; j++)
        {
            var weight = Math.Abs(areas[j]);
            (area, size) = (area + areas[j], size + weight);
            (first, second) = (first + weight * j, second + weight * j * j);
        }

        // Each node stands for a whole step, whose variance is 1/12.
        var mean = first / size;
        var variance = Math.Max(second / size - mean * mean, 1.0 / 12);
        return new(area, grid.Start + mean * grid.Step, Math.Log(grid.Step * Math.Sqrt(variance)));
    }

    /// <summary>The part of it within a distance of a place.</summary>
    public Basin Near(double center, double reach, LogGrid grid) => new(
        Math.Max(First, (int)Math.Floor((center - reach - grid.Start) / grid.Step)),
        Math.Min(End, (int)Math.Ceiling((center + reach - grid.Start) / grid.Step) + 1));

    public bool Contains(double place, LogGrid grid) => place >= grid[First] && place < grid[End];

    private static int MiddleOfFloor(double[] areas, int valley) =>
        valley + areas.Skip(valley).TakeWhile(area => area == areas[valley]).Count() / 2;
}
