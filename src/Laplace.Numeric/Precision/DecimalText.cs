using System.Globalization;

namespace Laplace.Numeric.Precision;

/// <summary>
/// Prints a number to so many significant digits, however large its exponent, in a form that JSON accepts.
/// </summary>
internal static class DecimalText
{
    // Enough to absorb the rounding of the 60 squarings that the largest power of ten takes.
    private const int GuardBits = 128;

    // Smaller numbers read better with an exponent than with leading zeros.
    private const int LowestPlainExponent = -5;

    // A double of moderate size is scaled to its digits in double-doubles, which hold 14 more than the 17 that it has.
    private const int DoubleDigits = 17, ModerateDecades = 270;
    private const double Moderate = 1e270;

    private static readonly DoubleDouble[] PowersOfTen = ListPowersOfTen();

    /// <summary>An error bound in two digits, rounded up.</summary>
    public static string RoundedUp(Magnitude error)
    {
        // The margin covers the roundings in a bound itself. Two digits round down by at most a twentieth.
        const double Margin = 1.001, WideMargin = 1.06;
        if (error.IsZero)
        {
            return "0";
        }

        if (error.IsPlain && error.IsFinite)
        {
            double unit = Math.Pow(10, Math.Floor(Math.Log10(error.Fraction)) - 1);
            return Write(Math.Ceiling(Margin * error.Fraction / unit) * unit, 2);
        }

        double twos = Math.Floor(error.Log2);
        return Write(((BigFloat)(WideMargin * Math.Pow(2, error.Log2 - twos))).Scale((long)twos), 2);
    }

    public static string Write(double x, int digits)
    {
        double size = Math.Abs(x);
        if (x == 0)
        {
            return "0";
        }

        if (digits > DoubleDigits || size is not (> 1 / Moderate and < Moderate))
        {
            return WriteLong(x, digits);
        }

        int power = (int)Math.Floor(Math.Log10(size));
        long least = (long)PowersOfTen[digits - 1].High;

        // The logarithm may round up to a whole number, and the digits may round up to a further place.
        if (Leading(size, digits - power) < 10 * least)
        {
            power--;
        }

        long leading = Leading(size, digits - 1 - power);
        if (leading >= 10 * least)
        {
            leading = Leading(size, digits - 1 - ++power);
        }

        Span<char> text = stackalloc char[DoubleDigits];
        leading.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        return Place(x < 0 ? "-" : "", text[..length].TrimEnd('0'), power, digits);
    }

    public static string Write(BigFloat x, int digits) =>
        x.Precision == HardwareComplex.Precision && Math.Abs(x.Exponent) < 3 * ModerateDecades
            ? Write(x.ToDouble(), digits)
            : WriteLong(x, digits);

    private static string WriteLong(BigFloat x, int digits)
    {
        if (x.IsNaN || x.IsZero)
        {
            return x.IsNaN ? "NaN" : "0";
        }

        var size = BigFloat.Abs(x).WithPrecision(Math.Max(x.Precision, (int)(digits * Math.Log2(10))) + GuardBits);
        long power = (long)Math.Floor(x.Size.Log2 * Math.Log10(2));
        string text = Leading(size, digits - 1 - power);
        while (text.Length != digits)
        {
            power += text.Length - digits;
            text = Leading(size, digits - 1 - power);
        }

        // A guess one too high rounds 9.7 up to 1.0e1, and shows as a 1 followed by zeros.
        if (text.TrimEnd('0') == "1" && Leading(size, digits - power) is var finer && finer.Length == digits)
        {
            (text, power) = (finer, power - 1);
        }

        return Place(x.Sign < 0 ? "-" : "", text.TrimEnd('0'), power, digits);
    }

    /// <summary>The digits of x · 10^power, rounded to an integer.</summary>
    private static string Leading(BigFloat x, long power)
    {
        BigFloat scale = 1, square = BigFloat.Of(10, 0, x.Precision);
        for (long rest = Math.Abs(power); rest > 0; rest >>= 1, square *= square)
        {
            if ((rest & 1) == 1)
            {
                scale *= square;
            }
        }

        var rounded = ((power < 0 ? x / scale : x * scale) + 0.5).ToFixedPoint(0);
        return rounded.IsZero ? "" : rounded.ToString(CultureInfo.InvariantCulture);
    }

    private static long Leading(double x, int power)
    {
        var scaled = power < 0 ? x / PowersOfTen[-power] : x * PowersOfTen[power];
        double whole = Math.Floor(scaled.High);
        return (long)whole + (long)Math.Floor(scaled.High - whole + scaled.Low + 0.5);
    }

    private static string Place(string sign, ReadOnlySpan<char> text, long power, int digits) => power switch
    {
        _ when power < LowestPlainExponent || power >= digits =>
            string.Create(
                CultureInfo.InvariantCulture, $"{sign}{text[0]}{(text.Length > 1 ? "." : "")}{text[1..]}e{power}"),
        < 0 => string.Concat(sign, "0.0000".AsSpan(0, 1 - (int)power), text),
        _ when text.Length <= power + 1 => string.Concat(sign, text, new string('0', (int)power + 1 - text.Length)),
        _ => string.Concat(sign, text[..((int)power + 1)], ".", text[((int)power + 1)..]),
    };

    private static DoubleDouble[] ListPowersOfTen()
    {
        var powers = new DoubleDouble[ModerateDecades + DoubleDigits + 2];
        for (int k = 0; k < powers.Length; k++)
        {
            powers[k] = k == 0 ? 1 : powers[k - 1] * 10;
        }

        return powers;
    }
}
