namespace Laplace.Numeric;

/// <summary>
/// Laplace transforms of a field on the axes t, x, y, z, with ⟨p, x⟩ = p₀t − p₁x − p₂y − p₃z. In time the field is the
/// quartic spline through its samples, and in space each voxel's content sits at its place. An error covers the spline
/// and rounding, not that lumping.
/// </summary>
public static class SpaceTimeLaplace
{
    // A few roundings in each term of a sum.
    private const double Rounding = 1e-15;

    // Gauss nodes grow with the change of the kernel's exponent from one sample to the next.
    private const double LargestChange = 200;

    private const int VoxelsPerTask = 64;

    internal static CliffordAlgebra Algebra => new(1, 3);

    /// <summary>∫ f(x)·e^(−⟨p, x⟩) d⁴x of a real field, at many p₀ that share p₁, p₂ and p₃.</summary>
    /// <exception cref="ArgumentException">The field is not real on four axes, or has one time only.</exception>
    public static Estimate[] Scalar(
        CliffordField field,
        ReadOnlySpan<Complex> p0,
        Complex p1,
        Complex p2,
        Complex p3,
        CancellationToken cancel = default)
    {
        Require(field, default);
        var (times, voxels) = (field.Axes[0].ToArray(), field.StrideOf(0));
        var (series, roundings) = (new Complex[times.Length], new double[times.Length]);
        for (var voxel = 0; voxel < voxels; voxel++)
        {
            cancel.ThrowIfCancellationRequested();
            var x = field.PlaceOf(voxel);
            var exponent = p1 * x[1] + p2 * x[2] + p3 * x[3];
            var weight = VoxelVolume(field) * Complex.Exp(exponent);
            var rounding = Rounding * (Math.Sqrt(voxels) + exponent.Magnitude) * weight.Magnitude;
            for (var frame = 0; frame < times.Length; frame++)
            {
                series[frame] += weight * field.Coefficients[frame * voxels + voxel];
                roundings[frame] += rounding * Math.Abs(field.Coefficients[frame * voxels + voxel]);
            }
        }

        var points = p0.ToArray();
        if (!Array.TrueForAll(series, Complex.IsFinite) || !Array.TrueForAll(roundings, double.IsFinite))
        {
            return Array.ConvertAll(points, _ => Finite(Complex.NaN, 0));
        }

        var re = Spline.Interpolate(times, [.. series.Select(z => z.Real)]);
        var im = Spline.Interpolate(times, [.. series.Select(z => z.Imaginary)]);
        var lost = Spline.Interpolate(times, roundings, degree: 1)
            .Transform([.. points.Select(s => (Complex)s.Real)], null, cancel);
        Complex[] ofRe = re.Transform(points, null, cancel), ofIm = im.Transform(points, null, cancel);
        return [.. points.Select((s, k) =>
            Finite(ofRe[k] + Complex.ImaginaryOne * ofIm[k], re.ErrorBound(s) + im.ErrorBound(s) + lost[k].Real))];
    }

    /// <summary>
    /// ∫ F(x)·e^(−px) d⁴x of a field in Cl(1, 3), where e₁ is γ₀ and px is the geometric product, with a bound on each
    /// coefficient's error.
    /// No inverse is known. A value beyond the range of a double is not finite.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The field does not suit, or p is no vector of Cl(1, 3) or too large for its step.
    /// </exception>
    public static (Multivector Value, double Error) Clifford(
        CliffordField field, Multivector p, CancellationToken cancel = default)
    {
        Require(field, Algebra);
        ArgumentNullException.ThrowIfNull(p);
        if (p.Algebra != Algebra || (p - p.Grade(1)).Norm != 0)
        {
            throw new ArgumentException($"The point p must be a finite vector of {Algebra}.");
        }

        var (nodes, voxels) = (TimeRule(field.Axes[0], p), field.StrideOf(0));
        var parts = new (Multivector, double)[(voxels - 1) / VoxelsPerTask + 1];
        new Job(null, cancel).ForSlices(voxels, VoxelsPerTask, (first, count) => parts[first / VoxelsPerTask] = Total(
            from voxel in Enumerable.Range(first, count)
            from blade in Enumerable.Range(0, field.Algebra.Blades)
            select Integral(field, voxel, blade, p, nodes)));
        return Total(parts);

        static (Multivector, double) Total(IEnumerable<(Multivector Value, double Error)> terms) =>
            terms.Aggregate((sum, term) => (sum.Value + term.Value, sum.Error + term.Error));
    }

