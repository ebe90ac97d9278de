namespace Laplace.Numeric;

/// <summary>One sample of a Laplace transform.</summary>
/// <param name="S">The point.</param>
/// <param name="Value">F(s), with whatever noise it has. At a real s, recovery reads only its real part.</param>
/// <param name="Weight">
/// Inversely proportional to the variance of that noise. Only ratios matter, and 0 leaves the sample out.
/// </param>
public readonly record struct SurfaceSample(Complex S, Complex Value, double Weight = 1)
{
    /// <summary>
    /// A sample of weight 1, so that an object initializer which names no weight does not leave the sample out.
    /// </summary>
    public SurfaceSample() : this(0, 0) { }
}
