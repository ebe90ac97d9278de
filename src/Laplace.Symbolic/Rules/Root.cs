namespace Laplace.Symbolic.Rules;

/// <summary>
/// A real root, or with <paramref name="IsPair"/> the two roots Re ± i·Im. A pair is formal: Im may be imaginary at
/// some parameters, and formulas built on it still hold.
/// </summary>
internal sealed record Root(ComplexParts Value, bool IsPair)
{
    /// <summary>The one or two roots themselves.</summary>
    public Expr[] All => IsPair ? [Value.Re + I * Value.Im, Value.Re - I * Value.Im] : [Value.Re + I * Value.Im];

    /// <summary>The modulus and angle, where powers are plainer in that form.</summary>
    public (Expr Modulus, Expr Angle)? Polar { get; init; }

    /// <summary>Whether the value is a decimal that stands for an exact one, with digits to spare.</summary>
    public bool IsRounded { get; init; }

    /// <summary>The value of a polynomial with real coefficients here.</summary>
    public ComplexParts Evaluate(Univariate p)
    {
        var coefficients = p.Coefficients.Select(c => c.ToExpr()).ToArray();
        return Polar is var (modulus, angle)
            ? coefficients.Select((c, k) => ComplexParts.Polar(c * Pow(modulus, k), k * angle))
                .Aggregate(new ComplexParts(Zero, Zero), (x, y) => x + y)
            : IsRounded && coefficients.All(c => c is Number) ? DecimalRoots.Evaluate(coefficients, Value)
            : coefficients.Reverse()
                .Aggregate(new ComplexParts(Zero, Zero), (sum, c) => sum * Value + new ComplexParts(c, Zero));
    }

    public Root Times(Expr scale) => this with
    {
        Value = Value * new ComplexParts(scale, Zero),
        Polar = Polar is var (modulus, angle) ? (modulus * scale, angle) : null,
    };
}
