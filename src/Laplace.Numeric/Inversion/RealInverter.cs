namespace Laplace.Numeric.Inversion;

/// <summary>Inverts the transform of a real function at times in a given range. One thread uses an instance.</summary>
internal sealed class RealInverter
{
    // Terms of one series: in doubles, in double-doubles, and in long floats. Each takes under a second for a plain F.
    private const double MostHardwareTerms = 1.5e6, MostDoubleDoubleTerms = 1.5e5, MostLongTerms = 4e4;

    // At a jump the error is eight times the change between the two windows, and less at anything smoother.
    private const double TruncationMargin = 32;

    // A change that falls more slowly than this when the window doubles belongs to a jump or a singularity.
    private const double SlowestConvergence = 0.8;

    public const string NotSmooth =
        "The inverse jumps or is singular at or very near this time, or oscillates too fast, "
        + "so the series does not settle.";

    private const string LacksValue = "The function lacks a value on the line of integration.";

    private readonly Callable image;
    private readonly string? obstacle;

    public RealInverter(Callable image, IReadOnlyList<Callable> factors, double earliest, double latest)
    {
        this.image = image;
        (Landscape, obstacle) = Landscape.Of(image, factors, earliest, latest);
    }

    public Landscape? Landscape { get; }

    /// <summary>
    /// One pass that is accurate to so many bits of the integrand's size. Times up to twice apart share a series.
    /// </summary>
    public Inverted[] Pass(Instant[] times, int bits)
    {
        var results = new Inverted[times.Length];
        if (Landscape is null)
        {
            return [.. times.Select(_ => Inverted.Withheld(obstacle!))];
        }

        var rough = Array.ConvertAll(times, t => t.Rough);
        int[] order = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(rough, order);
        for (int end = order.Length, start; end > 0; end = start)
        {
            for (start = end - 1; start > 0 && rough[start - 1] >= rough[end - 1] / 2;)
            {
                start--;
            }

            Settle(times, order[start..end], bits, results);
        }

        return results;
    }

    /// <summary>
    /// Doubles the window until the change from a shorter one is lost in the other errors. The indices are in order of
    /// time.
    /// </summary>
    private void Settle(Instant[] times, int[] pending, int bits, Inverted[] results)
    {
        double most = bits <= HardwareComplex.Precision ? MostHardwareTerms
            : bits <= SeriesPlan.DoubleDoubleBits ? MostDoubleDoubleTerms : MostLongTerms;
        var changes = new Magnitude[pending.Length];
        foreach (int k in pending)
        {
            results[k] = Inverted.Withheld(NotSmooth);
        }

        for (double stretch = 1; pending.Length > 0; stretch *= 2)
        {
            var group = Array.ConvertAll(pending, k => times[k]);
            var plan = new SeriesPlan(image, Landscape!, group[0].Rough, group[^1].Rough, bits, stretch);
            if (!(plan.Terms <= most))
            {
                return;
            }

            if (Sum(plan, group, bits) is not { } sums)
            {
                foreach (int k in pending)
                {
                    results[k] = Inverted.Withheld(LacksValue) with { IsFinal = false };
                }

                return;
            }

            int kept = 0;
            for (int j = 0; j < pending.Length; j++)
            {
                var (value, change) = (sums[j].Value.Widen(plan.Aliasing(group[j].Rough)), sums[j].Change);
                bool isSettled = !value.IsKnown || change * 4 <= value.Radius;
                bool isConverging = stretch > 1 && change <= changes[j] * SlowestConvergence;
                results[pending[j]] = isSettled || isConverging
                    ? value.Widen(change * TruncationMargin) with { IsFinal = !isSettled }
                    : Inverted.Withheld(NotSmooth);
                if (!isSettled)
                {
                    (pending[kept], changes[kept++]) = (pending[j], change);
                }
            }

            pending = pending[..kept];
        }
    }

    private SeriesValue[]? Sum(SeriesPlan plan, Instant[] times, int bits) => bits switch
    {
        <= HardwareComplex.Precision =>
            new HardwareSeries(image, Landscape!.Main, plan, Array.ConvertAll(times, t => t.Rough)).Sum(),
        <= SeriesPlan.DoubleDoubleBits when Landscape!.Main.Peak is > 1e-100 and < 1e100 =>
            LongSeries.Sum<DoubleDoubleComplex>(image, plan, Array.ConvertAll(times, t => t.Exact)),
        _ => LongSeries.Sum<BigComplex>(image, plan, Array.ConvertAll(times, t => t.Exact)),
    };
}
