namespace Laplace.Paper;

/// <summary>
/// The experiments of Zhang et al., <i>Numerical Methods for Computing the Discrete and Continuous Laplace
/// Transforms</i>.
/// </summary>
public sealed class Reproduction
{
    /// <summary>As often as the paper repeats its recovery.</summary>
    public const int PaperRuns = 100;

    /// <summary>Two runs always have a rank correlation of ±1.</summary>
    public const int LeastRuns = 3;

    // The shares are of the running time.
    private static readonly (string Section, double Share, Action<Notebook> Run)[] Experiments =
    [
        ("1.1", 0.05, RealAxisExperiment.Run),
        ("5.1", 0.05, ForwardExperiment.Run),
        ("5.2", 0.7, RecoveryExperiment.Run),
        ("5.3", 0.17, SingularValueExperiment.Run),
        ("A", 0.01, AppendixExperiments.SechSeries),
        ("E", 0.01, AppendixExperiments.Isotropy),
        ("F", 0.01, PartitionExperiment.Run),
    ];

    private Reproduction(List<Notebook> notebooks)
    {
        Findings = [.. notebooks.SelectMany(notebook => notebook.Findings)];
        Charts = [.. notebooks.SelectMany(notebook => notebook.Charts)];
    }

    /// <summary>The table of claims and measurements.</summary>
    public ImmutableArray<Finding> Findings { get; }

    public ImmutableArray<Chart> Charts { get; }

    /// <summary>
    /// Runs the experiments. A section gives the same result alone as among the others, on any number of threads.
    /// </summary>
    /// <param name="seed">The source of all chance.</param>
    /// <param name="sections">Some of 1.1, 5.1, 5.2, 5.3, A, E and F; by default all.</param>
    /// <param name="runs">
    /// How often section 5.2 repeats Algorithm 1. A quarter of the runs also try the regularised recovery.
    /// </param>
    /// <param name="progress">Takes the fraction done.</param>
    /// <param name="cancel">Stops the work.</param>
    public static Reproduction Run(
        int seed = 0, IReadOnlyList<string>? sections = null, int runs = PaperRuns, IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(runs, LeastRuns);
        var chosen = Array.FindAll(Experiments, experiment => Checked(sections).Contains(experiment.Section));
        var (job, notebooks) = (new Job(progress, cancel), new List<Notebook>());
        double done = 0, total = chosen.Sum(experiment => experiment.Share);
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
    public static IReadOnlyList<string> Checked(IReadOnlyList<string>? sections)
    {
        var all = Array.ConvertAll(Experiments, experiment => experiment.Section);
        return sections?.Except(all).Any() == true
            ? throw new ArgumentException($"The sections with experiments are {string.Join(", ", all)}.")
            : sections ?? all;
    }
}
