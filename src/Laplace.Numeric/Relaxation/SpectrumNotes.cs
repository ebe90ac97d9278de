using static System.FormattableString;

namespace Laplace.Numeric.Relaxation;

/// <summary>What was assumed of the samples, and what they leave open.</summary>
internal static class SpectrumNotes
{
    // Two peaks fit as well as one unless their χ² is higher by this much: two standard deviations.
    private const double AsGood = 4;

    // Two peaks are worth a note where they are a factor of two apart, and the lesser has this share of their area.
    private const double LeastSeparation = 0.7, LeastShare = 0.15;

    // A peak with a smaller share of the whole area gets no note on its shape.
    private const double MinorPeak = 0.05;

    // They are tried at a width that decays tell from a single time only at a noise of 1e-3.
    private const double NarrowLogWidth = -2;

    // Residuals this correlated are a curve of their own, which filtered noise seldom is.
    private const double Pattern = 0.7;

    // A pattern under this share of the signal is the rounding of the data or the grid.
    private const double Negligible = 1e-5;

    public static IEnumerable<string> Of(SpectrumFit fit, Basin[] basins) =>
        OnSamples(fit).Concat(basins.SelectMany((_, k) => OnPeak(fit, basins, k)));

    public static bool HasPattern(SpectrumFit fit) => fit.Correlation > Pattern && fit.SampleNoise > Negligible;

    private static IEnumerable<string> OnSamples(SpectrumFit fit)
    {
        var orientation = fit.Samples.Orientation;
        if (HasPattern(fit))
        {
            yield return "The residuals have a pattern, so this kernel does not describe the samples, and the peaks "
                + "and their errors cannot be trusted. Try another kernel, a narrower range or a signed spectrum.";
        }
        else if (fit.Correlation > 0 && fit.SampleNoise > Negligible)
        {
            yield return Invariant(
                $"Neighbouring residuals are correlated ({fit.Correlation:F2}). The errors allow for that.");
        }

        if (orientation.IsConjugate)
        {
            yield return "The imaginary part has the sign of -Z'', and was read as that.";
        }

        if (orientation.SignChange is { } time)
        {
            yield return Invariant($"The samples are magnitudes. Those before {time:G3} were taken as negative.");
        }

        if (orientation.Factor is { Real: < 0, Imaginary: 0 })
        {
            yield return "The signal has the opposite sign to the kernel, so the areas are those of its negative.";
        }

        if (fit.Samples.HasGrowingNoise && fit.SampleNoise > Negligible)
        {
            yield return "The noise grows with the signal, and the samples were weighted for that.";
        }
    }

    private static IEnumerable<string> OnPeak(SpectrumFit fit, Basin[] basins, int index)
    {
        var (grid, (from, to)) = (fit.System.Grid.Refined, fit.Samples.Data.Seen);
        var peak = basins[index].Moments(fit.Drawn, grid);
        if (peak.Center - peak.Width < from || peak.Center + peak.Width > to)
        {
            yield return Invariant($"Peak {index + 1} reaches beyond the times that the samples show, ")
                + Invariant($"{Math.Exp(from):G3} to {Math.Exp(to):G3}, so its time and area may be far off.");
            yield break;
        }

        if (!fit.IsMixture || Math.Abs(peak.Area) < MinorPeak * fit.Drawn.Sum(Math.Abs))
        {
            yield break;
        }

        if (AsTwo(fit, basins[index], peak) is var (early, late))
        {
            yield return Invariant($"The data cannot tell peak {index + 1} from two narrower ones, ")
                + Invariant($"at {Math.Exp(early):G2} and {Math.Exp(late):G2}.");
        }

        if (index > 0 && basins[index - 1].Moments(fit.Drawn, grid).Center is var before
            && Basin.Of(fit.Smooth).Any(smooth => smooth.Contains(before, grid) && smooth.Contains(peak.Center, grid)))
        {
            yield return Invariant($"The data cannot tell peaks {index} and {index + 1} from one broad peak.");
        }
    }

    /// <summary>The centres of two narrow components that fit as well in a peak's place; null where none do.</summary>
    private static (double, double)? AsTwo(SpectrumFit fit, Basin basin, Component peak)
    {
        var grid = fit.System.Grid.Refined;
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
        return areApart && lesserShare > LeastShare ? (early.Center, late.Center) : null;
    }
}
