namespace Laplace.Symbolic.Algebra;

/// <summary>Moves between products and sums of circular and hyperbolic functions (DLMF 4.21, 4.35).</summary>
internal static class Trigonometry
{
    /// <summary>
    /// Multiplies out, and turns products of sines and cosines of the variable into sums, until each term has one at
    /// most.
    /// </summary>
    public static Expr Linearize(Expr x, Symbol variable)
    {
        for (Expr? before = null; x != before;)
        {
            Budget.Check();
            before = x;
            x = Add(x.ExpandIn(variable).Terms.Select(term => ProductToSum(term, variable)));
        }

        return x;
    }

    /// <summary>A hyperbolic function in exponentials; anything else as it is.</summary>
    public static Expr AsExponentials(Expr x) => x switch
    {
        Call(Head.Sinh, [var u]) => (Exp(u) - Exp(-u)) / 2,
        Call(Head.Cosh, [var u]) => (Exp(u) + Exp(-u)) / 2,
        Call(Head.Tanh, [var u]) => (1 - Exp(-2 * u)) / (1 + Exp(-2 * u)),
        Call(Head.Coth, [var u]) => (1 + Exp(-2 * u)) / (1 - Exp(-2 * u)),
        Call(Head.Sech, [var u]) => 2 * Exp(-u) / (1 + Exp(-2 * u)),
        Call(Head.Csch, [var u]) => 2 * Exp(-u) / (1 - Exp(-2 * u)),
        _ => x,
    };

    /// <summary>The same, and a sine or cosine in complex exponentials.</summary>
    public static Expr InExponentials(Expr x) => x switch
    {
        Call(Head.Sin, [var u]) => (Exp(I * u) - Exp(-I * u)) / (2 * I),
        Call(Head.Cos, [var u]) => (Exp(I * u) + Exp(-I * u)) / 2,
        _ => AsExponentials(x),
    };

    /// <summary>tan, cot, sec and csc through sin and cos; anything else as it is.</summary>
    public static Expr AsSines(Expr x) => x switch
    {
        Call(Head.Tan, [var u]) => Sin(u) / Cos(u),
        Call(Head.Cot, [var u]) => Cos(u) / Sin(u),
        Call(Head.Sec, [var u]) => 1 / Cos(u),
        Call(Head.Csc, [var u]) => 1 / Sin(u),
        _ => x,
    };

    /// <summary>A sine or cosine of part + rest, by the addition theorem.</summary>
    public static Expr SplitAngle(Expr call, Expr part) =>
        (call.Parts[0] - part).Expand() is var rest && call is Call(Head.Sin, _)
            ? Sin(part) * Cos(rest) + Cos(part) * Sin(rest)
            : Cos(part) * Cos(rest) - Sin(part) * Sin(rest);

    /// <summary>Joins each pair c·(e^u ± e^(−u)) in a sum into a hyperbolic function.</summary>
    public static Expr AsHyperbolic(Expr x, Symbol variable)
    {
        var groups = x.Expand(sum => sum.Contains(node => node.IsExponentialIn(variable)))
            .Collect(factor => factor.IsExponentialIn(variable)).ToDictionary();
        return Add(groups.Select(group =>
        {
            var (u, c) = (group.Key.Exponent, group.Value);
            return group.Key.IsOne || !groups.TryGetValue(Exp(-u), out var mirror) ? c * group.Key
                : u.LooksNegative ? Zero
                : (c + mirror) * Head.Cosh.Of(u) + (c - mirror) * Head.Sinh.Of(u);
        }));
    }

    private static Expr ProductToSum(Expr term, Symbol variable)
    {
        var sinusoids = term.Factors.Where(
            f => f.Base is Call(Head.Sin or Head.Cos, _) && f.Exponent.SmallInteger > 0 && f.Has(variable))
            .SelectMany(f => Enumerable.Repeat(f.Base, Math.Min(2, f.Exponent.SmallInteger!.Value))).Take(2).ToArray();
        if (sinusoids is not [Call(var first, [var u]), Call(var second, [var v])])
        {
            return term;
        }

        var (sum, difference) = ((u + v).Expand(), (u - v).Expand());
        return term / (2 * sinusoids[0] * sinusoids[1]) * (first, second) switch
        {
            (Head.Cos, Head.Cos) => Cos(difference) + Cos(sum),
            (Head.Sin, Head.Sin) => Cos(difference) - Cos(sum),
            (Head.Sin, _) => Sin(sum) + Sin(difference),
            _ => Sin(sum) - Sin(difference),
        };
    }
}
