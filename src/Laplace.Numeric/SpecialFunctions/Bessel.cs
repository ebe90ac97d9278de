namespace Laplace.Numeric.SpecialFunctions;

/// <summary>The Bessel, Struve and Airy functions.</summary>
internal static class Bessel<T> where T : struct, IComplex<T>
{
    /// <summary>DLMF 10.2.2, 10.4.4 and 10.11.1.</summary>
    public static Ball<T> J(Ball<T> order, Ball<T> z)
    {
        if (SeriesSuits(order, z, z.Rough.Imaginary))
        {
            return Series(order, z, -1);
        }

        if (!z.IsRightward)
        {
            return HalfTurn(order, z) * J(order, -z);
        }

        var (first, second) = Hankel(order, z);
        return (first + second).Scale(-1);
    }

    /// <summary>DLMF 10.2.3, 10.4.4 and 10.11.2.</summary>
    public static Ball<T> Y(Ball<T> order, Ball<T> z)
    {
        if (z.Bound <= 2 && order.NearInteger() is null && BallMath<T>.SinCosPi(order) is var (sin, cos))
        {
            return ((cos.IsZero ? cos : cos * J(order, z)) - J(-order, z)) / sin;
        }

        if (!z.IsRightward)
        {
            var jump = (BallMath<T>.SinCosPi(order).Cos * J(order, -z)).Scale(1).TimesI();
            return HalfTurn(-order, z) * Y(order, -z) + (z.ImaginarySign < 0 ? -jump : jump);
        }

        var (first, second) = Hankel(order, z);
        return (second - first).Scale(-1).TimesI();
    }

    /// <summary>DLMF 10.25.2 and 10.27.6.</summary>
    public static Ball<T> I(Ball<T> order, Ball<T> z) =>
        SeriesSuits(order, z, z.Rough.Real) ? Series(order, z, 1)
        : z.RealSign < 0 ? HalfTurn(order, z) * I(order, -z)
        : BesselKernels.OrderOf(order, z) is { } whole ? BallMath<T>.Exp(z) * BesselKernels.ScaledI(whole, z)
        : z.ImaginarySign < 0 || z.IsReal ? BallMath<T>.ExpIPi(-order.Scale(-1)) * J(order, z.TimesI())
        : BallMath<T>.ExpIPi(order.Scale(-1)) * J(order, -z.TimesI());

    public static Ball<T> K(Ball<T> order, Ball<T> z) => BallMath<T>.Exp(-z) * ScaledK(order, z);

    /// <summary>e^z·K, by DLMF 10.39.6.</summary>
    public static Ball<T> ScaledK(Ball<T> order, Ball<T> z) => BesselKernels.OrderOf(order, z) is { } whole
        ? BesselKernels.ScaledK(whole, z)
        : BallMath<T>.Sqrt(z.Pi) * Tricomi<T>.Scaled(0.5 + order, 0.5 - order, z.Scale(1), z.Lift(-0.5));

    /// <summary>
    /// e^(−z)·I. Far to the right it is the asymptotic series DLMF 10.40.1, with nothing to overflow.
    /// </summary>
    public static Ball<T> ScaledI(Ball<T> order, Ball<T> z)
    {
        if (BesselKernels.OrderOf(order, z) is { } whole)
        {
            return BesselKernels.ScaledI(whole, z);
        }

        if (z.Rough.Real < z.Bits + order.Bound.ToDouble() * order.Bound.ToDouble())
        {
            return BallMath<T>.Exp(-z) * I(order, z);
        }

        var series = new RatioSeries<T>([0.5 + order, 0.5 - order], [z.Lift(1)], 1 / z.Scale(1)).Sum();
        return series.Widen(z.Mid.Epsilon) / BallMath<T>.Sqrt(z.Pi.Scale(1) * z);
    }

    /// <summary>H for the sign −1 and L for +1 (DLMF 11.2.1 and 11.2.2).</summary>
    public static Ball<T> Struve(Ball<T> order, Ball<T> z, int sign) =>
        BallMath<T>.Pow(z.Scale(-1), order + 1)
            * Hypergeometric<T>.Regularized([z.Lift(1)], [z.Lift(1.5), order + 1.5], QuarterSquare(z, sign));

