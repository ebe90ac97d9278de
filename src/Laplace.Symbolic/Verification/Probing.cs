namespace Laplace.Symbolic.Verification;

/// <summary>
/// The points at which a property is tested: random ones, and the simple ones to which a failure is shrunk.
/// </summary>
internal static class Probing
{
    private const int Count = 10;

    /// <summary>
    /// A real point, and then points at all angles up to 88° and at sizes over two decades, with real parts from sigma
    /// on.
    /// </summary>
    public static Complex[] RandomPoints(
        double sigma, double scale, Random random) => [.. Enumerable.Range(0, Count).Select(k =>
        {
            var real = sigma + (scale * (Math.Pow(12, random.NextDouble() * random.NextDouble()) - 1));
            var slope = k == 0 ? 0 : Math.Pow(100, (k - random.NextDouble()) / (Count - 1)) * 0.3;
            return new Complex(real, Math.Max(Math.Abs(real), scale) * slope * (random.Next(2) == 0 ? 1 : -1));
        })];

    /// <summary>Whole points from sigma on, the simplest first: real before complex, and small before large.</summary>
    public static Complex[] SimplePoints(double sigma) =>
        [.. ((int[])[0, 1, -1, 2, -2, 3, 5, -5, 10, 30])
            .SelectMany(im => Enumerable.Range(0, 2).Select(k => new Complex(Math.Ceiling(sigma) + k, im)))];
}
