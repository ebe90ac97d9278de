namespace Laplace.Symbolic.Algebra;

/// <summary>
/// Greatest common divisors by evaluation at a large integer (Char, Geddes and Gonnet's heuristic): the gcd of the
/// values is read back as digits in that base, and accepted if it divides both.
/// </summary>
internal static class PolynomialGcd
{
    private const int Attempts = 8;

    /// <summary>Values longer than this mean too many variables or too high a degree.</summary>
    private const long MostBits = 1 << 18;

    /// <summary>The gcd, with a positive leading coefficient.</summary>
    public static Polynomial Of(Polynomial x, Polynomial y)
    {
        if (x.IsZero || y.IsZero)
        {
            return (x + y) * (x + y).Sign;
        }

        if (x.Variable is null || y.Variable is null)
        {
            return x.IsOne || y.IsOne ? 1 : BigInteger.GreatestCommonDivisor(x.IntegerContent, y.IntegerContent);
        }

        if (Polynomial.Precedence(x, y) is not 0 and var precedence)
        {
            return precedence < 0 ? Of(y, x.Coefficients) : Of(x, y.Coefficients);
        }

        var content = BigInteger.GreatestCommonDivisor(x.IntegerContent, y.IntegerContent);
        return content * OfPrimitive(Primitive(x), Primitive(y));
    }

    public static Polynomial Of(ImmutableArray<Polynomial> all) => Of(0, all);

    /// <summary>The polynomial without its integer content and its sign.</summary>
    public static Polynomial Primitive(Polynomial x) => x.Over(x.IntegerContent * x.Sign)!;

    /// <summary>
    /// The polynomial in a further variable whose value at <paramref name="radix"/> is the image, with the least
    /// digits.
    /// </summary>
    public static Polynomial FromDigits(Polynomial image, Expr variable, BigInteger radix)
    {
        Polynomial result = 0;
        for (var power = 0; !image.IsZero; power++)
        {
            var digit = image.Map(c => ModularPolynomial.Balanced(c, radix));
            result += digit * Polynomial.Of(variable, power);
            image = (image - digit).Over(radix)!;
        }

        return result;
    }

    /// <summary>The leading coefficient comes first, since it is most often 1.</summary>
    private static Polynomial Of(Polynomial gcd, ImmutableArray<Polynomial> others)
    {
        for (var k = others.Length - 1; k >= 0 && !gcd.IsOne; k--)
        {
            gcd = Of(gcd, others[k]);
        }

        return gcd;
    }

    /// <summary>
    /// The gcd where x is c·vⁿ or linear in its leading variable v, which leaves one factor to try. Otherwise null.
    /// </summary>
    private static Polynomial? WithSimple(Polynomial x, Polynomial y)
    {
        if (x.LeastPower == x.Degree)
        {
            var power = Polynomial.Of(x.Variable!, Math.Min(x.Degree, y.LeastPower));
            return Of(x.Coefficients[^1], y.Coefficients) * power;
        }

        return x.Degree == 1 && Of(x.Coefficients).IsOne ? y.Over(x) is null ? 1 : x : null;
    }

    private static Polynomial OfPrimitive(Polynomial x, Polynomial y)
    {
        if ((WithSimple(x, y) ?? WithSimple(y, x)) is { } gcd)
        {
            return gcd;
        }

        var radix = 2 * BigInteger.Min(x.Height, y.Height) + 29;
        for (var attempt = 0;
            attempt < Attempts && radix.GetBitLength() * Math.Max(x.Degree, y.Degree) < MostBits;
            attempt++)
        {
            Budget.Check();
            var candidate = Primitive(
                FromDigits(Of(x.Evaluate(x.Variable!, radix), y.Evaluate(x.Variable!, radix)), x.Variable!, radix));
            if (x.Over(candidate) is not null && y.Over(candidate) is not null)
            {
                return candidate;
            }

            radix = radix * (NumberPowers.SquareRoot(radix) + 2) + 1;
        }

        throw new TooLargeException("The polynomials are too large to cancel.");
    }
}
