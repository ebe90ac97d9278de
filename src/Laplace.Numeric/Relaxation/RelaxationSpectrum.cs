using MathNet.Numerics.Statistics;

namespace Laplace.Numeric;

/// <summary>
/// The distribution g of relaxation times behind a measurement: the signal is ∫ g(τ)·K(τ) d(ln τ) plus a baseline,
/// where K is a <see cref="RelaxationKernel"/>. Times are in the unit of the samples, and areas in that of the signal.
/// </summary>
public sealed class RelaxationSpectrum
{
    // One peak and a baseline have four numbers, and the noise is judged from the rest.
    private const int LeastPoints = 6;

    // Beyond this ratio the grid's nodes would be too far apart for the kernel.
    private const double WidestRatio = 1e20;

    private readonly SpectrumFit fit;
    private readonly Lazy<ImmutableArray<(double Lower, double Upper)>> mixtureBand;

    private RelaxationSpectrum(SpectrumFit fit, Complex[] values, int seed, CancellationToken cancel)
    {
        this.fit = fit;
        var (grid, data, size) = (fit.System.Grid.Refined, fit.Samples.Data, fit.Samples.Orientation.Factor.Magnitude);
        var unit = data.Kernel == RelaxationKernel.IntensityCorrelation ? Math.Sqrt(size) : size;
        var basins = Basin.Of(fit.Drawn);
        var splits = Array.ConvertAll(basins, basin => SplitPeak.Of(fit, basin));
        var draws = new SpectrumDraws(fit, splits.OfType<SplitPeak>(), seed, cancel);
        var bands = Enumerable.Range(0, grid.Count).Select(draws.BandAt).ToArray();
        Times = [.. Enumerable.Range(0, grid.Count).Select(node => Math.Exp(grid[node]))];
        Density = [.. fit.Drawn.Select(PerLogTime)];
        mixtureBand = new(() => [.. Enumerable.Range(0, grid.Count).Select(draws.MixtureBandAt)
            .Select(band => (PerLogTime(band.Lower), PerLogTime(band.Upper)))]);
        Lower = [.. bands.Select(band => PerLogTime(band.Lower))];
        Upper = [.. bands.Select(band => PerLogTime(band.Upper))];
        Peaks =
        [
            .. from basin in basins
               let peak = basin.Moments(fit.Drawn, grid)
               let errors = draws.ErrorsOf(basin)
               select new RelaxationPeak
               {
                   Time = Math.Exp(peak.Center),
                   RelativeTimeError = errors.Center,
                   Area = unit * peak.Area,
                   AreaError = unit * errors.Area,
                   Width = peak.Width,
               },
        ];
        Notes = [.. SpectrumNotes.Of(fit, basins, splits)];
        Noise = size * fit.SampleNoise * data.Scales.Select(scale => 1 / scale).RootMeanSquare();
        Residual = At(data.Points).Zip(values, (fitted, value) => (fitted - value).Magnitude / size).RootMeanSquare()
            / values.Select(value => value.Magnitude / size).RootMeanSquare();

        double PerLogTime(double area) => unit * area / grid.Step;
    }

    /// <summary>The peaks, from the shortest time. There are none where the samples show only noise.</summary>
    public ImmutableArray<RelaxationPeak> Peaks { get; }

    /// <summary>Relaxation times in even ratios, a little beyond those that the samples show.</summary>
    public ImmutableArray<double> Times { get; }

    /// <summary>g at each time: the area per unit of ln τ. A peak is drawn at least 0.04 wide.</summary>
    public ImmutableArray<double> Density { get; }

    /// <summary>The lower edge of the 95% band at each time.</summary>
    public ImmutableArray<double> Lower { get; }

    /// <summary>The upper edge of the 95% band at each time.</summary>
    public ImmutableArray<double> Upper { get; }

    /// <summary>The distance from the fitted samples to <see cref="At"/>, as a share of their norm.</summary>
    public double Residual { get; }

    /// <summary>
    /// False where the residuals have a pattern or an outlier. Then the peaks cannot be trusted.
    /// </summary>
    public bool ResidualIsNoise => fit.Objection is null;

    /// <summary>The standard deviation of the noise; its root mean square where it is uneven.</summary>
    public double Noise { get; }

    /// <summary>The constant beside the spectrum, or the series resistance; 0 where the samples ask for none.</summary>
    public double Baseline => Term(Measurement.Constant) * (Phase == Math.PI ? -1 : 1);

    /// <summary>The series inductance of an impedance; null where the samples ask for none.</summary>
    public double? Inductance =>
        Term(Measurement.Inductance) is not 0 and var size ? size / (Math.Tau * fit.Samples.Data.Points[^1]) : null;

    /// <summary>The series capacitance of an impedance; null where the samples ask for none.</summary>
    public double? Capacitance =>
        Term(Measurement.Capacitance) is not 0 and var size ? 1 / (Math.Tau * fit.Samples.Data.Points[0] * size) : null;

    /// <summary>The signal is e^(i·Phase) times that of the spectrum. For real samples it is 0 or π.</summary>
    public double Phase => fit.Samples.Orientation.Factor is { Imaginary: not 0 } factor ? factor.Phase
        : fit.Samples.Orientation.Factor.Real < 0 ? Math.PI
        : 0;

    /// <summary>
    /// The <see cref="RelaxationOptions.Strength"/> that was given, or else the greatest whose spectrum fits.
    /// </summary>
    public double Strength => Math.Sqrt(fit.Ridge * fit.System.Grid.Step / fit.System.Count);

