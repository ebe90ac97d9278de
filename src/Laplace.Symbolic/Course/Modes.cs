namespace Laplace.Symbolic.Course;

/// <summary>
/// Shows a response as the sum of its modes: e^(−t) − e^(−2t), though (1 − e^(−t))·e^(−t) is as short.
/// </summary>
internal static class Modes
{
    /// <summary>A higher power of 1 − e^(−t) says more than its binomial expansion.</summary>
    private const int HighestOpenedPower = 3;

    public static Expr Shown(Expr f, Symbol t) => f switch
    {
        Sum => f.Map(term => Shown(term, t)),
        Product or Power when Hides(f, t) && IsElementary(f, t) => Opened(f, t),
        Product => f.Map(factor => factor is Sum ? Shown(factor, t) : factor),
        _ => f,
    };

    private static bool HasMode(Expr x, Symbol t) =>
        x.Has(t) && x.Contains(node => node.IsExponentialIn(t) || IsPairOfModes(node, t));

    /// <summary>
    /// sinh 2t stands for two plain modes. With a root or a parameter in it, it is the table's entry.
    /// </summary>
    private static bool IsPairOfModes(Expr x, Symbol t) =>
        x is Call(Head.Sinh or Head.Cosh, [var argument]) && argument.Linear(t) is (Number { IsZero: false }, _);

    private static bool Hides(Expr product, Symbol t)
    {
        var counts = product.Factors.Where(factor => HasMode(factor, t))
            .Select(factor => factor.Base == E ? 1 : factor.Exponent.SmallInteger ?? 0)
            .ToArray();
        return counts.Sum() > 1 && counts.All(count => count is > 0 and <= HighestOpenedPower);
    }

    private static bool IsElementary(Expr x, Symbol t) => !x.Has(t) || x switch
    {
        Sum or Product or Power(_, { SmallInteger: > 0 }) => x.Parts.All(part => IsElementary(part, t)),
        Power(Constant("e"), _) or Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh or Head.Heaviside, _) =>
            x.Parts[^1].Linear(t) is not null,
        _ => x is Symbol,
    };

    private static Expr Opened(Expr product, Symbol t)
    {
        var outside = Mul(product.Factors.Where(factor => !factor.Has(t) || factor is Call(Head.Heaviside, _)));
        var modes = (product / outside)
            .Rewrite(node => IsPairOfModes(node, t) ? Trigonometry.AsExponentials(node) : node)
            .Expand(sum => HasMode(sum, t))
            .Collect(factor => factor.IsExponentialIn(t) || factor is Call(Head.Heaviside, _));
        return outside * Add(modes.Select(mode => mode.Key * Factored.CommonFactor(mode.Coefficient)));
    }
}
