namespace Laplace.Numeric;

/// <summary>
/// The piecewise cubic with a continuous slope that rises and falls only where the samples do (Fritsch and Butland,
/// 1984). It is less accurate than a <see cref="Spline"/> on a smooth signal, and never rings at an edge or in a gap.
/// </summary>
public sealed class MonotoneCubic : SampledSignal
{
    // Steps that differ by less than this factor cannot magnify an edge much.
    private const double UnevenRatio = 4;

    // An overshoot under this share of the samples' range does no harm.
    private const double Harmless = 0.02;

    // The distance from the chord is the term of second order. The error is taken as so many times that.
    private const double Caution = 2;

    private readonly double[] values, slopes;

    private MonotoneCubic(SampleTimes times, double[] values, double errorOfValues) : base(times, values)
    {
        double[] gaps = [.. times.Gaps];
        double[] chords = [.. gaps.Select((gap, i) => (values[i + 1] - values[i]) / gap)];
        this.values = values;
        slopes = gaps.Length == 1 ? [chords[0], chords[0]] :
        [
            EndSlope(gaps[0], gaps[1], chords[0], chords[1]),
            .. Enumerable.Range(1, gaps.Length - 1)
                .Select(i => InnerSlope(gaps[i - 1], gaps[i], chords[i - 1], chords[i])),
            EndSlope(gaps[^1], gaps[^2], chords[^1], chords[^2]),
        ];

        // A cubic is within a quarter of its gap times the larger difference of slopes from its chord.
        var strays = chords.Select(
            (chord, i) => gaps[i] / 4 * Math.Max(Math.Abs(slopes[i] - chord), Math.Abs(slopes[i + 1] - chord)));
        FitError = errorOfValues + (gaps.Length == 1 ? Math.Abs(values[1] - values[0]) : Caution * strays.Max());
    }

    /// <inheritdoc/>
    public override double FitError { get; }

    /// <summary>The cubic through the samples.</summary>
    /// <param name="times">The times, which increase and need not be evenly spaced.</param>
    /// <param name="values">The signal at each time.</param>
    /// <exception cref="ArgumentException">
    /// There are under two samples, the times do not increase, or a number is not finite.
    /// </exception>
    public static MonotoneCubic Interpolate(ReadOnlySpan<double> times, ReadOnlySpan<double> values)
    {
        var sampling = SampleTimes.From(times);
        return new(sampling, sampling.Checked(values), 0);
    }

    /// <summary>
    /// The cubic through a spline's values at the samples, where uneven steps make the spline ring between them; null
    /// where it does not ring.
    /// </summary>
    public static MonotoneCubic? InPlaceOf(Spline spline)
    {
        ArgumentNullException.ThrowIfNull(spline);
        var times = spline.Times;
        if (times.IsEven || times.Gaps.Max() < UnevenRatio * times.Gaps.Min())
        {
            return null;
        }

        var values = Array.ConvertAll(times.Positions, spline.AtPosition);
        var overshoot = Enumerable.Range(0, values.Length - 1).Max(gap => Overshoot(spline, values, gap));

        // An interpolant that the next degrees agree with has found a true peak between the samples.
        var rings = overshoot > Harmless * (values.Max() - values.Min())
            && (spline.Noise > 0 || spline.FitError > overshoot);
        return rings ? new(times, values, SmoothingError(spline)) : null;
    }

    /// <summary>The sampled range.</summary>
    public override string ToString() => $"A monotone cubic on {Times}";

    internal override double AtPosition(double position)
    {
        var u = Times.Positions;
        var found = Array.BinarySearch(u, position);
        var gap = Math.Clamp(found >= 0 ? found : ~found - 1, 0, u.Length - 2);
        var (x, c) = ((2 * (position - u[gap]) / (u[gap + 1] - u[gap])) - 1, Coefficients(gap));
        return c[0] + (x * (c[1] + (x * (c[2] + (x * c[3])))));
    }

    private protected override Complex[] TransformOverPositions(Complex[] points, Job job) =>
        PolynomialPiece.Transform(
            values.Length - 1,
            (first, count) =>
            [
                .. Enumerable.Range(first, count).Select(
                    gap => new PolynomialPiece(Times.Positions[gap], Times.Positions[gap + 1], Coefficients(gap))),
            ],
            points,
            job);

    private static double SmoothingError(Spline spline) => spline.Noise > 0 ? spline.FitError : 0;

    /// <summary>
    /// How far a spline leaves the range of a gap's ends. Beside a turn of the samples it may go further.
    /// </summary>
    private static double Overshoot(Spline spline, double[] values, int gap)
    {
        const int Parts = 4;
        var near = values[Math.Max(0, gap - 1)..Math.Min(values.Length, gap + 3)];
        var turns = !near.SequenceEqual(near.Order()) && !near.SequenceEqual(near.OrderDescending());
        var (u, middle) = (spline.Times.Positions, (values[gap] + values[gap + 1]) / 2);
        var reach = Math.Abs(values[gap] - middle) + (turns ? near.Max() - near.Min() : 0);
        return Enumerable.Range(1, Parts - 1)
            .Max(part =>
                Math.Abs(spline.AtPosition(double.Lerp(u[gap], u[gap + 1], (double)part / Parts)) - middle) - reach);
    }

    /// <summary>A weighted harmonic mean of the chords, and 0 at a turn.</summary>
    private static double InnerSlope(double gapBefore, double gapAfter, double before, double after) =>
        Math.Sign(before) * Math.Sign(after) <= 0
            ? 0
            : 3 * (gapBefore + gapAfter)
                / (((gapBefore + (2 * gapAfter)) / before) + (((2 * gapBefore) + gapAfter) / after));

    /// <summary>The slope of the parabola through three samples, kept where the end piece stays monotone.</summary>
    private static double EndSlope(double gap, double nextGap, double chord, double next) =>
        Math.Clamp(chord + ((chord - next) * gap / (gap + nextGap)), Math.Min(0, 3 * chord), Math.Max(0, 3 * chord));

    /// <summary>The powers of x ∈ [−1, 1] in Hermite's cubic over a gap.</summary>
    private double[] Coefficients(int gap)
    {
        var radius = (Times.Positions[gap + 1] - Times.Positions[gap]) / 2;
        var (mean, rise) = ((values[gap + 1] + values[gap]) / 2, (values[gap + 1] - values[gap]) / 2);
        var square = radius * (slopes[gap + 1] - slopes[gap]) / 4;
        var cube = ((radius * (slopes[gap + 1] + slopes[gap]) / 2) - rise) / 2;
        return [mean - square, rise - cube, square, cube];
    }
}
