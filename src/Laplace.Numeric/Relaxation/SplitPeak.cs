namespace Laplace.Numeric.Relaxation;

/// <summary>A mixture that fits as well as the best one, with two narrow peaks where that has one.</summary>
/// <param name="Mixture">All its components.</param>
/// <param name="Early">The centre of the first of the two.</param>
/// <param name="Late">The centre of the second.</param>
internal sealed record SplitPeak(Mixture Mixture, double Early, double Late)
{
    // Two peaks fit as well as one unless their χ² is higher by this much: two standard deviations.
    private const double AsGood = 4;

    // Two peaks count where they are a factor of two apart, and the lesser has this share of their area.
    private const double LeastSeparation = 0.7, LeastShare = 0.15;

    // They are tried at a width that decays tell from a single time only at a noise of 1e-3.
    private const double NarrowLogWidth = -2;

    /// <summary>Null where the data rule out two peaks in the basin, or where its peak is a minor one.</summary>
    public static SplitPeak? Of(SpectrumFit fit, Basin basin)
    {
        var grid = fit.System.Grid.Refined;
        var peak = basin.Moments(fit.Drawn, grid);
        if (!fit.HasShape(peak))
        {
            return null;
        }

        var others = fit.Mixture.Components.Where(part => !basin.Contains(part.Center, grid));
        var halves = MixtureSearch.Halves(peak).Select(half => half with { ExpectedLogWidth = NarrowLogWidth });
        var split = new MixtureFit(fit.System, fit.Noise, fit.IsSigned).Fit(others.Concat(halves));
        if (split.Squares > fit.Mixture.Squares + AsGood * fit.Noise * fit.Noise
            || split.Components.Where(part => basin.Contains(part.Center, grid)).OrderBy(part => part.Center).ToArray()
                is not [var early, var late])
        {
            return null;
        }

        var areApart = late.Center - early.Center > Math.Max(LeastSeparation, early.Width + late.Width);
        var lesserShare = Math.Min(early.Area / peak.Area, late.Area / peak.Area);
        return areApart && lesserShare > LeastShare ? new(split, early.Center, late.Center) : null;
    }
}
