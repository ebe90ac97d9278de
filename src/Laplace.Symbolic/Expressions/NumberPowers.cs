namespace Laplace.Symbolic.Expressions;

/// <summary>
/// Powers of a rational number, written over its primes with exponents in [0, 1): 12^(1/2) is 2·3^(1/2).
/// </summary>
internal static class NumberPowers
{
    /// <summary>A larger power stays unevaluated, so that 9^9^9 costs nothing.</summary>
    private const long MostBits = 1 << 17;

    /// <summary>Trial division stops here; what is left counts as a prime unless it is a square.</summary>
    private const int LargestTrialDivisor = 1000;

    public static Expr Of(Rational value, Expr exponent)
    {
        if (value == -1)
        {
            return OfMinusOne(exponent);
        }

        if (exponent.NumericTerm.Abs * (BigInteger)value.BitLength > (BigInteger)MostBits)
        {
            return new Power(Num(value), exponent);
        }

        if (exponent is Number({ IsInteger: true } whole))
        {
            return Num(value.Pow((int)whole.Numerator));
        }

        return Mul([
            value.Sign < 0 ? OfMinusOne(exponent) : One,
            .. Primes(BigInteger.Abs(value.Numerator)).Select(p => OfPrime(p.Prime, p.Count * exponent)),
            .. Primes(value.Denominator).Select(p => OfPrime(p.Prime, -p.Count * exponent))]);
    }

    /// <summary>The factors of a positive integer with their multiplicities.</summary>
    public static IEnumerable<(BigInteger Prime, int Count)> Primes(BigInteger n)
    {
        for (var divisor = 2; divisor <= LargestTrialDivisor && divisor * divisor <= n; divisor += divisor == 2 ? 1 : 2)
        {
            var count = 0;
            for (; (n % divisor).IsZero; n /= divisor)
            {
                count++;
            }

            if (count > 0)
            {
                yield return (divisor, count);
            }
        }

        if (!n.IsOne)
        {
            yield return SquareRoot(n) is var root && root * root == n ? (root, 2) : (n, 1);
        }
    }

    /// <summary>The floor of the square root, by Newton's iteration from above.</summary>
    public static BigInteger SquareRoot(BigInteger n)
    {
        var root = BigInteger.One << (int)((n.GetBitLength() + 1) / 2);
        while (root * root > n)
        {
            root = (root + n / root) / 2;
        }

        return root;
    }

    private static Expr OfPrime(BigInteger prime, Expr exponent)
    {
        var whole = exponent.NumericTerm.Floor;
        var rest = exponent - Num(whole);
        return Num(((Rational)prime).Pow((int)whole)) * (rest.IsZero ? One : new Power(Num(prime), rest));
    }

    /// <summary>(−1)^x has period 2 in x, and (−1)^(1/2) = i.</summary>
    private static Expr OfMinusOne(Expr exponent)
    {
        var number = exponent.NumericTerm;
        var symbolic = Add((exponent - Num(number)).Terms.Select(term =>
            term.IsInteger ? (term.Coefficient.Numerator.IsEven ? Zero : term.Monic) : term));
        var sign = number.Floor.IsEven ? One : MinusOne;
        var (unit, rest) = number.FractionalPart == Rational.Half
            ? (I, symbolic)
            : (One, symbolic + Num(number.FractionalPart));
        return Mul(sign, unit, rest.IsZero ? One : new Power(MinusOne, rest));
    }
}
