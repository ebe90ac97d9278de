namespace Laplace.Numeric;

/// <summary>
/// A multivector at each point of an even grid. A field of Cl(0, 0) is real, and counts as scalar in any algebra.
/// </summary>
public sealed class CliffordField
{
    // 1 GB.
    private const int MostCoefficients = 1 << 27;

    /// <summary>
    /// A field from its coefficients, which run through the blades fastest, then the last axis, and the first axis
    /// slowest.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An axis is empty, a number is not finite, or the coefficients do not fill the grid.
    /// </exception>
    public CliffordField(CliffordAlgebra algebra, ImmutableArray<GridAxis> axes, ImmutableArray<double> coefficients)
    {
        if (axes.IsDefault || coefficients.IsDefault)
        {
            throw new ArgumentNullException(axes.IsDefault ? nameof(axes) : nameof(coefficients));
        }

        (Algebra, Axes, Coefficients) = (algebra, axes, coefficients);
        if (!axes.All(axis => axis is { Count: > 0, Step: > 0 } && double.IsFinite(axis[axis.Count])))
        {
            throw new ArgumentException("Each axis needs a finite start, a positive step and at least one place.");
        }

        if (coefficients.Length != SizeOf(algebra, axes))
        {
            throw new ArgumentException(
                $"This grid of {algebra} has {SizeOf(algebra, axes)} coefficients, not {coefficients.Length}.");
        }

        if (!coefficients.All(double.IsFinite))
        {
            throw new ArgumentException("A field and its transform must be finite at every point.");
        }
    }

    /// <summary>The algebra of the values.</summary>
    public CliffordAlgebra Algebra { get; }

    /// <summary>The grid.</summary>
    public ImmutableArray<GridAxis> Axes { get; }

    /// <summary>All coefficients, in the constructor's order.</summary>
    public ImmutableArray<double> Coefficients { get; }

    /// <summary>
    /// The sum of all squared coefficients times the volume of a cell. Each Fourier transform keeps it.
    /// </summary>
    public double Energy => Axes.Aggregate(Coefficients.Sum(x => x * x), (sum, axis) => sum * axis.Step);

    /// <summary>The number of points of the grid.</summary>
    public int Points => Coefficients.Length / Algebra.Blades;

    /// <summary>The value at a point, which is counted in the order of the coefficients.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The grid has no such point.</exception>
    public Multivector this[int point] =>
        new(Algebra, Coefficients.AsSpan(Checked(point) * Algebra.Blades, Algebra.Blades));

    /// <summary>The coordinates of a point.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The grid has no such point.</exception>
    public double[] PlaceOf(int point) =>
        [.. Axes.Select((axis, k) => axis[Checked(point) / StrideOf(k) % axis.Count])];

    /// <summary>The algebra and the grid.</summary>
    public override string ToString() =>
        $"A field of {Algebra} on {string.Join(" x ", Axes.Select(axis => axis.Count))} points";

    /// <summary>The number of coefficients of a field on this grid.</summary>
    /// <exception cref="ArgumentException">The field would be too large.</exception>
    public static int SizeOf(CliffordAlgebra algebra, ImmutableArray<GridAxis> axes) =>
        axes.Aggregate((double)algebra.Blades, (size, axis) => size * axis.Count) is <= MostCoefficients and var size
            ? (int)size
            : throw new ArgumentException(
                $"A field of {algebra} may have up to {MostCoefficients / algebra.Blades} points.");

    /// <summary>How many points lie between neighbours along an axis.</summary>
    internal int StrideOf(int axis) => Axes.Skip(axis + 1).Aggregate(1, (stride, later) => stride * later.Count);

    /// <exception cref="ArgumentException">The field has another algebra or another number of axes.</exception>
    internal void Require(CliffordAlgebra algebra, int axes)
    {
        if ((Algebra != algebra && Algebra != default) || Axes.Length != axes)
        {
            throw new ArgumentException(
                $"This transform takes a field of {algebra} on {axes} axes, not one of {Algebra} on {Axes.Length}.");
        }
    }

    private int Checked(int point) => point >= 0 && point < Points
        ? point
        : throw new ArgumentOutOfRangeException(nameof(point), $"The grid has the points 0 to {Points - 1}.");
}
