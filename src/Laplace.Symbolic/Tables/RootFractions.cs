namespace Laplace.Symbolic;

/// <summary>Partial fractions of those factors of a product that are rational in a root w = v^(1/q) of the variable.</summary>
internal static class RootFractions
{
    private const int HighestRoot = 12;

    private static readonly Symbol W = new("w" + Equations.Mark, Traits.Positive);

    /// <summary>
    /// The product as a sum, or null where it is one term still. A denominator is split as far as w^n + c, which is a G function;
    /// with <paramref name="linear"/>, as far as w + c. The factor <paramref name="held"/> stays with every term.
    /// </summary>
    public static Derivation? Of(Expr product, Symbol variable, Search search, bool linear, Expr held)
    {
        var inSums = Mul(product.Factors.Where(f => f.Base is Sum && f.Exponent.SmallInteger is not null && f.Has(variable)));
        var q = 1 / List([inSums, held]).Nodes().Where(node => node.Base == variable).Select(node => node.Exponent).OfType<Number>().Aggregate((Rational)1, (gcd, e) => Rational.Gcd(gcd, e.Value));
        if (q > HighestRoot || inSums.IsOne)
        {
            return null;
        }

        var inRoot = (product / held).Replace(variable, Pow(W, Num(q)));
        var rational = Mul(inRoot.Factors.Where(factor => factor.Has(W) && PartialFractions.IsRational(factor, W)));
        if (!rational.Factors.Any(factor => factor.Base is Sum && factor.Exponent.LooksNegative)
            || LinearFractions.Of(rational, W, p => !linear && p.Coefficients.Count(c => !c.IsZero) == 2, search) is not { } fractions)
        {
            return null;
        }

        var rest = inRoot / rational;
        var sum = Add(fractions.Formula.ExpandIn(W).Terms.Select(term => (term * rest).Replace(W, Pow(variable, Num(1 / q))) * held));
        return sum == product || sum == Undefined ? null : fractions with { Formula = sum };
    }
}
