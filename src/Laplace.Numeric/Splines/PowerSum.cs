using System.Runtime.InteropServices;

namespace Laplace.Numeric.Splines;

/// <summary>
/// Σ cₖ·e^(−sk) with real cₖ at many points s: the body of the transform of an evenly sampled signal.
/// </summary>
internal static class PowerSum
{
    // Horner's rule takes this many terms a step, so that nearly all the work is a real matrix product with a table of
    // powers.
    private const int Block = 64;

    // Blocks between fresh exponentials, which keep the rounding error from growing with the length of the signal.
    private const int BlocksPerPass = 192;

    private const int PointsPerTask = 64;

    public static Complex[] Evaluate(ArraySegment<double> terms, Complex[] points, Job job)
    {
        var sums = new Complex[points.Length];
        var rowLength = ChirpZ.RowLength(points);
        if (ChirpZ.IsFaster(terms.Count, rowLength))
        {
            job.ForSlices(points.Length, rowLength, (first, count) =>
                ChirpZ.Evaluate(terms, points.AsSpan(first, count), sums.AsSpan(first, count), job.Cancellation));
        }
        else
        {
            job.ForSlices(points.Length, PointsPerTask, (first, count) =>
                ByHorner(terms, points.AsSpan(first, count), sums.AsSpan(first, count)));
        }

        return sums;
    }

    /// <summary>
    /// Fills row k of a table with scale·e^(−sk) for each point, real and imaginary parts side by side.
    /// </summary>
    public static void Tabulate(Matrix table, ReadOnlySpan<Complex> points, ReadOnlySpan<Complex> scales)
    {
        // A power is at most 2·Stride products away from an exponential.
        const int Stride = 8;
        Complex[] step = Exponentials(points, 1), stride = Exponentials(points, Stride);
        for (var k = 0; k < table.Rows; k++)
        {
            var row = Numbers(table.Row(k));
            ReadOnlySpan<Complex> earlier = k % Block == 0
                ? scales
                : Numbers(table.Row(k % Stride == 0 ? k - Stride : k - 1));
            var factors = k % Block == 0 ? Exponentials(points, k) : k % Stride == 0 ? stride : step;
            for (var j = 0; j < row.Length; j++)
            {
                row[j] = earlier[j] * factors[j];
            }
        }
    }

    public static Span<Complex> Numbers(Span<double> parts) => MemoryMarshal.Cast<double, Complex>(parts);

    private static void ByHorner(ArraySegment<double> terms, ReadOnlySpan<Complex> points, Span<Complex> sums)
    {
        var block = Math.Min(Block, terms.Count);
        var powers = new Matrix(block, 2 * points.Length);
        Tabulate(powers, points, Exponentials(points, 0));
        var leap = Exponentials(points, block);
        var blockSums = new Matrix(Math.Min(BlocksPerPass, (terms.Count + block - 1) / block), powers.Columns);
        for (var start = 0; start < terms.Count; start += block * BlocksPerPass)
        {
            var delays = Exponentials(points, start);
            if (Array.TrueForAll(delays, delay => delay == 0))
            {
                break;
            }

            var (whole, rest) = Math.DivRem(Math.Min(block * BlocksPerPass, terms.Count - start), block);
            var blocks = new Matrix(terms.Array!, terms.Offset + start, whole, block, block, 1);
            Array.Clear(blockSums.Entries);
            blockSums.AddProduct(blocks, powers);
            blockSums.SliceRows(whole, 0)
                .AddProduct(blocks.Slice(whole, Math.Sign(rest), 0, rest), powers.SliceRows(0, rest));
            var total = Numbers(blockSums.Row(whole + Math.Sign(rest) - 1));
            for (var b = whole + Math.Sign(rest) - 2; b >= 0; b--)
            {
                var row = Numbers(blockSums.Row(b));
                for (var j = 0; j < total.Length; j++)
                {
                    total[j] = total[j] * leap[j] + row[j];
                }
            }

            for (var j = 0; j < total.Length; j++)
            {
                sums[j] += delays[j] * total[j];
            }
        }
    }

    private static Complex[] Exponentials(ReadOnlySpan<Complex> points, int k)
    {
        var values = new Complex[points.Length];
        for (var j = 0; j < values.Length; j++)
        {
            values[j] = k == 0 ? 1 : Complex.Exp(-k * points[j]);
        }

        return values;
    }
}
