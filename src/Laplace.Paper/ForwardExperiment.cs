using MathNet.Numerics.Distributions;
using static Laplace.Paper.Notebook;

namespace Laplace.Paper;

/// <summary>Section 5.1: the spline transform of a sine, and of a noisy signal there and back.</summary>
internal static class ForwardExperiment
{
    /// <summary>The standard deviation of the noise ε, which the paper does not give.</summary>
    public const double Noise = 0.1;

    private const int Samples = 201;

    public static void Run(Notebook notebook)
    {
        Sine(notebook);
        RoundTrip(notebook);
    }

    /// <summary>The spline through the paper's test function and its noise.</summary>
    public static Spline NoisySignal(Random random) => Sampled(Samples, x =>
        2 * Math.Sin(x) + Math.Cos(4 * x) + Math.Sin(7 * x + 0.5) + 0.3 * (x - 3) * (x - 5)
        + Normal.Sample(random, 0, Noise));

    /// <summary>The transform of sin kt on (0, 2π), for a whole k.</summary>
    public static Complex SineTransform(int k, Complex s) => k * (1 - Complex.Exp(-Math.Tau * s)) / (s * s + k * k);

    private static void Sine(Notebook notebook)
    {
        var (spline, heights) = (Sampled(Samples, Math.Sin), Even(0, 20, 401));
        var line = Array.ConvertAll(heights, y => new Complex(0.1, y));
        double[] errors = Errors(spline, line), finer = Errors(Sampled(2 * Samples - 1, Math.Sin), line);
        notebook.Check("Sine, 201 samples: largest error on Re s = 0.1", "of the order 1e-10", Worst(errors), 1e-10);
        notebook.Check("Sine, 401 samples: the same", "smaller", Worst(finer), Worst(errors));
        notebook.Check("Sine, 201 samples: largest error on (0, 20)²", "", Worst(Errors(spline, Square())), 1e-10);
        notebook.Charts.Add(Surface("sine-surface", "The transform of sin t on (0, 2π)", spline));

        const int DotEvery = 4;
        Complex[] dots = [.. line.Where((_, k) => k % DotEvery == 0)];
        Trace ofSpline =
            new("spline", [.. dots.Select(s => s.Imaginary)], [.. spline.Transform(dots).Select(Complex.Abs)]);
        var exact = Trace.Of("exact", heights, y => SineTransform(1, new(0.1, y)).Magnitude);
        Trace[] misses = [new("201 samples", heights, errors), new("401 samples", heights, finer)];
        notebook.Charts.Add(new Chart.Panels(
            "sine-line", "The transform of sin t on the line Re s = 0.1",
            new("Size", "Im s", "|F|", ofSpline with { IsDots = true }, exact) { LogY = true },
            new("Error", "Im s", "|spline − exact|", misses) { LogY = true }));

        static double[] Errors(Spline sine, Complex[] points) =>
            [.. sine.Transform(points).Zip(points, (value, s) => (value - SineTransform(1, s)).Magnitude)];
    }

    private static void RoundTrip(Notebook notebook)
    {
        var (signal, times) = (NoisySignal(notebook.Random), Even(0.05, 7.95, 80));
        var back = notebook.Job.Map(times, t => ValsaBrancik(signal, t));
        double[] errors = [.. times.Zip(back, (t, value) => Math.Abs(value - signal.At(t)))];
        double Largest(Func<double, bool> where) => Worst(errors.Where((_, k) => where(times[k])));
        notebook.Check(
            "Noisy signal back by Valsa–Brančík: largest error up to t = 6",
            "a close match",
            Largest(t => t <= 6),
            Noise / 100);
        notebook.Note("The same around the jump at 2π", "", Brief(Largest(t => t is > 6 and < 6.6)));
        notebook.Check("The same from t = 6.6 on", "falls back to zero", Largest(t => t >= 6.6), Noise / 100);
        notebook.Charts.Add(Surface("noisy-surface", "The transform of the noisy test function", signal));
        notebook.Charts.Add(new Chart.Panels(
            "noisy-round-trip", "The noisy test function, there by a spline and back by Valsa–Brančík",
            new(
                "Signal",
                "t",
                "f",
                new("inverse", times, back) { IsDots = true },
                Trace.Of("original", Even(0, 8, 801), signal.At)),
            new("Error", "t", "|inverse − original|", new Trace("", times, errors) { IsDots = true }) { LogY = true }));
    }

    /// <summary>
    /// The series of section 4.2 at a fixed length, −(e^a/t) Σ (−1)ⁿ Im F((a + i(n + ½)π)/t), with Euler's weights on
    /// its second half.
    /// The inversion method of that name is held against the automatic one, which is slow for this signal and withholds
    /// some values.
    /// </summary>
    private static double ValsaBrancik(Spline signal, double t)
    {
        // Aliasing is e^(−2a). The plain terms reach eight times the highest frequency of the samples.
        const int A = 10, Plain = 2048;
        var weights = EulerWeights.Of<HardwareComplex>(Plain / 2, Plain / 2, HardwareComplex.Precision);
        var values =
            signal.Transform([.. Enumerable.Range(0, 2 * Plain).Select(n => new Complex(A, (n + 0.5) * Math.PI) / t)]);
        return Math.Exp(A) / t * values.Select((value, n) =>
            (n % 2 == 0 ? -1 : 1) * value.Imaginary * (n < Plain ? 1 : weights[n - Plain].ToComplex().Real)).Sum();
    }

    private static Spline Sampled(int count, Func<double, double> f) =>
        Spline.Interpolate(Even(0, Math.Tau, count), [.. Even(0, Math.Tau, count).Select(f)]);

    /// <summary>The middles of 200 cells along a side of the paper's square.</summary>
    private static double[] Side() => Even(0.05, 19.95, 200);

    private static Complex[] Square() => [.. from x in Side() from y in Side() select new Complex(x, y)];

    private static Chart.Surface Surface(string name, string title, Spline signal) =>
        new(name, title, Side(), signal.Transform(Square()));
}
