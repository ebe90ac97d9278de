namespace Laplace.Numeric.Splines;

/// <summary>How far a signal may be from the broken line through its samples.</summary>
internal static class ChordErrors
{
    // A gap this many times as steep as both its neighbours holds an edge, which may be anywhere in it.
    private const double EdgeRatio = 3;

    // Where the samples are this many times as dense, the signal does something that it does not do in the gap beside.
    private const double DenserRatio = 4;

    /// <summary>The largest error in each of some stretches that are at least so long, and cover the samples.</summary>
    public static List<(double From, double To, double Error)> Over(double[] times, double[] values, double length)
    {
        List<(double From, double To, double Error)> stretches = [];
        for (var gap = 0; gap < times.Length - 1; gap++)
        {
            var (end, error) = (times[gap + 1], InGap(times, values, gap));
            if (stretches is [.., var last] && end - last.From <= 2 * length)
            {
                stretches[^1] = (last.From, end, Math.Max(last.Error, error));
            }
            else
            {
                stretches.Add((times[gap], end, error));
            }
        }

        return stretches;
    }

    /// <summary>A chord is within h²·|f″|/8 of a smooth signal, and twice that is allowed.</summary>
    private static double InGap(double[] t, double[] f, int gap)
    {
        var (width, rise) = (Width(gap), Math.Abs(f[gap + 1] - f[gap]));
        int[] beside = [.. ((int[])[gap - 1, gap + 1]).Where(k => k >= 0 && k < t.Length - 1)];
        int[] alike = Array.FindAll(beside, k => DenserRatio * Width(k) > width);
        var curving = alike
            .Select(k => Math.Abs(Slope(k) - Slope(gap)) * width * width / (Width(k) + width) / 2)
            .DefaultIfEmpty(rise)
            .Max();
        var isEdge = beside.All(k => Math.Abs(Slope(gap)) > EdgeRatio * Math.Abs(Slope(k)));
        return isEdge ? Math.Max(curving, rise) : curving;

        double Width(int k) => t[k + 1] - t[k];

        double Slope(int k) => (f[k + 1] - f[k]) / Width(k);
    }
}
