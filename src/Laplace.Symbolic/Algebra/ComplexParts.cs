namespace Laplace.Symbolic.Algebra;

/// <summary>
/// A value x + iy in which x and y contain no i. Every symbol is treated as real, and the result is continued
/// analytically.
/// </summary>
internal readonly record struct ComplexParts(Expr Re, Expr Im)
{
    /// <summary>Stands for i while a formula is split, so that no constructor multiplies it out.</summary>
    public static readonly Symbol Unit = Symbol.Marked("i");

    public static ComplexParts operator +(ComplexParts x, ComplexParts y) => new(x.Re + y.Re, x.Im + y.Im);

    public static ComplexParts operator *(ComplexParts x, ComplexParts y) =>
        new((x.Re * y.Re - x.Im * y.Im).Expand(), (x.Re * y.Im + x.Im * y.Re).Expand());

    /// <summary>
    /// The parts of a formula in which <paramref name="unit"/> stands for i; null where they have no elementary form.
    /// Roots and logarithms are split only for a positive real part. In s that must be linear, so that the angle
    /// atan(y/x) is analytic on the half-plane.
    /// </summary>
    public static ComplexParts? Of(Expr x, Symbol unit, Symbol variable)
    {
        if (!x.Has(unit) || x == unit)
        {
            return x == unit ? new(Zero, One) : new(x, Zero);
        }

        var parts = x.Parts.Select(part => Of(part, unit, variable)).ToArray();
        if (parts.Any(part => part is null))
        {
            return null;
        }

        var z = parts[0]!.Value;
        var norm = z.Re * z.Re + z.Im * z.Im;
        var hasAngle = z.Re.IsPositive && (variable == T || (z.Re.Linear(variable) is not null && !z.Im.Has(variable)));
        return x switch
        {
            Sum => parts.Aggregate((a, b) => a + b),
            Product => parts.Aggregate((a, b) => a * b),
            Power(Constant("e"), _) => Polar(Exp(parts[1]!.Value.Re), parts[1]!.Value.Im),
            Power(_, { SmallInteger: > 0 and int n }) => z.Pow(n),
            Power(_, { SmallInteger: { } n }) when new ComplexParts(z.Re, -z.Im).Pow(-n) is var conjugate =>
                new(conjugate.Re * Build.Pow(norm, n), conjugate.Im * Build.Pow(norm, n)),
            Power(_, var exponent) when hasAngle && !exponent.Has(unit) =>
                Polar(Build.Pow(norm, exponent / 2), exponent * Head.Atan.Of(z.Im / z.Re)),
            Power(_, { IsReal: true } exponent) when z is { Re.IsZero: true, Im: Number({ Sign: var side }) } =>
                Polar(Build.Pow(side * z.Im, exponent), side * exponent * Pi / 2),
            Call(Head.Log, _) when hasAngle => new(Log(norm) / 2, Head.Atan.Of(z.Im / z.Re)),
            Call call when parts[^1] is { Re.IsZero: true, Im: var y } => OnImaginaryAxis(call, y),
            _ => null,
        };
    }

    /// <summary>The parts of a formula that contains i itself.</summary>
    public static ComplexParts? Of(Expr x, Symbol variable) => Of(x.Replace(I, Unit), Unit, variable);

    public static Expr RealPart(Expr x) => x.IsReal ? x : Of(x, T)?.Re ?? Head.Re.Of(x);

    public static ComplexParts Polar(Expr modulus, Expr angle) => new(modulus * Cos(angle), modulus * Sin(angle));

    public ComplexParts Pow(int exponent) => exponent == 1 ? this : exponent % 2 == 1
        ? this * Pow(exponent - 1)
        : (this * this).Pow(exponent / 2);

    /// <summary>The logarithm and the exponential integrals at iy (DLMF 6.5.3–4).</summary>
    private static ComplexParts? OnImaginaryAxis(Call call, Expr y)
    {
        if (y.IsNegative)
        {
            return OnImaginaryAxis(call, -y) is { } conjugate ? conjugate with { Im = -conjugate.Im } : null;
        }

        return call switch
        {
            _ when !y.IsPositive => null,
            Call(Head.Log, _) => new(Log(y), Pi / 2),
            Call(Head.Ei, _) => new(Head.Ci.Of(y), Head.Si.Of(y) + Pi / 2),
            Call(Head.ExpInt, [{ IsOne: true }, _]) => new(-Head.Ci.Of(y), Head.Si.Of(y) - Pi / 2),
            _ => null,
        };
    }
}
