namespace Laplace.Numeric.Splines;

/// <summary>
/// Increasing times as positions u = (t − Start)/Step, with Step the mean gap. Even samples stand exactly at 0, 1, 2,
/// ….
/// </summary>
internal sealed record SampleTimes(double Start, double End, double[] Positions, bool IsEven)
{
    // Times this close to an even grid, as a share of the largest, differ from it only by their own rounding.
    private const double Rounding = 4.5e-16;

    public int Count => Positions.Length;

    public double Step => (End - Start) / (Count - 1);

    public IEnumerable<double> Gaps => Positions.Zip(Positions.Skip(1), (from, to) => to - from);

    public double PositionOf(double time) => (time - Start) / Step;

    public static SampleTimes From(ReadOnlySpan<double> times)
    {
        if (times.Length < 2)
        {
            throw new ArgumentException("A signal needs at least two samples.", nameof(times));
        }

        for (var i = 0; i < times.Length; i++)
        {
            if (!double.IsFinite(times[i]) || (i > 0 && times[i] <= times[i - 1]))
            {
                throw new ArgumentException(
                    $"Times must be finite and increasing, and sample {i + 1} is not.", nameof(times));
            }
        }

        var (start, step) = (times[0], (times[^1] - times[0]) / (times.Length - 1));
        var (slack, even, positions) =
            (Rounding * (Math.Abs(start) + Math.Abs(times[^1])), true, new double[times.Length]);
        for (var i = 0; i < times.Length; i++)
        {
            positions[i] = (times[i] - start) / step;
            even &= Math.Abs(times[i] - start - i * step) <= slack;
            if (i > 0 && !(positions[i] > positions[i - 1]))
            {
                throw new ArgumentException(
                    $"Over so long a range, a double cannot tell the times {i} and {i + 1} apart.", nameof(times));
            }
        }

        for (var i = 0; even && i < positions.Length; i++)
        {
            positions[i] = i;
        }

        return new(start, times[^1], positions, even);
    }

    /// <summary>A copy of the values, checked to be finite and one for each time.</summary>
    public double[] Checked(ReadOnlySpan<double> values)
    {
        var copy = values.ToArray();
        return copy.Length == Count && Array.TrueForAll(copy, double.IsFinite)
            ? copy
            : throw new ArgumentException(
                $"There must be one finite value for each of the {Count} times.", nameof(values));
    }

    /// <summary>The points s·Step, at which a transform over positions is wanted.</summary>
    public Complex[] Scaled(ReadOnlySpan<Complex> points) => Array.ConvertAll(points.ToArray(), s => s * Step);

    /// <summary>Step·e^(−s·Start), which turns a transform over positions into one over time.</summary>
    public Complex Factor(Complex s) => Start == 0 ? Step : Step * Complex.Exp(-s * Start);

    public override string ToString() => FormattableString.Invariant($"{Count} samples from {Start} to {End}");
}
