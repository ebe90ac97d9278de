namespace Laplace.Numeric.Splines;

/// <summary>
/// Minimises Σ (yᵢ − f(uᵢ))² + w^(2m)·∫ f⁽ᵐ⁾(u)² du over splines f, where w is about the number of samples that are
/// averaged.
/// The banded least-squares problem is solved by Givens rotations, since its normal equations fail at a w of a few
/// hundred.
/// </summary>
internal sealed class Smoothing
{
    /// <summary>Fewer samples than this cannot tell noise from signal.</summary>
    public const int MinSamples = 8;

    // Plain cross-validation now and then takes noise for signal; charging 1.4 for each degree of freedom cures it (Kim
    // and Gu, 2004).
    private const double FreedomCharge = 1.4;

    // From near interpolation upwards, each width this many times the last, and then narrower steps around the best.
    private const double LeastWidth = 0.2, WidthRatio = 2.5;
    private const int Refinements = 3;

    // Where steps are uneven, the search goes down to the shortest, but not below this share of the mean.
    private const double LeastGap = 1e-3;

    // Beyond w^m of this size the leverages lose their digits.
    private const double LargestWeight = 1e9;

    // The fit's error is taken as this many of its largest standard deviation, to hold along the whole curve at once.
    private const double Deviations = 4;

    // The values are divided by their largest, so that their squares stay in range.
    private readonly double scale, narrowest;
    private readonly double[] values;
    private readonly int[] pieceOf;
    private readonly Matrix samples, roughness;

    // The m of the penalty, the B-splines that are not zero on a piece, and the Gauss nodes that integrate the penalty
    // there exactly.
    private readonly int order, band, nodesPerPiece;

    public Smoothing(SplineBasis basis, SampleTimes times, double[] values)
    {
        scale = Math.Max(values.Max(Math.Abs), double.Epsilon);
        narrowest = LeastWidth * Math.Max(times.Gaps.Min(), LeastGap);
        this.values = Array.ConvertAll(values, value => value / scale);
        (band, order) = (basis.Degree + 1, Math.Min(3, (basis.Degree + 2) / 2));
        (pieceOf, samples) = (new int[times.Count], new Matrix(times.Count, band));
        for (int i = 0, piece = 0; i < times.Count; i++)
        {
            pieceOf[i] = piece = basis.PieceAt(times.Positions[i], piece);
            basis.Evaluate(piece, times.Positions[i], samples.Row(i));
        }

        nodesPerPiece = band - order;
        roughness = new(basis.Pieces * nodesPerPiece, band);
        var (rule, unit) = (GaussRule.Of(nodesPerPiece), new double[2 * band]);
        unit[band] = 1;
        for (var row = 0; row < roughness.Rows; row++)
        {
            var (piece, node) = Math.DivRem(row, nodesPerPiece);
            var (u, weight) = rule.On(basis.Piece(piece), node);
            for (var j = 0; j < band; j++)
            {
                roughness[row, j] = Math.Sqrt(weight) * basis.Derivative(piece, u, unit.AsSpan(band - j), order);
            }
        }
    }

    public sealed record Fit(double Width, double[] Coefficients, double Score, double Noise, double Error);

    /// <summary>The fit with the least generalised cross-validation score, n·RSS/(n − charge·trace)².</summary>
    public Fit CrossValidate(Job job)
    {
        var widest = Math.Min(values.Length, Math.Pow(LargestWeight, 1.0 / order));
        var best = Solve(widest);
        for (var w = widest / WidthRatio; w > narrowest; w /= WidthRatio * WidthRatio)
        {
            best = Best(best, [w, w / WidthRatio], job);
        }

        for (var (round, ratio) = (0, Math.Sqrt(WidthRatio)); round < Refinements; round++, ratio = Math.Sqrt(ratio))
        {
            best = Best(best, [best.Width / ratio, Math.Min(widest, best.Width * ratio)], job);
        }

        return best;
    }

    private Fit Best(Fit best, double[] widths, Job job) =>
        job.Map(widths, Solve).Prepend(best).MinBy(fit => fit.Score)!;

