using MathNet.Numerics.Distributions;

namespace Laplace.Numeric.Tests;

/// <summary>
/// Two narrow peaks of area ½ at t = 8 and 33, seen at real s. Transforms are by the midpoint rule in ln t.
/// </summary>
public class NonnegativeRecoveryTests
{
    private const double Step = 0.004, Width = 0.15;

    private static readonly double[] Times =
        [.. Enumerable.Range(0, 5000).Select(k => 3000 * Math.Exp(-Step * (k + 0.5)))];

    [Theory]
    [InlineData(true, 1e-3)]
    [InlineData(false, 1e-2)]
    public void The_returned_curve_fits_as_its_residual_says_and_the_band_holds_the_peaks(bool byMean, double noise)
    {
        var (random, truth) = (new Random(1), Array.ConvertAll(Times, Peaks));
        SurfaceSample[] samples =
        [
            .. from k in Enumerable.Range(0, 100)
               let s = 3e-4 * Math.Pow(10, k / 24.0)
               select new SurfaceSample(s, Normal.Sample(random, Transform(truth, s), noise)),
        ];
        var signal = RandomizedInversion.Recover(
            samples, 0, 3000, new() { Nonnegative = true, LogarithmicTime = true, PoolsByMean = byMean });
        var curve = Array.ConvertAll(signal.Pooled(Times), value => value.Value.Real);
        Assert.True(curve.Min() >= 0);
        Assert.Equal(1, Misfit(curve) / signal.Residual, 0.03);
        Assert.InRange(Misfit(curve) / Misfit(truth), 0.8, 1.1);
        Assert.Equal(1, Transform(curve, 0), 0.03);

        double[] onPeaks = [.. Times.Where(t => t * Peaks(t) > 0.1)];
        var covered = signal.At(onPeaks).Zip(onPeaks, (band, t) => band.Lower <= Peaks(t) && Peaks(t) <= band.Upper);
        Assert.InRange(covered.Average(holds => holds ? 1.0 : 0), 0.9, 1);

        double Misfit(double[] f) => Math.Sqrt(
            samples.Sum(sample => Math.Pow(Transform(f, sample.S.Real) - sample.Value.Real, 2))
            / samples.Sum(sample => Math.Pow(sample.Value.Real, 2)));
    }

    [Fact]
    public void A_negative_decay_is_not_claimed_to_fit()
    {
        SurfaceSample[] samples =
            [.. Enumerable.Range(1, 30).Select(k => new SurfaceSample(k / 5.0, -1 / (1 + (k / 5.0))))];
        Assert.InRange(RandomizedInversion.Recover(samples, 0, 20, new() { Nonnegative = true }).Residual, 0.99, 1.1);
    }

    private static double Peaks(double t) =>
        (Normal.PDF(Math.Log(8), Width, Math.Log(t)) + Normal.PDF(Math.Log(33), Width, Math.Log(t))) / 2 / t;

    private static double Transform(double[] f, double s) =>
        Times.Select((t, k) => f[k] * t * Step * Math.Exp(-s * t)).Sum();
}
