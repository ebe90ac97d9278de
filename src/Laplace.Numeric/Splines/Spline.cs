namespace Laplace.Numeric;

/// <summary>A polynomial spline with not-a-knot ends, through or near the samples of a signal.</summary>
public sealed class Spline : SampledSignal
{
    /// <summary>The degree where none is asked for: the quartic.</summary>
    private const int DefaultDegree = 4;

    private readonly SplineBasis basis;
    private readonly double[] coefficients;
    private readonly Lazy<double> fitError;

    private Spline(
        SampleTimes times,
        double[] values,
        SplineBasis basis,
        double[] coefficients,
        double? knownError) : base(times, values)
    {
        (this.basis, this.coefficients) = (basis, coefficients);
        fitError = new(() => knownError ?? InterpolationError(values));
    }

    /// <summary>The highest degree on offer.</summary>
    public static int MaxDegree => 7;

    /// <summary>
    /// The degree of the pieces: the one asked for, or one less than the number of samples if that is lower.
    /// </summary>
    public int Degree => basis.Degree;

    /// <summary>
    /// The standard deviation of the noise that smoothing found in the samples; 0 for an interpolant.
    /// </summary>
    public double Noise { get; private init; }

    /// <inheritdoc/>
    public override double FitError => fitError.Value;

    /// <summary>The spline through the samples.</summary>
    /// <param name="times">The times, which increase and need not be evenly spaced.</param>
    /// <param name="values">The signal at each time.</param>
    /// <param name="degree">From 1 to <see cref="MaxDegree"/>; by default 4.</param>
    /// <exception cref="ArgumentException">
    /// There are under two samples, the times do not increase, or a number is not finite.
    /// </exception>
    public static Spline Interpolate(ReadOnlySpan<double> times, ReadOnlySpan<double> values, int? degree = null)
    {
        var sampling = SampleTimes.From(times);
        return Through(sampling, sampling.Checked(values), Feasible(degree, sampling));
    }

    /// <summary>The smoothing spline of noisy samples, its strength chosen by generalised cross-validation.</summary>
    /// <param name="times">The times, which increase and need not be evenly spaced.</param>
    /// <param name="values">The signal at each time.</param>
    /// <param name="degree">From 1 to <see cref="MaxDegree"/>; by default 4.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// There are under eight samples, the times do not increase, or a number is not finite.
    /// </exception>
    public static Spline Smooth(
        ReadOnlySpan<double> times, ReadOnlySpan<double> values, int? degree = null, CancellationToken cancel = default)
    {
        if (times.Length < Smoothing.MinSamples)
        {
            throw new ArgumentException(
                $"Smoothing needs {Smoothing.MinSamples} samples to tell noise from signal.", nameof(times));
        }

        var sampling = SampleTimes.From(times);
        var (basis, samples) = (new SplineBasis(sampling, Feasible(degree, sampling)), sampling.Checked(values));
        var fit = new Smoothing(basis, sampling, samples).CrossValidate(new(null, cancel));
        return new(sampling, samples, basis, fit.Coefficients, fit.Error) { Noise = fit.Noise };
    }

    /// <summary>The degree and the sampled range.</summary>
    public override string ToString() => $"A spline of degree {Degree} on {Times}";

    /// <summary>The degree asked for, or the highest that so few samples allow.</summary>
    internal static int Feasible(int? degree, SampleTimes times) => degree < 1 || degree > MaxDegree
        ? throw new ArgumentOutOfRangeException(
            nameof(degree), degree, $"The degree of a spline is from 1 to {MaxDegree}.")
        : Math.Min(degree ?? DefaultDegree, times.Count - 1);

    internal override double AtPosition(double position)
    {
        var piece = basis.PieceAt(position);
        return basis.Derivative(piece, position, coefficients.AsSpan(piece), order: 0);
    }

    /// <summary>
    /// The cardinal B-splines sum to one shape times a polynomial in e^(−s). The others are integrated piece by piece.
    /// </summary>
    private protected override Complex[] TransformOverPositions(Complex[] points, Job job)
    {
        var (first, count) = basis.Cardinal;
        if (count == 0)
        {
            return PolynomialPiece.Transform(
                basis.Pieces, (piece, length) => basis.Polynomials(j => coefficients[j], piece, length), points, job);
        }

        var sums = PowerSum.Evaluate(new(coefficients, first, count), points, job);
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] *= basis.CardinalTransform(points[i]);
        }

        var tail = first + count - Degree;
        PolynomialPiece[] ends =
        [
            .. basis.Polynomials(j => j < first ? coefficients[j] : 0, 0, first),
            .. basis.Polynomials(j => j >= first + count ? coefficients[j] : 0, tail, basis.Pieces - tail),
        ];
        PolynomialPiece.Add(ends, points, sums, job.Unreported);
        return sums;
    }

    private static Spline Through(SampleTimes times, double[] values, int degree)
    {
        var (basis, coefficients) = (new SplineBasis(times, degree), values.ToArray());
        new Collocation(basis, times).Solve(coefficients);
        return new(times, values, basis, coefficients, null);
    }

    /// <summary>
    /// The distance to the interpolant two degrees higher; to the one a degree lower where the samples are too few for
    /// that.
    /// </summary>
    private double InterpolationError(double[] values)
    {
        if (Times.Count == 2)
        {
            return Math.Abs(values[1] - values[0]);
        }

        var other = Through(Times, values, Times.Count > Degree + 2 ? Degree + 2 : Degree > 1 ? Degree - 1 : 2);

        // At a kink or a root the error falls only as a power of the degree, so it is about Degree times the distance
        // between the two.
        return (Degree + 2) * LargestBetweenSamples(u => Math.Abs(AtPosition(u) - other.AtPosition(u)));
    }
}
