namespace Laplace.Numeric;

/// <summary>
/// A function fitted to samples of a real signal, zero outside the sampled range, whose Laplace transform is known
/// exactly.
/// </summary>
public abstract class SampledSignal
{
    // A few roundings in each term of the sum.
    private const double Rounding = 1e-15;

    private readonly double height;

    private protected SampledSignal(SampleTimes times, double[] values) =>
        (Times, height) = (times, values.Max(Math.Abs));

    /// <summary>The time of the first sample.</summary>
    public double Start => Times.Start;

    /// <summary>The time of the last sample.</summary>
    public double End => Times.End;

    /// <summary>An estimate of the largest distance between this function and the signal that was sampled.</summary>
    public abstract double FitError { get; }

    internal SampleTimes Times { get; }

    /// <summary>The value at a time: zero outside the sampled range, and NaN at NaN.</summary>
    public double At(double time) => time < Start || time > End ? 0 : AtPosition(Times.PositionOf(time));

    /// <summary>
    /// ∫ f(t)·e^(−st) dt over the sampled range, at each point s. A value is not finite where s is not, or where
    /// e^(−st) ranges beyond what a double holds. <see cref="ErrorBound"/> gives its error.
    /// </summary>
    /// <param name="points">The values of s.</param>
    /// <param name="progress">Takes the fraction done, from any thread.</param>
    /// <param name="cancel">Stops the work.</param>
    public Complex[] Transform(
        ReadOnlySpan<Complex> points, IProgress<double>? progress = null, CancellationToken cancel = default)
    {
        var values = TransformOverPositions(Times.Scaled(points), new(progress, cancel));
        for (var i = 0; i < values.Length; i++)
        {
            values[i] *= Times.Factor(points[i]);
        }

        return values;
    }

    /// <summary>
    /// The transform of f′ over the sampled range [a, b], by the finite derivative rule s·F(s) − f(a)·e^(−sa) +
    /// f(b)·e^(−sb).
    /// </summary>
    /// <param name="points">The values of s.</param>
    /// <param name="progress">Takes the fraction done, from any thread.</param>
    /// <param name="cancel">Stops the work.</param>
    public Complex[] TransformDerivative(
        ReadOnlySpan<Complex> points, IProgress<double>? progress = null, CancellationToken cancel = default)
    {
        var (values, first, last) = (Transform(points, progress, cancel), At(Start), At(End));
        for (var i = 0; i < values.Length; i++)
        {
            var s = points[i];
            values[i] = s * values[i] - first * Complex.Exp(-s * Start) + last * Complex.Exp(-s * End);
        }

        return values;
    }

    /// <summary>
    /// How far <see cref="Transform"/> may be from the transform of the signal that was sampled:
    /// <see cref="FitError"/>·(e^(−σa) − e^(−σb))/σ with σ = Re s, and the rounding error.
    /// </summary>
    public double ErrorBound(Complex s) =>
        ErrorAt(s) * (End - Start) * Math.Max(Math.Exp(-s.Real * Start), Math.Exp(-s.Real * End))
        * UnitBox.Transform(Math.Abs(s.Real) * (End - Start)).Real;

    /// <summary>The same bound for <see cref="TransformDerivative"/>.</summary>
    public double DerivativeErrorBound(Complex s) =>
        s.Magnitude * ErrorBound(s) + ErrorAt(s) * (Math.Exp(-s.Real * Start) + Math.Exp(-s.Real * End));

    internal abstract double AtPosition(double position);

    private protected abstract Complex[] TransformOverPositions(Complex[] points, Job job);

    /// <summary>
    /// The largest of a function, looked for at the places between samples where an interpolant strays furthest.
    /// </summary>
    private protected double LargestBetweenSamples(Func<double, double> size)
    {
        // The widest gaps and the end pieces stray most, but not at their middles.
        const int EndGaps = 4;
        var (u, largest) = (Times.Positions, 0.0);
        for (var i = 1; i < u.Length; i++)
        {
            var parts = i <= EndGaps || i >= u.Length - EndGaps || !Times.IsEven ? 4 : 2;
            for (var part = 1; part < parts; part++)
            {
                largest = Math.Max(largest, size(u[i - 1] + (u[i] - u[i - 1]) * part / parts));
            }
        }

        return largest;
    }

    // Rounding s·t turns the phase of each term by about ε·|s·t|.
    private double ErrorAt(Complex s) =>
        FitError + Rounding * height * (1 + s.Magnitude * Math.Max(Math.Abs(Start), Math.Abs(End)));
}
