using System.Runtime.InteropServices;

namespace Laplace.Numeric;

/// <summary>The spline transforms of many signals that share their sample times, as one matrix product.</summary>
public sealed class SplineBatch
{
    // 128 complex points are one block of the matrix product.
    private const int PointsPerTask = 128;
    private const int SignalsPerTask = 64;

    private readonly SampleTimes times;
    private readonly SplineBasis basis;
    private readonly Collocation collocation;

    /// <summary>Prepares for signals sampled at these times.</summary>
    /// <exception cref="ArgumentException">There are under two times, or they do not increase.</exception>
    public SplineBatch(ReadOnlySpan<double> times, int degree = Spline.DefaultDegree)
    {
        this.times = SampleTimes.From(times);
        basis = new(this.times, Spline.Feasible(degree, this.times));
        collocation = new(basis, this.times);
    }

    /// <summary>
    /// Transforms signals that stand one after another in <paramref name="signals"/>, and writes their values at the points one signal
    /// after another to <paramref name="surfaces"/>. A signal that holds a NaN gives NaN throughout, and leaves the others alone.
    /// </summary>
    public void Transform(
        ReadOnlySpan<double> signals, IReadOnlyList<Complex> points, Memory<Complex> surfaces, CancellationToken cancel = default)
    {
        var count = signals.Length / times.Count;
        ArgumentOutOfRangeException.ThrowIfNotEqual(signals.Length, count * times.Count, nameof(signals));
        ArgumentOutOfRangeException.ThrowIfNotEqual(surfaces.Length, (long)count * points.Count, nameof(surfaces));
        LargePages.Request(surfaces.Span);
        var (job, coefficients) = (new Job(null, cancel), new Matrix(signals.ToArray(), count, times.Count));
        job.ForSlices(count, SignalsPerTask, (first, length) =>
        {
            surfaces.Span.Slice(first * points.Count, length * points.Count).Clear();
            for (var signal = first; signal < first + length; signal++)
            {
                collocation.Solve(coefficients.Row(signal));
            }
        });

        var irregular = Enumerable.Range(0, basis.Count)
            .Where(j => j < basis.Cardinal.First || j >= basis.Cardinal.First + basis.Cardinal.Count)
            .Select(j => (j, PiecesOf(j)))
            .ToArray();
        job.ForSlices(count == 0 ? 0 : points.Count, PointsPerTask, (first, length) => MatrixProduct.Add(
            coefficients,
            BasisTransforms([.. points.Skip(first).Take(length)], irregular),
            MemoryMarshal.Cast<Complex, double>(surfaces.Span[first..]),
            2 * points.Count));
    }

    private PolynomialPiece[] PiecesOf(int spline)
    {
        var (first, last) = (Math.Max(0, spline - basis.Degree), Math.Min(spline, basis.Pieces - 1));
        return basis.Polynomials(j => j == spline ? 1 : 0, first, last - first + 1);
    }

    /// <summary>Row j is the transform of B-spline j at each point, real and imaginary parts side by side.</summary>
    private Matrix BasisTransforms(Complex[] points, (int Index, PolynomialPiece[] Pieces)[] irregular)
    {
        var (scaled, factors) = (times.Scaled(points), Array.ConvertAll(points, times.Factor));
        var table = new Matrix(basis.Count, 2 * points.Length);
        Complex[] shapes = [.. scaled.Zip(factors, (s, factor) => factor * basis.CardinalTransform(s))];
        PowerSum.Tabulate(table.SliceRows(basis.Cardinal.First, basis.Cardinal.Count), scaled, shapes);
        foreach (var (index, pieces) in irregular)
        {
            var row = PowerSum.Numbers(table.Row(index));
            PolynomialPiece.AddTransforms(pieces, scaled, row);
            for (var j = 0; j < row.Length; j++)
            {
                row[j] *= factors[j];
            }
        }

        return table;
    }
}
