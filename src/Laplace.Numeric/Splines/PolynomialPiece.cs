using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Splines;

/// <summary>
/// A polynomial p on [left, right], held in its own coordinate x ∈ [−1, 1], and its exact transform. With c the centre,
/// r the half-width and v = s·r, the transform is r·e^(−sc)·∫ p(x) e^(−vx) dx. Powers of t would cancel for small s and
/// at late times; these do not.
/// </summary>
internal sealed class PolynomialPiece
{
    // Up to this |v| the power series loses under one digit, and beyond it integration by parts loses no more.
    private const double SeriesRadius = 2;

    // 2ᵏ/k! is below the rounding error from here on.
    private const int SeriesTerms = 24;

    // Pieces are expanded this many at a time, which bounds the memory.
    private const int PiecesPerPass = 2048;
    private const int PointsPerTask = 128;

    private readonly double left, right, radius;
    private readonly double[] series = new double[SeriesTerms], derivativesAtLeft, derivativesAtRight;

    public PolynomialPiece(double left, double right, ReadOnlySpan<double> coefficients)
    {
        (this.left, this.right, radius) = (left, right, (right - left) / 2);
        var factor = 2 * radius;
        for (var k = 0; k < SeriesTerms; factor /= -++k)
        {
            for (var j = k % 2; j < coefficients.Length; j += 2)
            {
                series[k] += factor * coefficients[j] / (j + k + 1);
            }
        }

        (derivativesAtLeft, derivativesAtRight) = (new double[coefficients.Length], new double[coefficients.Length]);
        for (var j = 0; j < coefficients.Length; j++)
        {
            var term = coefficients[j];
            for (var k = 0; k <= j; term *= j - k++)
            {
                derivativesAtRight[k] += term;
                derivativesAtLeft[k] += (j - k) % 2 == 0 ? term : -term;
            }
        }
    }

    /// <summary>The transform of so many pieces, which a function makes from a first index and a count.</summary>
    public static Complex[] Transform(int count, Func<int, int, PolynomialPiece[]> pieces, Complex[] points, Job job)
    {
        var values = new Complex[points.Length];
        for (var first = 0; first < count; first += PiecesPerPass)
        {
            var length = Math.Min(PiecesPerPass, count - first);
            Add(pieces(first, length), points, values,
                job.Stage((double)first / count, (double)(first + length) / count));
        }

        return values;
    }

    /// <summary><see cref="AddTransforms"/>, spread over the cores.</summary>
    public static void Add(PolynomialPiece[] pieces, Complex[] points, Complex[] sums, Job job) =>
        job.ForSlices(points.Length, PointsPerTask, (first, count) =>
            AddTransforms(pieces, points.AsSpan(first, count), sums.AsSpan(first, count)));

    /// <summary>Adds the transform of the pieces at each point to <paramref name="sums"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTransforms(
        ReadOnlySpan<PolynomialPiece> pieces, ReadOnlySpan<Complex> points, Span<Complex> sums)
    {
        for (var first = 0; first < points.Length; first += ComplexLanes.Count)
        {
            var s = ComplexLanes.Load(points[first..]);
            var (sizes, largest, sum) = (Vector.SquareRoot(s.SquaredMagnitude), 0.0, default(ComplexLanes));
            for (var lane = 0; lane < ComplexLanes.Count; lane++)
            {
                largest = Math.Max(largest, sizes[lane]);
            }

            foreach (var piece in pieces)
            {
                var small = Vector.LessThanOrEqual(sizes * piece.radius, Vector.Create(SeriesRadius));
                sum += Vector.AllWhereAllBitsSet(small) ? piece.BySeries(s, largest)
                    : Vector.NoneWhereAllBitsSet(small) ? piece.ByParts(s)
                    : ComplexLanes.Select(small, piece.BySeries(s, largest), piece.ByParts(s));
            }

            for (var lane = 0; lane < Math.Min(ComplexLanes.Count, points.Length - first); lane++)
            {
                sums[first + lane] += sum[lane];
            }
        }
    }

    /// <summary>r·e^(−sc)·Σ (−v)ᵏ/k!·∫ p(x) xᵏ dx, up to the term where |v|ᵏ/k! is below the rounding error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ComplexLanes BySeries(ComplexLanes s, double largest)
    {
        var terms = (largest * radius) switch { < 0.01 => 7, < 0.1 => 11, < 0.4 => 14, < 1 => 19, _ => SeriesTerms };
        return (s * -(left + radius)).Exp() * (s * radius).Polynomial(series.AsSpan(0, terms));
    }

    /// <summary>Σ [p⁽ᵏ⁾(−1)·e^(−s·left) − p⁽ᵏ⁾(1)·e^(−s·right)] / (s·vᵏ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ComplexLanes ByParts(ComplexLanes s)
    {
        var inverse = (s * radius).Reciprocal();
        var ends = (s * -left).Exp() * inverse.Polynomial(derivativesAtLeft)
            - (s * -right).Exp() * inverse.Polynomial(derivativesAtRight);
        return ends * inverse * radius;
    }
}
