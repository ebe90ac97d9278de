namespace Laplace.Numeric.Relaxation;

/// <summary>
/// A measurement's equations after a QR factorisation, which leaves as few as their numerical rank and keeps the size
/// of the noise. The terms in use are projected out, so that the areas are the only unknowns.
/// </summary>
internal sealed class ReducedSystem
{
    // The factorisation takes so many samples at a time, which bounds its memory.
    private const int SamplesPerPass = 2048;

    // A tenth of the error of the grid's interpolation.
    private const double RankTolerance = 1e-8;

    // A row for each node, each term and the right-hand side, before any projection.
    private readonly Matrix columns;

    private ReducedSystem(LogGrid grid, Matrix columns, double leftover, int count, ImmutableArray<int> terms)
    {
        (Grid, this.columns, Leftover, Count, Terms) = (grid, columns, leftover, count, terms);
        var projected = columns.Copy();
        foreach (var term in terms)
        {
            var direction = projected.Row(grid.Count + term).ToArray();
            Vectors.Scale(direction, 1 / Vectors.Norm(direction));
            for (var j = 0; j < projected.Rows; j++)
            {
                Vectors.Reflect(projected.Row(j), direction);
            }
        }

        (Design, Values) = (projected.SliceRows(0, grid.Count), projected.Row(projected.Rows - 1).ToArray());
    }

    public LogGrid Grid { get; }

    /// <summary>Row j holds what the values would be for an area of 1 at node j.</summary>
    public Matrix Design { get; }

    public double[] Values { get; }

    /// <summary>The sum of squares that no spectrum can explain.</summary>
    public double Leftover { get; }

    /// <summary>The number of equations before the reduction.</summary>
    public int Count { get; }

    /// <summary>The terms that are fitted beside the spectrum.</summary>
    public ImmutableArray<int> Terms { get; }

    public static ReducedSystem Of(Measurement data, CancellationToken cancel)
    {
        var (grid, job) = (data.Grid, new Job(null, cancel));
        var unknowns = grid.Count + data.Terms;
        var triangle = new Matrix(unknowns + 1, 0);
        for (var first = 0; first < data.Points.Length; first += SamplesPerPass)
        {
            var more = data.Equations(first, Math.Min(SamplesPerPass, data.Points.Length - first));
            var both = new Matrix(more.Rows, triangle.Columns + more.Columns);
            triangle.CopyTo(both);
            more.CopyTo(both.SliceColumns(triangle.Columns, more.Columns));
            triangle = both.Columns > both.Rows ? HouseholderQr.Blocked(both, job).ColumnsOfR : both;
        }

        var values = triangle.Row(unknowns).ToArray();
        var factors = HouseholderQr.RankRevealing(triangle.SliceRows(0, unknowns), RankTolerance, job);
        factors.Rotate(values);
        var rank = factors.ColumnsOfR.Columns;
        var columns = new Matrix(unknowns + 1, rank);
        factors.ColumnsOfR.CopyTo(columns);
        values.AsSpan(0, rank).CopyTo(columns.Row(unknowns));
        var leftover = Vectors.Dot(values.AsSpan(rank), values.AsSpan(rank));
        return new(grid, columns, leftover, data.Values.Length, [.. Enumerable.Range(0, data.Terms)]);
    }

    public ReducedSystem Without(int term) => new(Grid, columns, Leftover, Count, Terms.Remove(term));

    /// <summary>The system of the samples with their signs changed.</summary>
    public ReducedSystem Negated()
    {
        var negated = columns.Copy();
        Vectors.Scale(negated.Row(negated.Rows - 1), -1);
        return new(Grid, negated, Leftover, Count, Terms);
    }

    /// <summary>The values that a spectrum gives.</summary>
    public double[] Response(ReadOnlySpan<double> areas) => Combination(Design, areas);

    /// <summary>A spectrum's sum of squared residuals over all the samples.</summary>
    public double Squares(ReadOnlySpan<double> areas)
    {
        var residual = Response(areas);
        Vectors.AddScaled(residual, -1, Values);
        return Leftover + Vectors.Dot(residual, residual);
    }

    /// <summary>The size of every term that goes best with a spectrum; 0 for one that is not in use.</summary>
    public double[] TermsFor(ReadOnlySpan<double> areas)
    {
        var rest = columns.Row(columns.Rows - 1).ToArray();
        Vectors.AddScaled(rest, -1, Combination(columns, areas));
        var (used, sizes) = (new Matrix(Terms.Length, rest.Length), new double[columns.Rows - Grid.Count - 1]);
        foreach (var (k, term) in Terms.Index())
        {
            columns.Row(Grid.Count + term).CopyTo(used.Row(k));
        }

        foreach (var (term, size) in Terms.Zip(HouseholderQr.Blocked(used, default).Solve(rest)))
        {
            sizes[term] = size;
        }

        return sizes;
    }

    private static double[] Combination(Matrix rows, ReadOnlySpan<double> factors)
    {
        var sum = new double[rows.Columns];
        for (var j = 0; j < factors.Length; j++)
        {
            if (factors[j] != 0)
            {
                Vectors.AddScaled(sum, factors[j], rows.Row(j));
            }
        }

        return sum;
    }
}
