using MathNet.Numerics;

namespace Laplace.Numeric.Tests;

public class MonotoneCubicTests
{
    private static readonly double[] Uneven = [0, 1, 2, 2.001, 2.002, 2.004, 2.1, 3, 5, 9];

    [Fact]
    public void An_edge_between_uneven_steps_does_not_ring()
    {
        double[] edge = [.. Uneven.Select(t => t > 2 ? 1.0 : 0)];
        Assert.NotNull(MonotoneCubic.InPlaceOf(Spline.Interpolate(Uneven, edge)));
        Assert.Equal(7 - 0.0005, MonotoneCubic.Interpolate(Uneven, edge).Transform([0])[0].Real, 1e-12);
    }

    [Fact]
    public void A_smooth_signal_keeps_its_spline()
    {
        var random = new Random(1);
        double[] times = [.. Enumerable.Range(0, 200).Select(_ => 20 * random.NextDouble()).Order()];
        Assert.Null(MonotoneCubic.InPlaceOf(Spline.Interpolate(times, [.. times.Select(Math.Sin)])));
    }

    [Fact]
    public void It_stays_between_its_samples_and_its_transform_is_its_integral()
    {
        var random = new Random(2);
        double[] values = [.. Uneven.Select(_ => random.NextDouble())];
        var (cubic, s, integral) = (MonotoneCubic.Interpolate(Uneven, values), new Complex(0.3, 2), Complex.Zero);
        for (var k = 1; k < Uneven.Length; k++)
        {
            var (low, high) = (Math.Min(values[k - 1], values[k]), Math.Max(values[k - 1], values[k]));
            Assert.All(
                Generate.LinearSpaced(9, Uneven[k - 1], Uneven[k]), t =>
                    Assert.InRange(cubic.At(t), low - 1e-9, high + 1e-9));
            integral += ContourIntegrate.GaussLegendre(
                t => cubic.At(t) * Complex.Exp(-s * t), Uneven[k - 1], Uneven[k], 32);
        }

        Assert.Equal(0, (integral - cubic.Transform([s])[0]).Magnitude, 1e-12);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_logarithm_logged_at_ever_longer_steps_has_its_integral(bool isSmoothed)
    {
        double[] times = [0, 1, 2, 3, 4, 5, 10, 20, 30, 60, 120, 180, 240, 300, 3000, 6000, 12000];
        double[] values = [.. times.Select(t => Math.Round(Math.Log(1 + t), 1))];
        var spline = isSmoothed ? Spline.Smooth(times, values) : Spline.Interpolate(times, values);
        var fit = MonotoneCubic.InPlaceOf(spline) ?? (SampledSignal)spline;
        var (value, exact) = (fit.Transform([0])[0].Real, (12001 * Math.Log(12001)) - 12000);
        Assert.InRange(Math.Abs(value - exact), 0, Math.Min(0.02 * exact, fit.ErrorBound(0)));
    }
}
