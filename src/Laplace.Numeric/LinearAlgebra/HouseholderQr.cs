namespace Laplace.Numeric.LinearAlgebra;

/// <summary>
/// A = Q·R by Householder reflections. Every matrix here holds its vectors as rows: the columns of A, the reflectors,
/// and the columns of R.
/// </summary>
internal sealed class HouseholderQr
{
    // Reflectors are applied this many at a time, as matrix products.
    private const int PanelWidth = 48;
    private const int VectorsPerTask = 192;

    private readonly Matrix reflectors;

    private HouseholderQr(Matrix reflectors, Matrix triangle) => (this.reflectors, ColumnsOfR) = (reflectors, triangle);

    public Matrix ColumnsOfR { get; }

    /// <summary>Factors A in the compact WY form of Schreiber and Van Loan (1989), overwriting it.</summary>
    public static HouseholderQr Blocked(Matrix columns, Job job)
    {
        var steps = Math.Min(columns.Rows, columns.Columns);
        var triangle = new Matrix(columns.Rows, steps);
        for (var start = 0; start < steps; start += PanelWidth)
        {
            var end = Math.Min(start + PanelWidth, steps);
            for (var k = start; k < end; k++)
            {
                Eliminate(columns.SliceRows(0, end), k, triangle.Row(k));
            }

            var panel = columns.Slice(start, end - start, start, columns.Columns - start);
            var rest = columns.Slice(end, columns.Rows - end, start, panel.Columns);
            var coupling = Coupling(panel);
            job.Unreported.ForSlices(rest.Rows, VectorsPerTask, (first, count) =>
                rest.SliceRows(first, count)
                    .AddProduct(rest.SliceRows(first, count) * panel.Transposed() * coupling, panel));
            job.Report(1 - Math.Pow(1 - (double)end / steps, 2));
        }

        columns.Slice(steps, columns.Rows - steps, 0, steps).CopyTo(triangle.SliceRows(steps, columns.Rows - steps));
        return new(columns.SliceRows(0, steps), triangle);
    }

    /// <summary>
    /// Factors A with the largest remaining column first, overwriting it, and stops at its numerical rank: where no
    /// column keeps more than <paramref name="tolerance"/> of the largest one's norm. The columns of R come back in A's
    /// order.
    /// </summary>
    public static HouseholderQr RankRevealing(Matrix columns, double tolerance, Job job)
    {
        var steps = Math.Min(columns.Rows, columns.Columns);
        var order = Enumerable.Range(0, columns.Rows).ToArray();
        var norms = Array.ConvertAll(order, j => Vectors.Norm(columns.Row(j)));
        var measured = norms.ToArray();
        var (negligible, triangle, rank) = (tolerance * norms.Max(), new Matrix(columns.Rows, steps), 0);
        for (; rank < steps; rank++)
        {
            var pivot = Enumerable.Range(rank, columns.Rows - rank).MaxBy(j => norms[j]);
            if (norms[pivot] <= negligible)
            {
                break;
            }

            var displaced = columns.Row(rank).ToArray();
            columns.Row(pivot).CopyTo(columns.Row(rank));
            displaced.CopyTo(columns.Row(pivot));
            (order[rank], order[pivot]) = (order[pivot], order[rank]);
            (norms[pivot], measured[pivot]) = (norms[rank], measured[rank]);
            Eliminate(columns, rank, triangle.Row(order[rank]));
            for (var j = rank + 1; j < columns.Rows; j++)
            {
                // A norm is lowered by Pythagoras until that has cost half its digits, and then measured again
                // (Businger and Golub, 1965).
                const double Trusted = 1e-4;
                norms[j] = Math.Sqrt(Math.Max(0, norms[j] * norms[j] - columns[j, rank] * columns[j, rank]));
                if (norms[j] < Trusted * measured[j])
                {
                    norms[j] = measured[j] = Vectors.Norm(columns.Row(j)[(rank + 1)..]);
                }
            }

            job.Report((double)rank / steps);
        }

        for (var j = rank; j < columns.Rows; j++)
        {
            columns.Row(j)[..rank].CopyTo(triangle.Row(order[j]));
        }

        return new(columns.SliceRows(0, rank), triangle.SliceColumns(0, rank));
    }

    /// <summary>x ← Qᵀ·x.</summary>
    public void Rotate(Span<double> x)
    {
        for (var k = 0; k < reflectors.Rows; k++)
        {
            Vectors.Reflect(x[k..reflectors.Columns], reflectors.Row(k)[k..]);
        }
    }

    /// <summary>x ← Q·x.</summary>
    public void RotateBack(Span<double> x)
    {
        for (var k = reflectors.Rows - 1; k >= 0; k--)
        {
            Vectors.Reflect(x[k..reflectors.Columns], reflectors.Row(k)[k..]);
        }
    }

    /// <summary>The x that minimises ‖A·x − b‖, for a blocked factorisation of a tall A of full rank.</summary>
    public double[] Solve(ReadOnlySpan<double> b)
    {
        var x = b.ToArray();
        Rotate(x);
        for (var k = ColumnsOfR.Rows - 1; k >= 0; k--)
        {
            x[k] /= ColumnsOfR[k, k];
            Vectors.AddScaled(x.AsSpan(0, k), -x[k], ColumnsOfR.Row(k)[..k]);
        }

        return x[..ColumnsOfR.Rows];
    }

    /// <summary>
    /// Moves column k's part of R out, leaves its reflector in its place, and reflects the later columns.
    /// </summary>
    private static void Eliminate(Matrix columns, int k, Span<double> columnOfR)
    {
        var column = columns.Row(k);
        column[..k].CopyTo(columnOfR);
        column[..k].Clear();
        columnOfR[k] = Vectors.MakeReflector(column[k..]);
        for (var j = k + 1; j < columns.Rows; j++)
        {
            Vectors.Reflect(columns.Row(j)[k..], column[k..]);
        }
    }

    /// <summary>The triangular T with H₁·H₂·… = I + Vᵀ·T·V.</summary>
    private static Matrix Coupling(Matrix panel)
    {
        var (overlaps, coupling) = (panel * panel.Transposed(), new Matrix(panel.Rows, panel.Rows));
        for (var k = 0; k < panel.Rows; k++)
        {
            coupling[k, k] = -1;
            for (var i = 0; i < k; i++)
            {
                coupling[i, k] = -Vectors.Dot(coupling.Row(i)[..k], overlaps.Row(k)[..k]);
            }
        }

        return coupling;
    }
}
