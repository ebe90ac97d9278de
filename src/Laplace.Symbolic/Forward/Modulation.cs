namespace Laplace.Symbolic.Forward;

/// <summary>
/// L{cos(ωt) f} and L{sin(ωt) f} are the half sum and half difference of F(s ∓ iω), in real form where there is one.
/// </summary>
internal static class Modulation
{
    /// <summary>Stands for i, so that an i in f itself is carried along as a constant.</summary>
    private static Symbol Unit => ComplexParts.Unit;

    /// <param name="image">The transform of f.</param>
    /// <param name="f">The function, for the derivation.</param>
    /// <param name="wave">sin(ωt), cos(ωt) or 1.</param>
    public static Derivation Of(Derivation image, Expr f, Expr wave)
    {
        if (wave is not Call(var head, [var angle]))
        {
            return image;
        }

        var (plain, frequency) = (image.Formula.Tidy(S), angle.Linear(T)!.Value.Slope);
        var (upper, lower) = (plain.Replace(S, S - I * frequency), plain.Replace(S, S + I * frequency));
        var real = ComplexParts.Of(
            Logarithms.OverLinearFactors(plain, Unit).Replace(S, S - Unit * frequency),
            Unit,
            S) is var (re, im)
            ? (head == Head.Cos ? re : im).Tidy(S)
            : Undefined;
        var formula = Derivation.Best(
            [new(real), new(head == Head.Cos ? (upper + lower) / 2 : (upper - lower) / (2 * I))])?.Formula
            ?? Undefined;
        return image.Then(
            "Shift rule with an imaginary rate: "
                + $"{head.Name}(w t) takes the {(head == Head.Cos ? "real" : "imaginary")} part of F(s - i w)",
            wave * f,
            formula) with
        {
            Formula = formula,
            Abscissa = image.Abscissa == MinusInfinity || frequency.IsReal
                ? image.Abscissa
                : image.Abscissa + Head.Abs.Of(Head.Im.Of(frequency)),
            Divergence = SmoothTerms.DivergentPart(image.Divergence, wave),
        };
    }
}
