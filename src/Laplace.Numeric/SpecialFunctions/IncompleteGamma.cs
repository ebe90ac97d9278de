namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The incomplete gamma functions and their special cases: the error, Fresnel, exponential and trigonometric integrals.
/// </summary>
internal static class IncompleteGamma<T> where T : struct, IComplex<T>
{
    // Within these moduli the power series of the Fresnel and the trigonometric integrals lose only a few bits.
    private const double SmallFresnel = 1.6, SmallSine = 5;

    /// <summary>γ(a, z), by DLMF 8.2.3 and 8.5.1.</summary>
    public static Ball<T> Lower(Ball<T> a, Ball<T> z) =>
        z.RealSign > 0 && z.Mid.Size >= a.Mid.Size + z.Bits / 4.0 ? Gamma<T>.Of(a) - Upper(a, z) : LowerBySeries(a, z);

    /// <summary>Γ(a, z), by DLMF 8.2.3 and 8.5.3.</summary>
    public static Ball<T> Upper(Ball<T> a, Ball<T> z)
    {
        if (z.IsZero)
        {
            return a.RealSign > 0 ? Gamma<T>.Of(a) : Ball<T>.Unknown;
        }

        if (a.IsZero && !Tricomi<T>.IsFar(z))
        {
            return z * Hypergeometric<T>.Of([z.Lift(1), z.Lift(1)], [z.Lift(2), z.Lift(2)], -z) - EulerGamma(z)
                - BallMath<T>.Log(z);
        }

        bool bySeries = a.NearInteger() is not <= 0 && (!Tricomi<T>.IsFar(z) || z.Mid.Size.ToDouble() < a.Rough.Real);
        return bySeries
            ? Gamma<T>.Of(a) - LowerBySeries(a, z)
            : BallMath<T>.Exp(-z) * Tricomi<T>.Scaled(1 - a, z.Lift(1), z, a - 1);
    }

    /// <summary>E_n(z), by DLMF 8.19.1 and 8.19.6.</summary>
    public static Ball<T> ExpInt(Ball<T> n, Ball<T> z) =>
        z.IsZero ? ((n - 1).RealSign > 0 ? 1 / (n - 1) : Ball<T>.Unknown)
        : n.ExactInteger() == 1 ? Upper(z.Lift(0), z)
        : BallMath<T>.Exp(-z) * Tricomi<T>.Scaled(n, z.Lift(1), z, z.Lift(-1));

    /// <summary>Real on the whole real axis (DLMF 6.5.2).</summary>
    public static Ball<T> Ei(Ball<T> z)
    {
        var reflected = -Upper(z.Lift(0), -z);
        if (z.IsReal)
        {
            return reflected.RealPart;
        }

        return z.ImaginaryPart.MayBeZero ? Ball<T>.Unknown : reflected + (z.Pi * z.ImaginarySign).TimesI();
    }

    /// <summary>DLMF 7.11.4.</summary>
    public static Ball<T> Erf(Ball<T> z)
    {
        if (!IsNearImaginaryAxis(z))
        {
            return z.RealSign < 0 ? Erfc(-z) - 1 : 1 - Erfc(z);
        }

        var square = z * z;
        var series = Hypergeometric<T>.Of([z.Lift(0.5)], [z.Lift(1.5)], -square);
        return z.Scale(1) / BallMath<T>.Sqrt(z.Pi) * (square.IsReal ? series.RealPart : series);
    }

    public static Ball<T> Erfc(Ball<T> z) => z.IsZero ? z.Lift(1) : ExpErfc(z.Lift(0), z);

    /// <summary>e^a·erfc(z), where either factor alone may leave the range of a double (DLMF 7.11.5).</summary>
    public static Ball<T> ExpErfc(Ball<T> a, Ball<T> z) => z switch
    {
        _ when !ErfcKernel<T>.Serves(z) && IsNearImaginaryAxis(z) => BallMath<T>.Exp(a) * (1 - Erf(z)),
        { RealSign: < 0 } => BallMath<T>.Exp(a).Scale(1) - ExpErfc(a, -z),
        _ when ErfcKernel<T>.Serves(z) => BallMath<T>.Exp(a - z * z) * ErfcKernel<T>.Scaled(z),
        _ => BallMath<T>.Exp(a - z * z) / (z * BallMath<T>.Sqrt(z.Pi))
            * Tricomi<T>.Scaled(z.Lift(0.5), z.Lift(1), z * z, 0),
    };

