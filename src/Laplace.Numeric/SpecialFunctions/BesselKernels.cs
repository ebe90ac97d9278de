namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// e^z·Kₙ(z) and e^(−z)·Iₙ(z) in bare doubles, for a small whole order and Re z ≥ 0. Their error bounds are measured
/// against <see cref="Bessel{T}"/> in double-doubles, which serves everywhere else.
/// </summary>
internal static class BesselKernels
{
    private const int HighestOrder = 4;

    // Powers of z up to those of the recurrences stay within a double.
    private const double Smallest = 1e-9, Largest = 1e100;

    // The error of the argument is followed to first order, up to this share of it.
    private const double LargestDoubt = 1e-9;

    // For |z| < 1 the next term of the power series is below 1e-17.
    private const int SeriesTerms = 9;

    // From here on the asymptotic series of I has a term below the rounding.
    private const double AsymptoticFrom = 22;

    // Twice the largest errors that were measured, in roundings.
    private const double KRoundings = 14, RoundingsForOrder = 3, IRoundings = 16;

    // √(2z/π)·e^z·Kₙ(z) ≈ 1 + Σ weight/(z + pole) to 4e-16 for |z| ≥ 1. tests/accuracy/bessel_fractions.py fits them.
    private static ReadOnlySpan<double> Poles0 =>
    [
        9.570103089498598, 7.063789994997368, 5.372310678787138, 4.132657941807469,
        3.1927818231322, 2.4669369920123803, 1.8994192227897158, 1.451261204658386,
        1.0942230269571747, 0.8076815935583956, 0.5768447920149002, 0.3915791882411514,
        0.24545230579205385, 0.1347878392012405, 0.057710185656116526, 0.013234975531657303,
    ];

    private static ReadOnlySpan<double> Weights0 =>
    [
        -4.900480520806807e-09, -4.5905824011855894e-07, -9.614092746468784e-06, -8.541889268582031e-05,
        -0.00042600342929918945, -0.001402461555163565, -0.0033931496209900656, -0.0065088320089891,
        -0.010453716304688169, -0.014595175109503035, -0.018106050208591292, -0.020073072730266248,
        -0.019635078037517552, -0.01628812870949004, -0.010378045247260038, -0.0036447900940887817,
    ];

    private static ReadOnlySpan<double> Poles1 =>
    [
        9.466075411560078, 6.969324624946075, 5.286625938672913, 4.055239594150968,
        3.1230896425910752, 2.4043426694050667, 1.8432109303436648, 1.400680431291371,
        1.048525499378174, 0.7662236424996529, 0.5391959106928383, 0.3576513103173403,
        0.21562728306088244, 0.11003089625937097, 0.0396770167112241, 0.004415077502332481,
    ];

    private static ReadOnlySpan<double> Weights1 =>
    [
        6.3237027331649774e-09, 5.902363314674909e-07, 1.2368988221381773e-05, 0.00011051482478279189,
        0.0005577584287411316, 0.0018728977844698516, 0.004667720061855527, 0.00933863443282811,
        0.01589412592468445, 0.024012730618874906, 0.03317114606956896, 0.042685366769027594,
        0.051696069734862064, 0.05925013245936227, 0.06454413810385906, 0.0671857992388277,
    ];

    /// <summary>The size of the order, where the kernels serve these arguments.</summary>
    public static int? OrderOf<T>(in Ball<T> order, in Ball<T> z) where T : struct, IComplex<T>
    {
        if (typeof(T) != typeof(HardwareComplex) || !order.IsExact || !order.IsReal || z.RealSign < 0)
        {
            return null;
        }

        double n = Math.Abs(order.Rough.Real), size = z.Mid.Size.ToDouble();
        bool isInRange = size is > Smallest and < Largest && z.Radius.ToDouble() <= LargestDoubt * Math.Min(size, 1e6);
        return isInRange && n <= HighestOrder && double.IsInteger(n) ? (int)n : null;
    }

    /// <summary>K₀ and K₁, and from them the recurrence DLMF 10.29.1, which is stable upwards.</summary>
    public static Ball<T> ScaledK<T>(int order, in Ball<T> ball) where T : struct, IComplex<T>
    {
        var z = ball.Rough;
        double size = z.Size();
        Complex Low(int n) => size < 1 ? KBySeries(n, z) : KByFractions(n, z, size);
        var value = Low(Math.Min(order, 1));
        var below = order > 1 ? Low(0) : 0;
        for (int n = 1; n < order; n++)
        {
            (below, value) = (value, below + 2 * n * value / z);
        }

        double rounding = (KRoundings + RoundingsForOrder * order) * Tolerance.Rounding;
        double inherited = (order + 1) * ball.Radius.ToDouble() / size;
        return Result<T>(value, (rounding + inherited) * value.Size());
    }

