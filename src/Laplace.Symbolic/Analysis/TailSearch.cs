namespace Laplace.Symbolic.Analysis;

/// <summary>
/// Looks for a place, however late, at which an integrand or the term of a series is still large enough to matter.
/// Stretches whose enclosure is negligible are ruled out whole, so neither a pause nor a narrow peak can mislead it.
/// </summary>
internal static class TailSearch
{
    // Each stretch ends at least so many times further out than it starts.
    private const double LeastRatio = 4;

    // The enclosures that one stretch may take. An enclosure overstates where terms cancel, and may never be
    // negligible.
    private const int MostEnclosures = 80;

    // After so many stretches that could not be ruled out, the samples in them have to do for the rest too.
    private const int MostOpenStretches = 3;

    /// <summary>A place x between the limits at which x·|f(x)| is above the level; null where none is found.</summary>
    /// <param name="upper">An upper bound of log|f| over a stretch.</param>
    /// <param name="lower">A place near the given one, and a lower bound of log|f| there.</param>
    /// <param name="from">The first limit, which is positive.</param>
    /// <param name="to">The second limit.</param>
    /// <param name="logLevel">The logarithm of the level.</param>
    public static double? Find(
        Func<double, double, double> upper,
        Func<double, (double Place, double LogSize)> lower,
        double from,
        double to,
        double logLevel)
    {
        // A level of zero must still be above the bound of what is zero throughout.
        logLevel = Math.Max(logLevel, double.MinValue / 2);
        double Excess(double start, double end) => upper(start, end) + Math.Log(end) - logLevel;
        var (ratio, open) = (LeastRatio, 0);
        while (from < to && open < MostOpenStretches)
        {
            var end = Math.Min(from * ratio, to);
            var excess = Excess(from, end);
            if (excess <= 0)
            {
                (from, ratio) = (end, ratio * ratio);
                continue;
            }

            if (ratio > LeastRatio)
            {
                ratio = Math.Sqrt(Math.Min(ratio, end / from * LeastRatio));
                continue;
            }

            // The piece with the largest bound is split first, and of equal ones the widest.
            var pieces = new PriorityQueue<(double From, double To), (double, double)>([((from, end), (-excess, 0))]);
            for (var count = 0; count < MostEnclosures && pieces.TryDequeue(out var piece, out _); count += 2)
            {
                var middle = (piece.From + piece.To) / 2;
                var (place, size) = lower(middle);
                if (size + Math.Log(place) > logLevel)
                {
                    return place;
                }

                foreach (var half in (ReadOnlySpan<(double From, double To)>)[(piece.From, middle), (middle, piece.To)])
                {
                    if (Excess(half.From, half.To) is > 0 and var own)
                    {
                        pieces.Enqueue(half, (-own, half.From - half.To));
                    }
                }
            }

            (from, open) = (end, open + Math.Min(pieces.Count, 1));
        }

        return null;
    }
}
