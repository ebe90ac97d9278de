namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// A G function of v^κ, for any real κ, in either direction. The closure formula holds under the Mellin integral as it
/// does for a rational κ, and the residues on one side are Fox–Wright series.
/// </summary>
internal static class IrrationalPowers
{
    public static Derivation? Of(Expr product, Symbol variable, Search search)
    {
        var monomial =
            product.Factors.Where(f => !f.Has(variable) || (f.Base == variable && !f.Exponent.Has(variable)));
        var (constant, power, _) = Cofactors.Split(Mul(monomial), variable);
        var function = product / (constant * Pow(variable, power));
        var exponent = function.Nodes().Find(node => node is Power(var @base, _) && @base == variable)?.Exponent ?? One;
        if (exponent.Has(variable) || (exponent.IsInteger && !function.Calls(Head.FoxWright, Head.MittagLeffler)))
        {
            return null;
        }

        // The rule works with a positive symbol for the exponent, and with t for that power of the variable.
        var isNegative = search.Assumptions.Decide(Greater(0, exponent)) ?? exponent.SeemsNegative;
        var size = isNegative ? -exponent : exponent;
        var kappa = size.IsPositive ? size : Symbol.Marked("κ", Traits.Positive);
        var h = function.Replace(variable, Pow(T, 1 / size))
            .Rewrite(node => node.Base == T ? Pow(T, Factored.Of(node.Exponent)) : node);
        Expr OfPower(Expr e) => (power + kappa * e).Expand() is var total && variable == T
            ? Gamma(total + 1) * Pow(S, -total - 1)
            : Pow(T, -total - 1) / Gamma(-total);

        var result = OfSeries(h, OfPower, search) ?? OfMeijerG(h, variable, OfPower, e => power + kappa * e, search);
        Expr Back(Expr x) => kappa == size ? x : x.Replace(kappa, size);
        if (result is null)
        {
            return null;
        }

        var formula = constant * Back(result.Formula);
        var found =
            new Derivation(formula) { Abscissa = Back(result.Abscissa), BranchLine = Zero, Route = Route.MeijerG };
        return search.Provided(found, result.Conditions.Select(Back).Prepend(Greater(size, 0)))
            ?.Then("Closure formula under the Mellin integral; its residues are a Fox-Wright series", product, formula);
    }

    private static Derivation? OfMeijerG(
        Expr h,
        Symbol variable,
        Func<Expr, Expr> ofPower,
        Func<Expr, Expr> exponent,
        Search search)
    {
        if (Recognition.OfFunction(h, T, search).FirstOrDefault(term => term.Continued is null) is not { } term)
        {
            return null;
        }

        // The power of v at small t must be integrable. For an inverse, that is the power at large s.
        var integrand = MellinIntegrand.Of(term, T).Map(T, ofPower);
        var ends = Asymptotics.Exponents(term, T, atZero: variable == T);
        if (ends is null)
        {
            return null;
        }

        var needs = ends.Select(e => variable == T ? Greater(exponent(e), -1) : Greater(-exponent(e), 0));
        var right = Sum(integrand, search);
        var left = term.Scale.IsPositive && term.G.Delta > 0 ? Sum(integrand.Mirrored, search) : null;
        var excess = integrand.Excess;
        var (formula, side) = (right, left, search.Assumptions.Decide(Greater(0, excess))) switch
        {
            (not null, not null, null) =>
                (Head.Piecewise.Of(right, Relations.Solved(Greater(0, excess)), left), NonZero(excess)),
            (not null, _, not false) => (right, Greater(0, excess)),
            _ => (left, Greater(excess, 0)),
        };
        return formula is null ? null : new(formula) { Abscissa = Zero, Conditions = [.. needs, side] };
    }

    /// <summary>
    /// A Fox–Wright or Mittag-Leffler function is transformed term by term, where that converges for large s.
    /// </summary>
    private static Derivation? OfSeries(Expr h, Func<Expr, Expr> ofPower, Search search)
    {
        var u = MellinIntegrand.U;
        Expr Gammas(Expr pairs) => Mul(pairs.Parts.Select(pair => Gamma(pair.Parts[0] + pair.Parts[1] * u)));
        var (coefficient, z) = h switch
        {
            Call(Head.FoxWright, [var upper, var lower, var x]) => (Gammas(upper) / Gammas(lower), x),
            Call(Head.MittagLeffler, [var a, var b, var x]) => (Gamma(1 + u) / Gamma(b + a * u), x),
            _ => (null, Zero),
        };
        if (coefficient is null || coefficient.Has(T) || z.Monomial(T) is not (var scale, { IsOne: true }))
        {
            return null;
        }

        var integrand = new MellinIntegrand(coefficient * Gamma(-u) * Pow(-scale, u) * ofPower(u));
        if (Sum(integrand, search) is not { } formula)
        {
            return null;
        }

        // A series that is not entire holds beyond its radius in s.
        var first = ofPower(Zero).Factors.FirstOrDefault(factor => factor is Call(Head.Gamma, _))?.Parts[0] ?? One;
        var rate = ofPower(u).ExponentOf(S).Linear(u)!.Value.Slope;
        var isEntire = !integrand.Excess.IsZero;
        return new(formula)
        {
            Abscissa = isEntire || rate.IsZero ? Zero : Pow(Head.Abs.Of(scale), -1 / rate),
            Conditions = [Greater(first, 0), .. isEntire ? [Greater(0, integrand.Excess)] : (Expr[])[]],
        };
    }

    private static Expr? Sum(MellinIntegrand integrand, Search search)
    {
        var k = SeriesSums.Index(integrand.Formula);
        var series = integrand.Residues(k)?.Select(term => SeriesSums.Of(term, k, search)).ToArray();
        return series is null or [] || series.Any(sum => sum is null) ? null : Add(series.OfType<Expr>());
    }
}
