namespace Laplace.Symbolic.Algebra;

/// <summary>A rational function as a polynomial plus fractions over the powers of its irreducible factors.</summary>
/// <param name="Whole">The polynomial part.</param>
/// <param name="Poles">One for each irreducible factor of the denominator.</param>
internal sealed record PartialFractions(Univariate Whole, ImmutableArray<PartialFractions.Pole> Poles)
{
    /// <summary>Whether the expression is built from the variable by sums, products and whole powers alone.</summary>
    public static bool IsRational(Expr x, Symbol variable) => !x.Has(variable) || x switch
    {
        Sum or Product => AreRational(x.Parts, variable),
        Power(var @base, Number({ IsInteger: true })) => IsRational(@base, variable),
        _ => x is Symbol,
    };

    /// <summary>Decomposes an expression that <see cref="IsRational"/>, over the field of its parameters.</summary>
    public static PartialFractions Of(Expr x, Symbol variable)
    {
        var generators = new Generators(x);
        var fraction = generators.Read(x);
        var denominator = Univariate.Of(fraction.Denominator, variable);
        var (whole, rest) = Univariate.Of(fraction.Numerator, variable).DivRem(denominator);
        var poles = Factoring.Of(fraction.Denominator, generators.Brackets(x))
            .Select(part => (Factor: Univariate.Of(part.Factor, variable), part.Power))
            .Where(part => part.Factor.Degree > 0)
            .Select(part => PoleOf(rest, denominator, part.Factor * part.Factor.Leading.Inverse, part.Power));
        return new(whole, [.. poles]);
    }

    public Expr ToExpr(Expr variable) => Whole.ToExpr(variable) + Add(Poles.SelectMany(pole =>
        pole.Numerators.Select(
            (numerator, k) => numerator.ToExpr(variable) * Pow(pole.Factor.ToExpr(variable), -k - 1))));

    private static bool AreRational(ImmutableArray<Expr> parts, Symbol variable)
    {
        foreach (var part in parts)
        {
            if (!IsRational(part, variable))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>With D = p^m·Q, the numerators are the digits of N/Q in base p, found from the lowest up.</summary>
    private static Pole PoleOf(Univariate numerator, Univariate denominator, Univariate factor, int power)
    {
        var cofactor = Enumerable.Range(0, power).Aggregate(denominator, (quotient, _) => quotient / factor);
        var (inverse, digits) = (cofactor.InverseMod(factor), new Univariate[power]);
        for (var k = power - 1; k >= 0; k--)
        {
            digits[k] = numerator % factor * inverse % factor;
            numerator = k > 0 ? (numerator - digits[k] * cofactor) / factor : numerator;
        }

        return new(factor, [.. digits]);
    }

    /// <summary>Σ Numerators[k] / Factor^(k+1), with a monic factor and numerators of lower degree.</summary>
    public sealed record Pole(Univariate Factor, ImmutableArray<Univariate> Numerators);
}
