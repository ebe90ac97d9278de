namespace Laplace.Numeric;

/// <summary>What is known of the signal beforehand, and the source of chance. None of it is tuning.</summary>
public sealed record RecoveryOptions
{
    /// <summary>The same seed gives the same result on any number of threads.</summary>
    public int Seed { get; init; }

    /// <summary>How random partitions are drawn.</summary>
    public PartitionScheme Scheme { get; init; }

    /// <summary>The signal is nowhere negative.</summary>
    public bool Nonnegative { get; init; }

    /// <summary>
    /// The signal is smooth in the logarithm of time, as a spectrum of relaxation rates is. Otherwise the data decide.
    /// </summary>
    public bool LogarithmicTime { get; init; }

    /// <summary>Whether <see cref="RecoveredSignal.Pooled"/> gives the ensemble's mean, and not its median.</summary>
    public bool PoolsByMean { get; init; }
}
