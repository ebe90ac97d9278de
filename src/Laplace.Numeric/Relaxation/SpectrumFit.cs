namespace Laplace.Numeric.Relaxation;

/// <summary>
/// The spectrum of prepared samples. It is the mixture with the most evidence, which has no ripples and no peak that
/// the data do not ask for; or Tikhonov's spectrum where no mixture fits, or where a strength is given.
/// </summary>
internal sealed class SpectrumFit
{
    // The grid's interpolation is no better than this share of the signal.
    private const double LeastNoise = 3e-7;

    // On precise data a mixture fits far better than the nodes of the grid can, and the search is repeated with the
    // lower noise that it shows.
    private const double FarBetter = 0.7, Closer = 0.03;
    private const int MostSearches = 5;

    // A term stays where dropping it raises χ² by more than this: three standard deviations.
    private const double Significant = 9;

    // A mixture fits unless its χ² exceeds that of Tikhonov's spectrum by this much.
    private const double MostExcess = 12;

    // Neighbouring residuals may be so correlated before it matters, and chance adds up to so many standard deviations.
    private const double HarmlessCorrelation = 0.15, Deviations = 2;

    // Beyond this the residuals are a smooth curve, and no inflation of the noise describes them.
    private const double MostCorrelation = 0.95;

    // A peak with a smaller share of the whole area has no shape to speak of.
    private const double MinorPeak = 0.05;

    public SpectrumFit(Preparation samples, RelaxationOptions options, CancellationToken cancel)
    {
        (Samples, IsSigned, System) = (samples, options.IsSigned, samples.System);
        var free = samples.Free;
        Spare = free.Spare;
        Correlation = CorrelationOf(samples.Residuals(free.Closest, System.TermsFor(free.Closest)));
        SampleNoise = Math.Sqrt(free.LeastSquares / Spare);
        var smooth = free.Solver(free.StrongestRidge(Noise))(System.Values);
        Mixture = Search(smooth, cancel);
        DropIdleTerms(cancel);

        var grid = System.Grid;
        var tikhonov = System == samples.System ? free : new(System, IsSigned);
        Ridge = options.Strength is { } strength
            ? strength * strength * System.Count / grid.Step
            : free.StrongestRidge(Noise);
        var areas = tikhonov.Solver(Ridge)(System.Values);
        IsMixture = options.Strength is null
            && Mixture.Squares <= System.Squares(areas) + MostExcess * Noise * Noise;
        Smooth = LogGrid.Refine(areas);
        (Areas, Drawn) = IsMixture ? (Mixture.Equivalent(grid), Mixture.Drawn(grid.Refined)) : (areas, Smooth);
        Terms = System.TermsFor(Areas);
        Objection = Misfit.Of(this);
    }

    public Preparation Samples { get; }

    public bool IsSigned { get; }

    /// <summary>The equations, with only the terms that are needed.</summary>
    public ReducedSystem System { get; private set; }

    public Mixture Mixture { get; private set; }

    public bool IsMixture { get; }

    /// <summary>Why the peaks cannot be trusted; null where the residuals are noise.</summary>
    public string? Objection { get; }

    /// <summary>The spectrum on the grid, and the terms beside it.</summary>
    public double[] Areas { get; }

    public double[] Terms { get; }

    /// <summary>The spectrum on the refined grid.</summary>
    public double[] Drawn { get; }

    /// <summary>Tikhonov's spectrum on the refined grid, and its ridge.</summary>
    public double[] Smooth { get; }

    public double Ridge { get; }

    /// <summary>
    /// The standard deviation of one sample of average weight, and the equations that it was judged from.
    /// </summary>
    public double SampleNoise { get; private set; }

    public int Spare { get; private set; }

    /// <summary>That of neighbouring residuals, where it is beyond chance; else 0.</summary>
    public double Correlation { get; private set; }

    /// <summary>Correlated noise moves a smooth fit as much as independent noise of this size would.</summary>
    public double Noise => Math.Max(LeastNoise, SampleNoise * Math.Sqrt((1 + Correlation) / (1 - Correlation)));

    public bool HasShape(Component peak) => IsMixture && Math.Abs(peak.Area) >= MinorPeak * Drawn.Sum(Math.Abs);

    private static double CorrelationOf(double[] residuals)
    {
        var correlation = Vectors.Dot(residuals.AsSpan(1), residuals) / Vectors.Dot(residuals, residuals);
        return correlation > HarmlessCorrelation + Deviations / Math.Sqrt(residuals.Length)
            ? Math.Min(correlation, MostCorrelation)
            : 0;
    }

    private Mixture Search(double[] smooth, CancellationToken cancel)
    {
        var grid = System.Grid;
        Component[] start = [.. Basin.Of(smooth).Select(basin => basin.Moments(smooth, grid))];
        for (var search = 1; ; search++)
        {
            var mixture = new MixtureSearch(System, Noise, IsSigned, cancel).Run(start);

            // Residuals with a pattern may be the grid's own, and then a closer fit removes them.
            var close = Correlation == 0
                ? mixture
                : new MixtureFit(System, Math.Max(LeastNoise, Closer * SampleNoise), IsSigned).Fit(mixture.Components);
            var spare = System.Count - System.Terms.Length - (3 * close.Components.Length);
            var noise = Math.Sqrt(close.Squares / spare);
            if (search == MostSearches || spare < 1 || noise > FarBetter * SampleNoise || Noise == LeastNoise)
            {
                return mixture;
            }

            var areas = close.Equivalent(grid);
            (start, SampleNoise, Spare) = (close.Components, noise, spare);
            Correlation = CorrelationOf(Samples.Residuals(areas, System.TermsFor(areas)));
        }
    }

    /// <summary>A baseline competes with the slowest peak, so it stays only where the data ask for it.</summary>
    private void DropIdleTerms(CancellationToken cancel)
    {
        foreach (var term in System.Terms.Reverse())
        {
            var without = System.Without(term);
            var mixture = new MixtureFit(without, Noise, IsSigned).Fit(Mixture.Components);
            if (mixture.Squares < Mixture.Squares + Significant * Noise * Noise)
            {
                (System, Mixture) = (without, mixture);
            }
        }

        if (System != Samples.System)
        {
            Mixture = new MixtureSearch(System, Noise, IsSigned, cancel).Run(Mixture.Components);
        }
    }
}
