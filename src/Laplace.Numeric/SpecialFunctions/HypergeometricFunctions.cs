namespace Laplace.Numeric;

/// <summary>
/// The generalized hypergeometric function and the Meijer G-function, to 13 digits or better, each with an error that
/// holds.
/// A parameter or argument that is the rounded form of a simple fraction, such as <c>1.0 / 3</c>, stands for that
/// fraction.
/// At a pole, or where an argument is not finite, the <see cref="Estimate"/> has no value and gives the reason.
/// </summary>
public static class HypergeometricFunctions
{
    /// <summary>
    /// pFq(a; b; z), continued analytically. For p = q + 1 and real z above 1 it is the limit from below.
    /// </summary>
    /// <param name="a">The upper parameters.</param>
    /// <param name="b">The lower parameters.</param>
    /// <param name="z">The argument.</param>
    public static Estimate PFq(ReadOnlySpan<Complex> a, ReadOnlySpan<Complex> b, Complex z) =>
        Evaluate(Special.Hypergeometric(a.Length, b.Length), [.. a, .. b, z]);

    /// <summary>G^{m,n}_{p,q}(z^(1/r) | a; b), with the phase arg(z)/r not reduced.</summary>
    /// <param name="m">
    /// How many of <paramref name="b"/>, from the first, give poles on the right of the contour.
    /// </param>
    /// <param name="n">How many of <paramref name="a"/>, from the first, give poles on its left.</param>
    /// <param name="a">The p upper parameters.</param>
    /// <param name="b">The q lower parameters.</param>
    /// <param name="z">The argument.</param>
    /// <param name="r">The root that is taken of the argument: finite, and not zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// m is not from 0 to q, n is not from 0 to p, or r is out of its range.
    /// </exception>
    public static Estimate MeijerG(
        int m, int n, ReadOnlySpan<Complex> a, ReadOnlySpan<Complex> b, Complex z, double r = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(m);
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(m, b.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(n, a.Length);
        if (r == 0 || !double.IsFinite(r))
        {
            throw new ArgumentOutOfRangeException(nameof(r), r, "The root must be finite, and not zero.");
        }

        return Evaluate(Special.MeijerG(m, n, a.Length, b.Length), [.. a, .. b, z, r]);
    }

    private static Estimate Evaluate(NumericFunction function, Complex[] arguments)
    {
        if (!Array.TrueForAll(arguments, Complex.IsFinite))
        {
            return Estimate.Withheld("A parameter or the argument is not finite.");
        }

        var value = function.At(
            Array.ConvertAll(arguments, x => new Estimate(x, SimpleRatio.Behind(x)?.DistanceTo(x.Real) ?? 0)));
        return value.HasValue
            ? value
            : Estimate.Withheld(
                "There is no finite value here, or it is too large for a double or too costly to compute.");
    }
}
