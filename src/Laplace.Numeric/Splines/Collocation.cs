namespace Laplace.Numeric.Splines;

/// <summary>
/// The factored equations that make a spline pass through its samples. The matrix is banded and totally positive, so
/// elimination without pivoting is stable (de Boor and Pinkus, 1977) and stays within each row's Degree + 1 entries.
/// </summary>
internal sealed class Collocation
{
    private readonly int[] firstColumn;
    private readonly Matrix factors;

    public Collocation(SplineBasis basis, SampleTimes times)
    {
        (firstColumn, factors) = (new int[times.Count], new Matrix(times.Count, basis.Degree + 1));
        for (int i = 0, first = 0; i < times.Count; i++)
        {
            firstColumn[i] = first = basis.PieceAt(times.Positions[i], first);
            var row = factors.Row(i);
            basis.Evaluate(first, times.Positions[i], row);
            for (var k = first; k < i; k++)
            {
                var above = factors.Row(k)[(k - firstColumn[k])..];
                var multiplier = row[k - first] /= above[0];
                for (var j = 1; j < above.Length; j++)
                {
                    row[k - first + j] -= multiplier * above[j];
                }
            }
        }
    }

    /// <summary>Replaces the samples' values by the spline's coefficients.</summary>
    public void Solve(Span<double> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var row = factors.Row(i);
            for (var k = firstColumn[i]; k < i; k++)
            {
                values[i] -= row[k - firstColumn[i]] * values[k];
            }
        }

        for (var i = values.Length - 1; i >= 0; i--)
        {
            var row = factors.Row(i)[(i - firstColumn[i])..];
            for (var j = 1; j < row.Length; j++)
            {
                values[i] -= row[j] * values[i + j];
            }

            values[i] /= row[0];
        }
    }
}
