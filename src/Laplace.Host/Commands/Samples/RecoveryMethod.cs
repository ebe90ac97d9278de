namespace Laplace.Host.Commands.Samples;

/// <summary>How a query recovers a signal from samples of its transform.</summary>
internal sealed class RecoveryMethod(Query query)
{
    public static readonly Option Support = new("--support", "A:B", "The times outside which the signal is zero.");
    private static readonly Option Nonnegative = new("--nonnegative", null, "The signal is nowhere negative.");
    public static readonly Option LogTime =
        new("--log-time", null, "The signal is smooth in log t, and by default is given on a logarithmic grid.");
    private static readonly Option Pool =
        new("--pool", "NAME", "The ensemble's weighted median (the default) or mean.");
    private static readonly Option Scheme =
        new("--partition", "NAME", "Draw partitions as uniform, exponential, centered or stratified.");
    private static readonly Option Seed = new("--seed", "N", "The seed of the ensemble (0).");

    public static readonly ImmutableArray<Option> Options = [Support, Nonnegative, LogTime, Pool, Scheme, Seed];

    /// <summary>The names under which --method asks for recovery.</summary>
    public static readonly ImmutableArray<(string Name, TransformMethod)> Names =
        [("randomized", TransformMethod.Randomized), ("paper", TransformMethod.RandomizedAsPrinted)];

    public RecoveryOptions Settings { get; } = new()
    {
        PoolsByMean = query.Choice(Pool, ("median", false), ("mean", true)) ?? false,
        Seed = query.Seed(Seed),
        Nonnegative = query.Has(Nonnegative),
        LogarithmicTime = query.Has(LogTime),
        Scheme = query.Choice(
            Scheme, ("uniform", PartitionScheme.Uniform), ("exponential", PartitionScheme.Exponential),
            ("centered", PartitionScheme.Centered), ("stratified", PartitionScheme.Stratified)) ?? default,
    };

    /// <summary>Whether Algorithm 1 is wanted as printed.</summary>
    public bool IsAsPrinted { get; } =
        query.Choice(MethodOptions.Method, ("auto", false), ("randomized", false), ("paper", true)) ?? false;

    public string Name => IsAsPrinted ? "Algorithm 1 as printed" : "randomized recovery";

    /// <summary>The support that the query gives, if it gives one.</summary>
    public (double From, double To)? GivenSupport => query.RealInterval(Support) is var (from, to)
        ? from < to ? (from, to) : throw new ArgumentException($"{Support.Name} must end after it starts.")
        : null;

    public static bool IsAskedFor(Query query) =>
        query.Text(MethodOptions.Method) is { } name
        && Names.Any(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static double[] TimesOf(Points points) => Array.ConvertAll(points.Values, t =>
        t.Imaginary == 0 ? t.Real : throw new ArgumentException("An inverse transform has values only at real times."));

    public RecoveredSignal Regularised(SurfaceSample[] samples, (double From, double To) support)
    {
        using var progress = new ProgressLine("Recovering");
        return RandomizedInversion.Recover(samples, support.From, support.To, Settings, progress, query.Cancel);
    }

    public void RequireNoConstraint() =>
        query.Forbid(IsAsPrinted ? [Nonnegative] : [], "is no part of Algorithm 1 as printed");

    public RecoveredSignal AsPrinted(SurfaceSample[] samples, (double From, double To) support)
    {
        RequireNoConstraint();
        using var progress = new ProgressLine("Recovering");
        return RandomizedInversion.RecoverAsPrinted(
            samples,
            support.From,
            support.To,
            new() { Seed = Settings.Seed, Scheme = Settings.Scheme, PoolsByMean = Settings.PoolsByMean },
            progress,
            query.Cancel);
    }

    /// <summary>The values, with errors that are widened where a second opinion lies outside them.</summary>
    public static Estimate[] Widened(Estimate[] values, Estimate[] others) =>
    [
        .. values.Zip(others, (value, other) =>
            other.HasValue && (value.Value - other.Value).Magnitude is var miss && miss > value.Error
                ? value with { Error = miss + other.Error }
                : value),
    ];

    public static ImmutableArray<Detail> Findings(RecoveredSignal signal) =>
    [
        new Detail.Real("residual", Rounded(signal.Residual)),
        new Detail.Real("condition number", Rounded(signal.ConditionNumber)),
        new Detail.Real("degrees of freedom", Math.Round(signal.DegreesOfFreedom)),
    ];

    public static (double[], double[]) BandOf(RecoveredValue[] values) =>
        (Array.ConvertAll(values, value => value.Lower), Array.ConvertAll(values, value => value.Upper));

    /// <summary>These figures are estimates, good to two digits.</summary>
    private static double Rounded(double figure) => Cell.Plain(NumberText.Brief(figure, digits: 2)) ?? figure;
}
