namespace Laplace.Symbolic.Inverse;

/// <summary>
/// Images K·R(s, r) with r = √(s² + A), where K is e^(−kr) or a power of s + r. The higher poles at r = 0 are taken out
/// as a derivative, F = G′ + rest, and G′ is the transform of −t·g.
/// </summary>
internal static class HermiteReduction
{
    /// <summary>The highest power of s² + A in a denominator.</summary>
    private const int HighestPower = 6;

    private static readonly Symbol R = Symbol.Marked("r", Traits.Positive);

    public static bool AppliesTo(Expr image) => RadicandOf(image) is not null;

    public static Derivation? Of(Expr image, Search search)
    {
        if (RadicandOf(image) is not Sum([var square, var constant]) radicand || square != S * S || constant.Has(S))
        {
            return null;
        }

        Expr InR(Expr x) =>
            x.Rewrite(node => node is Power(var @base, var e) && @base == radicand ? Pow(R, 2 * e) : node);
        bool IsAlgebraic(Expr x) => PartialFractions.IsRational(x, S) && PartialFractions.IsRational(x, R);
        var terms = InR(image).Expand(sum => !IsAlgebraic(sum)).Collect(factor => !IsAlgebraic(factor));
        if (terms is not [var (kernel, coefficient)] || kernel.IsOne)
        {
            return null;
        }

        Expr Slope(Expr x) => x.Derivative(S) + S / R * x.Derivative(R);
        Expr? Reduced(Expr x) => LaurentPolynomial(x, constant);
        var growth = Reduced(
            Add(kernel.Factors.Select(f => f.Base == E ? Slope(f.Exponent) : f.Exponent * Slope(f.Base) / f.Base)));
        var (rest, integral) = (Reduced(coefficient), Zero);
        while (growth is not null
            && rest?.Collect(f => f.Has(R)).OrderBy(term => term.Key.ExponentOf(R).Coefficient).ToArray()
                is [var (pole, residue), ..]
            && pole.ExponentOf(R).SmallInteger is < -2 and int order)
        {
            // The leading part of ((γs + δ)·r^(order+2))′ is (order + 2)(δs − γA)·r^order.
            var (alpha, beta) = residue.Linear(S)!.Value;
            var part = (alpha - beta / constant * S) * Pow(R, order + 2) / (order + 2);
            (rest, integral) = (Reduced(rest - Slope(part) - part * growth), integral + part);
        }

        Derivation? Invert(Expr x) =>
            x.IsZero ? new(Zero) : Inversion.Of((x * kernel).Replace(R, Sqrt(radicand)), search);
        return rest is null || integral.IsZero
            ? null
            : Derivation.Sum([Invert(integral)?.Map(g => -Original.TimesT(g)), Invert(rest)])
                ?.After("Take out a derivative: G'(s) is the transform of -t g(t)", image, null);
    }

    private static Expr? RadicandOf(Expr image) => image.Nodes()
        .Find(
            node =>
                node is Power(Sum { Parts.Length: 2 }, var e)
                    && (2 * e).IsInteger
                    && !e.IsInteger
                    && node.Base.Terms.Contains(S * S))
        ?.Base;

    /// <summary>x as Σ (α s + β) r^j, by s² = r² − A. Null where it has a pole elsewhere than at r = 0.</summary>
    private static Expr? LaurentPolynomial(Expr x, Expr constant)
    {
        for (var n = 0; n <= HighestPower; n++)
        {
            var cleared = Factored.Together(x * Pow(S * S + constant, n));
            if (cleared.Factors.All(
                factor => !factor.Exponent.LooksNegative || factor.Base == R || !(factor.Has(S) || factor.Has(R))))
            {
                var terms = (cleared * Pow(R, -2 * n)).Expand().Terms.Select(term =>
                    term.ExponentOf(S).SmallInteger!.Value / 2 is var half
                        ? term * Pow((R * R - constant) / (S * S), half)
                        : term);
                return Add(terms).Expand();
            }
        }

        return null;
    }
}
