namespace Laplace.Numeric.Splines;

/// <summary>
/// The B-splines of one degree on given knots (de Boor, A Practical Guide to Splines, chapters IX and X).
/// </summary>
internal sealed class SplineBasis
{
    private readonly double[] knots;

    /// <summary>
    /// As many B-splines as samples, with not-a-knot ends: an odd degree has knots at the samples, an even one midway
    /// between them, and the knots nearest each end are left out.
    /// </summary>
    public SplineBasis(SampleTimes times, int degree)
    {
        (Degree, Count, knots) = (degree, times.Count, new double[times.Count + degree + 1]);
        var u = times.Positions;
        for (var j = 0; j < knots.Length; j++)
        {
            knots[j] = j <= degree ? u[0]
                : j >= Count ? u[^1]
                : (u[j - (degree + 2) / 2] + u[j - (degree + 1) / 2]) / 2;
        }

        Cardinal = times.IsEven && Count > 2 * degree + 3 ? (degree + 1, Count - 2 * degree - 2) : (0, 0);
    }

    public int Degree { get; }

    public int Count { get; }

    /// <summary>The B-splines that are shifts of one another by whole steps. Uneven sampling has none.</summary>
    public (int First, int Count) Cardinal { get; }

    /// <summary>
    /// Piece j lies between these, and B-splines j … j + Degree are the ones that are not zero on it.
    /// </summary>
    public (double Left, double Right) Piece(int j) => (knots[j + Degree], knots[j + Degree + 1]);

    public int Pieces => Count - Degree;

    public int PieceAt(double u)
    {
        var found = knots.AsSpan(Degree + 1, Pieces - 1).BinarySearch(u);
        return found >= 0 ? found + 1 : ~found;
    }

    /// <summary>The piece that holds u, searched for from an earlier piece.</summary>
    public int PieceAt(double u, int from)
    {
        while (from < Pieces - 1 && knots[from + Degree + 1] <= u)
        {
            from++;
        }

        return from;
    }

    /// <summary>The values at u of the B-splines of degree values.Length − 1 that are not zero on a piece.</summary>
    public void Evaluate(int piece, double u, Span<double> values)
    {
        var span = piece + Degree;
        values[0] = 1;
        for (var degree = 1; degree < values.Length; degree++)
        {
            var carried = 0.0;
            for (var i = 0; i < degree; i++)
            {
                var (low, high) = (knots[span + i + 1 - degree], knots[span + i + 1]);
                var share = values[i] / (high - low);
                (values[i], carried) = (carried + (high - u) * share, (u - low) * share);
            }

            values[degree] = carried;
        }
    }

    /// <summary>A derivative at u of the spline whose Degree + 1 coefficients on the piece are given.</summary>
    public double Derivative(int piece, double u, ReadOnlySpan<double> local, int order)
    {
        Span<double> differences = stackalloc double[Degree + 1], values = stackalloc double[Degree + 1 - order];
        local[..(Degree + 1)].CopyTo(differences);
        for (var k = 1; k <= order; k++)
        {
            for (var i = Degree; i >= k; i--)
            {
                var span = knots[piece + i + Degree + 1 - k] - knots[piece + i];
                differences[i] = (Degree + 1 - k) * (differences[i] - differences[i - 1]) / span;
            }
        }

        Evaluate(piece, u, values);
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            sum += values[i] * differences[order + i];
        }

        return sum;
    }

    /// <summary>Pieces first … first + count − 1 of the spline whose coefficient of B-spline j is given.</summary>
    public PolynomialPiece[] Polynomials(Func<int, double> coefficient, int first, int count)
    {
        Span<double> local = stackalloc double[Degree + 1], taylor = stackalloc double[Degree + 1];
        var pieces = new PolynomialPiece[count];
        for (var j = first; j < first + count; j++)
        {
            for (var i = 0; i <= Degree; i++)
            {
                local[i] = coefficient(j + i);
            }

            var ((left, right), factor) = (Piece(j), 1.0);
            var radius = (right - left) / 2;
            for (var k = 0; k <= Degree; factor *= radius / ++k)
            {
                taylor[k] = factor * Derivative(j, left + radius, local, k);
            }

            pieces[j - first] = new(left, right, taylor);
        }

        return pieces;
    }

    /// <summary>
    /// The transform of the first cardinal B-spline, ((1 − e^(−s))/s)^(Degree+1), delayed to where it begins.
    /// </summary>
    public Complex CardinalTransform(Complex s)
    {
        var (box, power) = (UnitBox.Transform(s), Complex.Exp(-s * knots[Cardinal.First]));
        for (var k = 0; k <= Degree; k++)
        {
            power *= box;
        }

        return power;
    }
}
