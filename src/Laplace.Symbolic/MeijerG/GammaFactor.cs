namespace Laplace.Symbolic.MeijerG;

/// <summary>Γ(Argument)^Power, where the argument is Offset + Slope · variable.</summary>
internal sealed record GammaFactor(Expr Argument, Expr Offset, Expr Slope, int Power)
{
    public static GammaFactor? Of(Expr factor, Symbol variable) =>
        factor is { Base: Call(Head.Gamma, [var x]), Exponent.SmallInteger: { } power }
        && x.Linear(variable) is ({ IsZero: false } slope, var offset)
            ? new(x, offset.Expand(), slope, power)
            : null;
}
