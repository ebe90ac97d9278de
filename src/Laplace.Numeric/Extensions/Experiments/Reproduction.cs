using System.Globalization;

namespace Laplace.Numeric;

/// <summary>What the paper says of a quantity, and what was measured.</summary>
/// <param name="Section">The section or appendix.</param>
/// <param name="Quantity">What was measured.</param>
/// <param name="Claim">What the paper says; empty where it is silent.</param>
/// <param name="Measured">The result.</param>
/// <param name="Passed">Whether this library met its own standard of accuracy; null where none applies. It does not judge the
/// claim.</param>
public sealed record Finding(string Section, string Quantity, string Claim, string Measured, bool? Passed);

/// <summary>
/// The experiments of Zhang et al., <i>Numerical Methods for Computing the Discrete and Continuous Laplace Transforms</i>.
/// </summary>
public sealed class Reproduction
{
    /// <summary>As often as the paper repeats its recovery.</summary>
    internal const int PaperRuns = 100, LeastRuns = 3;

    // The shares are of the running time.
    static readonly (string Section, double Share, Action<Notebook> Run)[] Experiments =
    [
        ("1.1", 0.05, RealAxisExperiment.Run),
        ("5.1", 0.05, ForwardExperiment.Run),
        ("5.2", 0.7, RecoveryExperiment.Run),
        ("5.3", 0.17, SingularValueExperiment.Run),
        ("A", 0.01, AppendixExperiments.SechSeries),
        ("E", 0.01, AppendixExperiments.Isotropy),
        ("F", 0.01, PartitionExperiment.Run),
    ];

    Reproduction(List<Notebook> notebooks) =>
        (Findings, Charts) =
            ([.. notebooks.SelectMany(notebook => notebook.Findings)], [.. notebooks.SelectMany(notebook => notebook.Charts)]);

    /// <summary>The table of claims and measurements.</summary>
    public ImmutableArray<Finding> Findings { get; }

    internal ImmutableArray<Chart> Charts { get; }

    /// <summary>Runs the experiments. A section gives the same result alone as among the others, on any number of threads.</summary>
    /// <param name="seed">The source of all chance.</param>
    /// <param name="sections">Some of 1.1, 5.1, 5.2, 5.3, A, E and F; by default all.</param>
    /// <param name="runs">How often section 5.2 repeats Algorithm 1. A quarter of the runs also try the regularised recovery.</param>
    /// <param name="progress">Takes the fraction done.</param>
    /// <param name="cancel">Stops the work.</param>
    public static Reproduction Run(
        int seed = 0, IReadOnlyList<string>? sections = null, int runs = PaperRuns, IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(runs, LeastRuns);
        var chosen = Array.FindAll(Experiments, experiment => Checked(sections).Contains(experiment.Section));
        var (job, notebooks, done, total) =
            (new Job(progress, cancel), new List<Notebook>(), 0.0, chosen.Sum(experiment => experiment.Share));
        foreach (var (section, share, run) in chosen)
        {
            notebooks.Add(new(section, new(seed), runs, job.Stage(done / total, (done += share) / total)));
            run(notebooks[^1]);
            notebooks[^1].Job.Report(1);
        }

        return new(notebooks);
    }

    /// <summary>The sections named, or all where none are.</summary>
    /// <exception cref="ArgumentException">One has no experiment.</exception>
    internal static IReadOnlyList<string> Checked(IReadOnlyList<string>? sections)
    {
        var all = Array.ConvertAll(Experiments, experiment => experiment.Section);
        return sections?.Except(all).Any() == true
            ? throw new ArgumentException($"The sections with experiments are {string.Join(", ", all)}.")
            : sections ?? all;
    }
}

/// <summary>What one experiment is given, and what it records.</summary>
internal sealed record Notebook(string Section, Random Random, int Runs, Job Job)
{
    public List<Finding> Findings { get; } = [];

    public List<Chart> Charts { get; } = [];

    /// <summary>A number to two digits.</summary>
    public static string Brief(double x) =>
        x.ToString(Math.Abs(x) is 0 or (>= 0.01 and < 99.5) ? "G2" : "0.#e0", CultureInfo.InvariantCulture);

    public static double[] Even(double from, double to, int count) => new GridAxis(from, (to - from) / (count - 1), count).Places;

    /// <summary>The largest of some errors. One that is NaN, as a withheld value's is, makes it NaN.</summary>
    public static double Worst(IEnumerable<double> errors) => errors.Aggregate(Math.Max);

    public void Note(string quantity, string claim, string measured) => Findings.Add(new(Section, quantity, claim, measured, null));

    public void Check(string quantity, string claim, double error, double limit) =>
        Findings.Add(new(Section, quantity, claim, $"{Brief(error)} (limit {Brief(limit)})", error <= limit));

    /// <summary>Seeds for tasks that run in any order.</summary>
    public int[] Seeds(int count) => [.. Enumerable.Range(0, count).Select(_ => Random.Next())];
}
