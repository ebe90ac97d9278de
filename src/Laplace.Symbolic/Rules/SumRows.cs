namespace Laplace.Symbolic.Rules;

/// <summary>
/// A way to transform a product: by a row whose side is the product less <paramref name="Rest"/>, or with no row.
/// </summary>
/// <param name="Row">The row, if there is one.</param>
/// <param name="Rest">Zero, unless that side of the row is a sum, of which the product is one term.</param>
/// <param name="Transform">The transform of the row's side.</param>
internal sealed record Way(TableRow? Row, Expr Rest, Func<Derivation?> Transform);

/// <summary>Uses rows whose side is a sum, in either direction.</summary>
internal static class SumRows
{
    /// <summary>
    /// The transform of the product itself. The row's other terms are transformed on their own, if they are elementary.
    /// </summary>
    public static Derivation? Follow(
        Way way, Symbol variable, Search search, Func<Expr, Search, Derivation?> transform) =>
            way.Rest.IsZero ? way.Transform()
            : !way.Rest.HasFunctionOf(variable)
                && search.Restating(way.Row!) is { } deeper
                && way.Transform() is { } part
                ? Derivation.Sum([part, transform(way.Rest, deeper)])
                : null;

    /// <summary>
    /// Takes out of a sum each group of terms that is one side of a row, such as H(s) − Y(s), whose terms are no
    /// transforms one by one.
    /// </summary>
    public static (List<Derivation> Parts, Expr Remainder) Extract(
        Expr sum, Symbol variable, Func<Expr, IEnumerable<Way>> ways)
    {
        Expr[] Special(Expr x) => [.. x.Terms.Where(term => term.HasFunctionOf(variable))];
        foreach (var term in Special(sum) is { Length: >= 2 } special ? special : [])
        {
            foreach (var way in ways(term).Where(way => way.Rest.HasFunctionOf(variable)))
            {
                var rest = (sum - term + way.Rest).Expand();
                if (Special(rest).Length < Special((sum - term).Expand()).Length && way.Transform() is { } part)
                {
                    var (parts, remainder) = Extract(rest, variable, ways);
                    return ([part, .. parts], remainder);
                }
            }
        }

        return ([], sum);
    }

    /// <summary>The matches of one side of every pair that has the product's functions.</summary>
    public static IEnumerable<Way> ByPairs(
        Subject product, Search search, Func<TableRow.Pair, Match, Derivation?> transform)
    {
        var signature = Pattern.SignatureOf(product.Formula, product.Form.Variable);
        return from row in search.Handbook.PairsOf(signature, product.Form.Variable)
               let side = product.Form.Variable == T ? row.Original : row.Image
               from match in side.Matches(product)
               select new Way(row, -match.Cofactor * side.Others.Replace(match.Values), () => transform(row, match));
    }
}
