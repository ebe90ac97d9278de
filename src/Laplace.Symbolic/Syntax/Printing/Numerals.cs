using System.Globalization;

namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Exact decimal spellings of fractions.</summary>
internal static class Numerals
{
    /// <summary>More zeros than this after the point are written as an exponent.</summary>
    private const int MostLeadingZeros = 4;

    /// <summary>The numerator and denominator of a decimal with a dozen digits have more bits than this.</summary>
    private const int RoundedBits = 60;

    /// <summary>The digits of |value|, or null where its decimal expansion does not end.</summary>
    public static string? Decimal(Rational value)
    {
        var twos = (int)BigInteger.TrailingZeroCount(value.Denominator);
        var fives = (int)Math.Round(BigInteger.Log(value.Denominator >> twos, 5));
        if (value.Denominator >> twos != BigInteger.Pow(5, fives))
        {
            return null;
        }

        var places = Math.Max(twos, fives);
        var digits = Whole(value.Numerator * BigInteger.Pow(10, places) / value.Denominator);
        return places == 0 ? digits
            : places < digits.Length ? digits.Insert(digits.Length - places, ".")
            : places - digits.Length <= MostLeadingZeros ? "0." + digits.PadLeft(places, '0')
            : string.Create(CultureInfo.InvariantCulture,
                $"{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e{digits.Length - places - 1}");
    }

    public static string Whole(BigInteger value) => BigInteger.Abs(value).ToString(CultureInfo.InvariantCulture);

    /// <summary>Whether the number is a decimal so long that it stands for a root, and was not typed.</summary>
    public static bool IsRounded(Rational value) =>
        value.BitLength > RoundedBits && (value.Denominator % 5).IsZero && Decimal(value) is not null;
}
