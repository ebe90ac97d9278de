namespace Laplace.Symbolic.Transforms;

/// <summary>Samples a formula F on a few vertical lines, and recovers f from those samples.</summary>
/// <param name="request">The query.</param>
/// <param name="contour">The values of f by the contour method, which show how it grows.</param>
internal sealed class FormulaRecovery(Request request, Func<double[], Estimate[]> contour)
{
    // A signal with no end is recovered on so many times the latest time asked for.
    private const double Overshoot = 2.5;

    // The step of Im s times the support's length: well inside the 2π at which the signal would overlap its aliases.
    private const double Spacing = 2;

    // The largest Im s times the support's length, at the first attempt and at the second.
    private const double FirstReach = 240, SecondReach = 900;

    // An attempt with a band this narrow, as a share of the values, needs no second.
    private const double Narrow = 1e-4;

    // A formula's samples have no noise, so a larger residual means a singularity among them or a tail beyond the
    // support.
    public const double ExactResidual = 1e-9;

    // Re s times the support's length. For a signal with no end, e^(−30) hides what lies beyond.
    private static readonly ImmutableArray<double> LinesForEndless = [30, 33, 38], LinesForFinite = [0.5, 2, 5];

    private TransformOptions Options => request.Options;

    private bool IsAsPrinted => Options.Method == TransformMethod.RandomizedAsPrinted;

    /// <summary>The signal that serves these times best; null where F is complex, or has too few values.</summary>
    public RecoveredSignal? For(double[] times, CancellationToken cancel)
    {
        var support = Options.Support ?? (0, times.Max() > 0 ? Overshoot * times.Max() : 1);
        var growth = Options.Support is null ? Growth(support.End) : 0;
        var first = Attempt(FirstReach, support, growth, cancel);
        if (first is null || IsAsPrinted || Doubt(first, times, cancel) <= Narrow)
        {
            return first;
        }

        var second = Attempt(SecondReach, support, growth, cancel);
        return second is not null && Doubt(second, times, cancel) < Doubt(first, times, cancel) ? second : first;
    }

    /// <summary>The band as a share of the values, at most 1; and above 1 where the samples are not fitted.</summary>
    private static double Doubt(RecoveredSignal signal, double[] times, CancellationToken cancel)
    {
        if (signal.Residual > ExactResidual)
        {
            return 1 + signal.Residual;
        }

        var values = signal.Pooled(times, cancel);
        return values.Sum(value => value.Error)
            / values.Sum(value => value.Value.Magnitude + value.Error + double.Epsilon);
    }

    /// <summary>F(s + α) is the transform of e^(−αt)·f(t).</summary>
    private RecoveredSignal? Attempt(
        double reach, (double Start, double End) support, double growth, CancellationToken cancel)
    {
        var (start, end) = support;
        Complex[] grid =
        [
            .. from re in Options.Support is null ? LinesForEndless : LinesForFinite
               from k in Enumerable.Range(0, (int)(reach / Spacing) + 1)
               select new Complex(re, k * Spacing) / (end - start),
        ];
        var samples = Sample(grid, growth, cancel);
        var isComplex = request.Function.HasI && samples.Any(
            sample => sample.S.Imaginary == 0 && Math.Abs(sample.Value.Imaginary) > Narrow * sample.Value.Magnitude);
        if (isComplex || samples.Length < grid.Length / 2)
        {
            return null;
        }

        var options = Options.Recovery;
        var printed = new PrintedRecoveryOptions
        {
            Seed = options.Seed,
            Scheme = options.Scheme,
            PoolsByMean = options.PoolsByMean,
        };
        var signal = IsAsPrinted
            ? RandomizedInversion.RecoverAsPrinted(samples, start, end, printed, null, cancel)
            : RandomizedInversion.Recover(samples, start, end, options, null, cancel);
        return signal.TimesExponential(growth);
    }

    private SurfaceSample[] Sample(Complex[] grid, double growth, CancellationToken cancel)
    {
        using var budget = Evaluator.BudgetFor(grid.Length, null, cancel);
        var image = new PointValues(Differentiation.Pin(request.Function), PlainS, null, new());
        return
        [
            .. from s in grid
               let value = image.At(PointValues.Exactly(s + growth)).Estimate
               where value.HasValue
               select new SurfaceSample(s, value.Value),
        ];
    }

    /// <summary>
    /// The rate at which f grows from the first half of the support to the second; 0 where the lines of s lie right of
    /// it anyway.
    /// </summary>
    private double Growth(double end)
    {
        const int LooksPerHalf = 6;

        // Growth by e^4 over the support is far inside the e^(−30) of those lines.
        const double Harmless = 4;
        var sizes = Array.ConvertAll(
            contour([.. Enumerable.Range(1, 2 * LooksPerHalf).Select(k => end * k / (2 * LooksPerHalf))]),
            value => value.HasValue ? value.Value.Magnitude : 0);
        var exponent = 2 * Math.Log(sizes[LooksPerHalf..].Max() / sizes[..LooksPerHalf].Max());
        return exponent is > Harmless and < double.PositiveInfinity ? exponent / end : 0;
    }
}
