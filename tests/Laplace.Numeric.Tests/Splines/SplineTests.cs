using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static Laplace.Numeric.Tests.Integrals;

namespace Laplace.Numeric.Tests;

public class SplineTests
{
    private static readonly Complex[] Line = [.. Even(0, 20, 41).Select(im => new Complex(0.1, im))];

    [Theory]
    [InlineData(4, 5e-11)]
    [InlineData(7, 2e-14)]
    public void A_sampled_sine_has_the_transform_of_the_windowed_sine(int degree, double allowed)
    {
        var times = Even(0, Math.Tau, 201);
        var values = Spline.Interpolate(times, Array.ConvertAll(times, Math.Sin), degree).Transform(Line);
        Assert.All(Line.Zip(values), pair =>
            AssertNear(
                (1 - Complex.Exp(-Math.Tau * pair.First)) / (pair.First * pair.First + 1), pair.Second, allowed));
    }

    [Fact]
    public void Late_samples_lose_no_accuracy()
    {
        var times = Even(1e6, 1e6 + 4, 33);
        var spline = Spline.Interpolate(times, Array.ConvertAll(times, t => Math.Pow(t - 1e6, 3)));
        AssertNear(64, spline.Transform([0])[0], 1e-13);
    }

    [Theory]
    [InlineData(40_000, 70)]
    [InlineData(12_298, 3)]
    [InlineData(40_000, 12_000)]
    public void A_long_signal_has_its_exact_transform_by_either_sum(int samples, int points)
    {
        var times = Even(0, 100, samples);
        Complex[] row = [.. Even(-3, 40, points).Select(im => new Complex(0.01, im))];
        Assert.Equal(points > 10_000, ChirpZ.IsFaster(samples, ChirpZ.RowLength(row)));
        var values = Spline.Interpolate(times, Array.ConvertAll(times, t => Math.Exp(-t / 50)), 5).Transform(row);
        Assert.All(
            row.Zip(values),
            pair => AssertNear(
                (1 - Complex.Exp(-100 * (pair.First + 0.02))) / (pair.First + 0.02), pair.Second, 1e-11));
    }

    [Fact]
    public void Points_that_are_not_an_even_row_are_not_taken_for_one() =>
        Assert.Equal(1, ChirpZ.RowLength([new(0, 0), new(0, 1), new(0, 2.000001), new(0, 3)]));

    [Theory]
    [InlineData("wave")]
    [InlineData("kink")]
    [InlineData("root")]
    [InlineData("peak")]
    public void The_error_bound_holds_against_the_sampled_function(string name)
    {
        Func<double, double> f = name switch
        {
            "wave" => t => Math.Sin(5 * t),
            "kink" => t => Math.Abs(t - 1.23),
            "root" => Math.Sqrt,
            _ => t => 1 / (1 + 25 * (t - 2) * (t - 2)),
        };
        var times = Even(0, 4, 50);
        var values = Array.ConvertAll(times, t => f(t));
        Complex[] points = [0, 10, new(-1, 3), new(0.1, 77)];
        var exact =
            Transform(f, times.Append(1.23).Concat(Enumerable.Range(4, 30).Select(k => Math.Pow(2, -k))), points);
        var signals = Enumerable.Range(1, Spline.MaxDegree).Select(degree => Spline.Interpolate(times, values, degree))
            .Append<SampledSignal>(TrigonometricSeries.Fit(times, values));
        Assert.All(signals, signal => Assert.All(points.Zip(exact), pair =>
            AssertNear(pair.Second, signal.Transform([pair.First])[0], signal.ErrorBound(pair.First))));
    }

    [Theory]
    [InlineData(300, 3, false)]
    [InlineData(300, 4, true)]
    [InlineData(300, 1, true)]
    [InlineData(8000, 4, false)]
    public void Smoothing_finds_the_noise_and_removes_most_of_it(int count, int degree, bool scattered)
    {
        var random = new Random(count + degree);
        double[] times = scattered
            ? [.. Enumerable.Range(0, count).Select(_ => 6 * random.NextDouble()).Order()]
            : Even(0, 6, count);
        var spline =
            Spline.Smooth(times, Array.ConvertAll(times, t => Math.Sin(t) + Normal.Sample(random, 0, 0.1)), degree);
        var errors = Array.ConvertAll(times, t => spline.At(t) - Math.Sin(t));
        Assert.InRange(spline.Noise, 0.085, 0.115);
        Assert.InRange(errors.RootMeanSquare(), 0, 0.1 * Math.Sqrt(40.0 / count));
        Assert.InRange(errors.MaximumAbsolute(), 0, spline.FitError);
    }

    [Fact]
    public void Smoothing_barely_moves_clean_samples()
    {
        var times = Even(0, 6, 100);
        var spline = Spline.Smooth(times, Array.ConvertAll(times, Math.Sin));
        Assert.All(times, t => AssertNear(Math.Sin(t), spline.At(t), 1e-4));
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.3)]
    public void The_trigonometric_basis_is_exact_for_harmonics_on_a_line(double jitter)
    {
        double[] times =
            [.. Even(0, Math.Tau, 40).Select((t, i) => i is 0 or 39 ? t : t + jitter * Math.Sin(i * i) / 7)];
        var series = TrigonometricSeries.Fit(times, Array.ConvertAll(times, t => t + Math.Sin(3 * t)));
        AssertNear(
            Transform(t => t + Math.Sin(3 * t), times, new Complex(0, 3))[0], series.Transform([new(0, 3)])[0], 1e-12);
    }

    [Theory]
    [InlineData(new[] { 0.0 }, new[] { 1.0 })]
    [InlineData(new[] { 0.0, 1, 1 }, new[] { 1.0, 2, 3 })]
    [InlineData(new[] { 2.0, 1, 0 }, new[] { 1.0, 2, 3 })]
    [InlineData(new[] { 0.0, 1 }, new[] { 1.0, double.NaN })]
    [InlineData(new[] { 0.0, 1 }, new[] { 1.0 })]
    public void Bad_samples_are_refused(double[] times, double[] values) =>
        Assert.Throws<ArgumentException>(() => Spline.Interpolate(times, values));

    [Fact]
    public void A_cancelled_transform_stops() => Assert.ThrowsAny<OperationCanceledException>(() =>
        Spline.Interpolate([0, 1, 2], [1, 2, 0]).Transform(Line, null, new(canceled: true)));

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(13, 300, 37)]
    [InlineData(6, 5, 530)]
    public void The_blocked_matrix_product_is_the_plain_one(int rows, int depth, int columns)
    {
        var random = new Random(rows);
        var (a, b) = (Filled(depth, rows).Transposed(), Filled(depth, columns));
        var product = a * b;
        Assert.All(Enumerable.Range(0, rows * columns), k => Assert.Equal(
            Enumerable.Range(0, depth).Sum(j => a[k / columns, j] * b[j, k % columns]),
            product[k / columns, k % columns]));

        Matrix Filled(int height, int width) =>
            new([.. Enumerable.Range(0, height * width).Select(_ => (double)random.Next(-9, 9))], height, width);
    }
}
