using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static Laplace.Numeric.Tests.Integrals;

namespace Laplace.Numeric.Tests;

/// <summary>Signals on [0, 1], whose surfaces come from quadrature.</summary>
public class RecoveryTests
{
    private static readonly double[] Times = Even(0.005, 0.995, 100);
    private static readonly Complex[] Grid =
        [.. from re in Even(0.5, 12, 5) from im in Even(0, 40, 30) select new Complex(re, im)];

    [Theory]
    [InlineData("waves", 0, 1e-8, 1e-6)]
    [InlineData("waves", 1e-3, 1e-2, 1e5)]
    [InlineData("pulse", 1e-3, 1e-2, 1)]
    [InlineData("delayed", 0, 1e-8, 1)]
    public void A_signal_comes_back_within_its_band_on_any_time_scale(
        string name, double noise, double allowed, double scale)
    {
        Func<double, double> f = name switch
        {
            "waves" => Waves,
            "pulse" => t => t is > 0.2 and < 0.55 ? 1 : 0,
            _ => t => t > 0.2 ? Math.Exp(-3 * t) : 0,
        };
        SurfaceSample[] samples =
            [.. Surface(f, Grid, noise).Select(sample => new SurfaceSample(sample.S / scale, sample.Value * scale))];
        var recovered = RandomizedInversion.Recover(samples, 0, scale);
        AssertRecovered(f, recovered.At(Array.ConvertAll(Times, t => t * scale)), allowed);
        Assert.True(recovered.ResidualIsNoise);
        Assert.InRange(recovered.Residual, noise / 2, 2 * noise + 1e-13);
        Assert.Empty(recovered.Undetermined());
    }

    [Fact]
    public void Scattered_samples_with_relative_noise_and_an_outlier_need_no_weights()
    {
        var random = new Random(5);
        Complex[] points = [.. Enumerable.Range(0, 200)
            .Select(_ => new Complex(10 * random.NextDouble(), 80 * random.NextDouble() - 40))];
        SurfaceSample[] samples =
            [.. Surface(Waves, points, 0)
                .Select(sample => sample with { Value = sample.Value * Normal.Sample(random, 1, 1e-5) })];
        samples[17] = samples[17] with { Value = 3 };
        AssertRecovered(Waves, RandomizedInversion.Recover(samples, 0, 1).At(Times), 1e-3);
    }

    [Fact]
    public void Weights_keep_bad_samples_from_mattering()
    {
        var samples = Surface(Waves, Grid, 1e-6)
            .Zip(Surface(Waves, Grid, 0.1), (good, bad) => new[] { good, bad with { Weight = 1e-10 } });
        AssertRecovered(
            Waves, RandomizedInversion.Recover([.. samples.SelectMany(pair => pair)], 0, 1).At(Times), 1e-4);
    }

    [Fact]
    public void Times_that_no_sample_sees_are_reported_and_covered()
    {
        static double Wave(double t) => Math.Sin(60 * t);
        var recovered = RandomizedInversion.Recover(
            Surface(Wave, [.. Grid.Select(s => new Complex(s.Real + 25, 3 * s.Imaginary))], 1e-3), 0, 1);
        var (from, to) = recovered.Undetermined()[^1];
        Assert.InRange(from, 0.15, 0.6);
        Assert.Equal(1, to);
        AssertRecovered(Wave, recovered.At(Times), 1);
    }

    [Fact]
    public void A_support_that_is_too_short_shows_in_the_residual() =>
        Assert.False(RandomizedInversion.Recover(Surface(Waves, Grid, 0), 0, 0.4).ResidualIsNoise);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_decay_on_the_real_axis_gives_a_nonnegative_spectrum(bool logarithmic)
    {
        static double Peak(double t) => Math.Exp(-Math.Pow(Math.Log(t / 0.15) / 0.5, 2) / 2);
        var samples = Surface(Peak, [.. Even(-2, 5.5, 80).Select(power => new Complex(Math.Exp(power), 0))], 1e-4);
        var values = RandomizedInversion.Recover(
            samples, 0, 1, new() { Nonnegative = true, LogarithmicTime = logarithmic })
            .At(Times);
        AssertRecovered(Peak, values, 0.05);
        Assert.All(values, value => Assert.True(value.Lower >= 0));
    }

