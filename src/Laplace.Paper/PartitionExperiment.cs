using MathNet.Numerics.Statistics;
using static Laplace.Paper.Notebook;
using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Paper;

/// <summary>Appendix F: the distribution of each of three breakpoints, as a share of the interval.</summary>
internal static class PartitionExperiment
{
    private const int Breaks = 3, Draws = 50_000, Bins = 48;

    // How often right samples may fail a check by chance.
    private const double FalseAlarm = 1e-9;

    public static void Run(Notebook notebook)
    {
        ChartPanel[] panels = [.. Enum.GetValues<PartitionScheme>().Select(scheme => Measure(notebook, scheme))];
        notebook.Charts.Add(
            new Chart.Panels(
                "partitions-by-length", "Three breakpoints from random lengths: draws (dots) and theory", panels[..2]));
        notebook.Charts.Add(
            new Chart.Panels(
                "partitions-by-segment",
                "Three breakpoints, one in each segment: draws (dots) and theory",
                panels[2..]));
    }

    private static ChartPanel Measure(Notebook notebook, PartitionScheme scheme)
    {
        var draws = Array.ConvertAll(notebook.Seeds(Draws), seed => RandomPartition.Draw(scheme, Breaks + 1, seed));
        var edges = Even(0, 1, Bins + 1);
        double[][] places = [.. Enumerable.Range(0, Breaks).Select(k => Array.ConvertAll(draws, draw => draw[k]))];
        var seen =
            Array.ConvertAll(places, place => Array.ConvertAll(edges, x => place.Count(at => at <= x) / (double)Draws));
        double[][] expected =
            [.. Enumerable.Range(1, Breaks)
                .Select(k => Array.ConvertAll(edges, x => x is > 0 and < 1 ? Probability(scheme, k, x) : x))];
        var (law, relation) = scheme switch
        {
            PartitionScheme.Uniform => ("a ratio of Irwin–Hall sums", "dependent"),
            PartitionScheme.Exponential => ("uniform order statistics", "dependent"),
            _ => ("uniform in a segment", "independent"),
        };

        // The limit is that of Dvoretzky, Kiefer and Wolfowitz.
        var distances = seen.SelectMany(cdf => cdf).Zip(expected.SelectMany(cdf => cdf), (a, b) => Math.Abs(a - b));
        notebook.Check($"{scheme} partitions: largest error of a distribution function", law, Worst(distances),
            Math.Sqrt(Math.Log(2 * Breaks / FalseAlarm) / (2 * Draws)));
        notebook.Note($"{scheme} partitions: correlation of neighbouring breakpoints", relation,
            Brief(Correlation.Pearson(places[0], places[1])));
        var curves = expected.Select((cdf, k) => Density($"breakpoint {k + 1}", cdf));
        var dots = seen.Select((cdf, k) => Density("", cdf) with { IsDots = true, Color = k });
        return new($"{scheme}", "share of the interval", "density", [.. curves, .. dots]);

        Trace Density(string label, double[] cdf) =>
            new(
                label,
                [.. edges[1..].Select(x => x - 0.5 / Bins)],
                [.. cdf.Zip(cdf[1..], (low, high) => (high - low) * Bins)]);
    }

    /// <summary>The probability that breakpoint k is under x.</summary>
    private static double Probability(PartitionScheme scheme, int k, double x) => scheme switch
    {
        PartitionScheme.Uniform => UniformLengths(k, Breaks + 1 - k, x),
        PartitionScheme.Exponential => BetaRegularized(k, Breaks + 1 - k, x),
        PartitionScheme.Centered => Math.Clamp(x * (Breaks + 1) - k + 0.5, 0, 1),
        _ => Math.Clamp(x * Breaks - k + 1, 0, 1),
    };

    /// <summary>
    /// The volume of the unit cube where (1 − x)·(sum of k sides) ≤ x·(sum of m sides), by inclusion and exclusion of
    /// its corners.
    /// </summary>
    private static double UniformLengths(int k, int m, double x) => (
        from i in Enumerable.Range(0, k + 1)
        from j in Enumerable.Range(0, m + 1)
        let reach = Math.Max(0, x * (m - j) - (1 - x) * i)
        select ((i + j) % 2 == 0 ? 1 : -1) * Binomial(k, i) * Binomial(m, j) * Math.Pow(reach, k + m)).Sum()
        / (Factorial(k + m) * Math.Pow(1 - x, k) * Math.Pow(x, m));
}
