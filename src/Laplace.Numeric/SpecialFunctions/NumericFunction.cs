namespace Laplace.Numeric.SpecialFunctions;

/// <summary>A function of complex arguments in three forms: quick, with an error, and to any precision.</summary>
internal abstract class NumericFunction
{
    /// <summary>The value to about 1e-12 or better: NaN where there is none, infinite on overflow.</summary>
    public abstract Complex Quick(ReadOnlySpan<Complex> x);

    /// <summary>
    /// The value with an error that includes the effect of the arguments' errors. A large error asks for the next form.
    /// </summary>
    public abstract Estimate At(ReadOnlySpan<Estimate> x);

    /// <summary>
    /// The value to a relative error of about 2^−bits: NaN where there is none, or where the work has no bound.
    /// </summary>
    public abstract BigComplex At(ReadOnlySpan<BigComplex> x, int bits);

    /// <summary>
    /// One pass at the precision of the arguments, for a caller that raises the precision itself. A brief one gives up
    /// sooner.
    /// </summary>
    public abstract Ball<T> Enclose<T>(ReadOnlySpan<Ball<T>> x, bool isBrief) where T : struct, IComplex<T>;
}
