using MathNet.Numerics.Integration;

namespace Laplace.Numeric;

/// <summary>Gauss–Legendre nodes on [−1, 1], in increasing order, and their weights.</summary>
internal sealed record GaussRule(double[] Nodes, double[] Weights)
{
    public int Order => Nodes.Length;

    public static GaussRule Of(int order)
    {
        var rule = new GaussLegendreRule(-1, 1, order);
        return new(rule.Abscissas, rule.Weights);
    }

    public (double Node, double Weight) On((double Left, double Right) interval, int index)
    {
        var radius = (interval.Right - interval.Left) / 2;
        return (interval.Left + radius * (1 + Nodes[index]), radius * Weights[index]);
    }

    /// <summary>Row i turns values at the nodes into the value at places[i], by the barycentric formula (Wang and Xiang, 2012).</summary>
    public Matrix Interpolation(ReadOnlySpan<double> places)
    {
        var matrix = new Matrix(places.Length, Order);
        double[] factors = [.. Nodes.Select((x, j) => (j % 2 == 0 ? 1 : -1) * Math.Sqrt((1 - x) * (1 + x) * Weights[j]))];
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
}
