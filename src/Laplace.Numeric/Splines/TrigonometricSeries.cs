namespace Laplace.Numeric;

/// <summary>
/// A straight line plus sines and cosines whose period is the sampled range. The line takes up the difference between
/// the two ends, so the series has no jump to follow. Even samples are interpolated, and uneven ones fitted by least
/// squares.
/// </summary>
public sealed class TrigonometricSeries : SampledSignal
{
    // The least-squares fit is dense, so its size is bounded.
    private const int MostFittedHarmonics = 256;
    private const int MostFittedEntries = 20_000_000;

    // The series is compared with a spline at most this many times its number of terms, as each look costs a whole sum.
    private const int MostComparedTerms = 50_000_000;

    // Between the places where they are compared the two may be further apart.
    private const double ErrorMargin = 1.5;

    // f = slope·x + Re Σ harmonics[k]·e^(2πikx), with x from 0 to 1.
    private readonly Complex[] harmonics;
    private readonly double slope;
    private readonly Lazy<double> fitError;

    private TrigonometricSeries(
        SampleTimes times, double[] values, Spline spline, (double Slope, Complex[] Harmonics) terms)
        : base(times, values)
    {
        (slope, harmonics) = terms;
        fitError = new(() => spline.FitError + ErrorMargin * DistanceTo(spline));
    }

    /// <inheritdoc/>
    public override double FitError => fitError.Value;

    private double Length => Times.Count - 1;

    /// <summary>The series of the samples.</summary>
    /// <param name="times">The times, which increase and need not be evenly spaced.</param>
    /// <param name="values">The signal at each time.</param>
    /// <exception cref="ArgumentException">
    /// There are under two samples, the times do not increase, or a number is not finite.
    /// </exception>
    public static TrigonometricSeries Fit(ReadOnlySpan<double> times, ReadOnlySpan<double> values)
    {
        var sampling = SampleTimes.From(times);
        var samples = sampling.Checked(values);
        var terms = sampling.IsEven ? Interpolate(samples) : LeastSquares(sampling.Positions, samples);
        return new(sampling, samples, Spline.Interpolate(times, values, Spline.MaxDegree), terms);
    }

    /// <summary>The number of harmonics and the sampled range.</summary>
    public override string ToString() => $"A line and {harmonics.Length - 1} harmonics on {Times}";

    internal override double AtPosition(double position)
    {
        var (turn, sum) = (Complex.FromPolarCoordinates(1, Math.Tau * position / Length), Complex.Zero);
        for (var k = harmonics.Length - 1; k >= 0; k--)
        {
            sum = sum * turn + harmonics[k];
        }

        return slope * position / Length + sum.Real;
    }

    private protected override Complex[] TransformOverPositions(Complex[] points, Job job)
    {
        var values = job.Map(points, s => Length * TransformOfHarmonics(s * Length));
        PolynomialPiece.AddTransforms([new(0, Length, [slope / 2, slope / 2])], points, values);
        return values;
    }

    /// <summary>
    /// ∫₀¹ e^(2πikx − sx) dx is (1 − e^(−s))/(s − 2πik), so the terms share the numerator, taken where it is most
    /// accurate.
    /// </summary>
    private Complex TransformOfHarmonics(Complex s)
    {
        var nearest = Math.Round(s.Imaginary / Math.Tau);
        var offset = new Complex(s.Real, s.Imaginary - Math.Tau * nearest);
        var sum = Complex.Zero;
        for (var k = 1 - harmonics.Length; k < harmonics.Length; k++)
        {
            var amplitude = k == 0 ? harmonics[0] : (k > 0 ? harmonics[k] : Complex.Conjugate(harmonics[-k])) / 2;
            sum += k == nearest ? amplitude : amplitude * offset / new Complex(s.Real, s.Imaginary - Math.Tau * k);
        }

        return UnitBox.Transform(offset) * sum;
    }

    private double DistanceTo(Spline spline)
    {
        // The ends, where a series strays most, are always looked at.
        const int EndGaps = 8;
        var (stride, look) = (1 + (long)Times.Count * harmonics.Length / MostComparedTerms, 0L);
        return LargestBetweenSamples(u => look++ % stride == 0 || Math.Min(u, Length - u) < EndGaps
            ? Math.Abs(AtPosition(u) - spline.At(Start + u * Times.Step))
            : 0);
    }

    private static (double, Complex[]) Interpolate(double[] values)
    {
        var (count, slope) = (values.Length - 1, values[^1] - values[0]);
        Complex[] spectrum = [.. values.Take(count).Select((value, i) => new Complex(value - slope * i / count, 0))];
        new FourierSum(count, -1).Apply(spectrum);
        return (
            slope,
            [.. spectrum.Take(count / 2 + 1)
                .Select((term, k) => term * (k == 0 || 2 * k == count ? 1.0 : 2.0) / count)]);
    }

    /// <summary>
    /// The fit is well conditioned while the widest gap is under half the shortest period (Gröchenig, 1992).
    /// </summary>
    private static (double, Complex[]) LeastSquares(double[] positions, double[] values)
    {
        var widestGap = positions.Skip(1).Zip(positions, (next, u) => next - u).Max();
        var allowed =
            Math.Min(Math.Min(MostFittedHarmonics, (values.Length - 2) / 2), MostFittedEntries / 2 / values.Length);
        var count = (int)Math.Min(allowed, positions[^1] / (2 * widestGap));
        var columns = new Matrix(2 * count + 2, values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            var x = positions[i] / positions[^1];
            (columns[0, i], columns[1, i]) = (1, x);
            for (var k = 1; k <= count; k++)
            {
                (columns[2 * k + 1, i], columns[2 * k, i]) = double.SinCosPi(2 * k * x);
            }
        }

        var terms = HouseholderQr.Blocked(columns, default).Solve(values);
        return (
            terms[1],
            [terms[0], .. Enumerable.Range(1, count).Select(k => new Complex(terms[2 * k], -terms[2 * k + 1]))]);
    }
}
