namespace Laplace.Symbolic;

/// <summary>What a match leaves over.</summary>
internal static class Cofactors
{
    /// <summary>The parts of constant · v^power · e^(rate·v).</summary>
    public static (Expr Constant, Expr Power, Expr Rate) Split(Expr cofactor, Symbol variable)
    {
        var rate = cofactor.Factors.FirstOrDefault(factor => factor.Base == E)?.Exponent.Linear(variable) ?? (Zero, Zero);
        var (constant, power) = Mul(cofactor.Factors.Where(factor => factor.Base != E)).Monomial(variable)!.Value;
        return (constant * Exp(rate.Offset), power.Expand(), rate.Slope.Expand());
    }
}