    /// <summary>What gave the spectrum: "log-normal mixture" or "Tikhonov regularisation".</summary>
    public string Method => fit.IsMixture ? "log-normal mixture" : "Tikhonov regularisation";

    /// <summary>
    /// What was assumed of the samples, and what they leave open, such as whether a peak is one or two.
    /// </summary>
    public ImmutableArray<string> Notes { get; }

    /// <summary>The band of the mixtures alone, without Tikhonov's spectra.</summary>
    internal ImmutableArray<(double Lower, double Upper)> MixtureBand => mixtureBand.Value;

    /// <summary>The spectrum of real samples.</summary>
    /// <inheritdoc cref="FitComplex"/>
    public static RelaxationSpectrum Fit(
        ReadOnlySpan<double> points,
        ReadOnlySpan<double> values,
        RelaxationOptions? options = null,
        CancellationToken cancel = default) =>
        FitComplex(points, Array.ConvertAll(values.ToArray(), value => new Complex(value, 0)), options, cancel);

    /// <summary>The spectrum of an impedance, or of a signal with an unknown phase.</summary>
    /// <param name="points">The times or frequencies, in any order. They may repeat.</param>
    /// <param name="values">The signal at each.</param>
    /// <param name="options">The kernel, and what else is known.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A number is not finite, a point is negative, there are under six points, or an option is out of its range.
    /// </exception>
    public static RelaxationSpectrum FitComplex(
        ReadOnlySpan<double> points,
        ReadOnlySpan<Complex> values,
        RelaxationOptions? options = null,
        CancellationToken cancel = default)
    {
        options ??= new();
        var (x, y) = (points.ToArray(), values.ToArray());
        if (Objection(x, y, options) is { } objection)
        {
            throw new ArgumentException(objection);
        }

        var (from, to) = options.Range ?? (double.NegativeInfinity, double.PositiveInfinity);
        int[] used =
        [
            .. Enumerable.Range(0, x.Length)
                .Where(i => x[i] >= from && x[i] <= to && options.Weights?[i] != 0)
                .OrderBy(i => x[i]),
        ];
        (x, y) = ([.. used.Select(i => x[i])], [.. used.Select(i => y[i])]);
        if (ObjectionToUsed(x, y, options.Kernel) is { } cause)
        {
            throw new ArgumentException(cause);
        }

        var weights = options.Weights is { } all ? Array.ConvertAll(used, i => all[i]) : null;
        var fit = new SpectrumFit(Preparation.Of(x, y, weights, options, cancel), options, cancel);
        return new(fit, y, options.Seed, cancel);
    }

    /// <summary>The fitted curve at some times or frequencies, in the sign and phase of the samples.</summary>
    public Complex[] At(ReadOnlySpan<double> points)
    {
        var (data, count) = (fit.Samples.Data, points.Length);
        var parts = data.Model(fit.Areas, fit.Terms, points);
        return
        [
            .. Enumerable.Range(0, count)
                .Select(
                    i => fit.Samples.Orientation.ToRecorded(new(parts[i], data.IsImpedance ? parts[count + i] : 0))),
        ];
    }

    /// <summary>The peaks, each as its area at its time.</summary>
    public override string ToString() => string.Join(
        ", ", Peaks.Select(peak => FormattableString.Invariant($"{peak.Area:G3} at {peak.Time:G3}"))
            .DefaultIfEmpty("No peak"));

    private static string? Objection(double[] points, Complex[] values, RelaxationOptions options) => options switch
    {
        _ when points.Length != values.Length => $"There are {points.Length} points, but {values.Length} values.",
        _ when !points.All(double.IsFinite) || !values.All(Complex.IsFinite) => "Every sample must be finite.",
        _ when !Enum.IsDefined(options.Kernel) => $"{options.Kernel} is no kernel.",
        { Weights: { } weights } when weights.Count != points.Length
            || !weights.All(w => w >= 0 && double.IsFinite(w)) =>
            "Each sample needs one finite weight, and none may be negative.",
        { Strength: not (null or (> 0 and < 1e100)) } => "The strength must be positive and finite.",
        { Range: var (from, to) } when !(from < to) => "The range must end after it starts.",
        { IsSigned: true, Kernel: RelaxationKernel.IntensityCorrelation } =>
            "A correlation is a square, so its spectrum has no sign.",
        _ => null,
    };

    private static string? ObjectionToUsed(double[] points, Complex[] values, RelaxationKernel kernel) => kernel switch
    {
        _ when points.Distinct().Take(LeastPoints).Count() is < LeastPoints and var count =>
            $"A spectrum needs samples at {LeastPoints} different points, and there are {count} to fit.",
        RelaxationKernel.Impedance when points[0] <= 0 =>
            "Frequencies must be positive. Give a range that leaves the others out.",
        _ when points[0] < 0 => "A relaxation starts at t = 0. Give a range that leaves the earlier samples out.",
        _ when points[^1] > WidestRatio * points.First(point => point > 0) => "The points may span 20 decades at most.",
        _ when values.All(value => value == values[0]) => "The signal is constant, so it has no relaxation.",
        RelaxationKernel.Impedance when values.All(value => value.Imaginary == 0) =>
            "An impedance needs its imaginary part or its phase too.",
        RelaxationKernel.IntensityCorrelation when values.Any(value => value.Imaginary != 0) =>
            "A correlation must be real.",
        _ => null,
    };

    private double Term(int term) => fit.Samples.Orientation.Factor.Magnitude * fit.Terms.ElementAtOrDefault(term);
}
