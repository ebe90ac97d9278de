namespace Laplace.Symbolic.Algebra;

/// <summary>A polynomial in one variable with coefficients modulo an integer, from the constant term up.</summary>
internal readonly struct ModularPolynomial
{
    public ModularPolynomial(IEnumerable<BigInteger> coefficients, BigInteger modulus)
    {
        var reduced = coefficients.Select(c => Balanced(c, modulus)).ToArray();
        (Coefficients, Modulus) = (reduced[..(Array.FindLastIndex(reduced, c => !c.IsZero) + 1)], modulus);
    }

    public BigInteger[] Coefficients { get; }

    public BigInteger Modulus { get; }

    /// <summary>−1 for zero.</summary>
    public int Degree => Coefficients.Length - 1;

    public ModularPolynomial Monic => this * Constant(Inverse(Coefficients[^1], Modulus));

    public static ModularPolynomial operator +(ModularPolynomial x, ModularPolynomial y) =>
        new(Enumerable.Range(0, Math.Max(x.Degree, y.Degree) + 1)
            .Select(k => x.Coefficients.ElementAtOrDefault(k) + y.Coefficients.ElementAtOrDefault(k)), x.Modulus);

    public static ModularPolynomial operator -(ModularPolynomial x, ModularPolynomial y) =>
        x + new ModularPolynomial(y.Coefficients.Select(c => -c), x.Modulus);

    public static ModularPolynomial operator *(ModularPolynomial x, ModularPolynomial y)
    {
        var product = new BigInteger[x.Coefficients.Length + y.Coefficients.Length];
        for (var j = 0; j <= x.Degree; j++)
        {
            for (var k = 0; k <= y.Degree; k++)
            {
                product[j + k] += x.Coefficients[j] * y.Coefficients[k];
            }
        }

        return new(product, x.Modulus);
    }

    public static ModularPolynomial operator /(ModularPolynomial x, ModularPolynomial y) => x.DivRem(y).Quotient;

    public static ModularPolynomial operator %(ModularPolynomial x, ModularPolynomial y) => x.DivRem(y).Remainder;

    /// <summary>The residue of least size.</summary>
    public static BigInteger Balanced(BigInteger value, BigInteger modulus) =>
        value % modulus is var rest && 2 * rest > modulus ? rest - modulus
        : 2 * rest <= -modulus ? rest + modulus
        : rest;

    /// <summary>The monic gcd, for a prime modulus.</summary>
    public static ModularPolynomial Gcd(ModularPolynomial x, ModularPolynomial y) =>
        y.Degree < 0 ? x.Monic : Gcd(y, x % y);

    public ModularPolynomial Constant(BigInteger value) => new([value], Modulus);

    public ModularPolynomial Modulo(BigInteger modulus) => new(Coefficients, modulus);

    public ModularPolynomial PowMod(BigInteger exponent, ModularPolynomial divisor)
    {
        var (result, square) = (Constant(1), this % divisor);
        for (; !exponent.IsZero; exponent >>= 1, square = square * square % divisor)
        {
            Budget.Check();
            result = exponent.IsEven ? result : result * square % divisor;
        }

        return result;
    }

    /// <summary>The inverse modulo a coprime polynomial, for a prime modulus.</summary>
    public ModularPolynomial InverseMod(ModularPolynomial divisor)
    {
        var (r0, r1, u0, u1) = (divisor, this % divisor, Constant(0), Constant(1));
        while (r1.Degree > 0)
        {
            var (quotient, remainder) = r0.DivRem(r1);
            (r0, r1, u0, u1) = (r1, remainder, u1, u0 - quotient * u1);
        }

        return u1 / r1;
    }

    private static BigInteger Inverse(BigInteger value, BigInteger modulus)
    {
        var (r0, r1, u0, u1) = (modulus, value, BigInteger.Zero, BigInteger.One);
        while (!r1.IsZero)
        {
            var quotient = r0 / r1;
            (r0, r1, u0, u1) = (r1, r0 - quotient * r1, u1, u0 - quotient * u1);
        }

        return u0 * r0.Sign;
    }

    private (ModularPolynomial Quotient, ModularPolynomial Remainder) DivRem(ModularPolynomial divisor)
    {
        var inverse = Inverse(divisor.Coefficients[^1], Modulus);
        var (rest, quotient) = (Coefficients.ToArray(), new BigInteger[Math.Max(Degree - divisor.Degree + 1, 0)]);
        for (var k = quotient.Length - 1; k >= 0; k--)
        {
            quotient[k] = rest[k + divisor.Degree] * inverse % Modulus;
            for (var j = 0; j < divisor.Degree; j++)
            {
                rest[k + j] -= quotient[k] * divisor.Coefficients[j];
            }
        }

        return (new(quotient, Modulus), new(rest.Take(divisor.Degree), Modulus));
    }
}
