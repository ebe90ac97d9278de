using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Precision;

/// <summary>
/// A complex number with a bound on its error. Each operation adds its own rounding, so a formula written over balls
/// reports how much it lost to cancellation. A ball whose midpoint is real counts as lying on the real axis.
/// </summary>
internal readonly struct Ball<T>(T mid, Magnitude radius) where T : struct, IComplex<T>
{
    // Roundings in a complex product (√5, Brent, Percival and Zimmermann 2007) and in a complex quotient.
    private const double ProductRoundings = 2.25, QuotientRoundings = 5;

    // A whole number is recognised up to this size, at which sums of two still fit an int, and in a ball no wider than
    // its reciprocal.
    private const double LargestInteger = 1e9;

    // The rounding of a double, and the sizes whose squares, and whose multiples of that rounding, are plain
    // magnitudes.
    private const double Epsilon = 1.0 / (1L << HardwareComplex.Precision), Moderate = 1e130;

    public T Mid { get; } = mid;

    public Magnitude Radius { get; } = radius;

    /// <summary>No value, or none that this precision can give.</summary>
    public static Ball<T> Unknown => new(double.NaN, double.PositiveInfinity);

    public bool IsKnown
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Radius.IsFinite && (typeof(T) == typeof(HardwareComplex) && IsPlainlyFinite(Rough) || Mid.Size.IsFinite);
    }

    public bool IsExact => Radius.IsZero;

    public bool IsZero => IsExact && Mid.Size.IsZero;

    public bool MayBeZero => Mid.Size <= Radius;

    public bool IsReal => Mid.IsReal;

    /// <summary>
    /// Whether the ball lies on both sides of the negative real axis, where principal branches have their cut.
    /// </summary>
    public bool StraddlesCut => RealSign < 0 && !IsReal && ImaginaryPart.MayBeZero;

    /// <summary>Whether the phase lies in (−π/2, π/2]. Every other z ≠ 0 is the negative of such a point.</summary>
    public bool IsRightward => RealSign > 0 || RealSign == 0 && ImaginarySign >= 0;

    /// <summary>
    /// Whether all of the ball is so near the underflow of a double that no relative accuracy can be asked of one.
    /// </summary>
    public bool Underflows => Bound <= 1e-305;

    public int Bits => Mid.Bits;

    /// <summary>The largest modulus in the ball.</summary>
    public Magnitude Bound => Mid.Size + Radius;

    /// <summary>The midpoint in hardware floats, for choosing a method.</summary>
    public Complex Rough => Mid.ToComplex();

    public int RealSign => Mid.RealSign;

    public int ImaginarySign => Mid.ImaginaryPart.RealSign;

    public Ball<T> RealPart => new(Mid.RealPart, Radius);

    public Ball<T> ImaginaryPart => new(Mid.ImaginaryPart, IsReal ? default : Radius);

    /// <summary>π at the precision of this number.</summary>
    public Ball<T> Pi => Rounded(T.Pi(Bits), default, 1);

    public static implicit operator Ball<T>(double x) => new(x, default);

    public static Ball<T> operator -(Ball<T> x) => new(-x.Mid, x.Radius);

    public static Ball<T> operator +(Ball<T> x, Ball<T> y)
    {
        if (!AreInDoubles(x, y))
        {
            return Sum(x, y);
        }

        var sum = x.Mid + y.Mid;
        double size = Modulus(sum), radius = x.Radius.Fraction + y.Radius.Fraction;
        if (radius == 0 && IsExactSum(sum, x.Mid, y.Mid))
        {
            return new(sum, default);
        }

        return IsModerate(size) && radius < Moderate ? new(sum, Magnitude.Plain(radius + size * Epsilon)) : Sum(x, y);
    }

    public static Ball<T> operator -(Ball<T> x, Ball<T> y) => x + -y;

    public static Ball<T> operator *(Ball<T> x, Ball<T> y)
    {
        if (!AreInDoubles(x, y))
        {
            return Product(x, y);
        }

        double left = Modulus(x.Mid), right = Modulus(y.Mid), roundings = x.IsReal || y.IsReal ? 1 : ProductRoundings;
        double radius = left * y.Radius.Fraction + (right + y.Radius.Fraction) * x.Radius.Fraction
            + left * right * (Epsilon * roundings);
        return IsModerate(left) && IsModerate(right) && IsModerate(radius)
            ? new(x.Mid * y.Mid, Magnitude.Plain(radius))
            : Product(x, y);
    }

    public static Ball<T> operator /(Ball<T> x, Ball<T> y)
    {
        if (!AreInDoubles(x, y))
        {
            return Quotient(x, y);
        }

        double above = Modulus(x.Mid), below = Modulus(y.Mid), size = above / below, doubt = y.Radius.Fraction;
        double radius = (x.Radius.Fraction + size * doubt) / (below - doubt)
            + size * (Epsilon * (y.IsReal ? 1 : QuotientRoundings));
        return IsModerate(above) && IsModerate(below) && IsModerate(radius) && doubt < 0.5 * below
            ? new(x.Mid / y.Mid, Magnitude.Plain(radius))
            : Quotient(x, y);
    }

    /// <summary>A computed value, with the error it inherits and so many roundings of its own.</summary>
    public static Ball<T> Rounded(T value, Magnitude inherited, double roundings) =>
        Rounded(value, value.Size, inherited, roundings);

    /// <summary>The same, where the size of the value is at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball<T> Rounded(T value, Magnitude size, Magnitude inherited, double roundings)
    {
        var radius = inherited + size * (value.Epsilon * roundings);
        return new(value, !T.HasWideRange && size.IsTiny ? radius + Magnitude.Min(size, 4 * double.Epsilon) : radius);
    }

    /// <summary>A long number at this type's precision, exact where it fits.</summary>
    public static Ball<T> From(BigComplex x, int bits)
    {
        var value = T.From(x, bits);
        return new(value, (value.ToBig() - x).Size);
    }

    /// <summary>The better of two balls about one number.</summary>
    public static Ball<T> Narrower(Ball<T> x, Ball<T> y) => y.IsKnown && !(x.IsKnown && x.Radius <= y.Radius) ? y : x;

    /// <summary>A constant at the precision of this number.</summary>
    public Ball<T> Lift(Complex x) => new(T.From(x, Bits), default);

    public Ball<T> TimesI() => new(Mid.TimesI(), Radius);

    /// <summary>This times 2^power.</summary>
    public Ball<T> Scale(int power)
    {
        var factor = Magnitude.Of(1, power);
        return Rounded(Mid.Scale(power), Mid.Size * factor, Radius * factor, 0);
    }

    public Ball<T> Widen(Magnitude error) => new(Mid, Radius + error);

    /// <summary>Whether adding this to the sum changes neither its value nor its error by much.</summary>
    public bool IsNegligibleIn(Ball<T> sum) => sum.Absorbs(Bound);

    /// <summary>Whether a term of this size changes neither the value nor the error by much.</summary>
    public bool Absorbs(Magnitude size) => size <= Mid.Size * Mid.Epsilon + Radius * (1.0 / 64);

    /// <summary>The integer that the ball holds, if it is narrow and holds one of moderate size.</summary>
    public int? NearInteger()
    {
        double nearest = Math.Round(Rough.Real);
        return Math.Abs(nearest) < LargestInteger && Radius <= 1 / LargestInteger && (Mid - nearest).Size <= Radius
            ? (int)nearest
            : null;
    }

    /// <summary>The integer that the ball equals, if it is one of moderate size.</summary>
    public int? ExactInteger() => IsExact ? NearInteger() : null;

    /// <summary>
    /// Whether the bounds can be worked out in plain doubles, which is faster than in magnitudes. An operator that
    /// finds a size out of the moderate range starts again in magnitudes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreInDoubles(Ball<T> x, Ball<T> y) =>
        typeof(T) == typeof(HardwareComplex) && x.Radius.IsPlain && y.Radius.IsPlain;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsModerate(double size) => size is > 1 / Moderate and < Moderate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainlyFinite(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary) < Moderate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Modulus(T x)
    {
        var z = x.ToComplex();
        return z.Imaginary == 0 ? Math.Abs(z.Real) : Math.Sqrt(z.Real * z.Real + z.Imaginary * z.Imaginary);
    }

    private static Ball<T> Sum(Ball<T> x, Ball<T> y)
    {
        var sum = x.Mid + y.Mid;
        var radius = x.Radius + y.Radius;
        return new(sum, radius.IsZero && IsExactSum(sum, x.Mid, y.Mid) ? radius : radius + sum.Size * sum.Epsilon);
    }

    private static Ball<T> Product(Ball<T> x, Ball<T> y)
    {
        Magnitude left = x.Mid.Size, right = y.Mid.Size;
        var inherited = left * y.Radius + (right + y.Radius) * x.Radius;
        return Rounded(x.Mid * y.Mid, left * right, inherited, x.IsReal || y.IsReal ? 1 : ProductRoundings);
    }

    private static Ball<T> Quotient(Ball<T> x, Ball<T> y)
    {
        // A divisor that has overflowed would give an exact zero.
        if (!y.IsKnown)
        {
            return Unknown;
        }

        var below = y.Mid.Size;
        if (y.IsExact && y.IsReal && !below.IsZero)
        {
            return Rounded(x.Mid / y.Mid, x.Mid.Size / below, x.Radius / below, 1);
        }

        double doubt = (y.Radius / below).ToDouble();
        if (!(doubt < 0.5))
        {
            return Unknown;
        }

        var size = x.Mid.Size / below;
        return Rounded(
            x.Mid / y.Mid,
            size,
            (x.Radius + size * y.Radius) / (below * (1 - doubt)),
            y.IsReal ? 1 : QuotientRoundings);
    }

    /// <summary>
    /// Taking the larger term from a rounded sum is exact, so any rounding shows in one of the two differences.
    /// </summary>
    private static bool IsExactSum(T sum, T x, T y) => (sum - x).Equals(y) && (sum - y).Equals(x);
}
