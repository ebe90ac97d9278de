using System.Globalization;

namespace Laplace.Numeric;

/// <summary>Prints a <see cref="BigFloat"/> in decimal, however large its exponent.</summary>
internal static class DecimalText
{
    // Enough to absorb the rounding of the 60 squarings that the largest power of ten takes.
    private const int GuardBits = 128;

    // Smaller numbers read better with an exponent than with leading zeros.
    private const int LowestPlainExponent = -5;

    public static string Write(BigFloat x, int digits)
    {
        if (x.IsNaN || x.IsZero) return x.IsNaN ? "NaN" : "0";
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
            (text, power) = (finer, power - 1);
        return (x.Sign < 0 ? "-" : "") + Place(text.TrimEnd('0'), power, digits);
    }

    /// <summary>The digits of x · 10^power, rounded to an integer.</summary>
    private static string Leading(BigFloat x, long power)
    {
        BigFloat scale = 1, square = BigFloat.Of(10, 0, x.Precision);
        for (long rest = Math.Abs(power); rest > 0; rest >>= 1, square *= square)
        {
            if ((rest & 1) == 1) scale *= square;
        }

        var rounded = ((power < 0 ? x / scale : x * scale) + 0.5).ToFixedPoint(0);
        return rounded.IsZero ? "" : rounded.ToString(CultureInfo.InvariantCulture);
    }

    private static string Place(string text, long power, int digits) => power switch
    {
        _ when power < LowestPlainExponent || power >= digits => FormattableString.Invariant($"{Place(text, 0, digits)}e{power}"),
        < 0 => "0." + new string('0', (int)-power - 1) + text,
        _ when text.Length <= power + 1 => text.PadRight((int)power + 1, '0'),
        _ => text.Insert((int)power + 1, "."),
    };
}
