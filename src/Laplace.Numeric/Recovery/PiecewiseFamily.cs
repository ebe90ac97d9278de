namespace Laplace.Numeric.Recovery;

/// <summary>
/// Signals that are an independent polynomial on each piece of a partition. A piece's Legendre coefficients are as
/// large as those of a wave of its rate, so the rate sets the degree, and rate 0 is a constant.
/// </summary>
/// <param name="Breaks">The breakpoints, increasing within (0, 1).</param>
/// <param name="Rates">An angular frequency for each piece.</param>
/// <param name="Precision">Coefficients smaller than this share are left out.</param>
internal sealed record PiecewiseFamily(
    ImmutableArray<double> Breaks, ImmutableArray<double> Rates, double Precision) : SignalFamily
{
    /// <summary>
    /// Empty, or one last basis function for each break: an impulse of size Mobility, which to first order is what
    /// moving that break does.
    /// Shift is how far a coefficient of 1 moves it.
    /// </summary>
    public ImmutableArray<(double Mobility, double Shift)> Movements { get; init; } = [];

    /// <summary>Column j holds what the observations would be for basis function j.</summary>
    public Matrix Design(Observations data)
    {
        var pieces = Pieces();
        var design = new Matrix(data.Rank, pieces[^1].End);
        foreach (var piece in pieces)
        {
            foreach (var (nodes, weighted) in data.Mesh.Restrict(data.Kernel, piece.Left, piece.Right))
            {
                design.SliceColumns(piece.First, piece.Sizes.Length).AddProduct(weighted, piece.Basis(nodes));
            }
        }

        return design;
    }

    /// <summary>The design of the polynomials, with the columns of <see cref="Movements"/> after it.</summary>
    public Matrix WithImpulses(Matrix design, Observations data)
    {
        var extended = new Matrix(design.Rows, design.Columns + Breaks.Length);
        design.CopyTo(extended);
        for (var j = 0; j < Breaks.Length; j++)
        {
            var impulse = data.Mesh.ValuesAt(data.Kernel, Breaks[j]);
            Vectors.Scale(impulse.Entries, Movements[j].Mobility);
            impulse.CopyTo(extended.SliceColumns(design.Columns + j, 1));
        }

        return extended;
    }

    public override Matrix Basis(double[] places)
    {
        var pieces = Pieces();
        var basis = new Matrix(places.Length, pieces[^1].End + Movements.Length);
        for (var i = 0; i < places.Length; i++)
        {
            var piece = pieces[Breaks.Count(at => at <= places[i])];
            piece.Basis([places[i]]).CopyTo(basis.Slice(i, 1, piece.First, piece.Sizes.Length));
        }

        return basis;
    }

    /// <summary>Each signal has its own breaks, and a piece that grows keeps its end value.</summary>
    public override Matrix Values(double[] places, Matrix coefficients)
    {
        var byPiece = Array.ConvertAll(Pieces(), piece =>
            piece.Basis(places) * coefficients.SliceColumns(piece.First, piece.Sizes.Length).Transposed());
        var values = new Matrix(places.Length, coefficients.Rows);
        for (var signal = 0; signal < coefficients.Rows; signal++)
        {
            var breaks = MovedBreaks(coefficients.Row(signal), 1);
            for (var i = 0; i < places.Length; i++)
            {
                var found = Array.BinarySearch(breaks, places[i]);
                values[i, signal] = byPiece[found >= 0 ? found + 1 : ~found][i, signal];
            }
        }

        return values;
    }

    /// <summary>The breaks after a share of the movement that the coefficients ask for, in increasing order.</summary>
    public double[] MovedBreaks(ReadOnlySpan<double> coefficients, double share)
    {
        var moved = Breaks.ToArray();
        for (var j = 0; j < Movements.Length; j++)
        {
            moved[j] += share * Movements[j].Shift * coefficients[coefficients.Length - Movements.Length + j];
        }

        Array.Sort(moved);
        return moved;
    }

    /// <summary>How much the signal and its slope rise at each break.</summary>
    public (double Value, double Slope)[] Jumps(double[] coefficients)
    {
        // A hundredth of the shortest piece.
        const double Step = 1e-6;
        var pieces = Pieces();
        return [
            .. Breaks.Select(
                (at, j) => (Value(j + 1, at) - Value(j, at), Slope(j + 1, at, Step) - Slope(j, at, -Step))),
        ];

        double Value(int j, double x) =>
            Vectors.Dot(pieces[j].Basis([x]).Entries, coefficients.AsSpan(pieces[j].First));

        double Slope(int j, double x, double step) => (Value(j, x + step) - Value(j, x)) / step;
    }

    private Piece[] Pieces()
    {
        var pieces = new Piece[Rates.Length];
        for (var j = 0; j < pieces.Length; j++)
        {
            var (left, right) = (j == 0 ? 0 : Breaks[j - 1], j == Breaks.Length ? 1 : Breaks[j]);
            pieces[j] = new(left, right, j == 0 ? 0 : pieces[j - 1].End, Sizes(Rates[j] * (right - left) / 2));
        }

        return pieces;
    }

    /// <summary>
    /// The Legendre coefficients of e^(ivx) are level up to degree v, and then shrink by v/(k + √(k² − v²)) a degree
    /// (DLMF 10.19.3).
    /// </summary>
    private double[] Sizes(double v)
    {
        List<double> sizes = [];
        for (var size = 1.0; size > Precision;)
        {
            sizes.Add(size);
            size *= sizes.Count <= v ? 1 : v / (sizes.Count + Math.Sqrt(sizes.Count * sizes.Count - v * v));
        }

        var norm = Math.Sqrt(sizes.Sum(size => size * size));
        return [.. sizes.Select((size, k) => size * Math.Sqrt(2 * k + 1) / norm)];
    }

    /// <summary>A piece whose basis functions are Sizes[k]·Pₖ, and have the columns from First on.</summary>
    private sealed record Piece(double Left, double Right, int First, double[] Sizes)
    {
        public int End => First + Sizes.Length;

        public Matrix Basis(ReadOnlySpan<double> places)
        {
            var byDegree = new Matrix(Sizes.Length, places.Length);
            double[] x = new double[places.Length],
                earlier = new double[places.Length],
                current = new double[places.Length];
            for (var i = 0; i < x.Length; i++)
            {
                (x[i], current[i]) = (Math.Clamp(2 * (places[i] - Left) / (Right - Left) - 1, -1, 1), 1);
            }

            for (var k = 0; k < Sizes.Length; k++)
            {
                Vectors.AddScaled(byDegree.Row(k), Sizes[k], current);
                var fading = k / (k + 1.0);
                for (var i = 0; i < x.Length; i++)
                {
                    (earlier[i], current[i]) = (current[i], (1 + fading) * x[i] * current[i] - fading * earlier[i]);
                }
            }

            return byDegree.Transposed();
        }
    }
}
