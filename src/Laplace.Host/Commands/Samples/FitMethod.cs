namespace Laplace.Host;

/// <summary>How a query turns samples into a function, and what it transforms.</summary>
internal sealed record FitMethod(int Degree, bool IsSmoothed, bool IsTrigonometric, bool OfDerivative)
{
    public string Name => IsTrigonometric ? "trigonometric series" : IsSmoothed ? "smoothing spline" : "spline";

    /// <summary>Whether many signals can go through one matrix product.</summary>
    public bool IsPlain => !(IsSmoothed || IsTrigonometric || OfDerivative);

    public static FitMethod Of(Query query)
    {
        var trigonometric = query.Choice(MethodOptions.Method, ("auto", false), ("spline", false), ("trigonometric", true)) ?? false;
        DataOptions.Forbid(
            query, trigonometric ? [TransformOfSamples.Degree, TransformOfSamples.Smooth] : [], "is for splines, not for the trigonometric basis");
        var degree = query.Integer(TransformOfSamples.Degree, 1, Spline.MaxDegree) ?? Spline.DefaultDegree;
        return new(degree, query.Has(TransformOfSamples.Smooth), trigonometric, query.Has(TransformOfSamples.Derivative));
    }

    public SampledSignal Fit(double[] times, ReadOnlySpan<double> values, CancellationToken cancel) =>
        IsTrigonometric ? TrigonometricSeries.Fit(times, values)
        : !IsSmoothed ? Spline.Interpolate(times, values, Degree)
        : times.Length >= Smoothing.MinSamples ? Spline.Smooth(times, values, Degree, cancel)
        : throw new ArgumentException(
            $"{TransformOfSamples.Smooth.Name} needs at least {Smoothing.MinSamples} samples to tell noise from signal.");

    public Complex[] Transform(SampledSignal fit, Complex[] points, Job job) =>
        OfDerivative ? fit.TransformDerivative(points, job, job.Cancellation) : fit.Transform(points, job, job.Cancellation);

    /// <summary>The values with their error bounds, and the noise that smoothing found. A complex signal is two real ones.</summary>
    public (Estimate[] Values, double? Noise) Transform(Signal signal, Complex[] points, Job job, Action<string> note)
    {
        if (!IsTrigonometric && signal.Times.Length <= Degree)
        {
            note($"{signal.Times.Length} samples allow a spline of degree {signal.Times.Length - 1} only.");
        }

        SampledSignal[] fits =
            [.. new[] { signal.Re, signal.Im }.OfType<double[]>().Select(part => Fit(signal.Times, part, job.Cancellation))];
        Complex[][] parts =
            [.. fits.Select((fit, k) => Transform(fit, points, job.Stage((double)k / fits.Length, (k + 1.0) / fits.Length)))];
        var values = points.Select((s, k) => new Estimate(
            parts[0][k] + (parts is [_, var imaginary] ? Complex.ImaginaryOne * imaginary[k] : 0),
            fits.Sum(fit => OfDerivative ? fit.DerivativeErrorBound(s) : fit.ErrorBound(s))));
        return (
            [.. values.Select(
                value => value.HasValue ? value : Estimate.Withheld("The transform is beyond the range of a double at some points."))],
            IsSmoothed ? fits.Select(fit => ((Spline)fit).Noise).Aggregate(double.Hypot) : null);
    }
}
