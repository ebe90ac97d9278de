using System.Runtime.InteropServices;

namespace Laplace.Numeric;

/// <summary>
/// Clifford–Fourier transforms on even grids. An integral is the sum over the grid times the volume of a cell.
/// </summary>
public static class CliffordFourier
{
    private const int E1 = 0b1, E2 = 0b10, E12 = 0b11, E123 = 0b111, E4 = 0b1000;

    private const int LinesPerTask = 256;

    /// <summary>The spectrum. An axis of n places h apart has the n frequencies k/(nh), from k = −⌊n/2⌋.</summary>
    /// <exception cref="ArgumentException">The field does not suit the form, or its spectrum is too large.</exception>
    public static CliffordField Forward(CliffordField field, CliffordForm form, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(field);
        var frequencies = field.Axes.Select(Dual).Select(axis => axis with { Start = -(axis.Count / 2) * axis.Step });
        return Transform(field, form, -1, [.. frequencies], cancel);
    }

    /// <summary>
    /// The field of a spectrum. It is periodic, and is given on the grid that starts at the origin, by default 0.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The spectrum does not suit the form, or the origin does not suit the spectrum.
    /// </exception>
    public static CliffordField Inverse(
        CliffordField spectrum,
        CliffordForm form,
        ReadOnlySpan<double> origin = default,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        var starts = origin.IsEmpty ? new double[spectrum.Axes.Length] : origin.ToArray();
        return starts.Length == spectrum.Axes.Length && Array.TrueForAll(starts, double.IsFinite)
            ? Transform(
                spectrum,
                form,
                1,
                [.. spectrum.Axes.Zip(starts, (axis, start) => Dual(axis) with { Start = start })],
                cancel)
            : throw new ArgumentException($"The origin needs {spectrum.Axes.Length} coordinates, all finite.");
    }

    /// <summary>The algebra in which a form's fields have their values.</summary>
    public static CliffordAlgebra AlgebraOf(CliffordForm form) => Definition(form).Algebra;

    /// <summary>
    /// The algebra of a form, and the kernel of each axis in the order in which the forward transform applies them.
    /// </summary>
    internal static (CliffordAlgebra Algebra, (int Unit, bool IsLeft)[] Kernels) Definition(CliffordForm form) =>
        form switch
        {
            CliffordForm.Plane => (new(2, 0), [(E12, false), (E12, false)]),
            CliffordForm.QuaternionRight => (new(0, 2), [(E1, false), (E2, false)]),
            CliffordForm.QuaternionTwoSided => (new(0, 2), [(E1, true), (E2, false)]),
            CliffordForm.SpaceTime => (new(3, 1), [(E4, true), (E123, false), (E123, false), (E123, false)]),
            _ => throw new ArgumentOutOfRangeException(nameof(form)),
        };

    private static GridAxis Dual(GridAxis axis) => axis with { Step = 1 / (axis.Count * axis.Step) };

    private static CliffordField Transform(
        CliffordField field, CliffordForm form, int sign, ImmutableArray<GridAxis> targets, CancellationToken cancel)
    {
        var (algebra, kernels) = Definition(form);
        field.Require(algebra, kernels.Length);
        var (values, spread) =
            (new double[CliffordField.SizeOf(algebra, targets)], algebra.Blades / field.Algebra.Blades);
        for (var i = 0; i < field.Coefficients.Length; i++)
        {
            values[i * spread] = field.Coefficients[i];
        }

        foreach (var (axis, (unit, isLeft)) in sign < 0 ? kernels.Index() : kernels.Index().Reverse())
        {
            // The unit u takes each blade A to ±B, so a·A ± b·B is the complex number a + b·u, with A as a factor on
            // the far side.
            var pairs = Enumerable.Range(0, algebra.Blades).Where(blade => blade < (blade ^ unit))
                .Select(blade => (blade, blade ^ unit, isLeft ? algebra.Sign(unit, blade) : algebra.Sign(blade, unit)));
            var stride = field.StrideOf(axis) * algebra.Blades;
            Sweep(values, stride, algebra.Blades, [.. pairs], field.Axes[axis], targets[axis], sign, new(null, cancel));
        }

        return new(algebra, targets, ImmutableCollectionsMarshal.AsImmutableArray(values));
    }

    /// <summary>
    /// A complex transform along every line of one axis. With xⱼ = x₀ + jh, xⱼuₖ = jh·u₀ + jk/n + x₀uₖ.
    /// </summary>
    private static void Sweep(
        double[] values,
        int stride,
        int blades,
        (int Re, int Im, int Sign)[] pairs,
        GridAxis from,
        GridAxis to,
        int sign,
        Job job)
    {
        var (count, sum) = (from.Count, new FourierSum(from.Count, sign));
        Complex[] before =
            [.. Enumerable.Range(0, count).Select(j => FourierSum.Turn(sign * j * from.Step * to.Start))];
        var after = Array.ConvertAll(to.ToArray(), place => from.Step * FourierSum.Turn(sign * from.Start * place));
        job.ForSlices(values.Length / blades / count, LinesPerTask, (first, lines) =>
        {
            var line = new Complex[count];
            for (var place = first * blades; place < (first + lines) * blades; place += blades)
            {
                var start = place / stride * stride * count + place % stride;
                foreach (var (re, im, orientation) in pairs)
                {
                    for (int j = 0, at = start; j < count; j++, at += stride)
                    {
                        line[j] = before[j] * new Complex(values[at + re], orientation * values[at + im]);
                    }

                    if (line.AsSpan().ContainsAnyExcept(Complex.Zero))
                    {
                        sum.Apply(line);
                    }

                    for (int k = 0, at = start; k < count; k++, at += stride)
                    {
                        var value = after[k] * line[k];
                        (values[at + re], values[at + im]) = (value.Real, orientation * value.Imaginary);
                    }
                }
            }
        });
    }
}
