namespace Laplace.Symbolic.Algebra;

/// <summary>
/// Factors a square-free primitive polynomial in one variable: modulo a small prime, lifted, then recombined.
/// </summary>
internal static class Zassenhaus
{
    /// <summary>Recombination is exponential at worst. Past this many subsets the rest is left whole.</summary>
    private const int MostTrials = 4000;

    public static List<Polynomial> Factor(Polynomial f)
    {
        var coefficients = f.Coefficients.Select(c => c.Value).ToArray();
        if (coefficients is [var c, var b, var a] && b * b - 4 * a * c is var discriminant)
        {
            return discriminant.Sign >= 0
                && NumberPowers.SquareRoot(discriminant) is var root
                && root * root == discriminant
                ? [
                    .. new[] { root, -root }.Select(
                        r => PolynomialGcd.Primitive(Polynomial.Of(f.Variable!, [b + r, 2 * a]))),
                ]
                : [f];
        }

        var image = Enumerable.Range(3, int.MaxValue - 3).Where(p => NumberPowers.Primes(p).First().Prime == p)
            .Select(p => new ModularPolynomial(coefficients, p))
            .First(g =>
                g.Degree == f.Degree
                && ModularPolynomial.Gcd(g, new(coefficients.Select((x, k) => x * k).Skip(1), g.Modulus)).Degree == 0);
        var factors = ByDegree(image.Monic).ToList();

        // Mignotte's bound on the coefficients of a factor, times the leading coefficient that is put into it.
        var bound = (f.Height * BigInteger.Abs(coefficients[^1]) * (f.Degree + 1)) << (f.Degree + 1);
        return factors.Count == 1 ? [f] : Recombine(f, [.. factors.Select(g => Lift(coefficients, g, bound))]);
    }

    /// <summary>x^(p^d) − x is the product of the irreducible polynomials whose degree divides d.</summary>
    private static IEnumerable<ModularPolynomial> ByDegree(ModularPolynomial f)
    {
        var x = new ModularPolynomial([0, 1], f.Modulus);
        var (power, random) = (x, new Random(0));
        for (var degree = 1; 2 * degree <= f.Degree; degree++)
        {
            power = power.PowMod(f.Modulus, f);
            var group = ModularPolynomial.Gcd(f, power - x);
            f /= group;
            foreach (var factor in Split(group, degree, random))
            {
                yield return factor;
            }
        }

        if (f.Degree > 0)
        {
            yield return f;
        }
    }

    /// <summary>Cantor and Zassenhaus: a random polynomial is a square modulo about half of the factors.</summary>
    private static IEnumerable<ModularPolynomial> Split(ModularPolynomial f, int degree, Random random)
    {
        while (f.Degree > degree)
        {
            var trial =
                new ModularPolynomial(Enumerable.Range(0, f.Degree).Select(_ => (BigInteger)random.Next()), f.Modulus);
            var part =
                ModularPolynomial.Gcd(f, trial.PowMod((BigInteger.Pow(f.Modulus, degree) - 1) / 2, f) - f.Constant(1));
            if (part.Degree > 0 && part.Degree < f.Degree)
            {
                return [.. Split(part, degree, random), .. Split(f / part, degree, random)];
            }
        }

        return f.Degree > 0 ? [f] : [];
    }

    /// <summary>
    /// Newton's iteration on a monic factor and on the inverse of its cofactor, which squares the modulus each time.
    /// </summary>
    private static ModularPolynomial Lift(BigInteger[] f, ModularPolynomial factor, BigInteger bound)
    {
        var inverse = (new ModularPolynomial(f, factor.Modulus) / factor).InverseMod(factor);
        while (factor.Modulus <= bound)
        {
            Budget.Check();
            var whole = new ModularPolynomial(f, factor.Modulus * factor.Modulus);
            (factor, inverse) = (factor.Modulo(whole.Modulus), inverse.Modulo(whole.Modulus));
            factor += whole % factor * inverse % factor;
            inverse = inverse * (whole.Constant(2) - whole / factor % factor * inverse) % factor;
        }

        return factor;
    }

    private static List<Polynomial> Recombine(Polynomial f, ImmutableArray<ModularPolynomial> lifted)
    {
        foreach (var subset in
            Enumerable.Range(1, lifted.Length / 2).SelectMany(size => Subsets(lifted.Length, size)).Take(MostTrials))
        {
            Budget.Check();
            var product = subset.Aggregate(lifted[0].Constant(f.Coefficients[^1].Value), (p, k) => p * lifted[k]);
            var candidate = PolynomialGcd.Primitive(
                Polynomial.Of(f.Variable!, [.. product.Coefficients.Select(c => (Polynomial)c)]));
            if (f.Over(candidate) is { } rest)
            {
                return [candidate, .. Recombine(rest, [.. lifted.Where((_, k) => !subset.Contains(k))])];
            }
        }

        return [f];
    }

    private static IEnumerable<int[]> Subsets(int count, int size) =>
        size == 0
            ? [[]]
            : Enumerable.Range(0, count)
                .SelectMany(last => Subsets(last, size - 1).Select(rest => (int[])[.. rest, last]));
}
