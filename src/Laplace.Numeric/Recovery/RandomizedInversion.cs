using MathNet.Numerics.Statistics;

namespace Laplace.Numeric;

/// <summary>
/// Recovers a real signal from samples of its Laplace transform, gridded or scattered, with noise of unknown size.
/// </summary>
public static class RandomizedInversion
{
    // Fewer leave nothing over from which to judge the noise.
    private const int MinSamples = 4;

    // The samples' equations times the mesh's nodes: 240 MB.
    private const int MostEntries = 30_000_000;

    // Above this rank a walk's budget buys few steps, and half as many walks are taken.
    private const int Walks = 6, LargeRank = 250;

    // Times are seldom known to more than twelve digits, so no band claims more than nine of the signal.
    private const double NarrowestBand = 1e-9;

    // The shares of the time that are over after each stage.
    private const double Compressed = 0.25, Scanned = 0.6, Walked = 0.9;

    /// <summary>
    /// The regularised ensemble for a signal that is zero outside [start, end]. Its members are smooth and rough
    /// spectra, and polynomials on random partitions. Each has its own strength of regularisation, and a weight for how
    /// well it predicts unseen samples.
    /// </summary>
    /// <param name="samples">The values of F, at four points or more.</param>
    /// <param name="start">The time before which the signal is zero.</param>
    /// <param name="end">The time after which the signal is zero.</param>
    /// <param name="options">What is known of the signal, and the seed.</param>
    /// <param name="progress">Takes the fraction done, from any thread.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The support is empty, a number is not finite, or too few samples can be used.
    /// </exception>
    public static RecoveredSignal Recover(
        IReadOnlyList<SurfaceSample> samples,
        double start,
        double end,
        RecoveryOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        options ??= new();
        RequireScheme(options.Scheme);
        var (support, job) = (new Support(start, end), new Job(progress, cancel));
        var usable = Usable(samples, support).Where(sample => TimeMesh.CanHold(sample.S * support.Length)).ToArray();
        if (usable.Length < MinSamples)
        {
            throw new ArgumentException(
                $"Recovery needs {MinSamples} samples whose |s| times the support's length is under "
                    + $"{TimeMesh.MaxPhase}.");
        }

        if (Array.TrueForAll(
            usable, sample => sample.Value.Real == 0 && (sample.Value.Imaginary == 0 || sample.S.Imaginary == 0)))
        {
            return new(support, places => new(places.Length, 1)) { SamplesUsed = usable.Length, ConditionNumber = 1 };
        }

        var random = new Random(options.Seed);
        var points = Array.ConvertAll(usable, sample => sample.S * support.Length);
        var mesh = new TimeMesh(points);
        var data = Observations.From(
            Thinned(usable, MostEntries / 2 / mesh.Nodes.Length, support, random),
            support,
            mesh,
            random.Next(),
            job.Stage(0, Compressed));
        var members = new SmoothSearch(data, points).Run(options.LogarithmicTime, job.Stage(Compressed, Scanned));
        var smooth = members.MaxBy(member => member.LogWeight)!;
        var walks = Enumerable.Range(0, options.LogarithmicTime ? 0 : data.Rank > LargeRank ? Walks / 2 : Walks)
            .Select(number => (Number: number, Seed: random.Next())).ToArray();
        members.AddRange(job.Stage(Scanned, Walked)
            .Map(walks, walk => new PartitionSearch(data, options.Scheme, smooth, walk.Seed, job).Run(walk.Number))
            .SelectMany(found => found)
            .Select(member => member with { LogShare = member.LogShare - Math.Log(Walks) }));

        var ensemble = new Ensemble(members, mesh, options.Nonnegative, random.Next(), job.Stage(Walked, 1));
        var best = members.MaxBy(member => member.LogWeight)!;
        var (ridge, level) = (best.Ridge, best.Level);
        var signal = new RecoveredSignal(support, ensemble.Values)
        {
            Unit = data.Unit,
            PoolsByMean = options.PoolsByMean,
            Floor = options.Nonnegative ? 0 : double.NegativeInfinity,
            LeastReach = NarrowestBand * best.Values(mesh.Nodes).RootMeanSquare(),
            Residual = ridge.Residual(level.Strength),
            ResidualIsNoise = data.LeftoverIsNoise,
            ConditionNumber = Math.Max(1, ridge.Norm / level.Strength),
            DegreesOfFreedom = ridge.Freedom(level.Strength),
            SamplesUsed = data.Samples,
            OtherBand = options.Nonnegative ? DecayBand.Of(usable, options.Seed, cancel) : null,
        };
        return options.Nonnegative ? signal.Constrained(data, best, job.Unreported) : signal;
    }

    /// <summary>
    /// Algorithm 1 of Zhang et al. as printed: step functions on random partitions, each fitted to random samples by
    /// the pseudo-inverse, with no regularisation and equal weights. Its band is only the spread of the attempts.
    /// </summary>
    /// <param name="samples">The values of F, at four points or more.</param>
    /// <param name="start">The time before which the signal is zero.</param>
    /// <param name="end">The time after which the signal is zero.</param>
    /// <param name="options">The sizes, and the seed.</param>
    /// <param name="progress">Takes the fraction done, from any thread.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The support is empty, a number is not finite, or a size or count is too small.
    /// </exception>
    public static RecoveredSignal RecoverAsPrinted(
        IReadOnlyList<SurfaceSample> samples,
        double start,
        double end,
        PrintedRecoveryOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancel = default)
    {
        options ??= new();
        RequireScheme(options.Scheme);
        if (options.Pieces < 1 || options.SamplesPerAttempt < 1 || options.Attempts < 1)
        {
            throw new ArgumentException(
                "Algorithm 1 needs at least one piece, one sample in an attempt and one attempt.", nameof(options));
        }

        var support = new Support(start, end);
        return PrintedAlgorithm.Run(Usable(samples, support), support, options, new(progress, cancel));
    }

    private static void RequireScheme(PartitionScheme scheme)
    {
        if (!Enum.IsDefined(scheme))
        {
            throw new ArgumentException($"{scheme} is no partition scheme.");
        }
    }

    private static SurfaceSample[] Usable(IReadOnlyList<SurfaceSample> samples, Support support)
    {
        ArgumentNullException.ThrowIfNull(samples);
        if (!(support.Length > 0 && double.IsFinite(support.Length)))
        {
            throw new ArgumentException("The support must be finite and end after it starts.");
        }

        if (!samples.All(
            sample => Complex.IsFinite(sample.S) && Complex.IsFinite(sample.Value) && IsWeight(sample.Weight)))
        {
            throw new ArgumentException("Every sample must be finite, and no weight negative.");
        }

        SurfaceSample[] weighted = [.. samples.Where(sample => sample.Weight > 0)];
        return weighted.Length >= MinSamples
            ? weighted
            : throw new ArgumentException($"Recovery needs at least {MinSamples} samples.");

        static bool IsWeight(double weight) => weight >= 0 && double.IsFinite(weight);
    }

    /// <summary>
    /// A random subset in the given order, which favours the samples that see most of the support (Efraimidis and
    /// Spirakis, 2006).
    /// </summary>
    private static SurfaceSample[] Thinned(SurfaceSample[] samples, int count, Support support, Random random) =>
    [
        .. samples.Index()
            .OrderBy(pair =>
                -Math.Log(1 - random.NextDouble()) * (1 + Math.Max(0, pair.Item.S.Real) * support.Length)
                / pair.Item.Weight)
            .Take(count)
            .OrderBy(pair => pair.Index)
            .Select(pair => pair.Item),
    ];
}
