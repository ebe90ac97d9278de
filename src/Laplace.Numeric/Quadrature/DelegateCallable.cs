namespace Laplace.Numeric.Quadrature;

/// <summary>A function in doubles, which is taken to be right to a few roundings.</summary>
internal sealed class DelegateCallable(Func<Complex, Complex> function, CancellationToken cancel) : Callable
{
    /// <summary>
    /// Error that stays in both halves of a panel is a delegate's own noise, if it is below this share of the values.
    /// </summary>
    public const double LargestNoise = 1e-6;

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
