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
    /// <param name="times">The times, which increase and need not be evenly spaced.</param>
    /// <param name="degree">From 1 to <see cref="Spline.MaxDegree"/>; by default 4.</param>
    /// <exception cref="ArgumentException">There are under two times, or they do not increase.</exception>
    public SplineBatch(ReadOnlySpan<double> times, int? degree = null)
    {
        this.times = SampleTimes.From(times);
        basis = new(this.times, Spline.Feasible(degree, this.times));
        collocation = new(basis, this.times);
    }

    /// <summary>
    /// The transform of the spline through each signal. A signal that is not finite everywhere gives values that are
    /// not finite, and leaves the others alone.
    /// </summary>
    /// <param name="signals">The samples, one whole signal after another.</param>
    /// <param name="points">The values of s.</param>
    /// <param name="surfaces">Takes the values at all the points, one signal after another.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// The last signal is incomplete, or the surfaces have the wrong length.
    /// </exception>
    public void Transform(
        ReadOnlySpan<double> signals,
        ReadOnlySpan<Complex> points,
        Memory<Complex> surfaces,
        CancellationToken cancel = default)
    {
        var (count, rest) = Math.DivRem(signals.Length, times.Count);
        if (rest != 0)
        {
            throw new ArgumentException(
                $"Each signal needs {times.Count} samples, and the last has {rest}.", nameof(signals));
        }

        if (surfaces.Length != (long)count * points.Length)
        {
            throw new ArgumentException(
                $"The surfaces must hold {count} × {points.Length} values exactly.", nameof(surfaces));
        }

        var grid = points.ToArray();
        LargePages.Request(surfaces.Span);
        var (job, coefficients) = (new Job(null, cancel), new Matrix(signals.ToArray(), count, times.Count));
        job.ForSlices(count, SignalsPerTask, (first, length) =>
        {
            surfaces.Span.Slice(first * grid.Length, length * grid.Length).Clear();
            for (var signal = first; signal < first + length; signal++)
            {
                collocation.Solve(coefficients.Row(signal));
            }
        });

        var irregular = Enumerable.Range(0, basis.Count)
            .Where(j => j < basis.Cardinal.First || j >= basis.Cardinal.First + basis.Cardinal.Count)
            .Select(j => (j, PiecesOf(j)))
            .ToArray();
        job.ForSlices(count == 0 ? 0 : grid.Length, PointsPerTask, (first, length) => MatrixProduct.Add(
            coefficients,
            BasisTransforms(grid[first..(first + length)], irregular),
            MemoryMarshal.Cast<Complex, double>(surfaces.Span[first..]),
            2 * grid.Length));
    }

    /// <summary>The degree and the sampled range.</summary>
    public override string ToString() => $"Splines of degree {basis.Degree} on {times}";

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
