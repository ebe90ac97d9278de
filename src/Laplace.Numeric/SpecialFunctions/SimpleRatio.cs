namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// A fraction such as 7/3 or 83/100, recovered from its rounded value. Parameters that differ by a whole number must
/// still do so when the precision is raised; left rounded, they would pass for nearly integer-spaced and cancel
/// heavily.
/// </summary>
internal readonly record struct SimpleRatio(double Numerator, double Denominator)
{
    // With these limits about one double in ten million is taken for a fraction by chance, and then moves by a
    // rounding.
    private const double LargestDenominator = 3000, LargestValue = 1000, Roundings = 4;

    /// <summary>The fraction that rounds to x, unless x is a binary fraction and so needs no recovery.</summary>
    public static SimpleRatio? Behind(Complex x) =>
        Near(x) is { } ratio && !BitOperations.IsPow2((int)ratio.Denominator) ? ratio : null;

    /// <summary>The fraction that rounds to x.</summary>
    public static SimpleRatio? Near(Complex x)
    {
        if (x.Imaginary != 0 || !(Math.Abs(x.Real) < LargestValue))
        {
            return null;
        }

        // The denominators of the continued fraction's convergents.
        double rest = x.Real - Math.Floor(x.Real), previous = 0, denominator = 1;
        while (denominator <= LargestDenominator)
        {
            double numerator = Math.Round(x.Real * denominator);
            if (Math.Abs(numerator / denominator - x.Real)
                <= Math.ScaleB(Roundings * Math.Abs(x.Real), -HardwareComplex.Precision))
            {
                return new(numerator, denominator);
            }

            double whole = Math.Floor(1 / rest);
            (rest, previous, denominator) = (1 / rest - whole, denominator, whole * denominator + previous);
        }

        return null;
    }

    public static SimpleRatio? Behind(BigComplex x) =>
        x.IsReal
        && Behind(x.ToComplex()) is { } ratio
        && (ratio.At<BigComplex>(x.Bits).Mid - x).Size <= x.Size * x.Epsilon * Roundings
            ? ratio
            : null;

    public double DistanceTo(double x) => Math.Abs(Math.FusedMultiplyAdd(x, Denominator, -Numerator)) / Denominator;

    public Ball<T> At<T>(int bits) where T : struct, IComplex<T> =>
        new Ball<T>(T.From(new Complex(Numerator, 0), bits), default) / Denominator;
}
