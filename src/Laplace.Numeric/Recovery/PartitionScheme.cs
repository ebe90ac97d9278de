namespace Laplace.Numeric;

/// <summary>
/// The ways in which recovery draws n random breakpoints in the support, which is taken here as (0, 1).
/// </summary>
public enum PartitionScheme
{
    /// <summary>The pieces' lengths are uniform random numbers, scaled to sum to 1.</summary>
    Uniform,

    /// <summary>
    /// The pieces' lengths are exponential random numbers, scaled to sum to 1: the same as n sorted uniform points.
    /// </summary>
    Exponential,

    /// <summary>Breakpoint j is uniform within half a step of j/(n + 1), independently of the others.</summary>
    Centered,

    /// <summary>Breakpoint j is uniform between (j − 1)/n and j/n, independently of the others.</summary>
    Stratified,
}
