namespace Laplace.Symbolic.Algebra;

/// <summary>Moves square roots out of denominators.</summary>
internal static class Conjugates
{
    /// <summary>
    /// A product in which each whole negative power of A + B·√R, with R a sum in the variable, is (A − B·√R)/(A² − B²R)
    /// to that power.
    /// </summary>
    public static Expr Rationalized(Expr product, Symbol variable) => Mul(product.Factors.Select(factor =>
    {
        bool IsRoot(Expr x) => x is Power(Sum, Number({ Denominator: var two })) && two == 2 && x.Has(variable);
        if (factor is not Power(Sum sum, { SmallInteger: < 0 } exponent)
            || sum.Terms.SelectMany(term => term.Factors).FirstOrDefault(IsRoot) is not { } root)
        {
            return factor;
        }

        var conjugate =
            Add(sum.Terms.Select(term => term.Factors.Any(f => IsRoot(f) && f.Base == root.Base) ? -term : term));
        return Pow(conjugate, -exponent) * Pow((sum * conjugate).Expand(), exponent);
    }));
}
