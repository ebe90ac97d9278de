namespace Laplace.Symbolic.Algebra;

/// <summary>
/// All roots of a square-free polynomial, by Aberth's simultaneous iteration: first in doubles, then at the precision
/// asked for.
/// </summary>
internal static class PolynomialRoots
{
    private const int MostSweeps = 300;

    /// <summary>
    /// The roots to a relative error of 2^(−bits/2) or better, or null where the iteration does not settle at this
    /// precision.
    /// The coefficients run from the constant term up, and neither the first nor the last is zero.
    /// </summary>
    public static BigComplex[]? Of(BigComplex[] coefficients, int bits)
    {
        var degree = coefficients.Length - 1;
        var radius = BigComplex.Exp(BigComplex.Log(coefficients[0] / coefficients[^1]).RealPart / degree);

        // An irrational turn keeps the starting points off every symmetry of the roots.
        var start = Enumerable.Range(0, degree)
            .Select(k => radius * Complex.FromPolarCoordinates(1, 2 * Math.PI * k / degree + 0.4)).ToArray();
        var rough = start.Select(z => HardwareComplex.From(z, 0)).ToArray();
        Iterate([.. coefficients.Select(c => HardwareComplex.From(c, 0))], rough);

        var usable = rough.All(z => Complex.IsFinite(z.ToComplex())) && rough.Distinct().Count() == degree;
        var roots = (usable ? rough.Select(z => z.ToBig()) : start).Select(z => z.WithPrecision(bits)).ToArray();
        return Iterate(coefficients, roots) ? roots : null;
    }

    private static bool Iterate<TNumber>(TNumber[] coefficients, TNumber[] roots)
        where TNumber : struct, IComplex<TNumber>
    {
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            var settled = true;
            for (var k = 0; k < roots.Length; k++)
            {
                Budget.Check();
                var (z, value, slope) = (roots[k], coefficients[^1] * roots[k] + coefficients[^2], coefficients[^1]);
                for (var j = coefficients.Length - 3; j >= 0; j--)
                {
                    (value, slope) = (value * z + coefficients[j], slope * z + value);
                }

                for (var j = 0; j < roots.Length; j++)
                {
                    slope = j == k ? slope : slope - value / (z - roots[j]);
                }

                roots[k] = z - value / slope;
                settled &= (value / slope / z).Scale(z.Bits / 2).ToComplex().Magnitude < 1;
            }

            if (settled)
            {
                return true;
            }
        }

        return false;
    }
}
