namespace Laplace.Symbolic.Tables;

/// <summary>
/// What a match leaves over: constant · v^power · e^(rate·v), which the shift rule and the closure formula take.
/// </summary>
internal static class Cofactors
{
    public static bool Is(Expr x, Symbol variable) => x != Undefined && x.Factors.All(factor => !factor.Has(variable)
        || (factor.Base == variable && !factor.Exponent.Has(variable))
        || (factor.Base == E && factor.Exponent.Linear(variable) is not null));

    /// <summary>The parts of constant · v^power · e^(rate·v).</summary>
    public static (Expr Constant, Expr Power, Expr Rate) Split(Expr cofactor, Symbol variable)
    {
        var rate =
            cofactor.Factors.FirstOrDefault(factor => factor.Base == E)?.Exponent.Linear(variable) ?? (Zero, Zero);
        var (constant, power) = Mul(cofactor.Factors.Where(factor => factor.Base != E)).Monomial(variable)!.Value;
        return (constant * Exp(rate.Offset), power.Expand(), rate.Slope.Expand());
    }
}
