using System.Numerics.Tensors;

namespace Laplace.Numeric.Relaxation;

/// <summary>
/// Samples of size about 1, and the linear equations that they make for the areas of a spectrum and for the terms
/// beside it. Term 0 is a constant; an impedance also has a series inductance and a series capacitance.
/// </summary>
/// <param name="Kernel">The experiment.</param>
/// <param name="Points">The times or frequencies, in increasing order.</param>
/// <param name="Values">One for each equation: for an impedance, the real parts and then the imaginary parts.</param>
/// <param name="Scales">1/noise of each sample, with a mean square of 1.</param>
internal sealed record Measurement(RelaxationKernel Kernel, double[] Points, double[] Values, double[] Scales)
{
    public const int Constant = 0, Inductance = 1, Capacitance = 2;

    // The grid reaches this far in ln τ beyond the times that the samples show, to hold the flanks of peaks there.
    private const double Margin = 1.5;

    // Far below the rounding error, yet clear of the slow subnormal numbers.
    private const double LeastExponent = -100;

    /// <summary>
    /// For a correlation: the sum of decays m₀ at each sample, about which m² is taken as 2·m₀·m − m₀².
    /// </summary>
    public double[]? Field { get; init; }

    public bool IsImpedance => Kernel == RelaxationKernel.Impedance;

    public int Terms => IsImpedance ? 3 : 1;

    /// <summary>The range of ln τ that the samples show.</summary>
    public (double From, double To) Seen => IsImpedance
        ? (-Math.Log(Math.Tau * Points[^1]), -Math.Log(Math.Tau * Points[0]))
        : (Math.Log(Points.First(t => t > 0)), Math.Log(Points[^1]));

    public LogGrid Grid => LogGrid.Over(Seen.From - Margin, Seen.To + Margin);

    /// <summary>A row for each node of the grid, each term and the right-hand side, over some of the samples.</summary>
    public Matrix Equations(int first, int count)
    {
        var (grid, parts) = (Grid, Values.Length / Points.Length);
        var columns = new Matrix(grid.Count + Terms + 1, parts * count);
        for (var j = 0; j < grid.Count + Terms; j++)
        {
            Tabulate(grid, j, Points.AsSpan(first, count), columns.Row(j));
        }

        for (var part = 0; part < parts; part++)
        {
            var block = columns.SliceColumns(part * count, count);
            Values.AsSpan(part * Points.Length + first, count).CopyTo(block.Row(block.Rows - 1));
            if (Field is not null)
            {
                Linearise(block, Field.AsSpan(first, count), grid.Count);
            }

            for (var j = 0; j < block.Rows; j++)
            {
                TensorPrimitives.Multiply<double>(block.Row(j), Scales.AsSpan(first, count), block.Row(j));
            }
        }

        return columns;
    }

    /// <summary>What a spectrum and its terms give at any points, laid out as <see cref="Values"/> is.</summary>
    public double[] Model(double[] areas, double[] terms, ReadOnlySpan<double> points)
    {
        var values = Sum(areas, 0, points);
        if (Kernel == RelaxationKernel.IntensityCorrelation)
        {
            TensorPrimitives.Multiply<double>(values, values, values);
        }

        Vectors.AddScaled(values, 1, Sum(terms, areas.Length, points));
        return values;
    }

    /// <summary>The sum of some successive columns.</summary>
    public double[] Sum(double[] factors, int firstColumn, ReadOnlySpan<double> points)
    {
        var (grid, sum) = (Grid, new double[(IsImpedance ? 2 : 1) * points.Length]);
        var column = new double[sum.Length];
        for (var j = 0; j < factors.Length; j++)
        {
            if (factors[j] != 0)
            {
                Tabulate(grid, firstColumn + j, points, column);
                Vectors.AddScaled(sum, factors[j], column);
            }
        }

        return sum;
    }

    private static void Linearise(Matrix block, ReadOnlySpan<double> field, int nodes)
    {
        for (var j = 0; j < nodes; j++)
        {
            TensorPrimitives.Multiply(block.Row(j), field, block.Row(j));
            Vectors.Scale(block.Row(j), 2);
        }

        TensorPrimitives.MultiplyAdd(field, field, block.Row(block.Rows - 1), block.Row(block.Rows - 1));
    }

    private void Tabulate(LogGrid grid, int index, ReadOnlySpan<double> points, Span<double> column)
    {
        if (IsImpedance)
        {
            var time = Math.Tau * Math.Exp(grid[index]);
            for (var i = 0; i < points.Length; i++)
            {
                var z = (index - grid.Count) switch
                {
                    Constant => 1,
                    Inductance => new Complex(0, points[i] / Points[^1]),
                    Capacitance => new Complex(0, -Points[0] / points[i]),
                    _ => 1 / new Complex(1, points[i] * time),
                };
                (column[i], column[points.Length + i]) = (z.Real, z.Imaginary);
            }

            return;
        }

        var (start, drop) = (index - grid.Count, Kernel) switch
        {
            (Constant, _) => (1.0, 0.0),
            (_, RelaxationKernel.InversionRecovery) => (1, -2),
            (_, RelaxationKernel.SaturationRecovery) => (1, -1),
            _ => (0, 1),
        };
        TensorPrimitives.Multiply(points, -Math.Exp(-grid[index]), column);
        TensorPrimitives.Max(column, LeastExponent, column);
        TensorPrimitives.Exp<double>(column, column);
        Vectors.Scale(column, drop);
        TensorPrimitives.Add(column, start, column);
    }
}
