using System.Globalization;

namespace Laplace.Symbolic;

/// <summary>An exact fraction in lowest terms, with a positive denominator.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Stored less one, so that default(Rational) is 0/1.
    private readonly BigInteger denominatorLessOne;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        var divisor = denominator.IsOne ? denominator : BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = divisor.IsOne ? numerator : numerator / divisor;
        denominatorLessOne = (divisor.IsOne ? denominator : denominator / divisor) - 1;
    }

    private Rational(BigInteger integer) => Numerator = integer;

    public static Rational Half { get; } = new(1, 2);

    public BigInteger Numerator { get; private init; }

    public BigInteger Denominator => denominatorLessOne + 1;

    public int Sign => Numerator.Sign;

    public bool IsZero => Numerator.IsZero;

    public bool IsOne => IsInteger && Numerator.IsOne;

    public bool IsInteger => denominatorLessOne.IsZero;

    public Rational Abs => Sign < 0 ? -this : this;

    public long BitLength => Numerator.GetBitLength() + denominatorLessOne.GetBitLength();

    public BigInteger Floor => IsInteger ? Numerator : (Sign < 0 ? Numerator - Denominator + 1 : Numerator) / Denominator;

    /// <summary>The part above the floor, in [0, 1).</summary>
    public Rational FractionalPart => this - Floor;

    public static implicit operator Rational(int value) => new(value);

    public static implicit operator Rational(BigInteger value) => new(value);

    public static Rational operator -(Rational x) => x with { Numerator = -x.Numerator };

    public static Rational operator +(Rational x, Rational y) => x.IsInteger && y.IsInteger
        ? new(x.Numerator + y.Numerator)
        : new(x.Numerator * y.Denominator + y.Numerator * x.Denominator, x.Denominator * y.Denominator);

    public static Rational operator -(Rational x, Rational y) => x + -y;

    public static Rational operator *(Rational x, Rational y) => x.IsOne ? y : y.IsOne ? x
        : x.IsInteger && y.IsInteger ? new(x.Numerator * y.Numerator)
        : new(x.Numerator * y.Numerator, x.Denominator * y.Denominator);

    public static Rational operator /(Rational x, Rational y) =>
        y.IsZero ? throw new DivideByZeroException() : new(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

    public static bool operator ==(Rational x, Rational y) => x.Equals(y);

    public static bool operator !=(Rational x, Rational y) => !x.Equals(y);

    public static bool operator <(Rational x, Rational y) => x.CompareTo(y) < 0;

    public static bool operator >(Rational x, Rational y) => x.CompareTo(y) > 0;

    public static bool operator <=(Rational x, Rational y) => x.CompareTo(y) <= 0;

    public static bool operator >=(Rational x, Rational y) => x.CompareTo(y) >= 0;

    /// <summary>The largest positive fraction of which both are whole multiples.</summary>
    public static Rational Gcd(Rational x, Rational y) => x.IsInteger && y.IsInteger
        ? BigInteger.GreatestCommonDivisor(x.Numerator, y.Numerator)
        : new Rational(BigInteger.GreatestCommonDivisor(x.Numerator * y.Denominator, y.Numerator * x.Denominator),
            x.Denominator * y.Denominator);

    public static Rational Gcd(IEnumerable<Rational> all) => all.Aggregate((Rational)0, Gcd);

    /// <summary>The shortest decimal that reads back as this finite double, so 0.1 is 1/10.</summary>
    public static Rational FromDouble(double value)
    {
        var parts = value.ToString("R", CultureInfo.InvariantCulture).Split('E');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var exponent = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - (point < 0
            ? 0
            : parts[0].Length - point - 1);
        return BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture) * PowerOf(10, exponent);
    }

    public static Rational Factorial(int n) => Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, k) => product * k);

    public static Rational PowerOf(int radix, int exponent) => ((Rational)radix).Pow(exponent);

    public Rational Pow(int exponent) => exponent >= 0
        ? new Rational(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : 1 / Pow(-exponent);

    public double ToDouble()
    {
        const int ExactBits = 53, QuotientBits = 64;
        if (Numerator.GetBitLength() <= ExactBits && denominatorLessOne.GetBitLength() <= ExactBits)
        {
            return (double)(long)Numerator / (long)Denominator;
        }

        var shift = (int)(QuotientBits - Numerator.GetBitLength() + Denominator.GetBitLength());
        var quotient = shift >= 0 ? (Numerator << shift) / Denominator : Numerator / (Denominator << -shift);
        return Math.ScaleB((double)(Int128)quotient, -shift);
    }

    public int CompareTo(Rational other) => IsInteger && other.IsInteger
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool Equals(Rational other) => Numerator == other.Numerator && denominatorLessOne == other.denominatorLessOne;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => Numerator.GetHashCode() + 1_000_003 * denominatorLessOne.GetHashCode();

    public override string ToString() =>
        IsInteger ? Numerator.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");
}
