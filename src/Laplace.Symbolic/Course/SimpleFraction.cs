namespace Laplace.Symbolic.Course;

/// <summary>One partial fraction: a numerator of lower degree over a power of a monic, irreducible factor.</summary>
internal sealed record SimpleFraction(Univariate Numerator, Univariate Factor, int Power)
{
    public Expr Denominator => Written.Power(Factor.ToExpr(PlainS), Power);

    /// <summary>The fraction as it is written down.</summary>
    public Expr Shown => Numerator.ToExpr(PlainS) is { Coefficient.IsInteger: false } constant && Numerator.Degree == 0
        ? Written.Factors(constant, Written.Over(One, Denominator))
        : Written.Over(Numerator.ToExpr(PlainS), Denominator);

    /// <summary>Every fraction of the form, with those whose numerators turn out to be zero.</summary>
    public static SimpleFraction[] In(PartialFractions parts) =>
    [
        .. parts.Poles
            .OrderBy(pole => pole.Factor.Degree)
            .ThenBy(pole => pole.Factor[0].ToExpr().SymbolMask != 0)
            .ThenBy(pole => pole.Factor[0].ToExpr().Approximate().Magnitude)
            .SelectMany(
                pole => pole.Numerators.Select((numerator, k) => new SimpleFraction(numerator, pole.Factor, k + 1))),
    ];
}
