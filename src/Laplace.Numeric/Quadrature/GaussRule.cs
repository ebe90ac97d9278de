using System.Collections.Concurrent;

namespace Laplace.Numeric.Quadrature;

/// <summary>
/// Gauss–Legendre nodes on [−1, 1], in increasing order, and their weights. Rules are shared, and never written to.
/// </summary>
internal sealed record GaussRule(double[] Nodes, double[] Weights)
{
    // Each doubles the digits of a first guess that has two or more.
    private const int NewtonSteps = 5;

    private static readonly ConcurrentDictionary<int, GaussRule> Known = [];

    public int Order => Nodes.Length;

    public static GaussRule Of(int order) => Known.GetOrAdd(order, _ => Compute(order));

    /// <summary>
    /// The jth root of P_n from the left and its weight, by Newton's method from Tricomi's estimate. The values of P_0
    /// … P_n at the root are left in <paramref name="p"/>, whose length gives n.
    /// </summary>
    public static (DoubleDouble Node, DoubleDouble Weight) Root(int j, Span<DoubleDouble> p)
    {
        var n = p.Length - 1;
        DoubleDouble x = -double.CosPi((j + 0.75) / (n + 0.5)) * (1 - 1.0 / (8 * n * n)), slope = 0;
        for (var step = 0; step < NewtonSteps; step++)
        {
            (p[0], p[1]) = (1, x);
            for (var k = 1; k < n; k++)
            {
                p[k + 1] = ((2 * k + 1) * x * p[k] - k * p[k - 1]) / (k + 1);
            }

            slope = n * (p[n - 1] - x * p[n]) / (1 - x * x);
            x -= p[n] / slope;
        }

        return (x, 2 / ((1 - x * x) * slope * slope));
    }

    /// <summary>A node and its weight, moved to another interval.</summary>
    public (double Node, double Weight) On((double Left, double Right) interval, int index)
    {
        var radius = (interval.Right - interval.Left) / 2;
        return (interval.Left + radius * (1 + Nodes[index]), radius * Weights[index]);
    }

    /// <summary>
    /// Row i turns values at the nodes into the value at places[i], by the barycentric formula (Wang and Xiang, 2012).
    /// </summary>
    public Matrix Interpolation(ReadOnlySpan<double> places)
    {
        var matrix = new Matrix(places.Length, Order);
        double[] factors =
            [.. Nodes.Select((x, j) => (j % 2 == 0 ? 1 : -1) * Math.Sqrt((1 - x) * (1 + x) * Weights[j]))];
        for (var i = 0; i < places.Length; i++)
        {
            var row = matrix.Row(i);
            var (coinciding, sum) = (Array.BinarySearch(Nodes, places[i]), 0.0);
            for (var j = 0; j < row.Length; j++)
            {
                sum += row[j] = coinciding < 0 ? factors[j] / (places[i] - Nodes[j]) : j == coinciding ? 1 : 0;
            }

            Vectors.Scale(row, 1 / sum);
        }

        return matrix;
    }

    /// <summary>
    /// Math.NET's rule would not do: at orders that it has no table for, its weights err by up to 1e-10.
    /// </summary>
    private static GaussRule Compute(int order)
    {
        var (nodes, weights, p) = (new double[order], new double[order], new DoubleDouble[order + 1]);
        for (var j = 0; 2 * j < order; j++)
        {
            var (x, weight) = Root(j, p);
            (nodes[j], nodes[^(j + 1)], weights[j], weights[^(j + 1)]) = (x.High, -x.High, weight.High, weight.High);
        }

        return new(nodes, weights);
    }
}
