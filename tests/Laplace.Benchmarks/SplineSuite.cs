using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Laplace.Numeric;

namespace Laplace.Benchmarks;

/// <summary>
/// Surfaces of sampled signals on a 100 × 100 grid, fitting included, against NumPy's plain sum over the samples.
/// </summary>
internal static class SplineSuite
{
    private const int Side = 100;

    public static void Run()
    {
        Report.Line("vector width", $"{MatrixProduct.VectorBits} bits");
        LongSignals();
        Recording();
        ManySignals();
        LongRows();
    }

    private static void LongSignals()
    {
        Surface(1_000_000, 1);
        Report.Line(
            "peak memory of this process after 1,000,000 samples",
            $"{Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:0} MB");
        var (shorter, longer) = (Surface(100_000, 3), Surface(1_000_000, 3));
        Report.Line("100,000 samples", Report.Time(shorter));
        Report.Line("1,000,000 samples", $"{Report.Time(longer)}, {longer / shorter:0.0}x the time");

        // Re s stays so small that no sample is damped away.
        static double Surface(int count, int runs)
        {
            var (times, values, grid) = (Times(count, 1), Noise(count), Grid(10.0 / count, 3));
            return Clock.Least(() => _ = Spline.Interpolate(times, values).Transform(grid), runs);
        }
    }

    private static void Recording()
    {
        // The length of an event-related fMRI recording. The time does not depend on the values.
        const int Samples = 3360;
        if (!Published.Exists())
        {
            return;
        }

        var values = Noise(Samples);
        var path = Path.Combine("out", "recording.csv");
        File.WriteAllLines(path, ["bold", .. values.Select(value => value.ToString(CultureInfo.InvariantCulture))]);
        var (times, grid) = (Times(values.Length, 2), Grid(0.01, 1.5));
        using var program = new Published();
        var (_, whole) = program.Best(
            [
                "transform", "--data", path, "--column", "bold", "--dt", "2", "--re", "0:0.01/99:0.01", "--im",
                "0:1.5/99:1.5",
            ],
            30);
        var peer = Seconds(NumPy(times, values, grid), "plain");
        Report.Compare($"a recording of {Samples} samples, file to JSON", whole, "NumPy", peer);
        Report.Compare(
            "  the library alone",
            Clock.Least(() => _ = Spline.Interpolate(times, values).Transform(grid), 30),
            "NumPy",
            peer);
    }

    private static void ManySignals()
    {
        const int Signals = 2000, Samples = 250;
        var (times, values, grid) = (Times(Samples, 2), Noise(Signals * Samples), Grid(0.1, 1.5));
        var seconds = Clock.Least(
            () => new SplineBatch(times).Transform(
                values, grid, GC.AllocateUninitializedArray<Complex>(Signals * grid.Length)));
        var peer = NumPy(times, values, grid);
        Report.Compare($"{Signals} signals of {Samples} samples", seconds, "NumPy", Seconds(peer, "plain"));
        Report.Compare("  the same, with NumPy using a real matrix product", seconds, "NumPy", Seconds(peer, "real"));
        var reused = new Complex[Signals * grid.Length];
        var again = Clock.Least(() => new SplineBatch(times).Transform(values, grid, reused));
        Report.Compare("  the same, both into memory that is already in use", again, "NumPy", Seconds(peer, "reused"));
    }

    /// <summary>One point out of line makes a row unfit for chirp-z, and so gives the time of the direct sum.</summary>
    private static void LongRows()
    {
        const int Samples = 200_000;
        var spline = Spline.Interpolate(Times(Samples, 1), Noise(Samples));
        foreach (var count in (int[])[8000, 32_000])
        {
            Complex[] row = [.. Enumerable.Range(0, count).Select(k => new Complex(0, 3.0 * k / count))],
                broken = [.. row, 1];
            var (chirp, direct) =
                (Clock.Least(() => spline.Transform(row), 3), Clock.Least(() => spline.Transform(broken), 3));
            Report.Compare($"{Samples} samples on a row of {count} points", chirp, "direct", direct);
        }
    }

    private static JsonElement? NumPy(double[] times, double[] values, Complex[] grid) =>
        Peer.Run("surface.py", "numpy", new JsonObject
        {
            ["times"] = Json.Of(times),
            ["values"] = Json.Of(values),
            ["re"] = Json.Of(grid.Select(s => s.Real)),
            ["im"] = Json.Of(grid.Select(s => s.Imaginary)),
        });

    private static double? Seconds(JsonElement? answer, string name) => answer?.GetProperty(name).GetDouble();

    private static double[] Times(int count, double step) => [.. Enumerable.Range(0, count).Select(i => i * step)];

    private static double[] Noise(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() - 0.5)];
    }

    private static Complex[] Grid(double re, double im) =>
        [.. Enumerable.Range(0, Side * Side).Select(k => new Complex(re * (k / Side), im * (k % Side)) / (Side - 1))];
}
