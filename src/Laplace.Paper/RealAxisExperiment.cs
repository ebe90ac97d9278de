using static Laplace.Paper.Notebook;

namespace Laplace.Paper;

/// <summary>
/// Section 1.1: the three methods that need only real s, on F in doubles. An error is the largest at t = 0.5, 1, 2 and
/// 4.
/// </summary>
internal static class RealAxisExperiment
{
    // Recovery needs a support. Its least s makes what follows the support smaller than rounding.
    private const double Support = 40, LeastS = 1, GreatestS = 60;
    private const int Samples = 60;

    private static readonly double[] Times = [0.5, 1, 2, 4];

    private static readonly
        (string Name, Func<Complex, Complex> Image, Func<double, double> Original, double? Limit)[] Pairs =
    [
        ("exp(−t)", s => 1 / (s + 1), t => Math.Exp(-t), 1e-5),
        (
            "erfc(1/(2√t))",
            s => Complex.Exp(-Complex.Sqrt(s)) / s,
            t => MathNet.Numerics.SpecialFunctions.Erfc(0.5 / Math.Sqrt(t)),
            1e-5),
        ("sin t", s => 1 / (s * s + 1), Math.Sin, null),
        ("1/√(πt)", s => 1 / Complex.Sqrt(s), t => 1 / Math.Sqrt(Math.PI * t), null),
    ];

    public static void Run(Notebook notebook)
    {
        foreach (var (name, image, original, limit) in Pairs)
        {
            double Error(IEnumerable<double> values) =>
                Worst(Times.Zip(values, (t, value) => Math.Abs(value - original(t))));
            double ErrorBy(InversionMethod method) =>
                Error(
                    NumericalTransform.Inverse(image, Times, method, notebook.Job.Cancellation)
                        .Select(value => value.Value.Real));

            SurfaceSample[] samples =
                [.. Even(Math.Log(LeastS), Math.Log(GreatestS), Samples)
                    .Select(Math.Exp)
                    .Select(s => new SurfaceSample(s, image(s)))];
            var recovered = RandomizedInversion.Recover(
                samples, 0, Support, new() { Seed = notebook.Random.Next() }, null, notebook.Job.Cancellation);
            var kernel = ErrorBy(InversionMethod.ReproducingKernel);
            double stehfest = ErrorBy(InversionMethod.Stehfest),
                recovery = Error(recovered.At(Times).Select(value => value.Median));
            var bound = limit is { } most ? $" (limit {Brief(most)})" : "";
            var measured = $"kernel {Text(kernel)}{bound}, Stehfest {Text(stehfest)}, recovery {Text(recovery)}";
            notebook.Findings.Add(
                new(
                    notebook.Section,
                    $"{name} from real s: largest error",
                    "",
                    measured,
                    limit is null ? null : kernel <= limit));
        }

        static string Text(double error) => double.IsNaN(error) ? "withheld" : Brief(error);
    }
}
