using System.Globalization;

namespace Laplace.Symbolic.Expressions;

/// <summary>An exact fraction in lowest terms, with a positive denominator.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Nearly all fractions have parts that fit an int, whose products fit a long. The denominator is stored less one,
    // so that default(Rational) is 0/1. A larger fraction keeps only its sign here.
    private readonly int above, belowLessOne;
    private readonly Large? large;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        var divisor = denominator.IsOne
            ? denominator
            : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = divisor.IsOne ? Reduced(numerator, denominator) : Reduced(numerator / divisor, denominator / divisor);
    }

    private Rational(int above, int belowLessOne, Large? large) =>
        (this.above, this.belowLessOne, this.large) = (above, belowLessOne, large);

    public static Rational Half => new(1, 1, null);

    public BigInteger Numerator => large?.Numerator ?? above;

    public BigInteger Denominator => large?.Denominator ?? Below;

    public int Sign => Math.Sign(above);

    public bool IsZero => above == 0;

    public bool IsOne => above == 1 && belowLessOne == 0 && large is null;

    public bool IsInteger => large?.Denominator.IsOne ?? belowLessOne == 0;

    public Rational Abs => Sign < 0 ? -this : this;

    public long BitLength => Numerator.GetBitLength() + (Denominator - 1).GetBitLength();

    public BigInteger Floor =>
        IsInteger ? Numerator : (Sign < 0 ? Numerator - Denominator + 1 : Numerator) / Denominator;

    /// <summary>The part above the floor, in [0, 1).</summary>
    public Rational FractionalPart => this - Floor;

    private long Below => belowLessOne + 1L;

    public static implicit operator Rational(int value) =>
        value == int.MinValue ? Small(value, 1) : new(value, 0, null);

    public static implicit operator Rational(BigInteger value) => Reduced(value, BigInteger.One);

    public static Rational operator -(Rational x) =>
        new(-x.above, x.belowLessOne, x.large is null ? null : x.large with { Numerator = -x.Numerator });

    public static Rational operator +(Rational x, Rational y) => x.IsZero ? y : y.IsZero ? x
        : AreSmall(x, y) ? Small(x.above * y.Below + y.above * x.Below, x.Below * y.Below)
        : new(x.Numerator * y.Denominator + y.Numerator * x.Denominator, x.Denominator * y.Denominator);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) => x.IsOne ? y : y.IsOne ? x
        : AreSmall(x, y) ? Small((long)x.above * y.above, x.Below * y.Below)
        : new(x.Numerator * y.Numerator, x.Denominator * y.Denominator);

    public static Rational operator /(Rational x, Rational y) => y.IsZero ? throw new DivideByZeroException()
        : AreSmall(x, y) ? Small(x.above * y.Below * y.Sign, x.Below * Math.Abs(y.above))
        : new(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

    public static bool operator ==(Rational x, Rational y) => x.Equals(y);

    public static bool operator !=(Rational x, Rational y) => !x.Equals(y);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    /// <summary>The largest positive fraction of which both are whole multiples.</summary>
    public static Rational Gcd(Rational x, Rational y) => AreSmall(x, y)
        ? Small(Gcd(x.above * y.Below, y.above * x.Below), x.Below * y.Below)
        : new(
            BigInteger.GreatestCommonDivisor(x.Numerator * y.Denominator, y.Numerator * x.Denominator),
            x.Denominator * y.Denominator);

    public static Rational Gcd(IEnumerable<Rational> all) => all.Aggregate((Rational)0, Gcd);

    /// <summary>The shortest decimal that reads back as this finite double, so 0.1 is 1/10.</summary>
    public static Rational FromDouble(double value)
    {
        const int LongestText = 32;
        if (double.IsInteger(value) && Math.Abs(value) <= int.MaxValue)
        {
            return (int)value;
        }

        Span<char> text = stackalloc char[LongestText];
        value.TryFormat(text, out var length, "R", CultureInfo.InvariantCulture);
        var end = text[..length].IndexOf('E') is >= 0 and var mark ? mark : length;
        var exponent = end < length ? int.Parse(text[(end + 1)..length], CultureInfo.InvariantCulture) : 0;
        exponent -= text[..end].IndexOf('.') is >= 0 and var point ? end - point - 1 : 0;
        var digits = 0L;
        foreach (var character in text[..end])
        {
            digits = char.IsAsciiDigit(character) ? 10 * digits + (character - '0') : digits;
        }

        return Decimal(Math.Sign(value) * digits, exponent);
    }

    public static Rational Factorial(int n) =>
        Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, k) => product * k);

    public static Rational PowerOf(int radix, int exponent) => ((Rational)radix).Pow(exponent);

    public Rational Pow(int exponent) => exponent >= 0
        ? Reduced(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : 1 / Pow(-exponent);

    public double ToDouble()
    {
        const int ExactBits = 53, QuotientBits = 64;
        if (large is null || (Numerator.GetBitLength() <= ExactBits && Denominator.GetBitLength() <= ExactBits))
        {
            return (double)(long)Numerator / (long)Denominator;
        }

        var shift = (int)(QuotientBits - Numerator.GetBitLength() + Denominator.GetBitLength());
        var quotient = shift >= 0 ? (Numerator << shift) / Denominator : Numerator / (Denominator << -shift);
        return Math.ScaleB((double)(Int128)quotient, -shift);
    }

    public int CompareTo(Rational other) => AreSmall(this, other)
        ? (above * other.Below).CompareTo(other.above * Below)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool Equals(Rational other) =>
        above == other.above && belowLessOne == other.belowLessOne
        && (large is null ? other.large is null : large == other.large);

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => large?.GetHashCode() ?? above + 1_000_003 * belowLessOne;

    public override string ToString() =>
        IsInteger ? Numerator.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    /// <summary>digits · 10^exponent. A long power of ten has no factor to cancel but 2 and 5.</summary>
    private static Rational Decimal(long digits, int exponent)
    {
        if (exponent >= 0)
        {
            return digits * BigInteger.Pow(10, exponent);
        }

        var (twos, fives) = (-exponent, -exponent);
        for (; twos > 0 && digits % 2 == 0; twos--)
        {
            digits /= 2;
        }

        for (; fives > 0 && digits % 5 == 0; fives--)
        {
            digits /= 5;
        }

        return Reduced(digits, BigInteger.Pow(5, fives) << twos);
    }

    private static bool AreSmall(Rational x, Rational y) => x.large is null && y.large is null;

    /// <summary>A fraction with a positive denominator, which need not be in lowest terms.</summary>
    private static Rational Small(long numerator, long denominator)
    {
        if (denominator > 1 && Gcd(numerator, denominator) is > 1 and var divisor)
        {
            (numerator, denominator) = (numerator / divisor, denominator / divisor);
        }

        return Math.Abs(numerator) <= int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator - 1, null)
            : new(Math.Sign(numerator), 0, new(numerator, denominator));
    }

    private static Rational Reduced(BigInteger numerator, BigInteger denominator) =>
        BigInteger.Abs(numerator) <= int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator - 1, null)
            : new(numerator.Sign, 0, new(numerator, denominator));

    private static long Gcd(long x, long y) => y == 0 ? Math.Abs(x) : Gcd(y, x % y);

    private sealed record Large(BigInteger Numerator, BigInteger Denominator);
}
