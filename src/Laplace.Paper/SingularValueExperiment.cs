using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearRegression;
using MathNet.Numerics.Statistics;
using static Laplace.Paper.Notebook;

namespace Laplace.Paper;

/// <summary>
/// Section 5.3: the mean smallest singular value of Algorithm 1's matrix, of 1.2n rows and n pieces, against n.
/// </summary>
internal static class SingularValueExperiment
{
    private const int Trials = 40;

    // Under this share of the largest singular value, the smallest is rounding error.
    private const double RoundingLevel = 1e-15;

    private static readonly int[] Sizes = [4, 6, 8, 11, 16, 23, 32, 45, 64];
    private static readonly int Middle = Sizes.Length / 2;

    /// <summary>
    /// Ways to choose s, from a source of chance, the number of pieces, and the row counted from the middle.
    /// </summary>
    private static readonly (string Name, Func<Random, int, int, Complex> Draw)[] Samplings =
    [
        ("s in (0, 20)²", (random, _, _) => InSquare(random)),
        ("0 < Re s < 1, |Im s| < 20", (random, _, _) => InStrip(random, 20)),
        ("0 < Re s < 1, |Im s| < n", (random, n, _) => InStrip(random, n)),
        ("0 < Re s < 1, |Im s| < 4n", (random, n, _) => InStrip(random, 4 * n)),
        ("s = 0, ±i, ±2i, …", (_, _, row) => new(0, row)),
    ];

    public static Complex InSquare(Random random) => new(20 * random.NextDouble(), 20 * random.NextDouble());

    public static Complex InStrip(Random random, double height) =>
        new(random.NextDouble(), height * (2 * random.NextDouble() - 1));

    public static void Run(Notebook notebook)
    {
        var panels = new List<ChartPanel>();
        foreach (var (index, (name, draw)) in Samplings.Index())
        {
            var traces = new List<Trace>();
            foreach (var scheme in Enum.GetValues<PartitionScheme>())
            {
                var means = Array.ConvertAll(Sizes, n => Means(notebook, n, scheme, draw));
                traces.Add(
                    new(scheme.ToString().ToLowerInvariant(), [.. Sizes], [.. means.Select(mean => mean.Least)]));
                notebook.Note($"{name}; {traces[^1].Label} partitions", "n^−γ with 0 < γ < 2",
                    Decay(traces[^1], Array.FindIndex(means, mean => mean.Share < RoundingLevel)));
            }

            traces.Add(Trace.Of("1/n²", [.. Sizes], n => 1 / (n * n)) with { IsDots = true });
            panels.Add(new(name, "n", "mean smallest singular value", [.. traces]) { LogX = true, LogY = true });
            notebook.Job.Report((index + 1.0) / Samplings.Length);
        }

        // Even pieces and whole frequencies make a Fourier matrix with scaled rows, and the least scale is that of Im s
        // = n/2.
        var misses = from n in Sizes.Where(int.IsEvenInteger)
                     let points = Enumerable.Range(-n / 2, n).Select(k => new Complex(0, k))
                     select Math.Abs(SingularValues(points, Even(0, 1, n + 1)[1..^1]).Minimum() * Math.Sqrt(n) / 4 - 1);
        notebook.Check("Even pieces, n whole frequencies: relative distance from 4/√n", "", Worst(misses), 1e-12);
        const string Title = "The smallest singular value where the region of s";
        notebook.Charts.Add(new Chart.Panels("singular-values-fixed", $"{Title} is fixed", [.. panels[..2]]));
        notebook.Charts.Add(new Chart.Panels("singular-values-growing", $"{Title} grows with n", [.. panels[2..]]));
    }

    /// <summary>The mean smallest singular value, and its median share of the largest.</summary>
    private static (double Least, double Share) Means(
        Notebook notebook, int n, PartitionScheme scheme, Func<Random, int, int, Complex> draw)
    {
        var rows = (int)Math.Ceiling(1.2 * n);
        var trials = notebook.Job.Unreported.Map(notebook.Seeds(Trials), seed =>
        {
            var random = new Random(seed);
            return SingularValues(
                Enumerable.Range(-rows / 2, rows).Select(row => draw(random, n, row)),
                RandomPartition.Draw(scheme, n, random.Next()));
        });

        // The solver gives 0 for what is lost in rounding, which a logarithm cannot show.
        return (
            trials.Average(values => Math.Max(values.Minimum(), Tolerance.Rounding * values.Maximum())),
            trials.Select(values => values.Minimum() / values.Maximum()).Median());
    }

    private static MathNet.Numerics.LinearAlgebra.Vector<double> SingularValues(
        IEnumerable<Complex> points, double[] breaks) =>
            CreateMatrix.DenseOfRowArrays(
                points.Select(s => PrintedAlgorithm.StepTransforms(s, breaks, new(0, Math.Tau)).ToArray()).ToArray())
                .Svd(computeVectors: false).S.Map(value => value.Real);

    /// <summary>A true power has the same exponent over small and large n.</summary>
    private static string Decay(Trace means, int firstLost) => firstLost >= 0
        ? $"no power: most trials are at rounding level by n = {Sizes[firstLost]}"
        : $"γ = {Exponent(means, ..)}; {Exponent(means, ..(Middle + 1))} up to n = {Sizes[Middle]}, "
            + $"then {Exponent(means, Middle..)}";

    private static string Exponent(Trace means, Range range)
    {
        var (_, slope) = SimpleRegression.Fit(
            Array.ConvertAll(means.X[range], Math.Log10), Array.ConvertAll(means.Y[range], Math.Log10));
        return FormattableString.Invariant($"{-slope:F1}");
    }
}
