namespace Laplace.Numeric;

/// <summary>A function of one complex variable, as quadrature and inversion see it. One thread uses an instance.</summary>
internal abstract class Callable
{
    /// <summary>Whether the function knows its own error, and can lower it with longer floats.</summary>
    public abstract bool IsLong { get; }

    /// <summary>The value in doubles, as near the tolerance as the function can come. It has no value on overflow.</summary>
    public abstract Estimate At(Complex z, Tolerance tolerance);

    /// <summary>The value in long floats, to a relative error of 2^−bits or the absolute one, as far as the function can.</summary>
    public abstract Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute);
}

/// <summary>A function in doubles, which is taken to be right to a few roundings.</summary>
internal sealed class DelegateCallable(Func<Complex, Complex> function, CancellationToken cancel) : Callable
{
    private const double Roundings = 4;

    public override bool IsLong => false;

    public override Estimate At(Complex z, Tolerance tolerance)
    {
        cancel.ThrowIfCancellationRequested();
        var value = function(z);
        return new(value, Roundings * Tolerance.Rounding * (Math.Abs(value.Real) + Math.Abs(value.Imaginary)));
    }

    public override Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute) =>
        At(z.ToComplex(), default) is { HasValue: true } found
            ? new(BigComplex.From(found.Value, bits), found.Error)
            : Ball<BigComplex>.Unknown;
}
