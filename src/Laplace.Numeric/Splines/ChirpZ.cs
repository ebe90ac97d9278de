namespace Laplace.Numeric.Splines;

/// <summary>
/// Σ cₖ·e^(−sk) along a row s = s₀ + iθj, as a convolution by Bluestein's identity jk = (j² + k² − (j − k)²)/2.
/// The terms go through in segments, so the memory depends on the row and not on the signal.
/// </summary>
internal static class ChirpZ
{
    // One butterfly's share of the two Fourier transforms costs about as much as this many terms of the direct sum
    // (measured).
    private const double ButterflyCost = 150;

    // Points this close to an even row, as a share of the largest, differ from it only by their own rounding.
    private const double Rounding = 1e-15;

    public static bool IsFaster(int terms, int rowLength)
    {
        var size = SizeFor(terms, rowLength);
        var segments = Math.Ceiling((double)terms / (size - rowLength + 1));
        return (segments + 1) * size * Math.Log2(size) * ButterflyCost < (double)terms * rowLength;
    }

    /// <summary>
    /// The length of the rows, where the points are rows of one real part each with evenly spaced imaginary parts; else
    /// 1.
    /// </summary>
    public static int RowLength(ReadOnlySpan<Complex> points)
    {
        var length = 1;
        while (length < points.Length && points[length].Real == points[0].Real)
        {
            length++;
        }

        if (length == 1 || points.Length % length != 0)
        {
            return 1;
        }

        for (var i = 0; i < points.Length; i++)
        {
            var (first, last) = (points[i - i % length], points[i - i % length + length - 1]);
            var expected = first.Imaginary + i % length * (last.Imaginary - first.Imaginary) / (length - 1);
            var slack = Rounding * (Math.Abs(first.Imaginary) + Math.Abs(last.Imaginary));
            if (points[i].Real != first.Real || !(Math.Abs(points[i].Imaginary - expected) <= slack))
            {
                return 1;
            }
        }

        return length;
    }

    public static void Evaluate(
        ReadOnlySpan<double> terms, ReadOnlySpan<Complex> row, Span<Complex> sums, CancellationToken cancel)
    {
        var size = SizeFor(terms.Length, row.Length);
        FourierSum forward = new(size, -1), backward = new(size, 1);
        var segment = Math.Min(size - row.Length + 1, terms.Length);
        var turns = (row[^1].Imaginary - row[0].Imaginary) / (row.Length - 1) / (4 * Math.PI);
        Complex[] kernel = new Complex[size], weights = new Complex[segment], buffer = new Complex[size];
        for (var k = 1 - segment; k < row.Length; k++)
        {
            kernel[(k + size) % size] = Chirp(turns, k) / size;
        }

        for (var k = 0; k < segment; k++)
        {
            weights[k] = Complex.Exp(-k * row[0]) * Chirp(-turns, k);
        }

        forward.Apply(kernel);
        for (var start = 0; start < terms.Length; start += segment)
        {
            cancel.ThrowIfCancellationRequested();
            for (var k = 0; k < size; k++)
            {
                buffer[k] = k < segment && start + k < terms.Length ? terms[start + k] * weights[k] : 0;
            }

            forward.Apply(buffer);
            for (var k = 0; k < size; k++)
            {
                buffer[k] *= kernel[k];
            }

            backward.Apply(buffer);
            for (var j = 0; j < row.Length; j++)
            {
                sums[j] += buffer[j] * Complex.Exp(-start * row[j]);
            }
        }

        for (var j = 0; j < row.Length; j++)
        {
            sums[j] *= Chirp(-turns, j);
        }
    }

    /// <summary>
    /// Segments of three rows' length waste a quarter of each transform, and longer ones leave the cache.
    /// </summary>
    private static int SizeFor(int terms, int rowLength) =>
        (int)BitOperations.RoundUpToPowerOf2((uint)(rowLength + Math.Min(terms, 3L * rowLength)));

    /// <summary>
    /// e^(2πi·turns·k²). The product is taken exactly before its whole turns are dropped, as k² reaches 10¹².
    /// </summary>
    private static Complex Chirp(double turns, int k)
    {
        var square = (double)k * k;
        var (sin, cos) = double.SinCosPi(2 * Math.FusedMultiplyAdd(turns, square, -Math.Round(turns * square)));
        return new(cos, sin);
    }
}
