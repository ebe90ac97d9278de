using static System.FormattableString;

namespace Laplace.Numeric.Relaxation;

/// <summary>What was assumed of the samples, and what they leave open.</summary>
internal static class SpectrumNotes
{
    // The mean of the magnitude of pure noise is about twice its standard deviation.
    private const double HighestFloor = 3;

    public static IEnumerable<string> Of(SpectrumFit fit, Basin[] basins, SplitPeak?[] splits) =>
        OnSamples(fit).Concat(splits.SelectMany((split, k) => OnPeak(fit, basins, k, split)));

    private static IEnumerable<string> OnSamples(SpectrumFit fit)
    {
        var orientation = fit.Samples.Orientation;
        if (fit.Objection is { } misfit)
        {
            yield return misfit;
        }
        else if (fit.Correlation > 0 && fit.SampleNoise > Misfit.Negligible)
        {
            yield return Invariant(
                $"Neighbouring residuals are correlated ({fit.Correlation:F2}). The errors allow for that.");
        }

        if (fit.Samples.Data is { Kernel: RelaxationKernel.Decay } data && data.Values.Min() >= 0
            && fit.Terms.ElementAtOrDefault(Measurement.Constant) is > 0 and var baseline
            && baseline < HighestFloor * fit.SampleNoise)
        {
            yield return "The baseline looks like the noise floor of magnitudes, which makes the times too short by "
                + "more than their errors. Give signed or complex samples, or a range that ends above the floor.";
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

        if (fit.Samples.HasGrowingNoise && fit.SampleNoise > Misfit.Negligible)
        {
            yield return "The noise grows with the signal, and the samples were weighted for that.";
        }
    }

    private static IEnumerable<string> OnPeak(SpectrumFit fit, Basin[] basins, int index, SplitPeak? split)
    {
        var (grid, (from, to)) = (fit.System.Grid.Refined, fit.Samples.Data.Seen);
        var peak = basins[index].Moments(fit.Drawn, grid);
        if (peak.Center - peak.Width < from || peak.Center + peak.Width > to)
        {
            yield return Invariant($"Peak {index + 1} reaches beyond the times that the samples show, ")
                + Invariant($"{Math.Exp(from):G3} to {Math.Exp(to):G3}, so its time and area may be far off.");
            yield break;
        }

        if (!fit.HasShape(peak))
        {
            yield break;
        }

        if (split is var (_, early, late))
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
}
