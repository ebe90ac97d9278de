namespace Laplace.Numeric.Recovery;

/// <summary>Random partitions of the unit interval.</summary>
internal static class RandomPartition
{
    /// <summary>The increasing breakpoints in (0, 1) that cut it into so many pieces.</summary>
    public static double[] Draw(PartitionScheme scheme, int pieces, int seed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pieces, 1);
        var (random, breaks) = (new Random(seed), Enumerable.Range(1, pieces - 1));
        return scheme switch
        {
            PartitionScheme.Uniform => FromLengths(pieces, () => 1 - random.NextDouble()),
            PartitionScheme.Exponential => FromLengths(pieces, () => -Math.Log(1 - random.NextDouble())),
            PartitionScheme.Centered => [.. breaks.Select(j => (j + random.NextDouble() - 0.5) / pieces)],
            PartitionScheme.Stratified => [.. breaks.Select(j => (j - random.NextDouble()) / (pieces - 1))],
            _ => throw new ArgumentOutOfRangeException(nameof(scheme)),
        };
    }

    private static double[] FromLengths(int pieces, Func<double> length)
    {
        var (ends, total) = (new double[pieces], 0.0);
        for (var j = 0; j < pieces; j++)
        {
            ends[j] = total += length();
        }

        return Array.ConvertAll(ends[..^1], end => end / total);
    }
}
