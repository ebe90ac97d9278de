namespace Laplace.Numeric.Precision;

/// <summary>
/// The real number Mantissa · 2^Exponent, or NaN. Each value carries its precision, and a result is rounded to the
/// larger precision of its operands. There is no infinity and no signed zero.
/// </summary>
internal readonly struct BigFloat : IEquatable<BigFloat>, IComparable<BigFloat>
{
    /// <summary>Exponents stay below this, so that their sums fit a long. A result beyond it is NaN.</summary>
    public const long ExponentLimit = 1L << 56;

    private const int NotANumber = -1;

    private readonly int precision;

    private BigFloat(BigInteger mantissa, long exponent, int precision) =>
        (Mantissa, Exponent, this.precision) = (mantissa, exponent, precision);

    public static BigFloat NaN => new(0, 0, NotANumber);

    public BigInteger Mantissa { get; }

    public long Exponent { get; }

    /// <summary>The bits that results keep: at least those of a double.</summary>
    public int Precision => Math.Max(precision, HardwareComplex.Precision);

    public bool IsNaN => precision == NotANumber;

    public bool IsZero => Mantissa.IsZero && !IsNaN;

    public int Sign => Mantissa.Sign;

    public bool IsInteger => !IsNaN && (IsZero || Exponent + (long)BigInteger.TrailingZeroCount(Mantissa) >= 0);

    /// <summary>The k with 2^(k−1) ≤ |x| &lt; 2^k, for x other than zero.</summary>
    public long Order => Exponent + Length(Mantissa);

    public Magnitude Size
    {
        get
        {
            int dropped = Math.Max(Length(Mantissa) - 62, 0);
            return IsNaN
                ? double.PositiveInfinity
                : Magnitude.Of((long)(BigInteger.Abs(Mantissa) >> dropped), Exponent + dropped);
        }
    }

    /// <summary>The number mantissa · 2^exponent, rounded to nearest.</summary>
    public static BigFloat Of(BigInteger mantissa, long exponent, int bits)
    {
        if (mantissa.IsZero)
        {
            return new(0, 0, bits);
        }

        if (Math.Abs(exponent) > ExponentLimit)
        {
            return NaN;
        }

        int excess = Length(mantissa) - Math.Max(bits, HardwareComplex.Precision);
        if (excess <= 0)
        {
            return new(mantissa, exponent, bits);
        }

        var rounded = ((BigInteger.Abs(mantissa) >> (excess - 1)) + 1) >> 1;
        return new(mantissa.Sign < 0 ? -rounded : rounded, exponent + excess, bits);
    }

    public static BigFloat FromRatio(BigInteger numerator, BigInteger denominator, int bits)
    {
        if (denominator.IsZero)
        {
            return NaN;
        }

        if (denominator.IsOne)
        {
            return Of(numerator, 0, bits);
        }

        int shift =
            Math.Max(Math.Max(bits, HardwareComplex.Precision) + 8 + Length(denominator) - Length(numerator), 0);
        return Of((numerator << shift) / denominator, -shift, bits);
    }

    public static implicit operator BigFloat(double x)
    {
        if (!double.IsFinite(x))
        {
            return NaN;
        }

        if (x == 0)
        {
            return default;
        }

        int exponent = Math.ILogB(x) - 52;
        long mantissa = (long)Math.ScaleB(x, -exponent);
        int zeros = BitOperations.TrailingZeroCount(mantissa);
        return new(mantissa >> zeros, exponent + zeros, 0);
    }

    public static BigFloat operator -(BigFloat x) => new(-x.Mantissa, x.Exponent, x.precision);

    public static BigFloat operator +(BigFloat x, BigFloat y)
    {
        if (x.IsNaN || y.IsNaN)
        {
            return NaN;
        }

        int bits = Math.Max(x.Precision, y.Precision);
        if (x.IsZero || y.IsZero)
        {
            return (x.IsZero ? y : x).WithPrecision(bits);
        }

        long gap = x.Order - y.Order;
        if (Math.Abs(gap) > bits + 8)
        {
            return (gap > 0 ? x : y).WithPrecision(bits);
        }

        return x.Exponent > y.Exponent
            ? Of((x.Mantissa << (int)(x.Exponent - y.Exponent)) + y.Mantissa, y.Exponent, bits)
            : Of(x.Mantissa + (y.Mantissa << (int)(y.Exponent - x.Exponent)), x.Exponent, bits);
    }

    public static BigFloat operator -(BigFloat x, BigFloat y) => x + -y;

    public static BigFloat operator *(BigFloat x, BigFloat y) =>
        x.IsNaN || y.IsNaN
            ? NaN
            : Of(x.Mantissa * y.Mantissa, x.Exponent + y.Exponent, Math.Max(x.Precision, y.Precision));

    public static BigFloat operator /(BigFloat x, BigFloat y) =>
        x.IsNaN || y.IsNaN
            ? NaN
            : FromRatio(x.Mantissa, y.Mantissa, Math.Max(x.Precision, y.Precision)).Scale(x.Exponent - y.Exponent);

    public static bool operator ==(BigFloat x, BigFloat y) => x.Equals(y);

    public static bool operator !=(BigFloat x, BigFloat y) => !x.Equals(y);

    public static bool operator <(BigFloat x, BigFloat y) => (x - y).Sign < 0;

    public static bool operator >(BigFloat x, BigFloat y) => y < x;

    public static bool operator <=(BigFloat x, BigFloat y) => x < y || x == y;

    public static bool operator >=(BigFloat x, BigFloat y) => y <= x;

    public static BigFloat Abs(BigFloat x) => x.Sign < 0 ? -x : x;

    public static BigFloat Floor(BigFloat x) =>
        x.Exponent >= 0 ? x : Of(x.Mantissa >> (int)Math.Min(-x.Exponent, Length(x.Mantissa) + 1), 0, x.Precision);

    /// <summary>The same number rounded to the given bits, or to be worked on with more.</summary>
    public BigFloat WithPrecision(int bits) => IsNaN || bits == precision ? this : Of(Mantissa, Exponent, bits);

    /// <summary>This times 2^power.</summary>
    public BigFloat Scale(long power) => IsNaN ? this : Of(Mantissa, Exponent + power, precision);

    /// <summary>The integer ⌊x · 2^bits⌋.</summary>
    public BigInteger ToFixedPoint(int bits) =>
        IsZero ? 0 : Mantissa << (int)Math.Max(Exponent + bits, -Length(Mantissa) - 1);

    /// <summary>The nearest double: infinite on overflow, zero on underflow.</summary>
    public double ToDouble()
    {
        var rounded = WithPrecision(HardwareComplex.Precision);
        return IsNaN ? double.NaN : Math.ScaleB((long)rounded.Mantissa, (int)Math.Clamp(rounded.Exponent, -4000, 4000));
    }

    public bool Equals(BigFloat other) => (this - other).IsZero;

    public override bool Equals(object? obj) => obj is BigFloat other && Equals(other);

    public override int GetHashCode() => ToDouble().GetHashCode();

    public int CompareTo(BigFloat other) => (this - other).Sign;

    /// <summary>
    /// The number to so many significant digits, in a form that JSON accepts: 12.5, -0.001, 3.6e-652.
    /// </summary>
    public string ToString(int digits) => DecimalText.Write(this, digits);

    public override string ToString() => ToString((int)(Precision * Math.Log10(2)) + 2);

    private static int Length(BigInteger x) => (int)BigInteger.Abs(x).GetBitLength();
}
