namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>
/// Puts powers of constants back together for display: √2·√π·√t/2 is shown as √(πt)/√2, and 2^t·5^t as 10^t.
/// </summary>
internal static class Radicals
{
    /// <summary>The factors as powers, after whole powers of primes have been exchanged with the coefficient.</summary>
    public static List<(Expr Base, Expr Exponent)> Gather(IEnumerable<Expr> factors, ref Rational coefficient)
    {
        var powers = new List<(Expr Base, Expr Exponent)>();
        foreach (var factor in factors)
        {
            var shift = factor is Power(Number({ IsInteger: true, Sign: > 0 } prime), var exponent)
                ? Absorbed(prime, exponent, coefficient)
                : 0;
            coefficient /= shift == 0 ? 1 : factor.Base.Coefficient.Pow(shift);
            powers.Add((factor.Base, factor.Exponent + shift));
        }

        for (var k = 0; k < powers.Count; k++)
        {
            var (constant, exponent) = powers[k];
            if (exponent is Number({ IsInteger: true })
                || !constant.Factors.All(f => f == Pi || f is Number({ Sign: > 0 })))
            {
                continue;
            }

            var partner =
                powers.FindIndex(k + 1, other => Joined(constant, exponent, other.Base, other.Exponent) is not null);
            if (partner >= 0)
            {
                powers[partner] = Joined(constant, exponent, powers[partner].Base, powers[partner].Exponent)!.Value;
                powers.RemoveAt(k--);
            }
        }

        return powers;
    }

    /// <summary>Whether a factor is a positive number to a multiple of one name.</summary>
    public static bool IsGeometric(Expr factor) => factor is Power(Number({ Sign: > 0 }), { Monic: Symbol });

    /// <summary>
    /// The ratio and the index of 0.8ⁿ, which is kept as 2^(2n)·5^(−n); null where a term has no such.
    /// </summary>
    public static (Expr Ratio, Expr Index)? DecimalRatio(Expr term) =>
        RatioOf(term) is (Number(var ratio), _) found && !ratio.IsInteger && Numerals.Decimal(ratio) is not null
            ? found
            : null;

    /// <summary>
    /// The geometric factors of a term as one power; null where there are none, or their indices differ.
    /// </summary>
    public static (Expr Ratio, Expr Index)? RatioOf(Expr term)
    {
        var powers = term.Factors.Where(IsGeometric).ToArray();
        return powers is [var first, ..] && powers.All(power => power.Exponent.Monic == first.Exponent.Monic)
            ? (Mul(powers.Select(power => Pow(power.Base, Num(power.Exponent.Coefficient)))), first.Exponent.Monic)
            : null;
    }

    /// <summary>The power of the prime that its exponent takes over from the coefficient.</summary>
    private static int Absorbed(Rational prime, Expr exponent, Rational coefficient)
    {
        if (exponent is Number(var value))
        {
            return value < 1 && (coefficient.Denominator % prime.Numerator).IsZero ? -1 : 0;
        }

        var count = (int)Math.Round(
            (BigInteger.Log(BigInteger.Abs(coefficient.Numerator)) - BigInteger.Log(coefficient.Denominator))
                / BigInteger.Log(prime.Numerator));
        return (exponent.SymbolMask & Symbol.VariableBits) == 0 && prime.Pow(count) == coefficient.Abs ? count : 0;
    }

    private static (Expr Base, Expr Exponent)? Joined(Expr constant, Expr exponent, Expr other, Expr otherExponent)
    {
        const int LargestRatio = 12;
        if (constant is Number && other is Number({ Sign: > 0 }) && exponent is not Number)
        {
            return (exponent / otherExponent).SmallInteger is > -LargestRatio and < LargestRatio and int n
                ? (Pow(constant, n) * other, otherExponent)
                : (otherExponent / exponent).SmallInteger is > -LargestRatio and < LargestRatio and int m
                    ? (constant * Pow(other, m), exponent)
                : null;
        }

        var canJoin = other is Symbol or Number({ Sign: > 0 }) or Product([not Number, ..]) or Constant("pi")
            || (other is Sum && constant.Factors.Contains(Pi));
        return exponent == otherExponent && canJoin ? (constant * other, exponent) : null;
    }
}
