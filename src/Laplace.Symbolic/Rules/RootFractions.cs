namespace Laplace.Symbolic.Rules;

/// <summary>Partial fractions of those factors of a product that are rational in a power w of the variable.</summary>
internal static class RootFractions
{
    /// <summary>
    /// Each root gives a special function of a complex argument, and more than this many are no readable formula.
    /// </summary>
    private const int HighestDegree = 8;

    private static readonly Symbol W = Symbol.Marked("w", Traits.Positive);

    /// <summary>
    /// The product as a sum, or null where it is one term still. A denominator is split as far as w^n + c, which is a G
    /// function; with <paramref name="linear"/>, as far as w + c. The factor <paramref name="held"/> stays with every
    /// term.
    /// </summary>
    public static Derivation? Of(Expr product, Symbol variable, Search search, bool linear, Expr held)
    {
        var inSums =
            Mul(product.Factors.Where(f => f.Base is Sum && f.Exponent.SmallInteger is not null && f.Has(variable)));
        var exponents = PowersIn(inSums * held, variable).ToArray();
        if (inSums.IsOne || exponents.Length == 0 || exponents.Any(e => e / exponents[0] is not Number))
        {
            return null;
        }

        var unit =
            exponents[0].Monic * Num(Rational.Gcd(exponents.Select(e => (e / exponents[0].Monic).Coefficient)));
        unit = linear && unit.IsInteger ? One : unit;
        if (!unit.IsInteger && exponents.Any(e => (e / unit).Coefficient.Abs > HighestDegree))
        {
            return null;
        }

        var inRoot = (product / held).Replace(variable, Pow(W, 1 / unit));
        var rational = Mul(inRoot.Factors.Where(factor => factor.Has(W) && PartialFractions.IsRational(factor, W)));
        if (!rational.Factors.Any(factor => factor.Base is Sum && factor.Exponent.LooksNegative)
            || LinearFractions.Of(rational, W, p => !linear && p.Coefficients.Count(c => !c.IsZero) == 2, search)
                is not { } fractions)
        {
            return null;
        }

        var rest = inRoot / rational;
        var sum = Add(
            fractions.Formula.ExpandIn(W).Terms.Select(term => (term * rest).Replace(W, Pow(variable, unit)) * held));
        return sum == product || sum == Undefined ? null : fractions with { Formula = sum };
    }

    private static IEnumerable<Expr> PowersIn(Expr x, Symbol variable) => x.Base == variable
        ? [x.Exponent]
        : x.Parts.SelectMany(part => PowersIn(part, variable));
}
