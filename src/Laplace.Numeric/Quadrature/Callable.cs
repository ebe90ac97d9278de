namespace Laplace.Numeric.Quadrature;

/// <summary>
/// A function of one complex variable, as quadrature and inversion see it. One thread uses an instance.
/// </summary>
internal abstract class Callable
{
    /// <summary>Whether the function knows its own error, and can lower it with longer floats.</summary>
    public abstract bool IsLong { get; }

    /// <summary>
    /// The value in doubles, as near the tolerance as the function can come. It has no value on overflow.
    /// </summary>
    public abstract Estimate At(Complex z, Tolerance tolerance);

    /// <summary>
    /// The value in long floats, to a relative error of 2^−bits or the absolute one, as far as the function can.
    /// </summary>
    public abstract Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute);
}
