namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The elementary functions that <see cref="BallMath{T}"/> lacks.
/// Values on a cut are those of the logarithms in DLMF 4.23 and 4.37.
/// </summary>
internal static class ElementaryFormulas<T> where T : struct, IComplex<T>
{
    // Above this imaginary part the sine and cosine grow alike, and their quotient is taken from one exponential.
    private const double SteepAngle = 1;

    public static Ball<T> Sin(Ball<T> x) => BallMath<T>.SinCos(x).Sin;

    public static Ball<T> Cos(Ball<T> x) => BallMath<T>.SinCos(x).Cos;

    public static Ball<T> Tan(Ball<T> x)
    {
        if (Math.Abs(x.Rough.Imaginary) < SteepAngle)
        {
            var (sin, cos) = BallMath<T>.SinCos(x);
            return sin / cos;
        }

        var small = BallMath<T>.Exp(x.TimesI().Scale(1) * x.ImaginarySign);
        return ((1 - small) / (1 + small)).TimesI() * x.ImaginarySign;
    }

    public static Ball<T> Sec(Ball<T> x)
    {
        if (Math.Abs(x.Rough.Imaginary) < SteepAngle)
        {
            return 1 / Cos(x);
        }

        var small = BallMath<T>.Exp(x.TimesI() * x.ImaginarySign);
        return small.Scale(1) / (1 + small * small);
    }

    public static Ball<T> Csc(Ball<T> x) => Math.Abs(x.Rough.Imaginary) < SteepAngle ? 1 / Sin(x) : Sec(x) / Tan(x);

    public static Ball<T> Asinh(Ball<T> x)
    {
        if (!x.IsRightward)
        {
            return -Asinh(-x);
        }

        if (x.Bound <= 0.5)
        {
            return BallMath<T>.LogOnePlus(x + x * x / (1 + BallMath<T>.Sqrt(1 + x * x)));
        }

        return BallMath<T>.Log(x + BallMath<T>.Sqrt(1 + x.TimesI()) * BallMath<T>.Sqrt(1 - x.TimesI()));
    }

    public static Ball<T> Acosh(Ball<T> x) =>
        BallMath<T>.LogOnePlus(x - 1 + BallMath<T>.Sqrt(x + 1) * BallMath<T>.Sqrt(x - 1));

    public static Ball<T> Asin(Ball<T> x) => Asinh(-x.TimesI()).TimesI();

    public static Ball<T> Acos(Ball<T> x) =>
        x.ImaginarySign > 0 || x.IsReal && (x - 1).RealSign <= 0 ? -Acosh(x).TimesI() : Acosh(x).TimesI();

    public static Ball<T> Atan(Ball<T> x) => BallMath<T>.Atanh(-x.TimesI()).TimesI();

    public static Ball<T> Acot(Ball<T> x) => x.IsZero ? x.Pi.Scale(-1) : Atan(1 / x);

    public static Ball<T> Acoth(Ball<T> x) => x.IsZero ? x.Pi.Scale(-1).TimesI() : BallMath<T>.Atanh(1 / x);

    public static Ball<T> Atan2(Ball<T> y, Ball<T> x)
    {
        if (!x.IsReal || !y.IsReal)
        {
            return -BallMath<T>.Log((x + y.TimesI()) / BallMath<T>.Sqrt(x * x + y * y)).TimesI();
        }

        if (y.IsZero)
        {
            return x.Pi * (1 - Heaviside(x));
        }

        if (x.Mid.Size <= y.Mid.Size)
        {
            return x.Pi.Scale(-1) * Sign(y) - Atan(x / y).RealPart;
        }

        return Atan(y / x).RealPart + (x.RealSign < 0 ? x.Pi * Sign(y) : 0);
    }

    public static Ball<T> Sign(Ball<T> x) =>
        x.IsZero ? x : x.IsReal ? new(x.Lift(x.RealSign).Mid, x.MayBeZero ? 2 : 0) : x / BallMath<T>.Abs(x);

    public static Ball<T> Heaviside(Ball<T> x) =>
        new(x.Lift(x.RealSign < 0 ? 0 : 1).Mid, x.RealPart.MayBeZero && !x.IsExact ? 1 : 0);

    public static Ball<T> Floor(Ball<T> x)
    {
        if (!x.IsReal)
        {
            return Floor(x.RealPart) + Floor(x.ImaginaryPart).TimesI();
        }

        var floor = T.Floor(x.Mid);
        bool mayJump =
            !x.IsExact && ((x.Mid - floor).Size <= x.Radius || (x.Mid - floor - 1).Size <= x.Radius + x.Mid.Epsilon);
        return new(floor, mayJump ? x.Radius + 1 : default);
    }

    /// <summary>
    /// The remainder with the sign of y. The rounded quotient may be one off, which the remainder's own sign shows.
    /// </summary>
    public static Ball<T> Mod(Ball<T> x, Ball<T> y)
    {
        var quotient = x / y;
        var whole = Floor(quotient);
        if (whole.IsExact || !x.IsExact || !y.IsExact || !x.IsReal || !y.IsReal || !(quotient.Radius <= 0.25))
        {
            return x - y * whole;
        }

        int bits = 2 * x.Bits + 64;
        BigComplex step = y.Mid.ToBig(),
            rest = x.Mid.ToBig() - step.WithPrecision(bits) * T.Floor(quotient.Mid + 0.5).ToBig();
        return Ball<T>.From(rest.RealSign == -step.RealSign ? rest + step : rest, x.Bits);
    }

    /// <summary>The argument with the greatest real part for the sign +1, and with the least for −1.</summary>
    public static Ball<T> Extreme(ReadOnlySpan<Ball<T>> x, int sign)
    {
        var best = x[0];
        foreach (var next in x[1..])
        {
            var lead = (next - best).RealPart;
            var radius = lead.MayBeZero ? Magnitude.Max(next.Radius, best.Radius)
                : lead.RealSign == sign ? next.Radius
                : best.Radius;
            best = new(lead.RealSign == sign ? next.Mid : best.Mid, radius);
        }

        return best;
    }
}
