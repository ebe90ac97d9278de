namespace Laplace.Symbolic.Algebra;

/// <summary>A formula over one denominator, cancelled, and factored as far as that makes it shorter.</summary>
internal static class Factored
{
    public static Expr Of(Expr x) =>
        x is Number or Symbol || x.Factors.All(factor => factor.Base is not Sum) ? x : Of(x, One);

    /// <summary>
    /// The product of both, where the second is kept as it is and the first cancels against its roots.
    /// </summary>
    public static Expr Of(Expr x, Expr beside)
    {
        static bool IsRoot(Expr node) => node is Power(Sum, not Number({ IsInteger: true }));
        Expr[] radicands = x.Contains(IsRoot) || beside.Contains(IsRoot)
            ? [.. List([x, beside]).Nodes().Where(IsRoot).Select(root => root.Base).Distinct()]
            : [];
        var generators = new Generators([x, .. radicands]);
        var fraction = generators.Read(x);
        if (fraction.IsZero)
        {
            return Zero;
        }

        Polynomial[] kept = [.. radicands.Select(generators.Read)
            .Where(f => f.Denominator.IsOne && f.Numerator.Variable is not null).Select(f => f.Numerator)];
        var above = Shortest(fraction.Numerator, kept, x is Sum ? [] : generators.Brackets(x));
        return Mul(above, 1 / Shortest(fraction.Denominator, kept, generators.Brackets(x)), beside);
    }

    /// <summary>The product of the irreducible factors.</summary>
    public static Expr Fully(Expr x)
    {
        static Expr Of(Polynomial p) =>
            Num(p.IntegerContent * p.Sign) * Mul(Factoring.Of(p).Select(part => Pow(part.Factor.ToExpr(), part.Power)));
        var fraction = Fraction.Of(x);
        return Of(fraction.Numerator) / Of(fraction.Denominator);
    }

    /// <summary>One fraction, with nothing but monomials taken out of its numerator and denominator.</summary>
    public static Expr Together(Expr x)
    {
        var fraction = Fraction.Of(x);
        return CommonFactor(fraction.Numerator.ToExpr()) / CommonFactor(fraction.Denominator.ToExpr());
    }

    /// <summary>A sum with the powers that all its terms share taken out.</summary>
    public static Expr CommonFactor(Expr sum)
    {
        if (sum is not Sum)
        {
            return sum;
        }

        var common = Mul(sum.Parts[0].Monic.Factors.Select(first =>
        {
            var exponents =
                sum.Parts.Select(term =>
                    term.Factors.FirstOrDefault(f => f.Base == first.Base && f is not Number)?.Exponent).ToArray();
            return exponents.Any(
                e => e is null || (first.Base == E ? e != first.Exponent : e - first.Exponent is not Number))
                ? One
                : Pow(first.Base, exponents.MinBy(e => e!.NumericTerm)!);
        }));
        return common.IsOne ? sum : common * Add(sum.Parts.Select(term => term / common));
    }

    private static Expr Shortest(Polynomial polynomial, Polynomial[] radicands, IEnumerable<Polynomial> brackets)
    {
        if (polynomial.Variable is null)
        {
            return polynomial.ToExpr();
        }

        var product = One;
        foreach (var radicand in radicands)
        {
            for (; polynomial.Over(radicand) is { } quotient; polynomial = quotient)
            {
                product *= radicand.ToExpr();
            }
        }

        var content = Num(polynomial.IntegerContent * polynomial.Sign);
        var factors = Factoring.Of(polynomial, brackets);
        if (factors is [var (only, power)])
        {
            return Mul(content, product, Pow(only.ToExpr(), power));
        }

        // Factors of one multiplicity are multiplied back where that is shorter, as in (s² − a²)².
        var groups = factors
            .GroupBy(part => (part.Power, IsMonomial: part.Factor.ToExpr() is not Sum), part => part.Factor)
            .Select(group => Pow(Regrouped([.. group]), group.Key.Power));
        return Mul([content, product, .. groups]);
    }

    private static Expr Regrouped(List<Polynomial> factors)
    {
        const int MostCompared = 12;
        var apart = factors.Select(factor => factor.ToExpr()).ToArray();
        for (var j = 0; j < factors.Count && factors.Count <= MostCompared; j++)
        {
            for (var k = 0; k < j; k++)
            {
                if (apart[j] is Sum && factors[j] * factors[k] is var joined && joined.ToExpr() is var both
                    && both.Terms.Length <= Math.Max(apart[j].Terms.Length, apart[k].Terms.Length)
                    && Cost.Of(both) <= Cost.Of(apart[j] * apart[k]) + 2)
                {
                    return Regrouped([joined, .. factors.Where((_, n) => n != j && n != k)]);
                }
            }
        }

        return Mul(apart);
    }
}
