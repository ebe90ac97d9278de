using MathNet.Numerics.Statistics;

namespace Laplace.Numeric;

/// <summary>
/// A signal recovered from samples of its transform: an ensemble of signals that fit them, and how well they do.
/// </summary>
public sealed class RecoveredSignal
{
    private const int TimesPerTask = 256;

    private const double UsualCoverage = 0.95;

    // The undetermined times are looked for at this many places.
    private const int Looks = 400;

    private readonly Support support;
    private readonly Func<double[], Matrix> ensemble;

    /// <param name="support">Where the signals live.</param>
    /// <param name="ensemble">For places in the unit interval, a row of equally weighted values for each.</param>
    internal RecoveredSignal(Support support, Func<double[], Matrix> ensemble) =>
        (this.support, this.ensemble) = (support, ensemble);

    /// <summary>
    /// The distance between the samples and the fit's transform, as a share of the samples' norm. For a nonnegative
    /// signal the fit is the pooled curve; otherwise it is the best member.
    /// </summary>
    public double Residual { get; internal set; }

    /// <summary>
    /// False where the residuals of neighbouring samples move together, as noise does not. Then no real signal on the
    /// support has this transform, and the band cannot be trusted.
    /// </summary>
    public bool ResidualIsNoise { get; internal init; } = true;

    /// <summary>The condition number of the system that was solved, after any regularisation.</summary>
    public double ConditionNumber { get; internal init; }

    /// <summary>How many independent numbers about the signal the samples determine.</summary>
    public double DegreesOfFreedom { get; internal init; }

    /// <summary>
    /// The number of samples that took part: the others had no weight, were outliers, or lay beyond the limits of size.
    /// </summary>
    public int SamplesUsed { get; internal init; }

    /// <summary>What a 1 in the ensemble stands for.</summary>
    internal double Unit { get; init; } = 1;

    /// <summary>The least value that the signal can have.</summary>
    internal double Floor { get; init; } = double.NegativeInfinity;

    /// <summary>The band reaches at least so many units from the median on each side.</summary>
    internal double LeastReach { get; init; }

    internal bool PoolsByMean { get; init; }

    /// <summary>The signal is the ensemble times e^(Growth·t).</summary>
    private double Growth { get; set; }

    private ConstrainedPooling? Constraint { get; set; }

    /// <summary>A second opinion at a time, which the 95% band holds too.</summary>
    internal Func<double, (double Lower, double Upper)?>? OtherBand { get; init; }

    /// <summary>
    /// The signal at some times, each value with the half-width of the 95% band around it as its error.
    /// </summary>
    /// <param name="times">The times.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">A time is NaN.</exception>
    public Estimate[] Pooled(ReadOnlySpan<double> times, CancellationToken cancel = default) =>
        Array.ConvertAll(At(times, cancel: cancel), value =>
        {
            var center = PoolsByMean ? value.Mean : value.Median;
            var estimate = new Estimate(center, value.Reach(center));
            return estimate.HasValue
                ? estimate
                : Estimate.Withheld("The signal is beyond the range of a double on this support.");
        });

    /// <summary>The support and the quality of the fit.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"A signal on [{support.Start}, {support.End}] from {SamplesUsed} samples, residual {Residual:G2}");

    /// <summary>The pooled values at some times, which are zero outside the support.</summary>
    /// <param name="times">The times.</param>
    /// <param name="coverage">The share of the ensemble that the band holds: above 0, and up to 1.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">A time is NaN, or the coverage is out of its range.</exception>
    public RecoveredValue[] At(ReadOnlySpan<double> times, double coverage = 0.95, CancellationToken cancel = default)
    {
        if (coverage is not (> 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(coverage), coverage, "The coverage must be above 0, and at most 1.");
        }

        var positions = Array.ConvertAll(times.ToArray(), support.PositionOf);
        if (Array.Exists(positions, double.IsNaN))
        {
            throw new ArgumentException("A time is not a number.", nameof(times));
        }

        var pooled = new RecoveredValue[positions.Length];
        new Job(null, cancel).ForSlices(positions.Length, TimesPerTask, (first, count) =>
        {
            // A range of times may overshoot the support's end by its rounding error.
            const double Slack = 1e-12;
            var places = positions[first..(first + count)];
            var values = ensemble(Array.ConvertAll(places, x => Math.Clamp(x, 0, 1)));
            for (var i = 0; i < count; i++)
            {
                var unit = Growth == 0 ? Unit : Unit * Math.Exp(Growth * support.TimeAt(places[i]));
                pooled[first + i] = places[i] is < -Slack or > 1 + Slack
                    ? default
                    : Finished(Math.Clamp(places[i], 0, 1), values.Row(i), coverage, unit);
            }
        });
        return pooled;
    }

