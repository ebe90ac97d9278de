using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Precision;

/// <summary>
/// A size or an error bound: a nonnegative double with an exponent that neither overflows nor underflows.
/// </summary>
internal readonly struct Magnitude
{
    // Between these the exponent field is zero, and the product of two such numbers is still a normal double.
    private const double Smallest = 1e-150, Largest = 1e150;
    private const int PlainExponents = 490;

    private readonly double fraction;
    private readonly long exponent;

    private Magnitude(double fraction, long exponent) => (this.fraction, this.exponent) = (fraction, exponent);

    public bool IsZero => fraction == 0;

    public bool IsFinite => double.IsFinite(fraction);

    /// <summary>Whether the number is so small that hardware floats are near their underflow.</summary>
    public bool IsTiny => exponent < 0;

    /// <summary>Whether the number is its <see cref="Fraction"/> alone.</summary>
    public bool IsPlain => exponent == 0;

    public double Fraction => fraction;

    public double Log2 => Math.Log2(fraction) + exponent;

    /// <summary>The number fraction · 2^exponent.</summary>
    public static Magnitude Of(double fraction, long exponent)
    {
        if (fraction == 1 && Math.Abs(exponent) < PlainExponents)
        {
            return new(BitConverter.Int64BitsToDouble((1023 + exponent) << 52), 0);
        }

        if (fraction == 0 || !double.IsFinite(fraction))
        {
            return new(fraction == 0 ? 0 : double.PositiveInfinity, 0);
        }

        int own = Math.ILogB(fraction);
        return Math.Abs(own + exponent) < PlainExponents
            ? new(Math.ScaleB(fraction, (int)exponent), 0)
            : new(Math.ScaleB(fraction, -own), own + exponent);
    }

    /// <summary>A number that the caller knows to lie between 1e-150 and 1e150.</summary>
    public static Magnitude Plain(double x) => new(x, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude Hypot(double x, double y)
    {
        if (y == 0)
        {
            return Math.Abs(x);
        }

        double square = x * x + y * y;
        return square is > Smallest * Smallest and < Largest * Largest
            ? new Magnitude(Math.Sqrt(square), 0)
            : double.Hypot(x, y);
    }

    public static Magnitude Min(Magnitude x, Magnitude y) => x <= y ? x : y;

    public static Magnitude Max(Magnitude x, Magnitude y) => x <= y ? y : x;

    public Magnitude Sqrt() =>
        IsPlain ? new(Math.Sqrt(fraction), 0) : Of(Math.Sqrt(fraction * (1 + (exponent & 1))), exponent >> 1);

    public double ToDouble() =>
        exponent == 0 ? fraction : Math.ScaleB(fraction, (int)Math.Clamp(exponent, -4000, 4000));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Magnitude(double x) => x is (> Smallest and < Largest) or 0 ? new(x, 0) : Of(x, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude operator +(Magnitude x, Magnitude y) =>
        (x.exponent | y.exponent) == 0 ? new(x.fraction + y.fraction, 0) : WideSum(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude operator *(Magnitude x, Magnitude y) =>
        (x.exponent | y.exponent) == 0 ? x.fraction * y.fraction : Of(x.fraction * y.fraction, x.exponent + y.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude operator /(Magnitude x, Magnitude y) =>
        (x.exponent | y.exponent) == 0 ? x.fraction / y.fraction : Of(x.fraction / y.fraction, x.exponent - y.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <=(Magnitude x, Magnitude y) =>
        x.exponent == y.exponent ? x.fraction <= y.fraction : (x / y).ToDouble() <= 1;

    public static bool operator >=(Magnitude x, Magnitude y) => y <= x;

    private static Magnitude WideSum(Magnitude x, Magnitude y)
    {
        if (x.IsZero || y.IsZero)
        {
            return x.IsZero ? y : x;
        }

        if (x.exponent < y.exponent)
        {
            (x, y) = (y, x);
        }

        return Of(x.fraction + Math.ScaleB(y.fraction, (int)Math.Max(y.exponent - x.exponent, -4000)), x.exponent);
    }
}
