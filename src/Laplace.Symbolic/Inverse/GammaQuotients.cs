namespace Laplace.Symbolic.Inverse;

/// <summary>
/// A quotient of gamma functions of s. With x = e^(−t) and u = −s, Bromwich's integral is the Mellin integral of a G
/// function of x that ends at x = 1.
/// </summary>
internal static class GammaQuotients
{
    public static bool OccurIn(Expr image) => image.Factors.Any(factor => GammaFactor.Of(factor, S) is not null);

    /// <summary>Gamma functions that differ by whole numbers or by a doubling, brought together.</summary>
    public static Expr Cancelled(Expr image)
    {
        static int Count(Expr x) => x.Nodes().Distinct().Count(node => node is Call(Head.Gamma, _) && node.Has(S));
        if (Count(image) < 2)
        {
            return image;
        }

        var merged = GammaRules.Align(image).Rewrite(node => node is Product ? GammaRules.Merge(node) : node);
        return Count(merged) < Count(image) ? merged : image;
    }

    public static Derivation? Of(Expr image, Search search)
    {
        var unit =
            Head.Abs.Of(image.Factors.Select(factor => GammaFactor.Of(factor, S)).OfType<GammaFactor>().First().Slope);
        var quotient =
            Mul(
                image.Factors.SelectMany(
                    f => PartialFractions.IsRational(f, S) && f.Has(S) ? Factored.Fully(f).Factors : [f])
                    .Select(factor => InGammas(factor, unit)));

        // Time is measured in the unit of the first gamma function, and t stands for x.
        var integrand =
            new MellinIntegrand(quotient.Replace(S, -MellinIntegrand.U / unit) * Pow(T, MellinIntegrand.U) / unit);
        if (!unit.IsPositive
            || integrand.ToG(T) is not { G: { An: [], Bq: [] } g, Scale.IsPositive: true } term
            || g.P != g.Q)
        {
            return null;
        }

        // A quotient that does not decay is s times one that does.
        if (g.Nu.SmallInteger >= 0)
        {
            return search.Restating((nameof(GammaQuotients), g.Nu)) is { } deeper
                ? Of(image / S, deeper)?.Map(Original.Derivative)
                : null;
        }

        var end = Pow(term.Scale, Num(-1 / term.Power));
        var f = Reduction.Of(term, T, search)
            .Rewrite(node => node is Call(Head.Heaviside, _) && node.Has(T) ? One : node)
            .Replace(T, end * Exp(-T / unit));
        var result = new Derivation(Exp(unit * Log(end) * S) * f) { Route = Route.MeijerG }
            .Then(
                $"A quotient of gamma functions is the transform of a Meijer-G function of {Exp(-T / unit)}",
                image,
                null);
        return search.Provided(result, Greater(-g.Nu, 0));
    }

    /// <summary>
    /// A digamma function beside the quotient is a derivative by an offset in one of its gamma functions, or in a new
    /// pair.
    /// </summary>
    public static Derivation? WithDigamma(Expr image, Search search)
    {
        if (image.Factors.FirstOrDefault(
            factor => factor is Call(Head.Digamma, _) && factor.Has(S)) is not Call(_, [var x]) psi)
        {
            return null;
        }

        var p = Traversal.FreshSymbol("p", Traits.Real, image);
        var side = image.ExponentOf(Gamma(x)).LooksNegative ? MinusOne : One;
        var general = Of(image / psi * Pow(Gamma(x + p) / Gamma(x), side), search);
        return general is not null && ParameterDerivatives.AtZero(general.Formula, p, 1, search) is { } f
            ? search.Provided(
                (general with { Formula = side * f, Conditions = [] }).Then(
                    $"A digamma function is the derivative by {p} at 0",
                    image,
                    null),
                general.Conditions.Select(condition => condition.Replace(p, Zero)))
            : null;
    }

    /// <summary>A linear factor y is Γ(y + 1)/Γ(y).</summary>
    private static Expr InGammas(Expr factor, Expr unit)
    {
        if (!factor.Has(S) || factor.Exponent.SmallInteger is null || factor.Base.Linear(S) is not var (slope, offset))
        {
            return factor;
        }

        var y = (unit * (S + offset / slope)).Expand();
        return Pow(slope / unit * Gamma(y + 1) / Gamma(y), factor.Exponent);
    }
}
