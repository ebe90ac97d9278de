using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace Laplace.Numeric.Relaxation;

/// <summary>Signs that a kernel does not describe the samples.</summary>
internal static class Misfit
{
    // A pattern under this share of the signal is the rounding of the data or the grid.
    public const double Negligible = 1e-5;

    // Residuals this correlated are a curve of their own, which filtered noise seldom is.
    private const double Pattern = 0.7;

    // The largest of n normal deviates is about √(2·ln n). An outlier is so much beyond that.
    private const double BeyondLargest = 2;

    // The part at right angles to the phase may be so many times the noise.
    private const double MostQuadrature = 2;

    private const string Distrust = "the peaks and their errors cannot be trusted.";

    /// <summary>What is wrong, and what may mend it; null where the residuals are noise.</summary>
    public static string? Of(SpectrumFit fit)
    {
        if (fit.Samples.Quadrature is [_, ..] across
            && across.StandardDeviation() > MostQuadrature * Math.Max(fit.SampleNoise, Negligible))
        {
            return $"The phase drifts along the signal, so {Distrust} Correct the phase, or give the magnitudes.";
        }

        if (fit.SampleNoise <= Negligible)
        {
            return null;
        }

        if (fit.Correlation > Pattern)
        {
            return $"The residuals have a pattern, so this kernel does not describe the samples, and {Distrust} "
                + "Try another kernel, a narrower range or a signed spectrum.";
        }

        var (residuals, points) = (fit.Samples.Residuals(fit.Areas, fit.Terms), fit.Samples.Data.Points);
        var (worst, residual) = residuals.Index().MaxBy(pair => Math.Abs(pair.Item));
        var deviations = Math.Abs(residual) / residuals.RootMeanSquare();
        return deviations > Math.Sqrt(2 * Math.Log(residuals.Length)) + BeyondLargest
            ? Invariant($"The sample at {points[worst % points.Length]:G4} is {deviations:F0} times the noise ")
                + $"off the fit, so {Distrust} Leave it out, or give a narrower range."
            : null;
    }
}