    private Fit Solve(double w)
    {
        var (count, weight) = (values.Length, Math.Pow(w, order));
        var (triangle, coefficients) = (new Matrix(count, band), new double[count]);
        for (int piece = 0, i = 0; piece * nodesPerPiece < roughness.Rows; piece++)
        {
            for (var node = 0; node < nodesPerPiece; node++)
            {
                Absorb(triangle, coefficients, piece, roughness.Row(piece * nodesPerPiece + node), weight, 0);
            }

            for (; i < count && pieceOf[i] == piece; i++)
            {
                Absorb(triangle, coefficients, piece, samples.Row(i), 1, values[i]);
            }
        }

        for (var i = count - 1; i >= 0; i--)
        {
            var later = coefficients.AsSpan(i + 1, Math.Min(band, count - i) - 1);
            coefficients[i] = (coefficients[i] - Vectors.Dot(later, triangle.Row(i)[1..])) / triangle[i, 0];
        }

        var squares = Enumerable.Range(0, count)
            .Sum(i => Math.Pow(values[i] - Vectors.Dot(samples.Row(i), coefficients.AsSpan(pieceOf[i])), 2));
        var (trace, largestLeverage) = Leverages(triangle);
        var (spare, noise) = (count - FreedomCharge * trace, Math.Sqrt(squares / (count - trace)));
        var score = spare > 0 ? count * squares / (spare * spare) : double.PositiveInfinity;
        Vectors.Scale(coefficients, scale);
        return new(w, coefficients, score, scale * noise, Deviations * scale * noise * Math.Sqrt(largestLeverage));
    }

    /// <summary>
    /// Rotates the equation weight·row·c = value, which begins at a column, into the triangle R (stored from its
    /// diagonal).
    /// </summary>
    private void Absorb(
        Matrix triangle, double[] right, int column, ReadOnlySpan<double> equation, double weight, double value)
    {
        Span<double> row = stackalloc double[band];
        for (var k = 0; k < band; k++)
        {
            row[k] = weight * equation[k];
        }

        for (var k = 0; k < band; k++)
        {
            if (row[k] == 0)
            {
                continue;
            }

            var pivotRow = triangle.Row(column + k);
            var length = Math.Sqrt(pivotRow[0] * pivotRow[0] + row[k] * row[k]);
            var (cos, sin) = (pivotRow[0] / length, row[k] / length);
            for (var j = 0; k + j < band; j++)
            {
                (pivotRow[j], row[k + j]) =
                    (cos * pivotRow[j] + sin * row[k + j], cos * row[k + j] - sin * pivotRow[j]);
            }

            (right[column + k], value) = (cos * right[column + k] + sin * value, cos * value - sin * right[column + k]);
        }
    }

    /// <summary>
    /// The sum and the largest of the leverages ‖bᵢᵀR⁻¹‖². Going backwards, rows j … j + Degree of R⁻¹ are kept as a
    /// small square matrix with the same inner products: the recurrence of Hutchinson and de Hoog (1985) in square-root
    /// form, which keeps twice the digits.
    /// </summary>
    private (double Sum, double Largest) Leverages(Matrix triangle)
    {
        var (root, sum, largest) = (new Matrix(band, band), 0.0, 0.0);
        Span<double> fresh = stackalloc double[band], image = stackalloc double[band];
        for (int j = values.Length - 1, i = j; j >= 0; j--)
        {
            // Rows 0 … Degree − 1 of the root end in a zero, which leaves the last column free for the new row's own
            // direction.
            fresh.Clear();
            for (var k = band - 1; k > 0; k--)
            {
                root.Row(k - 1).CopyTo(root.Row(k));
                Vectors.AddScaled(fresh, -triangle[j, k] / triangle[j, 0], root.Row(k));
            }

            fresh[^1] = 1 / triangle[j, 0];
            fresh.CopyTo(root.Row(0));
            Triangulate(root);
            for (; i >= 0 && pieceOf[i] == j; i--)
            {
                image.Clear();
                for (var k = 0; k < band; k++)
                {
                    Vectors.AddScaled(image, samples[i, k], root.Row(k));
                }

                var leverage = Vectors.Dot(image, image);
                (sum, largest) = (sum + leverage, Math.Max(largest, leverage));
            }
        }

        return (sum, largest);
    }

    /// <summary>
    /// Rotates columns until the first row has one entry. If the other rows were triangular, the whole then is.
    /// </summary>
    private static void Triangulate(Matrix root)
    {
        for (var k = root.Columns - 1; k > 0; k--)
        {
            var length = Math.Sqrt(root[0, k - 1] * root[0, k - 1] + root[0, k] * root[0, k]);
            var (cos, sin) = length == 0 ? (1, 0) : (root[0, k - 1] / length, root[0, k] / length);
            for (var i = 0; i < root.Rows; i++)
            {
                (root[i, k - 1], root[i, k]) =
                    (cos * root[i, k - 1] + sin * root[i, k], cos * root[i, k] - sin * root[i, k - 1]);
            }
        }
    }
}
