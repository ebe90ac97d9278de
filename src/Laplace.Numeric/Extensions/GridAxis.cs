namespace Laplace.Numeric;

/// <summary>Evenly spaced places along one coordinate.</summary>
/// <param name="Start">The first.</param>
/// <param name="Step">The distance between two, which is positive.</param>
/// <param name="Count">How many there are.</param>
public readonly record struct GridAxis(double Start, double Step, int Count)
{
    /// <summary>The place at an index.</summary>
    public double this[int index] => Start + index * Step;

    /// <summary>All the places.</summary>
    public double[] ToArray()
    {
        var axis = this;
        return [.. Enumerable.Range(0, Count).Select(index => axis[index])];
    }
}
