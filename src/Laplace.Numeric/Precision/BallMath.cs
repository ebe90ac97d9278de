namespace Laplace.Numeric.Precision;

/// <summary>Elementary functions of a ball. One that straddles a branch cut has no value.</summary>
internal static class BallMath<T> where T : struct, IComplex<T>
{
    // Roundings charged to a library function of a real and of a complex argument.
    private const double RealRoundings = 2, ComplexRoundings = 4;

    // Below this size 1 + x would lose digits of x, and the series of atanh is short.
    private const double SeriesRadius = 1.0 / 16;

    public static Ball<T> Exp(Ball<T> x)
    {
        if (x.IsZero)
        {
            return x.Lift(1);
        }

        var value = T.Exp(x.Mid);
        double radius = x.Radius.ToDouble();
        var size = value.Size;
        if (size.IsZero || !(radius < 1))
        {
            // Underflow, or a phase in doubt: only the size is known.
            double twos = Math.Max(x.Rough.Real * (1 + 1e-15 * x.RealSign) + radius, -1e15) / Math.Log(2);
            return twos < 1e15 ? new(x.Lift(0).Mid, Magnitude.Of(2, (long)Math.Ceiling(twos))) : Ball<T>.Unknown;
        }

        return Ball<T>.Rounded(value, size, size * x.Radius * (1 + radius), Roundings(x));
    }

    public static Ball<T> Log(Ball<T> x)
    {
        var doubt = x.Radius / x.Mid.Size;
        if (!(doubt <= 0.5) || x.StraddlesCut)
        {
            return Ball<T>.Unknown;
        }

        var ofModulus = x.IsReal ? default : x.Mid.Epsilon * 2;
        return Ball<T>.Rounded(T.Log(x.Mid), doubt * (1 + doubt * 2) + ofModulus, RealRoundings);
    }

    public static Ball<T> Sqrt(Ball<T> x)
    {
        var square = x.Mid.Size;
        if (square <= x.Radius)
        {
            return new(x.Lift(0).Mid, x.Bound.Sqrt());
        }

        if (x.StraddlesCut)
        {
            return Ball<T>.Unknown;
        }

        Magnitude size = square.Sqrt(), doubt = x.Radius / square;
        return Ball<T>.Rounded(T.Sqrt(x.Mid), size, size * doubt * (1 + doubt) * 0.5, x.IsReal ? 1 : ComplexRoundings);
    }

    public static Ball<T> Pow(Ball<T> x, Ball<T> power)
    {
        if (power.ExactInteger() is { } whole)
        {
            return Pow(x, whole);
        }

        if (power.Scale(1).ExactInteger() is { } halves and > -16 and < 16)
        {
            return Pow(Sqrt(x), halves);
        }

        if (x.IsZero)
        {
            return power.RealSign > 0 && !power.RealPart.MayBeZero ? x : Ball<T>.Unknown;
        }

        return x.IsReal && x.RealSign < 0 ? Exp(power * Log(-x)) * ExpIPi(power) : Exp(power * Log(x));
    }

    public static Ball<T> Pow(Ball<T> x, int power)
    {
        if (power is 0 or 1)
        {
            return power == 0 ? x.Lift(1) : x;
        }

        if (power < 0)
        {
            return Pow(1 / x, -power);
        }

        var root = Pow(x, power / 2);
        return power % 2 == 0 ? root * root : root * root * x;
    }

    public static Ball<T> Abs(Ball<T> x)
    {
        if (x.IsReal)
        {
            return x.RealSign < 0 ? -x : x;
        }

        Ball<T> re = new(x.Mid.RealPart, default), im = new(x.Mid.ImaginaryPart, default);
        return Sqrt(re * re + im * im).Widen(x.Radius);
    }

    public static (Ball<T> Sin, Ball<T> Cos) SinCos(Ball<T> x)
    {
        var (s, c) = T.SinCosOfRealPart(x.Mid);
        var moved = x.IsReal ? x.Radius : default;

        // A double-double reduces its argument with three parts of π, which leaves a small absolute error.
        var reduction = T.HasWideRange ? default : x.Mid.Size * x.Mid.Epsilon * 1e-15;
        var sin = Ball<T>.Rounded(s, moved * (c.Size + moved) + reduction, RealRoundings);
        var cos = Ball<T>.Rounded(c, moved * (s.Size + moved) + reduction, RealRoundings);
        if (x.IsReal)
        {
            return (sin, cos);
        }

        if (!(x.Radius <= 0.5))
        {
            return (Ball<T>.Unknown, Ball<T>.Unknown);
        }

        var (sinh, cosh) = SinhCoshOfReal(new(x.Mid.ImaginaryPart, default));
        (sin, cos) = (sin * cosh + (cos * sinh).TimesI(), cos * cosh - (sin * sinh).TimesI());
        var curved = x.Radius * cosh.Bound * 2;
        return (sin.Widen(x.Radius * (cos.Bound + curved)), cos.Widen(x.Radius * (sin.Bound + curved)));
    }

    /// <summary>sin πx and cos πx, exact at whole and half numbers.</summary>
    public static (Ball<T> Sin, Ball<T> Cos) SinCosPi(Ball<T> x)
    {
        var halves = T.Floor(x.Mid.Scale(1) + 0.5);
        var (sin, cos) = SinCos(x.Pi * (x - new Ball<T>(halves.Scale(-1), default)));
        if (sin.IsZero)
        {
            cos = x.Lift(1);
        }

        int quarter = (int)(halves - T.Floor(halves.Scale(-2)).Scale(2)).ToComplex().Real;
        return quarter switch { 0 => (sin, cos), 1 => (cos, -sin), 2 => (-sin, -cos), _ => (-cos, sin) };
    }

    /// <summary>e^(iπx), exact at whole and half numbers.</summary>
    public static Ball<T> ExpIPi(Ball<T> x)
    {
        if (!x.IsReal)
        {
            return Exp((x.Pi * x).TimesI());
        }

        var (sin, cos) = SinCosPi(x);
        return cos + sin.TimesI();
    }

    /// <summary>log(1 + x), with its relative accuracy for small x: 2 atanh(x / (2 + x)).</summary>
    public static Ball<T> LogOnePlus(Ball<T> x) => x.Bound <= SeriesRadius ? Atanh(x / (2 + x)).Scale(1) : Log(1 + x);

    public static Ball<T> Atanh(Ball<T> x)
    {
        if (!(x.Bound <= SeriesRadius))
        {
            return (Log(1 + x) - Log(1 - x)).Scale(-1);
        }

        Ball<T> power = x, square = x * x, sum = x;
        for (int k = 3; !(power *= square).IsNegligibleIn(sum) && sum.IsKnown; k += 2)
        {
            sum += power / k;
        }

        return sum.Widen(power.Bound);
    }

    private static (Ball<T> Sinh, Ball<T> Cosh) SinhCoshOfReal(Ball<T> x)
    {
        Ball<T> up = Exp(x), down = 1 / up, cosh = (up + down).Scale(-1);
        if (!(x.Bound <= 0.25))
        {
            return ((up - down).Scale(-1), cosh);
        }

        Ball<T> square = x * x, term = x, sum = x;
        for (int k = 2; !(term = term * square / (k * (k + 1.0))).IsNegligibleIn(sum); k += 2)
        {
            sum += term;
        }

        return (sum.Widen(term.Bound * 2), cosh);
    }

    private static double Roundings(Ball<T> x) => x.IsReal ? RealRoundings : ComplexRoundings;
}
