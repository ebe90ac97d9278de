namespace Laplace.Symbolic.Expressions;

/// <summary>The functions that stand for the roots of an equation.</summary>
internal static class RootFn
{
    public static ImmutableArray<Function> All =>
    [
        new(Head.LambertW, 1, Special.LambertW)
        {
            Aliases = "ProductLog lambert_w",
            Latex = "W(#1)",
            Sympy = "LambertW",
            Wolfram = "ProductLog",
            Exact = x => ExactValues.LambertW(x[0]),
            Sign = x => x[0].IsNonNegative ? x[0].Sign : Sign.Any,
            Derivative = x => Exp(-Head.LambertW.Of(x)) / (1 + Head.LambertW.Of(x)),
        },
        new(Head.BesselJZero, 2, Special.BesselJZero)
        {
            Latex = "j_{#1,#2}",
            Wolfram = "BesselJZero",
            Exact = x => x[1].SmallInteger <= 0 || x[1] is Number({ IsInteger: false }) ? Undefined
                : x[0] == OneHalf || x[0] == -OneHalf ? Pi * (x[1] + (x[0] - OneHalf) / 2)
                : null,
            Sign = _ => Sign.Positive,
        },
        new(Head.RootSum, 3, null)
        {
            Scope = 3,
            Latex = @"\sum_{#2 \,:\, #3 = 0} #1",
            Sympy = "RootSum(#3, Lambda(#2, #1), #2)",
            Wolfram = "RootSum[Function[#2, #3], Function[#2, #1]]",
            Exact = x => x[1] is Symbol root ? OverFactors(x[0], root, x[2]) : null,
            Sign = x => IsSymmetric(x[0], x[1]) && IsSymmetric(x[2], x[1]) ? Sign.Real : Sign.Any,
        },
        new(Head.PositiveZero, 3, null)
        {
            Scope = 2,
            Latex = @"\operatorname{zero}_{#3}\left(#2 \mapsto #1\right)",
            Exact = x => x[2].SmallInteger <= 0 || x[2] is Number({ IsInteger: false }) ? Undefined : null,
            Sign = _ => Sign.Positive,
        },
    ];

    /// <summary>The sum over the roots of a product, a power or a line.</summary>
    private static Expr? OverFactors(Expr term, Symbol root, Expr polynomial) => polynomial switch
    {
        { IsZero: true } => Undefined,
        _ when term.IsZero || !polynomial.Has(root) => Zero,
        Product(var factors) when factors.All(factor => !factor.Has(root) || factor.Exponent.SmallInteger > 0) =>
            Add(factors.Select(factor => Head.RootSum.Of(term, root, factor))),
        Power(var @base, { SmallInteger: > 0 and int times }) => times * Head.RootSum.Of(term, root, @base),
        _ when polynomial.Linear(root) is var (slope, offset) => term.Replace(root, -offset / slope),
        _ => null,
    };

    /// <summary>Whether the formula takes conjugate values at conjugate roots.</summary>
    private static bool IsSymmetric(Expr x, Expr root) => x switch
    {
        _ when x == root => true,
        _ when !x.Contains(root.Equals) => x.IsReal,
        Sum or Product or Power(Constant("e"), _) or Power(_, { SmallInteger: not null }) =>
            x.Parts.All(part => IsSymmetric(part, root)),
        _ => false,
    };
}