    /// <summary>Ai or its derivative (DLMF 9.2.3, 9.2.4, 9.6.2, 9.6.3, 9.6.6 and 9.6.7).</summary>
    public static Ball<T> AiryAi(Ball<T> z, bool derivative)
    {
        var (order, zeta, factor) = AiryTerms(z, derivative);
        var root3 = BallMath<T>.Sqrt(z.Lift(3));
        var value = z.IsZero ? BallMath<T>.Pow(z.Lift(3), order - 1) * Gamma<T>.Reciprocal(1 - order)
            : z.RealSign > 0 ? factor * K(order, zeta) / (z.Pi * root3)
            : factor * (J(-order, zeta) + (derivative ? -J(order, zeta) : J(order, zeta))) / 3;
        return derivative ? -value : value;
    }

    /// <summary>Bi or its derivative (DLMF 9.2.5, 9.2.6, 9.6.4, 9.6.5, 9.6.8 and 9.6.9).</summary>
    public static Ball<T> AiryBi(Ball<T> z, bool derivative)
    {
        var (order, zeta, factor) = AiryTerms(z, derivative);
        var root3 = BallMath<T>.Sqrt(z.Lift(3));
        if (z.IsZero)
        {
            return AiryAi(z, derivative) * (derivative ? -root3 : root3);
        }

        return factor / root3
            * (z.RealSign > 0
                ? I(-order, zeta) + I(order, zeta)
                : J(-order, zeta) + (derivative ? J(order, zeta) : -J(order, zeta)));
    }

    private static (Ball<T> Order, Ball<T> Zeta, Ball<T> Factor) AiryTerms(Ball<T> z, bool derivative)
    {
        Ball<T> right = z.RealSign > 0 ? z : -z, root = BallMath<T>.Sqrt(right);
        return (z.Lift(derivative ? 2 : 1) / 3, (right * root).Scale(1) / 3, derivative ? right : root);
    }

    /// <summary>The series loses |z| − |growth| nats, or fewer at high order, and is long for large z.</summary>
    private static bool SeriesSuits(Ball<T> order, Ball<T> z, double growth)
    {
        double size = z.Mid.Size.ToDouble();
        return size - Math.Abs(growth) < z.Bits / 12.0 && size < 0.4 * z.Bits || size < 1.2 * order.Rough.Magnitude;
    }

    /// <summary>
    /// J for the sign −1 and I for +1. A negative whole order is reflected (DLMF 10.4.1 and 10.27.1).
    /// </summary>
    private static Ball<T> Series(Ball<T> order, Ball<T> z, int sign) => order.ExactInteger() is < 0 and int whole
        ? (sign < 0 && whole % 2 != 0 ? -Series(-order, z, sign) : Series(-order, z, sign))
        : BallMath<T>.Pow(z.Scale(-1), order) * Gamma<T>.Reciprocal(order + 1)
            * new RatioSeries<T>([], [order + 1, z.Lift(1)], QuarterSquare(z, sign)).Sum();

    private static Ball<T> QuarterSquare(Ball<T> z, int sign) => (sign < 0 ? -(z * z) : z * z).Scale(-2);

    /// <summary>z^order / (−z)^order for a leftward z.</summary>
    private static Ball<T> HalfTurn(Ball<T> order, Ball<T> z) =>
        z.StraddlesCut ? Ball<T>.Unknown : BallMath<T>.ExpIPi(z.ImaginarySign < 0 ? -order : order);

    /// <summary>
    /// The two Hankel functions at a rightward z (DLMF 10.16.6). On the real axis they are conjugate.
    /// </summary>
    private static (Ball<T> First, Ball<T> Second) Hankel(Ball<T> order, Ball<T> z)
    {
        var first = Outgoing(order, z, 1);
        var conjugate = new Ball<T>(first.Mid.RealPart - first.Mid.ImaginaryPart.TimesI(), first.Radius);
        return (first, z.IsReal && order.IsReal ? conjugate : Outgoing(order, z, -1));
    }

    /// <summary>The first Hankel function for the sign +1, and the second for −1.</summary>
    private static Ball<T> Outgoing(Ball<T> order, Ball<T> z, int sign)
    {
        Ball<T> turned = sign > 0 ? z.TimesI() : -z.TimesI(), lag = (order + 1).Scale(-1);
        var wave = BallMath<T>.Exp(turned) * BallMath<T>.ExpIPi(sign > 0 ? -lag : lag);
        return wave.Scale(1) / z.Pi * ScaledK(order, -turned);
    }
}
