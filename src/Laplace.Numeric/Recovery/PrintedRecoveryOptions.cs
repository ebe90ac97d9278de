namespace Laplace.Numeric;

/// <summary>
/// The sizes of Algorithm 1, for <see cref="RandomizedInversion.RecoverAsPrinted"/>. Each is at least 1, and where one
/// is not given it follows from the number N of samples.
/// </summary>
public sealed record PrintedRecoveryOptions
{
    /// <summary>The same seed gives the same result on any number of threads.</summary>
    public int Seed { get; init; }

    /// <summary>The distribution P of the partitions.</summary>
    public PartitionScheme Scheme { get; init; }

    /// <summary>N₁, the pieces of each partition; by default √N.</summary>
    public int? Pieces { get; init; }

    /// <summary>N₂, the samples that each attempt sees; by default twice the pieces.</summary>
    public int? SamplesPerAttempt { get; init; }

    /// <summary>The number of attempts; by default √N.</summary>
    public int? Attempts { get; init; }

    /// <summary>Whether <see cref="RecoveredSignal.Pooled"/> gives the ensemble's mean, and not its median.</summary>
    public bool PoolsByMean { get; init; }
}