    [Fact]
    public void A_seed_gives_one_result_however_the_threads_run()
    {
        var samples = Surface(Waves, Grid[..60], 1e-2);
        var runs = new[] { 7, 7, 8 }.AsParallel().AsOrdered()
            .Select(seed => RandomizedInversion.Recover(samples, 0, 1, new() { Seed = seed }).At(Times)).ToArray();
        Assert.Equal(runs[0], runs[1]);
        Assert.NotEqual(runs[0], runs[2]);
    }

    [Fact]
    public void A_zero_surface_is_the_zero_signal() =>
        Assert.Equal(default, RandomizedInversion.Recover(Surface(_ => 0, Grid, 0), 0, 1).At([0.5])[0]);

    [Theory]
    [InlineData(PartitionScheme.Uniform)]
    [InlineData(PartitionScheme.Exponential)]
    [InlineData(PartitionScheme.Centered)]
    [InlineData(PartitionScheme.Stratified)]
    public void Algorithm_1_is_exact_for_a_constant(PartitionScheme scheme) => Assert.All(
        RandomizedInversion.RecoverAsPrinted(Surface(_ => 2, Grid, 0), 0, 1, new() { Scheme = scheme }).At(Times),
        value => Assert.Equal(2, value.Median, 1e-9));

    [Fact]
    public void Algorithm_1_follows_a_ramp_to_within_a_step()
    {
        var recovered = RandomizedInversion.RecoverAsPrinted(
            Surface(t => t, Grid, 0), 0, 1, new() { Pieces = 8, SamplesPerAttempt = 100 });
        Assert.InRange(recovered.At(Times).Zip(Times, (value, t) => value.Median - t).RootMeanSquare(), 1e-3, 1.0 / 8);
    }

    /// <summary>
    /// The first of two breakpoints: Beta(1, 2) for exponential lengths, and uniform on its own stretch for the last
    /// two.
    /// </summary>
    [Theory]
    [InlineData(PartitionScheme.Uniform, 1.0 / 3, 0.1797)]
    [InlineData(PartitionScheme.Exponential, 1.0 / 3, 0.2357)]
    [InlineData(PartitionScheme.Centered, 1.0 / 3, 0.0962)]
    [InlineData(PartitionScheme.Stratified, 0.25, 0.1443)]
    public void Partitions_follow_their_distributions(PartitionScheme scheme, double mean, double deviation)
    {
        var seeds = new Random(1);
        double[][] draws = [.. Enumerable.Range(0, 20_000).Select(_ => RandomPartition.Draw(scheme, 3, seeds.Next()))];
        Assert.All(draws, breaks => Assert.True(breaks is [> 0 and var first, < 1 and var second] && first < second));
        Assert.Equal(mean, draws.Average(breaks => breaks[0]), 0.005);
        Assert.Equal(deviation, draws.Select(breaks => breaks[0]).StandardDeviation(), 0.005);
    }

    private static double Waves(double t) => Math.Sin(19 * t) + 2 * Math.Cos(7 * t) + t;

    private static SurfaceSample[] Surface(Func<double, double> f, Complex[] points, double noise)
    {
        var (values, random) = (Transform(f, Even(0, 1, 21), points), new Random(3));
        var deviation = noise * values.Select(value => value.Magnitude).RootMeanSquare() / Math.Sqrt(2);
        return [.. points.Zip(values, (s, value) =>
            new SurfaceSample(
                s, value + new Complex(Normal.Sample(random, 0, deviation), Normal.Sample(random, 0, deviation))))];
    }

    private static void AssertRecovered(Func<double, double> f, RecoveredValue[] values, double allowed)
    {
        var size = Times.Select(f).RootMeanSquare();
        Assert.InRange(values.Zip(Times, (value, t) => value.Median - f(t)).RootMeanSquare() / size, 0, allowed);
        Assert.InRange(values.Select(value => value.Reach(value.Median)).RootMeanSquare() / size, 0, 10 * allowed);
        Assert.InRange(
            values.Zip(
                Times, (value, t) => Math.Abs(value.Median - f(t)) <= value.Reach(value.Median) ? 1 : 0).Average(),
            0.85,
            1);
    }
}
