using Laplace.Numeric;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Laplace.Benchmarks;

/// <summary>
/// How honest and how quick recovery is: every kind of signal on every kind of grid, each with a random shape, time
/// scale and noise.
/// The surfaces come from quadrature.
/// </summary>
internal static class RecoverySuite
{
    private static readonly double[] Places = [.. Enumerable.Range(0, 100).Select(i => (i + 0.5) / 100)];

    public static void Run()
    {
        var random = new Random(1);
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        (string Name, Complex[] Points)[] grids =
        [
            ("wide grid", Grid(3, 125, 20, 125, 40)),
            ("grid near 0", Grid(0.5, 12.5, 25, 12.5, 25)),
            ("scattered", [.. Enumerable.Range(0, 300).Select(_ => new Complex(Between(0, 15), Between(-70, 70)))]),
            ("one line", Grid(1, 1, 1, 200, 150)),
            ("36 samples", Grid(0.5, 5, 3, 40, 12)),
            ("real axis", [.. Enumerable.Range(0, 200).Select(i => new Complex(0.1 * Math.Pow(3000, i / 199.0), 0))]),
        ];
        foreach (var (name, points) in grids)
        {
            var (p, q) = (Between(0.1, 0.45), Between(0.5, 0.9));
            var trials = Signals(p, q, Between(3, 25), Between(20, 50), Between(1, 6))
                .Select(f => Trial(f, [p, q, (p + q) / 2], points, random))
                .ToArray();
            Report.Line(
                $"{name}: {trials.Length} signals",
                $"median error {trials.Select(trial => trial.Error).Median():0e0}, "
                + $"band covers {trials.Average(trial => trial.Covered):P0} "
                + $"(least {trials.Min(trial => trial.Covered):P0}), "
                + $"slowest {Report.Time(trials.Max(trial => trial.Seconds))}");
        }
    }

    /// <summary>Signals on [0, 1] that are smooth but at 0, p, q and midway between those two.</summary>
    private static Func<double, double>[] Signals(double p, double q, double slow, double fast, double decay) =>
    [
        x => Math.Sin(slow * x + decay),
        x => 2 * Math.Sin(slow / 3 * x) + Math.Cos(slow * x) + Math.Sin(fast * x) + 10 * (x - p) * (x - q),
        x => Math.Exp(-decay * x) * Math.Cos(slow * x),
        x => Math.Exp(-Math.Pow((x - p) / 0.05, 2)) + 0.7 * Math.Exp(-Math.Pow((x - q) / 0.1, 2)),
        x => Math.Sin(fast * x * x),
        x => Math.Sqrt(x) * Math.Exp(-decay * x),
        x => Math.Exp(-4 * Math.Pow(Math.Log(4 * x / p), 2)) + 0.5 * Math.Exp(-6 * Math.Pow(Math.Log(x / q), 2)),
        x => x > p && x < q ? 1 : 0,
        x => Math.Max(0, Math.Min(x - p, q - x)),
        x => x > p ? Math.Exp(-decay * x) : 0,
        x => Math.Sin(slow * x) + (x > q ? 1 : 0),
        x => x < p ? 1 : x < q ? 2.5 : 0.5,
    ];

    private static (double Error, double Covered, double Seconds) Trial(
        Func<double, double> f, double[] cuts, Complex[] points, Random random)
    {
        var (exact, truth) = (Transform(f, cuts, points), Array.ConvertAll(Places, x => f(x)));
        var (scale, level) =
            (Math.Pow(10, 8 * random.NextDouble() - 4), random.GetItems([0, 0, 1e-7, 1e-3, 1e-3, 3e-2], 1)[0]);
        var (typical, isRelative) = (exact.Select(value => value.Magnitude).RootMeanSquare(), random.Next(4) == 0);
        SurfaceSample[] samples =
            [.. points.Zip(exact, (s, value) => new SurfaceSample(s / scale, scale * Noisy(value)))];
        var options = new RecoveryOptions { Nonnegative = points[^1].Imaginary == 0 && truth.Min() >= 0 };
        RecoveredValue[] values = [];
        var seconds = Clock.Least(
            () => values =
                RandomizedInversion.Recover(samples, 0, scale, options).At([.. Places.Select(x => x * scale)]),
            1);
        return (
            values.Zip(truth, (value, y) => value.Median - y).RootMeanSquare() / truth.RootMeanSquare(),
            values.Zip(truth, (value, y) => Math.Abs(value.Median - y) <= value.Reach(value.Median) ? 1 : 0).Average(),
            seconds);

        Complex Noisy(Complex value) =>
            value + level * (isRelative ? value.Magnitude : typical) * new Complex(
                Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1));
    }

    private static Complex[] Transform(Func<double, double> f, double[] cuts, Complex[] points)
    {
        double[] edges =
            [
                .. Enumerable.Range(0, 41).Select(i => i / 40.0),
                .. Enumerable.Range(6, 30).Select(k => Math.Pow(2, -k)),
                .. cuts,
            ];
        Array.Sort(edges);
        var rule = GaussRule.Of(32);
        var panels = edges.Zip(edges.Skip(1))
            .Select(panel => Enumerable.Range(0, rule.Order).Select(j => rule.On(panel, j)).ToArray()).ToArray();
        return Array.ConvertAll(points, s => panels
            .Select(
                nodes => nodes.Select(at => at.Weight * f(at.Node) * Complex.Exp(-s * at.Node)).Aggregate(Complex.Add))
            .Aggregate(Complex.Add));
    }

    private static Complex[] Grid(double left, double right, int lines, double top, int count) =>
    [
        .. from j in Enumerable.Range(0, lines)
           from k in Enumerable.Range(0, count)
           select new Complex(left + (right - left) * j / Math.Max(1, lines - 1), top * k / (count - 1)),
    ];
}
