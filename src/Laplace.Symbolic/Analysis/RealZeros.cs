namespace Laplace.Symbolic.Analysis;

/// <summary>Finds the zeros of a real formula by halving the stretches that its enclosure cannot rule out.</summary>
internal static class RealZeros
{
    // A search that has not ended after so many enclosures meets a formula whose terms cancel, or too many zeros.
    private const int MostEnclosures = 6000;

    // Stretches are halved down to this share of their place, and those within the second share count as one zero.
    private const double Resolution = 4e-15, SameZero = 1e-6;

    /// <summary>The zeros in rising order, as far as the search gets.</summary>
    public static IEnumerable<double> Of(Expr f, Symbol variable, double from, double to)
    {
        var ranges = new Ranges(variable);
        var open = new Stack<(double From, double To)>([(from, to)]);
        var last = double.NegativeInfinity;
        for (var count = 0; count < MostEnclosures && open.TryPop(out var stretch); count++)
        {
            var (low, high) = stretch;
            var size = Math.Max(Math.Max(Math.Abs(low), Math.Abs(high)), SameZero);
            if (high <= last + SameZero * size || ranges.Over(f, low, high) is not { MayBeZero: true } range)
            {
                continue;
            }

            var middle = (low + high) / 2;
            if (high - low > Resolution * size)
            {
                open.Push((middle, high));
                open.Push((low, middle));
            }
            else if (range.IsBounded)
            {
                yield return last = middle;
            }
            else
            {
                // Nothing is known of the formula here.
                yield break;
            }
        }
    }
}
