namespace Laplace.Symbolic.Inverse;

/// <summary>
/// A function with s among its orders, such as Γ(s) U(s, b, a). Under the Mellin integral for its argument, s is left
/// in Γ(cs + α)/Γ(cs + β), the transform of x^α (1 − x)^(β−α−1)/(c Γ(β − α)) with x = e^(−t/c). So the original is a G
/// function of a product of powers of x and 1 − x.
/// </summary>
internal static class OrderImages
{
    private static Symbol U => MellinIntegrand.U;

    public static IEnumerable<Derivation?> Of(Expr image, Search search)
    {
        static bool HasOrder(Expr x) => x is Call(_, [_, .., { IsPositive: true } z]) && x.Has(S) && !z.Has(S);
        if (image.Factors.Where(HasOrder).ToArray() is not [var call]
            || Identities.AsMeijerG(call, search) is not { } form)
        {
            return [];
        }

        // The variable of the G function stands for 1.
        var general = form.Factors.First(factor => factor is Call(Head.MeijerG, _));
        var term = new GTerm(image / call * form / general, GParameters.Of(general), general.Parts[2], 1);
        var integrand = MellinIntegrand.Of(term, T).Formula.Replace(T, One);
        var shifts = term.G.Lists.SelectMany(list => list).Select(b => (b.Linear(S)?.Slope ?? Zero) * S).Distinct();
        return shifts.Select(shift => UnderTheIntegral(integrand.Replace(U, U + shift), search)
            ?.After("Invert under the Mellin integral, where s is left in a quotient of gamma functions", image, null));
    }

    private static Derivation? UnderTheIntegral(Expr integrand, Search search)
    {
        var opened = integrand.Rewrite(node => node is Call(Head.Gamma, _) or Power ? node.Map(x => x.Expand()) : node);
        var product = GammaQuotients.Cancelled(opened);
        var gammas = product.Factors.Select(f => GammaFactor.Of(f, S)).OfType<GammaFactor>().OrderBy(g => g.Power);
        if (gammas.ToArray() is not [{ Power: -1 } below, { Power: 1, Slope: { IsPositive: true } c } above]
            || below.Slope != c)
        {
            return null;
        }

        var powers = product * Gamma(below.Argument) / Gamma(above.Argument);
        var delay = Add(powers.Factors.Select(f => f.Exponent.Derivative(S) * (f.Has(S) ? Log(f.Base) : Zero)));
        var (alpha, gap) = (above.Offset, (below.Offset - above.Offset).Expand());
        if (alpha.Linear(U) is not var (i, powerOfX) || gap.Linear(U) is not var (j, order)
            || delay.Has(S) || delay.Has(U))
        {
            return null;
        }

        // Here t stands for w = x^i (1 − x)^j.
        var term = new MellinIntegrand(powers.Replace(S, Zero) * Pow(T, U) / (c * Gamma(gap))).ToG(T);
        if (term is null || (j.IsZero ? [Zero] : Asymptotics.Exponents(term, T, j.IsPositive)) is not { } exponents)
        {
            return null;
        }

        var x = Exp(-T / c);
        var w = i == -j ? Pow(1 / x - 1, j) : Pow(x, i) * Pow(1 - x, j);
        var f = Pow(x, powerOfX) * Pow(1 - x, order - 1) * Reduction.Of(term, T, search).Replace(T, w);
        var scaled = delay.Rewrite(node => node is Call(Head.Log, [var y]) ? Log(y * S) - Log(S) : node);
        var shift = Logarithms.Split(scaled, S, y => y);
        return search.Provided(
            new(f * Exp(shift.Expand() * S)) { Route = Route.MeijerG },
            exponents.Select(e => Greater(order + j * e, 0)));
    }
}
