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

    private enum Kind
    {
        Any,
        Spline,
        Monotone,
        Series,
    }

    /// <summary>Whether a monotone cubic is wanted: always, never, or (null) where the spline rings.</summary>
    public bool? IsMonotone { get; private init; }

    public string Name => NameOf(IsMonotone == true);

    /// <summary>Whether many signals with these times can go through one matrix product.</summary>
    public bool IsPlain(double[] times)
    {
        // Steps that differ by less than this never make a spline give way.
        const double NearlyEven = 4;
        double[] gaps = [.. times.Zip(times.Skip(1), (from, to) => to - from)];
        return !(IsSmoothed || IsTrigonometric || OfDerivative
            || (IsMonotone ?? gaps.Max() >= NearlyEven * gaps.Min()));
    }

    public static FitMethod Of(Query query)
    {
        var kind = query.Choice(
            MethodOptions.Method,
            ("auto", Kind.Any),
            ("spline", Kind.Spline),
            ("monotone", Kind.Monotone),
            ("trigonometric", Kind.Series));
        query.Forbid(
            kind == Kind.Series ? [DegreeOption, Smooth] : [], "is for splines, not for the trigonometric basis");
        query.Forbid(kind == Kind.Monotone ? [DegreeOption, Smooth] : [], "is for splines, not for the monotone cubic");
        var degree = query.Integer(DegreeOption, 1, Spline.MaxDegree);
        return new(degree, query.Has(Smooth), kind == Kind.Series, query.Has(Derivative))
        {
            IsMonotone = kind is null or Kind.Any && degree is null ? null : kind == Kind.Monotone,
        };
    }

    /// <summary>The line that says what was fitted, such as "250 samples, t from 0 to 498".</summary>
    public static Detail Sampling(double[] times) =>
        Detail.Axis(
            "signal",
            $"{times.Length} samples, t from {NumberText.Brief(times[0])} to {NumberText.Brief(times[^1])}",
            times);

    public SampledSignal Fit(double[] times, ReadOnlySpan<double> values, CancellationToken cancel) =>
        Steadied(FirstFit(times, values, cancel));

    public Complex[] Transform(
        SampledSignal fit, Complex[] points, IProgress<double>? progress, CancellationToken cancel) =>
        OfDerivative ? fit.TransformDerivative(points, progress, cancel) : fit.Transform(points, progress, cancel);

    /// <summary>
    /// The values with their error bounds, and the noise that smoothing found. A complex signal is two real ones.
    /// </summary>
    public (Estimate[] Values, double? Noise, string Method) Transform(
        Recording signal, Complex[] points, IProgress<double> progress, Query query)
    {
        SampledSignal[] first =
            [.. new[] { signal.Re, signal.Im }.OfType<double[]>()
                .Select(part => FirstFit(signal.Times, part, query.Cancel))];
        var fits = Array.ConvertAll(first, Steadied);
        if (!fits.SequenceEqual(first))
        {
            query.Note("The steps are so uneven that a spline would ring between them, so a monotone cubic joins "
                + $"the {(IsSmoothed ? "smoothed values" : "samples")}. For the spline, "
                    + $"give {MethodOptions.Method.Name} spline.");
        }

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
        var noise = IsSmoothed ? first.Select(fit => ((Spline)fit).Noise).Aggregate(double.Hypot) : default(double?);
        return ([.. points.Select(ValueAt)], noise, NameOf(fits.Any(fit => fit is MonotoneCubic)));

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

    private string NameOf(bool isMonotone) =>
        IsTrigonometric ? "trigonometric series"
        : isMonotone ? (IsSmoothed ? "smoothed monotone cubic" : "monotone cubic")
        : IsSmoothed ? "smoothing spline"
        : "spline";

    private SampledSignal FirstFit(double[] times, ReadOnlySpan<double> values, CancellationToken cancel) =>
        IsTrigonometric ? TrigonometricSeries.Fit(times, values)
        : IsMonotone == true ? MonotoneCubic.Interpolate(times, values)
        : IsSmoothed ? Spline.Smooth(times, values, Degree, cancel)
        : Spline.Interpolate(times, values, Degree);

    private SampledSignal Steadied(SampledSignal fit) =>
        IsMonotone is null && fit is Spline spline ? MonotoneCubic.InPlaceOf(spline) ?? fit : fit;
}