    /// <summary>
    /// The stretches of time that the samples cannot determine: where the 95% band's half-width exceeds both the value
    /// there and the signal's root mean square.
    /// </summary>
    /// <param name="cancel">Stops the work.</param>
    public ImmutableArray<(double From, double To)> Undetermined(CancellationToken cancel = default)
    {
        var values = At([.. Enumerable.Range(0, Looks).Select(i => support.TimeAt((i + 0.5) / Looks))], cancel: cancel);
        var size = values.Select(value => value.Mean).RootMeanSquare();
        var stretches = new List<(int From, int To)>();
        bool IsVague(int i) => (values[i].Upper - values[i].Lower) / 2 > Math.Max(size, Math.Abs(values[i].Median));
        foreach (var i in Enumerable.Range(0, Looks).Where(IsVague))
        {
            // The band's edge is ragged, so gaps of a few looks are closed.
            const int Gap = 12;
            if (stretches.Count > 0 && i - stretches[^1].To <= Gap)
            {
                stretches[^1] = (stretches[^1].From, i + 1);
            }
            else
            {
                stretches.Add((i, i + 1));
            }
        }

        return [
            .. stretches.Select(
                stretch => (support.TimeAt((double)stretch.From / Looks), support.TimeAt((double)stretch.To / Looks))),
        ];
    }

    /// <summary>This signal times e^(rate·t).</summary>
    internal RecoveredSignal TimesExponential(double rate)
    {
        var copy = (RecoveredSignal)MemberwiseClone();
        copy.Growth += rate;
        return copy;
    }

    /// <summary>This signal with pooled curves that solve the nonnegative problem, and with their residual.</summary>
    internal RecoveredSignal Constrained(Observations data, Member best, Job job)
    {
        var copy = (RecoveredSignal)MemberwiseClone();
        copy.Constraint = new(data, best, PoolAll, job);
        copy.Residual = PoolsByMean ? copy.Constraint.ResidualOfMean : copy.Constraint.ResidualOfMedian;
        return copy;

        RecoveredValue[] PoolAll(double[] places) =>
        [
            .. job.Map([.. places.Chunk(TimesPerTask)], ensemble).SelectMany(
                values => Enumerable.Range(0, values.Rows).Select(i => Pool(values.Row(i), UsualCoverage))),
        ];
    }

    private RecoveredValue Finished(double place, Span<double> draws, double coverage, double unit)
    {
        var value = Pool(draws, coverage);
        if (Constraint is not null)
        {
            var fitted = Constraint.At(place, coverage == UsualCoverage ? value : Pool(draws, UsualCoverage));
            value = new RecoveredValue(fitted.Mean, fitted.Median, value.Lower, value.Upper)
                .Holding(fitted.Median, fitted.Median);
        }

        return coverage >= UsualCoverage && OtherBand?.Invoke(support.TimeAt(place)) is var (lower, upper)
            ? value.Times(unit).Holding(lower * unit / Unit, upper * unit / Unit)
            : value.Times(unit);
    }

    private RecoveredValue Pool(Span<double> draws, double coverage)
    {
        var values = Array.ConvertAll(draws.ToArray(), value => Math.Max(Floor, value));
        Array.Sort(values);
        var lower = SortedArrayStatistics.Quantile(values, (1 - coverage) / 2);
        var upper = SortedArrayStatistics.Quantile(values, (1 + coverage) / 2);
        var median = SortedArrayStatistics.Median(values);
        return new(
            values.Average(),
            median,
            Math.Min(lower, Math.Max(Floor, median - LeastReach)),
            Math.Max(upper, median + LeastReach));
    }
}
