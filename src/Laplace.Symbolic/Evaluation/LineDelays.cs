namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// Shows the delay of a lossy line. Its propagation constant γ = √(q·s² + r(s)) is √q·s + r/(γ + √q·s), whose first
/// term is the delay, and whose second has nothing left to cancel.
/// </summary>
internal static class LineDelays
{
    public static Expr Explicit(Expr image, Symbol s) => image.Rewrite(node => node switch
    {
        Power(Constant("e"), var exponent) => Exp(Apart(exponent, s)),
        Call(Head.Sinh or Head.Cosh or Head.Tanh or Head.Coth or Head.Sech or Head.Csch, [var z])
            when Apart(z, s) != z => Explicit(Trigonometry.AsExponentials(node), s),
        _ => node,
    });

    private static Expr Apart(Expr exponent, Symbol s) => Add(exponent.Terms.Select(term =>
    {
        var (constant, root) = term.Separate(s);
        var isRoot = root.Factors.Any(factor => factor.Base is Sum or Product)
            && root.Factors.All(factor => factor.Exponent == OneHalf);
        if (!isRoot)
        {
            return term;
        }

        var powers = (root * root).ExpandIn(s).Collect(factor => factor.Has(s));
        var lead = powers.Find(power => power.Key == s * s).Coefficient;
        var lower = powers.Where(power => power.Key != s * s).ToArray();
        if (lead?.IsPositive != true || !lower.All(power => power.Key.Monomial(s) is (_, Number(var p)) && p < 2))
        {
            return term;
        }

        var rest = Add(lower.Select(power => power.Key * power.Coefficient));
        return constant * Sqrt(lead) * s + constant * rest / (root + Sqrt(lead) * s);
    }));
}
