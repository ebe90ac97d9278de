using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Precision;

/// <summary>
/// A real number of about 31 digits, as the unevaluated sum of two doubles (Dekker 1971; Joldes, Muller and Popescu
/// 2017).
/// </summary>
internal readonly record struct DoubleDouble(double High, double Low)
{
    // The parts that follow the leading two of log 2 and π/2, so that reducing an argument loses nothing.
    private const double Log2Tail = 5.707708438416212e-34, HalfPiTail = -1.4973849048591698e-33;

    // Beyond this the three parts of π/2 no longer reduce an angle to full precision.
    private const double LargestAngle = 1e12;

    private static readonly DoubleDouble[] InverseFactorials = ListInverseFactorials();

    public static DoubleDouble Pi => HalfPi.Scale(1);

    private static DoubleDouble Log2 => new(0.6931471805599453, 2.3190468138462996e-17);

    private static DoubleDouble HalfPi => new(1.5707963267948966, 6.123233995736766e-17);

    public static implicit operator DoubleDouble(double x) => new(x, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble x, DoubleDouble y)
    {
        var high = Sum(x.High, y.High);
        if (y.Low == 0)
        {
            return OrderedSum(high.High, high.Low + x.Low);
        }

        var low = Sum(x.Low, y.Low);
        var partial = OrderedSum(high.High, high.Low + low.High);
        return OrderedSum(partial.High, partial.Low + low.Low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble x) => new(-x.High, -x.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble x, DoubleDouble y) => x + -y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble x, DoubleDouble y)
    {
        double product = x.High * y.High;
        return OrderedSum(product, Math.FusedMultiplyAdd(x.High, y.High, -product) + (x.High * y.Low + x.Low * y.High));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator /(DoubleDouble x, DoubleDouble y)
    {
        double quotient = x.High / y.High;
        return OrderedSum(
            quotient, (Math.FusedMultiplyAdd(-quotient, y.High, x.High) + x.Low - quotient * y.Low) / y.High);
    }

    public static DoubleDouble From(BigFloat x)
    {
        double high = x.ToDouble();
        return double.IsFinite(high) ? OrderedSum(high, (x - high).ToDouble()) : high;
    }

    public static DoubleDouble Floor(DoubleDouble x) =>
        double.IsInteger(x.High) ? Sum(x.High, Math.Floor(x.Low)) : Math.Floor(x.High);

    public static DoubleDouble Sqrt(DoubleDouble x)
    {
        double root = Math.Sqrt(x.High);
        return root == 0 ? 0 : OrderedSum(root, (Math.FusedMultiplyAdd(-root, root, x.High) + x.Low) / (2 * root));
    }

    public static DoubleDouble Exp(DoubleDouble x)
    {
        if (!(Math.Abs(x.High) < 750))
        {
            return Math.Exp(x.High);
        }

        double twos = Math.Round(x.High / Log2.High);
        return (1 + ExpMinusOne(Reduce(x, twos, Log2, Log2Tail))).Scale((int)twos);
    }

    /// <summary>One Newton step from the hardware logarithm, arranged to keep the relative accuracy near 1.</summary>
    public static DoubleDouble Log(DoubleDouble x)
    {
        if (!(x.High > 0 && double.IsFinite(x.High)))
        {
            return Math.Log(x.High);
        }

        int twos = Math.ILogB(x.High * Math.Sqrt(2));
        var near = x.Scale(-twos);
        double guess = Math.Log(near.High);
        var change = ExpMinusOne(guess);
        var step = (near - 1 - change) / (1 + change);
        return Log2 * twos + (guess + (step - step.High * step.High / 2));
    }

    public static (DoubleDouble Sin, DoubleDouble Cos) SinCos(DoubleDouble x)
    {
        if (!(Math.Abs(x.High) < LargestAngle))
        {
            return (double.NaN, double.NaN);
        }

        double quarters = Math.Round(x.High / HalfPi.High);
        var rest = Reduce(x, quarters, HalfPi, HalfPiTail);
        DoubleDouble square = -(rest * rest), sum = 0;
        for (int k = InverseFactorials.Length - 1; k > 0; k -= 2)
        {
            sum = sum * square + InverseFactorials[k];
        }

        DoubleDouble sin = sum * rest, cos = Sqrt(1 - sin * sin);
        return ((long)quarters & 3) switch { 0 => (sin, cos), 1 => (cos, -sin), 2 => (-sin, -cos), _ => (-cos, sin) };
    }

    public static DoubleDouble Atan2(DoubleDouble y, DoubleDouble x)
    {
        if (y.High == 0)
        {
            return x.High < 0 ? Pi : 0;
        }

        double guess = Math.Atan2(y.High, x.High);
        var (sin, cos) = SinCos(guess);
        return guess + (y * cos - x * sin) / (x * cos + y * sin);
    }

    public DoubleDouble Scale(int power) => new(Math.ScaleB(High, power), Math.ScaleB(Low, power));

    public BigFloat ToBig() => ((BigFloat)High).WithPrecision(128) + Low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Sum(double x, double y)
    {
        double sum = x + y, taken = sum - x;
        return new(sum, x - (sum - taken) + (y - taken));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble OrderedSum(double larger, double smaller)
    {
        double sum = larger + smaller;
        return new(sum, smaller - (sum - larger));
    }

    private static DoubleDouble Reduce(DoubleDouble x, double count, DoubleDouble period, double tail) =>
        x - (DoubleDouble)period.High * count - (DoubleDouble)period.Low * count - tail * count;

    /// <summary>For |x| below 0.35: the series at x/16, doubled four times.</summary>
    private static DoubleDouble ExpMinusOne(DoubleDouble x)
    {
        DoubleDouble small = x.Scale(-4), sum = 0;
        for (int k = 14; k > 0; k--)
        {
            sum = (sum + InverseFactorials[k]) * small;
        }

        for (int k = 0; k < 4; k++)
        {
            sum *= sum + 2;
        }

        return sum;
    }

    private static DoubleDouble[] ListInverseFactorials()
    {
        var list = new DoubleDouble[28];
        list[0] = 1;
        for (int k = 1; k < list.Length; k++)
        {
            list[k] = list[k - 1] / k;
        }

        return list;
    }
}
