namespace Laplace.Symbolic.Rules;

/// <summary>
/// The rules see the signs of symbols, but not those of differences. Under a fact such as k &gt; a, a search that
/// found nothing is repeated with k = a + δ for a positive δ.
/// </summary>
internal static class Margins
{
    public static Derivation? Solve(Expr x, Search search, Func<Expr, Search, Derivation?> solve) =>
        solve(x, search) ?? WithMargins(x, search, solve);

    private static Derivation? WithMargins(Expr x, Search search, Func<Expr, Search, Derivation?> solve)
    {
        var delta = Traversal.FreshSymbol("margin", Traits.Positive, [x, .. search.Assumptions.Facts]);
        var substitutions =
            from margin in search.Assumptions.Facts.OfType<Relation>().Select(fact => fact.Margin)
            where margin is Sum && search.Assumptions.Proves(Greater(margin, 0))
            from symbol in margin.FreeSymbols()
            let line = margin.Linear(symbol)
            where x.Has(symbol) && !symbol.IsInteger && line is not null
            let value = ((delta - line.Value.Offset) / line.Value.Slope).Expand()
            where value.IsPositive
            select (Margin: margin, Symbol: symbol, Value: value);
        if (substitutions.FirstOrDefault() is not ({ } size, var name, var sum))
        {
            return null;
        }

        var facts = Assumptions.None.And(search.Assumptions.Facts.Select(fact => fact.Replace(name, sum)));
        return solve(x.Replace(name, sum), search with { Assumptions = facts })?.With(delta, size);
    }
}
