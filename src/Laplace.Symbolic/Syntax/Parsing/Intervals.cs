namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>
/// Puts cases over ranges such as 0 &lt; t &lt; 1 in their order, so that each needs its upper end alone.
/// </summary>
internal static class Intervals
{
    /// <summary>Each piece is compared with each end, which would be slow for more.</summary>
    private const int MostEnds = 200;

    /// <summary>
    /// Null unless some case has two ends, and every end is a number that bounds one variable. A single point that no
    /// case names, as 1 between 0 &lt; t &lt; 1 and 1 &lt; t &lt; 2, goes with the case after it.
    /// </summary>
    /// <param name="x">Value, condition, …, otherwise, where a condition may be a list that must all hold.</param>
    public static Expr? InOrder(ImmutableArray<Expr> x)
    {
        var cases = x.Chunk(2)
            .Where(pair => pair.Length == 2)
            .Select(pair => (Value: pair[0], Ends: EndsOf(pair[1])))
            .ToArray();
        var relations = cases.SelectMany(item => item.Ends).ToArray();
        if (!cases.Any(item => item.Ends.Length > 1) || relations.Length > MostEnds
            || List(relations).FreeSymbols() is not [var variable]
            || !relations.All(end => IsBound(end, variable)))
        {
            return null;
        }

        Expr[] places =
            [.. relations.Select(end => PlaceOf(end, variable)).Distinct().OrderBy(place => place.Approximate().Real)];
        var otherwise = x.Length % 2 == 1 ? x[^1] : Zero;
        Expr? At(Expr point) => cases
            .FirstOrDefault(item => item.Ends.All(end => Assumptions.None.Proves(end.Replace(variable, point)))).Value;
        var middles = places.Zip(places.Skip(1), (from, to) => (from + to) / 2);
        Expr[] pieces = [.. middles.Prepend(places[0] - 1).Append(places[^1] + 1).Select(x => At(x) ?? otherwise)];

        List<Expr> ordered = [];
        foreach (var (k, place) in places.Index())
        {
            var own = At(place) ?? (pieces[k] == otherwise ? otherwise : pieces[k + 1]);
            if (own != pieces[k] && own != pieces[k + 1])
            {
                return null;
            }

            var end = new Relation(variable, own == pieces[k] ? "<=" : "<", place);
            ordered.AddRange(pieces[k] == pieces[k + 1] ? [] : [pieces[k], end]);
        }

        return Head.Piecewise.Of([.. ordered, pieces[^1]]);
    }

    private static ImmutableArray<Expr> EndsOf(Expr condition) =>
        condition is ListOf([_, ..] all) ? all
            : condition is Symbol("True" or "true" or "otherwise") ? []
            : [condition];

    private static bool IsBound(Expr end, Symbol variable) => end is Relation(_, not ("==" or "!="), _)
        && end.Parts.Count(side => side == variable) == 1
        && double.IsFinite(PlaceOf(end, variable).Approximate().Real);

    private static Expr PlaceOf(Expr end, Symbol variable) => end.Parts[end.Parts[0] == variable ? 1 : 0];
}
