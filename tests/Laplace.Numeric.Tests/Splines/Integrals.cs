using MathNet.Numerics.Integration;

namespace Laplace.Numeric.Tests;

/// <summary>Transforms by plain Gauss quadrature, which shares nothing with the code under test.</summary>
internal static class Integrals
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 32);

    public static double[] Even(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => from + (to - from) * i / (count - 1))];

    /// <summary>∫ f(t)·e^(−st) dt over the cuts' range, for an f that is smooth between them.</summary>
    public static Complex[] Transform(Func<double, double> f, IEnumerable<double> cuts, params Complex[] points)
    {
        double[] edges = [.. cuts.Order()];
        var nodes = edges.Zip(edges.Skip(1), (left, right) => Enumerable.Range(0, Rule.Order).Select(j =>
        {
            var t = left + (right - left) * Rule.GetAbscissa(j);
            return (Time: t, Mass: (right - left) * Rule.GetWeight(j) * f(t));
        }).ToArray()).ToArray();
        return Array.ConvertAll(
            points,
            s => Sum(nodes.Select(panel => Sum(panel.Select(node => node.Mass * Complex.Exp(-s * node.Time))))));
    }

    public static void AssertNear(Complex expected, Complex actual, double allowed) =>
        Assert.True(
            (expected - actual).Magnitude <= allowed,
            $"{actual} is {(expected - actual).Magnitude:e1} from {expected}, over {allowed:e1}");

    private static Complex Sum(IEnumerable<Complex> terms) => terms.Aggregate(Complex.Add);
}
