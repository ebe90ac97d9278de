namespace Laplace.Symbolic.MeijerG;

/// <summary>Between named functions and Meijer-G functions, for a whole formula in t.</summary>
internal static class Translation
{
    /// <summary>
    /// Each term as a factor times one G function; a power stays as it is. Null where a term has no such form.
    /// </summary>
    public static Derivation? ToMeijerG(Expr f, Search search) => OfProduct(f, search) ?? Derivation.Sum(
        Trigonometry.Linearize(Respelling.Standard(f, T), T).Terms
            .Select(term => OfProduct(term, search) ?? Restated(term, search)));

    /// <summary>
    /// Every hyper and meijerg in named functions where they have a name, and the whole in its shortest form.
    /// </summary>
    public static Expr ToNamed(Expr f, Search search)
    {
        var named = SeriesSums.Named(Integrals.AsMeijerG(f, search), null, search).Rewrite(node => node switch
        {
            Call(Head.Hyper, [var a, var b, var z]) => Series.Of(a.Parts, b.Parts, z, search),
            Call(Head.MeijerG, [_, _, var z, var r]) =>
                GTerm.Of(One, node, T, search.Assumptions) is { Scale.IsPositive: true } term
                    ? Reduction.Of(term, T, search)
                    : r.IsOne
                        && !z.IsNegative
                        && GTerm.Of(One, node.With(node.Parts.SetItem(2, T)), T, search.Assumptions) is { } general
                        ? Reduction.Of(general, T, search).Replace(T, z) : node,
            _ => node,
        });
        return Cost.Least(named.Tidy(T), Trigonometry.Linearize(named, T).Tidy(T), Factored.Of(named));
    }

    private static Derivation? OfProduct(Expr product, Search search)
    {
        var exponential = product.Factors.FirstOrDefault(factor => factor.IsExponentialIn(T)) ?? One;
        if ((product / exponential).Monomial(T) is not null && exponential.Exponent.Linear(T) is var (rate, offset))
        {
            return new(exponential.IsOne ? product
                : GTerm.Of(product / exponential * Exp(offset),
                    Head.Hyper.Of(List([]), List([]), rate * T), T, search.Assumptions)!.ToExpr(T).Tidy(T));
        }

        var terms = product is Sum ? product.Expand().Terms : [product];
        var reading = terms.SelectMany(
            term => Recognition.Of(term, T, search).Where(reading => (product - term + reading.Rest).Vanishes()))
            .MinBy(reading => reading.Term.Factor.Monomial(T) is null);
        return reading is null
            ? null
            : new Derivation(Absorbed(reading.Term)).Then($"Table row{reading.Row?.Citation}", product, null);
    }

    private static Expr Absorbed(GTerm term) => (term.Continued ?? term.Absorbing(term.Factor, T)).ToExpr(T).Tidy(T);

    private static Derivation? Restated(Expr term, Search search) =>
        Identities.Restatements(term, T, search).Select(restated => ToMeijerG(restated.Formula, restated.Search))
            .FirstOrDefault(result => result is not null)
        ?? Recognition.Of(term, T, search).Where(reading => !reading.Rest.HasFunctionOf(T))
            .Select(reading => new Derivation(Absorbed(reading.Term) + reading.Rest)).FirstOrDefault();
}
