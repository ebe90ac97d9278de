namespace Laplace.Symbolic;

/// <summary>How much a formula costs to read: its names, numbers and operators in print.</summary>
internal static class Cost
{
    public static int Of(Expr x) => x switch
    {
        Number(var value) => value.IsInteger ? 1 : 3,
        Product([Number(var value), ..]) => Operands(x.Parts[1..]) + (value.Numerator.IsOne || (-value.Numerator).IsOne ? 0 : 2) + (value.IsInteger ? 0 : 2),
        Sum or Product => Operands(x.Parts),
        Power(Constant("e"), var exponent) => 1 + Of(exponent),
        Power(var @base, Number({ Abs.IsOne: true })) => Of(@base),
        Power(var @base, Number(var exponent)) when exponent.Abs == Rational.Half => 1 + Of(@base),
        Power => Operands(x.Parts),
        _ => 1 + x.Parts.Sum(Of),
    };

    /// <summary>The cheapest of several forms of one formula; the first of those that tie.</summary>
    public static Expr Least(params IEnumerable<Expr> forms) => forms.MinBy(Of)!;

    private static int Operands(ImmutableArray<Expr> parts) => parts.Sum(Of) + parts.Length - 1;
}