    /// <summary>Whether z² is too near 0 or the negative axis for <see cref="Tricomi{T}"/>'s recurrence.</summary>
    public static bool IsNearImaginaryAxis(Ball<T> z) => z.Rough.Real * z.Rough.Real < z.Bits / 30.0;

    /// <summary>S or C, by DLMF 7.11.7, 7.11.8 and 7.5.8.</summary>
    public static Ball<T> Fresnel(Ball<T> z, bool sine)
    {
        if (z.Bound <= SmallFresnel)
        {
            Ball<T> angle = (z.Pi * z * z).Scale(-1), quarter = z.Lift(sine ? 0.75 : 0.25);
            var series = Hypergeometric<T>.Of([quarter], [quarter.Scale(1), quarter + 1], -(angle * angle).Scale(-2));
            return (sine ? z * angle / 3 : z) * series;
        }

        Ball<T> scaled = BallMath<T>.Sqrt(z.Pi).Scale(-1) * z,
            up = z.Lift(new(0.5, 0.5)),
            down = z.Lift(new(0.5, -0.5));
        var plus = up * Erf(down.Scale(1) * scaled);
        if (z.IsReal)
        {
            return sine ? plus.ImaginaryPart : plus.RealPart;
        }

        var minus = down * Erf(up.Scale(1) * scaled);
        return (sine ? (minus - plus).TimesI() : plus + minus).Scale(-1);
    }

    /// <summary>DLMF 6.6.5 and 6.5.5.</summary>
    public static Ball<T> Si(Ball<T> z)
    {
        if (z.Bound <= SmallSine)
        {
            return z * Hypergeometric<T>.Of([z.Lift(0.5)], [z.Lift(1.5), z.Lift(1.5)], -(z * z).Scale(-2));
        }

        if (!z.IsRightward)
        {
            return -Si(-z);
        }

        var up = Upper(z.Lift(0), z.TimesI());
        return z.Pi.Scale(-1) + (z.IsReal ? up.ImaginaryPart : (Upper(z.Lift(0), -z.TimesI()) - up).TimesI().Scale(-1));
    }

    /// <summary>DLMF 6.6.6, 6.4.4 and 6.5.6.</summary>
    public static Ball<T> Ci(Ball<T> z)
    {
        if (z.Bound <= SmallSine)
        {
            var square = -(z * z).Scale(-2);
            return EulerGamma(z) + BallMath<T>.Log(z)
                + square * Hypergeometric<T>.Of([z.Lift(1), z.Lift(1)], [z.Lift(1.5), z.Lift(2), z.Lift(2)], square);
        }

        if (!z.IsRightward)
        {
            return Ci(-z) + LogOfTurn(z, -z);
        }

        var up = Upper(z.Lift(0), z.TimesI());
        return z.IsReal ? -up.RealPart : -(up + Upper(z.Lift(0), -z.TimesI())).Scale(-1);
    }

    /// <summary>Chi z − log z is Ci iz − log iz, and is even.</summary>
    public static Ball<T> Chi(Ball<T> z)
    {
        var turned = z.TimesI().IsRightward ? z.TimesI() : -z.TimesI();
        return Ci(turned) + LogOfTurn(z, turned);
    }

    /// <summary>log z − log w, for a w that is z turned by right angles.</summary>
    private static Ball<T> LogOfTurn(Ball<T> z, Ball<T> w) =>
        BallMath<T>.Log(z) - BallMath<T>.Log(w) is { IsKnown: true } log
            ? (z.Pi * (Math.Round(2 * log.Rough.Imaginary / Math.PI) / 2)).TimesI()
            : Ball<T>.Unknown;

    private static Ball<T> LowerBySeries(Ball<T> a, Ball<T> z) =>
        BallMath<T>.Pow(z, a) / a * Hypergeometric<T>.Of([a], [a + 1], -z);

    private static Ball<T> EulerGamma(Ball<T> like) =>
        Ball<T>.Rounded(
            T.HasWideRange ? T.From(Constants.EulerGamma(like.Bits), like.Bits) : GammaNearOne<T>.EulerGamma,
            default,
            1);
}
