namespace Laplace.Numeric.Precision;

/// <summary>
/// Elementary functions of a <see cref="BigFloat"/>, good to a unit in the last place of the argument's precision.
/// </summary>
internal static class BigMath
{
    private const int GuardBits = 40;

    // Reducing a larger angle would take π to more bits than this.
    private const int LargestAngleOrder = 20_000;

    // The exponential of a number beyond 2^54 has an exponent outside the limit.
    private const int LargestExponentOrder = 54;

    public static BigFloat Sqrt(BigFloat x)
    {
        if (x.Sign <= 0)
        {
            return x.IsZero ? x : BigFloat.NaN;
        }

        long half = x.Order >> 1;
        var near = x.Scale(-2 * half);
        BigFloat root = Math.Sqrt(near.ToDouble());
        for (int bits = 50; bits < x.Precision + 8;)
        {
            bits = Math.Min(2 * bits - 2, x.Precision + 8);
            root = (root + near.WithPrecision(bits + 4) / root).Scale(-1);
        }

        return root.WithPrecision(x.Precision).Scale(half);
    }

    /// <summary>NaN where the exponent would overflow, and zero where it would underflow.</summary>
    public static BigFloat Exp(BigFloat x)
    {
        if (x.IsNaN || x.Order > LargestExponentOrder)
        {
            return x.Sign < 0 ? BigFloat.Of(0, 0, x.Precision) : BigFloat.NaN;
        }

        int halvings = (int)Math.Sqrt(x.Precision),
            bits = x.Precision + halvings + GuardBits + (int)Math.Max(x.Order, 0);
        var twos = BigInteger.DivRem(x.ToFixedPoint(bits), Constants.Log2(bits).ToFixedPoint(bits), out var rest);
        rest >>= halvings;
        BigInteger sum = BigInteger.One << bits, term = rest;
        for (int k = 2; !term.IsZero; term = ((term * rest) >> bits) / k++)
        {
            sum += term;
        }

        for (int k = 0; k < halvings; k++)
        {
            sum = (sum * sum) >> bits;
        }

        return BigFloat.Of(sum, (long)twos - bits, x.Precision);
    }

    /// <summary>log x = y + 2 atanh((x − e^y)/(x + e^y)), with y the hardware logarithm.</summary>
    public static BigFloat Log(BigFloat x)
    {
        if (x.Sign <= 0)
        {
            return BigFloat.NaN;
        }

        int bits = x.Precision + 2 * GuardBits;
        long twos = (x * 1.5).Order - 1;
        var near = x.Scale(-twos).WithPrecision(bits);
        var guess = ((BigFloat)Math.Log(near.ToDouble())).WithPrecision(bits);
        var power = Exp(guess);
        var log = guess + ArcOfSmall((near - power) / (near + power), 1).Scale(1)
            + Constants.Log2(bits) * BigFloat.Of(twos, 0, bits);
        return log.WithPrecision(x.Precision);
    }

    public static (BigFloat Sin, BigFloat Cos) SinCos(BigFloat x)
    {
        if (x.IsNaN || x.Order > LargestAngleOrder)
        {
            return (BigFloat.NaN, BigFloat.NaN);
        }

        var (rest, quarter) = ReduceAngle(x);

        // With v = 1 − cos, doubling the angle gives 2v(2 − v), which keeps the relative accuracy.
        int halvings = (int)Math.Sqrt(x.Precision) / 2, bits = rest.Precision;
        var square = (rest * rest).Scale(-2 * halvings);
        BigInteger factor = -square.ToFixedPoint(bits), term = BigInteger.One << bits, sum = 0;
        for (long k = 3; !term.IsZero; term = ((term * factor) >> bits) / (k * (k + 1)), k += 2)
        {
            sum += term;
        }

        var versine = square * BigFloat.Of(sum, -bits - 1, bits);
        for (int k = 0; k < halvings; k++)
        {
            versine = (versine * (2 - versine)).Scale(1);
        }

        var sin = (Sqrt(versine * (2 - versine)) * rest.Sign).WithPrecision(x.Precision);
        var cos = (1 - versine).WithPrecision(x.Precision);
        return quarter switch { 0 => (sin, cos), 1 => (cos, -sin), 2 => (-sin, -cos), _ => (-cos, sin) };
    }

    /// <summary>
    /// The angle of x + iy in (−π, π]: the hardware angle, and the small one left after turning back by it.
    /// </summary>
    public static BigFloat Atan2(BigFloat y, BigFloat x)
    {
        int precision = Math.Max(x.Precision, y.Precision);
        if (x.IsNaN || y.IsNaN)
        {
            return BigFloat.NaN;
        }

        if (y.IsZero)
        {
            return x.Sign < 0 ? Constants.Pi(precision) : BigFloat.Of(0, 0, precision);
        }

        long twos = x.IsZero ? y.Order : Math.Max(x.Order, y.Order);
        double angle = Math.CopySign(Math.Atan2(y.Scale(-twos).ToDouble(), x.Scale(-twos).ToDouble()), y.Sign);
        var guess = ((BigFloat)angle).WithPrecision(precision + GuardBits);
        var (sin, cos) = SinCos(guess);
        return (guess + ArcOfSmall((y * cos - x * sin) / (x * cos + y * sin), -1)).WithPrecision(precision);
    }

    /// <summary>
    /// x = rest + quarter · π/2 modulo 2π, with more of π until the rest has its full relative accuracy.
    /// </summary>
    private static (BigFloat Angle, int Quarter) ReduceAngle(BigFloat x)
    {
        int wanted = x.Precision + GuardBits;
        if (x.IsZero || x.Order < 0)
        {
            return (x.WithPrecision(wanted), 0);
        }

        for (int extra = GuardBits; ; extra *= 4)
        {
            var halfPi = Constants.Pi(wanted + (int)x.Order + extra).Scale(-1);
            var quarters = BigFloat.Floor(x / halfPi + 0.5);
            var rest = x - quarters * halfPi;
            if (!rest.IsZero && rest.Order > -extra)
            {
                return (rest.WithPrecision(wanted), (int)(quarters.ToFixedPoint(0) & 3));
            }
        }
    }

    /// <summary>The series of atan x for the sign −1, and of atanh x for +1.</summary>
    private static BigFloat ArcOfSmall(BigFloat x, int sign)
    {
        int bits = x.Precision;
        BigInteger square = (x * x).ToFixedPoint(bits), power = BigInteger.One << bits, sum = 0;
        for (int k = 1, turn = 1; !power.IsZero; k += 2, turn *= sign, power = (power * square) >> bits)
        {
            sum += power / (turn * k);
        }

        return x * BigFloat.Of(sum, -bits, bits);
    }
}
