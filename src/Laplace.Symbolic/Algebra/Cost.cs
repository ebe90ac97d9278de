namespace Laplace.Symbolic.Algebra;

/// <summary>How much a formula costs to read: its names, numbers and operators in print.</summary>
internal static class Cost
{
    public static int Of(Expr x) => x switch
    {
        Number(var value) => value.IsInteger ? 1 : 3,
        Product([Number(var value), ..]) =>
            Operands(x.Parts.AsSpan(1..)) + Nesting(x) + (value.Numerator.IsOne || (-value.Numerator).IsOne ? 0 : 2)
            + (value.IsInteger ? 0 : 2),
        Sum => Operands(x.Parts.AsSpan()),
        Product => Operands(x.Parts.AsSpan()) + Nesting(x),
        Power(Constant("e"), var exponent) => 1 + Of(exponent),
        Power(var @base, Number({ Abs.IsOne: true })) => Of(@base),
        Power(var @base, Number(var exponent)) when exponent.Abs == Rational.Half => 1 + Of(@base),
        Power => Operands(x.Parts.AsSpan()),
        _ => 1 + Total(x.Parts.AsSpan()),
    };

    /// <summary>The cheapest of several forms of one formula; the first of those that tie.</summary>
    public static Expr Least(params IEnumerable<Expr> forms) => forms.MinBy(Of)!;

    /// <summary>A fraction inside a bracket inside a product is harder to read than its length says.</summary>
    private static int Nesting(Expr product)
    {
        var fractions = 0;
        foreach (var factor in product.Parts)
        {
            foreach (var term in factor.Base is Sum ? factor.Base.Parts : [])
            {
                fractions += term.Factors.Any(f => f is Power(Symbol, Number({ Sign: < 0 }))) ? 1 : 0;
            }
        }

        return 2 * fractions;
    }

    private static int Operands(ReadOnlySpan<Expr> parts) => Total(parts) + parts.Length - 1;

    private static int Total(ReadOnlySpan<Expr> parts)
    {
        var total = 0;
        foreach (var part in parts)
        {
            total += Of(part);
        }

        return total;
    }
}
