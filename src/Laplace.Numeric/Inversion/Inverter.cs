namespace Laplace.Numeric.Inversion;

/// <summary>
/// Inverts F at positive times in a given range. The real and the imaginary part of f are two real problems.
/// </summary>
internal sealed class Inverter
{
    /// <summary>The name of the automatic method.</summary>
    public const string Automatic = "bromwich";

    /// <summary>More times than this are a curve, whose values are judged against the largest.</summary>
    public const int FewTimes = 32;

    private readonly (Callable Image, RealInverter Inverter)[] parts;

    /// <param name="image">F.</param>
    /// <param name="mayBeReal">False where f is known to be complex.</param>
    /// <param name="factors">Functions whose singularities F may share, however weakly.</param>
    /// <param name="earliest">The least time.</param>
    /// <param name="latest">The greatest time.</param>
    public Inverter(Callable image, bool mayBeReal, IReadOnlyList<Callable> factors, double earliest, double latest)
    {
        Callable[] Split(Callable x) => mayBeReal && IsSymmetric(x, latest) ? [x] : [new Part(x, 1), new Part(x, -1)];
        Callable[] hints = [.. factors.SelectMany(Split)];
        parts = Array.ConvertAll(Split(image), part => (part, new RealInverter(part, hints, earliest, latest)));
    }

    /// <summary>
    /// The bits of a pass in doubles. A curve gives up the last few, which rounding spoils anyway, for a shorter
    /// series.
    /// </summary>
    public static int HardwareBits(int times) => times > FewTimes ? 47 : HardwareComplex.Precision;

    /// <summary>
    /// One pass that is accurate to so many bits of the integrand's size, or as near as a named method comes.
    /// </summary>
    public Inverted[] Pass(Instant[] times, int bits, InversionMethod method)
    {
        var passes = Array.ConvertAll(parts, part =>
        {
            var references = part.Inverter.Pass(times, bits);
            return method == InversionMethod.Automatic
                ? references
                : [.. references.Zip(times, (reference, t) =>
                    ClassicalMethods.Judged(method, part.Image, part.Inverter.Landscape, t, bits, reference))];
        });
        return passes is [var real]
            ? real
            : [.. passes[0].Zip(passes[1], (re, im) => re + im * new Ball<BigComplex>(Complex.ImaginaryOne, default))];
    }

    /// <summary>Whether F(s̄) is the conjugate of F(s), at points of many sizes.</summary>
    private static bool IsSymmetric(Callable image, double time)
    {
        for (double size = 1 / time; size < 1e10 / time; size *= 19)
        {
            var s = new Complex(0.7 * size, size);
            Estimate above = image.At(s, Tolerance.FirstPass),
                below = image.At(Complex.Conjugate(s), Tolerance.FirstPass);
            if ((above.Value - Complex.Conjugate(below.Value)).Size() > above.Error + below.Error
                && above.HasValue
                && below.HasValue)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The transform of Re f for the sign +1, and of Im f for −1.</summary>
    private sealed class Part(Callable image, int sign) : Callable
    {
        public override bool IsLong => image.IsLong;

        public override Estimate At(Complex z, Tolerance tolerance)
        {
            Estimate own = image.At(z, tolerance), mirrored = image.At(Complex.Conjugate(z), tolerance);
            var value = (own.Value + sign * Complex.Conjugate(mirrored.Value)) / 2;
            double error = (own.Error + mirrored.Error) / 2 + Tolerance.Rounding * value.Size();
            return new(sign > 0 ? value : new(value.Imaginary, -value.Real), error);
        }

        public override Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute)
        {
            var mirrored = image.At(z.Conjugate(), bits, absolute);
            var value = (image.At(z, bits, absolute)
                + new Ball<BigComplex>(mirrored.Mid.Conjugate(), mirrored.Radius) * sign)
                .Scale(-1);
            return sign > 0 ? value : -value.TimesI();
        }
    }
}