    public static Ball<T> ScaledI<T>(int order, in Ball<T> ball) where T : struct, IComplex<T>
    {
        var z = ball.Rough;
        double size = z.Size();
        var (value, envelope, slope) = size < AsymptoticFrom ? IByRecurrence(order, z, size) : IFarOut(order, z, size);
        double radius = ball.Radius.ToDouble();
        return Result<T>(value, IRoundings * Tolerance.Rounding * envelope + radius * (slope + 4 * radius * envelope));
    }

    private static Ball<T> Result<T>(Complex value, double error) where T : struct, IComplex<T>
    {
        const int Steps = 8;
        Budget.Spend(Steps);
        return new(T.From(value, HardwareComplex.Precision), error);
    }

    /// <summary>DLMF 10.31.1 and 10.31.2, for the orders 0 and 1.</summary>
    private static Complex KBySeries(int order, Complex z)
    {
        Complex quarterSquare = z * z * 0.25, term = 1, plain = 1, weighted = 0.5 * order;
        double harmonic = 0;
        for (int k = 1; k <= SeriesTerms; k++)
        {
            term *= quarterSquare * (1.0 / (k * (k + order)));
            harmonic += 1.0 / k;
            plain += term;
            weighted += term * (harmonic + 0.5 * order / (k + 1));
        }

        var log = HardwareComplex.Log(z * 0.5).ToComplex() + MathNet.Numerics.Constants.EulerMascheroni;
        var sum = weighted - log * plain;
        return HardwareComplex.Exp(z).ToComplex() * (order == 0 ? sum : 1 / z - z * 0.5 * sum);
    }

    private static Complex KByFractions(int order, Complex z, double size)
    {
        var poles = order == 0 ? Poles0 : Poles1;
        var weights = order == 0 ? Weights0 : Weights1;
        double re = 0, im = 0, square = z.Imaginary * z.Imaginary;
        for (int k = 0; k < poles.Length; k++)
        {
            double shifted = z.Real + poles[k], share = weights[k] / (shifted * shifted + square);
            re += share * shifted;
            im -= share;
        }

        // 1/√z is the conjugate of √z over |z|.
        double root = Math.Sqrt((size + z.Real) / 2), scale = Math.Sqrt(Math.PI / 2) / size;
        return new Complex(1 + re, im * z.Imaginary) * new Complex(root * scale, -z.Imaginary / (2 * root) * scale);
    }

    /// <summary>Miller's recurrence, normalised by e^z = I₀ + 2 Σ Iₖ (DLMF 10.35.5).</summary>
    private static (Complex Value, double Envelope, double Slope) IByRecurrence(int order, Complex z, double size)
    {
        // Past k = |z| the terms die away within a multiple of the cube root of |z| (DLMF 10.19.8).
        int start = order + 8 + (int)(size + 10 * Math.Cbrt(size));
        Complex ratio = 2 / z, above = 0, current = 1, sum = 0, value = 0, next = 0;
        for (int k = start; k > 0; k--)
        {
            sum += current;
            (above, current) = (current, above + k * ratio * current);
            if (k == order + 1)
            {
                (value, next) = (current, above);
            }
        }

        var scale = 1 / (current + 2 * sum);
        (value, next) = (value * scale, next * scale);
        var slope = next + (order * ratio * 0.5 - 1) * value;
        return (value, (value.Size() + next.Size()) * (1 + size / 8), 2 * slope.Size());
    }

    /// <summary>DLMF 10.40.5, whose second series counts near the imaginary axis.</summary>
    private static (Complex Value, double Envelope, double Slope) IFarOut(int order, Complex z, double size)
    {
        Complex ratio = 0.125 / z, term = 1, plain = 1, alternating = 1;
        for (int k = 1; Math.Abs(term.Real) + Math.Abs(term.Imaginary) > Tolerance.Rounding / 4; k++)
        {
            term *= ratio * ((4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / k);
            plain += term;
            alternating += k % 2 == 0 ? term : -term;
        }

        int side = Math.Sign(z.Imaginary) * (order % 2 == 0 ? 1 : -1);
        var reflected = HardwareComplex.Exp(-2 * z).ToComplex() * plain * new Complex(0, side);
        double envelope = 1 / Math.Sqrt(Math.Tau * size);
        var value = (alternating + reflected) / HardwareComplex.Sqrt(Math.Tau * z).ToComplex();
        return (value, 2 * envelope, envelope * (2 / size + 3 * reflected.Size()));
    }
}
