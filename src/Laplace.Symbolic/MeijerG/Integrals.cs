namespace Laplace.Symbolic.MeijerG;

/// <summary>Integrals of G functions from 0 or out to infinity, which are again G functions.</summary>
internal static class Integrals
{
    /// <summary>The formula with each such integral as a meijerg, where the facts show that it converges.</summary>
    public static Expr AsMeijerG(Expr f, Search search) => f.Rewrite(node =>
    {
        if (node is not Call(Head.Integral, [var integrand, Symbol bound, var from, var to]) || to != Infinity)
        {
            return node;
        }

        var r = Traversal.FreshSymbol("r", Traits.Positive, node);
        var g = integrand.Replace(bound, r);
        return (from.IsZero ? OfProduct(g, r, search) : from.IsPositive ? OfTail(g, r, from, search) : null) ?? node;
    });

    /// <summary>
    /// The integral of a G function from 0 to t, in named functions, or null. That of r^e is t^(e+1) Γ(e + 1)/Γ(e + 2).
    /// </summary>
    public static Expr? FromZero(Expr g, Search search) => (
        from term in Recognition.OfFunction(g, T, search)
        where Converges([term], T, atZero: true, search)
        let integral = MellinIntegrand.Of(term, T).Map(T, e => Pow(T, e + 1) * Gamma(e + 1) / Gamma(e + 2)).ToG(T)
        where integral is not null
        select Reduction.Of(integral, T, search)).FirstOrDefault();

    /// <summary>The integral of r^e from x on is x^(e+1) Γ(−e − 1)/Γ(−e).</summary>
    private static Expr? OfTail(Expr g, Symbol r, Expr from, Search search)
    {
        var term =
            Recognition.OfFunction(g, r, search).FirstOrDefault(term => Converges([term], r, atZero: false, search));
        return term is null
            ? null
            : Formula(MellinIntegrand.Of(term, r).Map(r, e => Pow(from, e + 1) * Gamma(-e - 1) / Gamma(-e)));
    }

    /// <summary>One G function gives a moment, and two give a G function by the product theorem.</summary>
    private static Expr? OfProduct(Expr g, Symbol r, Search search)
    {
        bool Exists(params GTerm[] terms) =>
            Converges(terms, r, atZero: true, search) && Converges(terms, r, atZero: false, search);
        var alone = from term in Recognition.OfFunction(g, r, search)
                    where Exists(term)
                    select MellinIntegrand.Of(term, r).Moment(r, Zero);
        var pairs = from factor in g.Factors
                    where factor.Has(r) && factor.Base != r
                    from first in Recognition.OfFunction(factor, r, search).Take(1)
                    from second in Recognition.OfFunction(g / factor, r, search).Take(1)
                    where Exists(first, second)
                    select Formula(MellinIntegrand.Of(first, r).IntegratedAgainst(MellinIntegrand.Of(second, r), r));
        return alone.Concat(pairs).FirstOrDefault(value => value is not null && !Domain.IsUndefined(value));
    }

    /// <summary>An oscillating term counts with its amplitude, so the convergence shown is absolute.</summary>
    private static bool Converges(GTerm[] terms, Symbol r, bool atZero, Search search)
    {
        var exponents = terms.Select(term => Asymptotics.Exponents(term, r, atZero)).ToArray();
        if (exponents.Contains(null) || terms.Any(term => !term.Scale.IsPositive || term.Continued is not null))
        {
            return false;
        }

        var sums = exponents.Aggregate((left, right) => [.. from x in left! from y in right! select x + y])!;
        return sums.All(e => search.Assumptions.Proves(atZero ? Greater(e, -1) : Greater(-1, e)));
    }

    private static Expr? Formula(MellinIntegrand integrand)
    {
        var one = Symbol.Marked("one", Traits.Positive);
        var term = new MellinIntegrand(integrand.Formula * Pow(one, MellinIntegrand.U)).ToG(one);
        return term?.ToExpr(one).Replace(one, One);
    }
}