    internal static Estimate Finite(Complex value, double error) =>
        Complex.IsFinite(value + error)
            ? new(value, error)
            : Estimate.Withheld("The value is beyond the range of a double.");

    private static void Require(CliffordField field, CliffordAlgebra algebra)
    {
        ArgumentNullException.ThrowIfNull(field);
        field.Require(algebra, axes: 4);
        if (field.Axes[0].Count < 2)
        {
            throw new ArgumentException("A Laplace transform needs the field at two times or more.");
        }
    }

    private static double VoxelVolume(CliffordField field) =>
        field.Axes[1].Step * field.Axes[2].Step * field.Axes[3].Step;

    /// <summary>A Gauss rule on each piece of the spline, whose knots lie halfway between samples.</summary>
    private static (double Time, double Weight)[] TimeRule(GridAxis time, Multivector p)
    {
        // The exponent changes by at most √2·|p| in unit time. Ten nodes reach rounding where it changes little.
        const int LeastNodes = 10;
        var change = Math.Sqrt(2) * p.Norm * time.Step;
        var rule = change <= LargestChange
            ? GaussRule.Of(LeastNodes + (int)(0.6 * change))
            : throw new ArgumentException(
                $"|p| times the time step may be up to {(int)(LargestChange / Math.Sqrt(2))}.");
        double[] cuts = [time.Start, .. time.ToArray()[1..].Select(t => t - time.Step / 2), time[time.Count - 1]];
        return [.. cuts.Zip(cuts[1..])
            .SelectMany(piece => Enumerable.Range(0, rule.Order).Select(k => rule.On(piece, k)))];
    }

    /// <summary>
    /// One blade of one voxel. With β² = (p ∧ x)², which is real, e^(−px) = e^(−⟨p,x⟩)·(cosh β − p ∧ x·sinh β/β).
    /// </summary>
    private static (Multivector Value, double Error) Integral(
        CliffordField field, int voxel, int blade, Multivector p, (double Time, double Weight)[] nodes)
    {
        var (times, voxels) = (field.Axes[0].ToArray(), field.StrideOf(0));
        double[] series =
        [
            .. times.Select((_, frame) => field.Coefficients[(frame * voxels + voxel) * field.Algebra.Blades + blade]),
        ];
        if (!series.AsSpan().ContainsAnyExcept(0.0))
        {
            return (0 * p, 0);
        }

        var spline = Spline.Interpolate(times, series);

        // px = t·perTime + atZero.
        Multivector perTime = p * Algebra.Blade(1), atZero = p * Algebra.Vector([0, .. field.PlaceOf(voxel)[1..]]);
        Multivector u = perTime.Grade(2), v = atZero.Grade(2);
        var (uu, uv, vv, rate, offset) = ((u * u)[0], (u * v)[0], (v * v)[0], perTime.Norm, atZero.Norm);
        var (even, odd, oddInTime, error, height) = (0.0, 0.0, 0.0, 0.0, series.Max(Math.Abs));
        foreach (var (t, weight) in nodes)
        {
            var (cosh, sinhc) = Kernel(perTime[0] * t + atZero[0], (uu * t + 2 * uv) * t + vv);
            var (mass, size) = (weight * spline.At(t), rate * Math.Abs(t) + offset);
            (even, odd, oddInTime) = (even + mass * cosh, odd + mass * sinhc, oddInTime + mass * sinhc * t);
            error += weight * (Math.Abs(cosh) + Math.Abs(sinhc) * size)
                * (spline.FitError + Rounding * height * (1 + size) * (1 + size));
        }

        var integral = even * Algebra.Blade(0) - oddInTime * u - odd * v;
        return (VoxelVolume(field) * Algebra.Blade(blade) * integral, VoxelVolume(field) * error);
    }

    /// <summary>e^(−damping) times cosh β and sinh β/β, with no overflow where the factors offset each other.</summary>
    private static (double Cosh, double Sinhc) Kernel(double damping, double square)
    {
        var root = Math.Sqrt(Math.Abs(square));
        if (square > 1)
        {
            double larger = Math.Exp(root - damping) / 2, smaller = Math.Exp(-root - damping) / 2;
            return (larger + smaller, (larger - smaller) / root);
        }

        var scale = Math.Exp(-damping);
        return square switch
        {
            > 0 => (scale * Math.Cosh(root), scale * Math.Sinh(root) / root),
            < 0 => (scale * Math.Cos(root), scale * Math.Sin(root) / root),
            _ => (scale, scale),
        };
    }
}
