namespace Laplace.Symbolic.Verification;

/// <summary>
/// The points at which a property is tested: random ones, and the simple ones to which a failure is shrunk.
/// </summary>
internal static class Probing
{
    private const int Count = 10;

    // Real parts reach so many scales, and Im s / Re s runs from the least slope over so large a factor.
    private const double FurthestScales = 12, LeastSlope = 0.3, SlopeRange = 100;

    private static readonly int[] SimpleHeights = [0, 1, -1, 2, -2, 3, 5, -5, 10, 30];

    /// <summary>
    /// A real point, and then points at all angles up to 88° and at sizes over two decades, with real parts from sigma
    /// on.
    /// </summary>
    public static Complex[] RandomPoints(double sigma, double scale, Random random)
    {
        Complex Point(int k)
        {
            var real = sigma + (scale * (Math.Pow(FurthestScales, random.NextDouble() * random.NextDouble()) - 1));
            var slope = k == 0 ? 0 : Math.Pow(SlopeRange, (k - random.NextDouble()) / (Count - 1)) * LeastSlope;
            var sign = random.Next(2) == 0 ? 1 : -1;
            return new(real, Math.Max(Math.Abs(real), scale) * slope * sign);
        }

        return [.. Enumerable.Range(0, Count).Select(Point)];
    }

    /// <summary>Whole points from sigma on, the simplest first: real before complex, and small before large.</summary>
    public static Complex[] SimplePoints(double sigma) =>
        [
            .. SimpleHeights.SelectMany(
                im => Enumerable.Range(0, 2).Select(k => new Complex(Math.Ceiling(sigma) + k, im))),
        ];
}
