namespace Laplace.Host.Commands.Samples;

/// <summary>How a query turns samples into a function, and what it transforms.</summary>
internal sealed record FitMethod(int? Degree, bool IsSmoothed, bool IsTrigonometric, bool OfDerivative)
{
    private const int UsualDegree = 4;

    private static readonly Option DegreeOption = new("--degree", "N", "The degree of the spline, from 1 to 7 (4).");
    private static readonly Option Smooth =
        new("--smooth", null, "Fit a smoothing spline, its strength chosen by cross-validation.");
    private static readonly Option Derivative = new("--derivative", null, "Transform the signal's derivative.");

    public static readonly ImmutableArray<Option> Options = [DegreeOption, Smooth, Derivative];

    public string Name => IsTrigonometric ? "trigonometric series" : IsSmoothed ? "smoothing spline" : "spline";

    /// <summary>Whether many signals can go through one matrix product.</summary>
    public bool IsPlain => !(IsSmoothed || IsTrigonometric || OfDerivative);

    public static FitMethod Of(Query query)
    {
        var trigonometric =
            query.Choice(MethodOptions.Method, ("auto", false), ("spline", false), ("trigonometric", true)) ?? false;
        query.Forbid(trigonometric ? [DegreeOption, Smooth] : [], "is for splines, not for the trigonometric basis");
        var degree = query.Integer(DegreeOption, 1, Spline.MaxDegree);
        return new(degree, query.Has(Smooth), trigonometric, query.Has(Derivative));
    }

    /// <summary>The line that says what was fitted, such as "250 samples, t from 0 to 498".</summary>
    public static Detail Sampling(double[] times) =>
        Detail.Axis(
            "signal",
            $"{times.Length} samples, t from {NumberText.Brief(times[0])} to {NumberText.Brief(times[^1])}",
            times);

    public SampledSignal Fit(double[] times, ReadOnlySpan<double> values, CancellationToken cancel) =>
        IsTrigonometric ? TrigonometricSeries.Fit(times, values)
        : IsSmoothed ? Spline.Smooth(times, values, Degree, cancel)
        : Spline.Interpolate(times, values, Degree);

    public Complex[] Transform(
        SampledSignal fit, Complex[] points, IProgress<double>? progress, CancellationToken cancel) =>
        OfDerivative ? fit.TransformDerivative(points, progress, cancel) : fit.Transform(points, progress, cancel);

    /// <summary>
    /// The values with their error bounds, and the noise that smoothing found. A complex signal is two real ones.
    /// </summary>
    public (Estimate[] Values, double? Noise) Transform(
        Recording signal, Complex[] points, IProgress<double> progress, Query query)
    {
        SampledSignal[] fits =
            [.. new[] { signal.Re, signal.Im }.OfType<double[]>()
                .Select(part => Fit(signal.Times, part, query.Cancel))];
        if (fits[0] is Spline { Degree: var degree }
            && degree == signal.Times.Length - 1
            && degree < (Degree ?? UsualDegree))
        {
            query.Note($"{signal.Times.Length} samples allow a spline of degree {degree} only.");
        }

        Complex[][] parts =
            [
                .. fits.Select(
                    (fit, k) => Transform(fit, points, new ProgressPart(progress, k, fits.Length), query.Cancel)),
            ];
        var noise = IsSmoothed ? fits.Select(fit => ((Spline)fit).Noise).Aggregate(double.Hypot) : default(double?);
        return ([.. points.Select(ValueAt)], noise);

        double Bound(SampledSignal fit, Complex s) => OfDerivative ? fit.DerivativeErrorBound(s) : fit.ErrorBound(s);

        Estimate ValueAt(Complex s, int k)
        {
            var value = parts is [var re, var im] ? re[k] + Complex.ImaginaryOne * im[k] : parts[0][k];
            var estimate =
                new Estimate(value, Bound(fits[0], s) + (fits is [_, var imaginary] ? Bound(imaginary, s) : 0));
            return estimate.HasValue
                ? estimate
                : Estimate.Withheld("The transform is beyond the range of a double at some points.");
        }
    }
}
