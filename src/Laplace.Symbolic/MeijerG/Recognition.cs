namespace Laplace.Symbolic.MeijerG;

/// <summary>Finds the Meijer-G forms of a product of functions.</summary>
internal static class Recognition
{
    /// <summary>The product is Term + Rest, by a table row or because it is a hyper or meijerg already.</summary>
    /// <param name="Term">The G function with its factor.</param>
    /// <param name="Rest">Zero, unless the row gives a sum, of which the product is one term.</param>
    /// <param name="Row">Null where no row was needed.</param>
    public sealed record Reading(GTerm Term, Expr Rest, TableRow? Row);

    /// <summary>Every reading, those in powers of t or of 1/s first.</summary>
    public static IEnumerable<Reading> Of(Expr product, Symbol variable, Search search)
    {
        var general = product.Factors.Where(
            factor => factor is Call(Head.Hyper or Head.MeijerG, _) && factor.Has(variable)).ToArray();
        if (general is [var call])
        {
            return Direct(product / call, call, variable, search) is { } term ? [new(term, Zero, null)] : [];
        }

        var signature = Pattern.SignatureOf(product, variable);
        var rows = search.Handbook.Forms.Where(row => row.Pattern.Signature == signature)
            .OrderBy(row => !row.Pattern.Others.IsZero).ToArray();
        var hasSums = product.Contains(node => node is Sum && node.Has(variable));
        return ((bool[])(hasSums ? [variable != S, variable == S] : [variable != S]))
            .Select(ascending => new Subject(product, new(variable, ascending)))
            .SelectMany(subject =>
                rows.SelectMany(
                    row => row.Pattern.Matches(subject).Take(1).Select(match => ByRow(row, match, variable, search))))
            .OfType<Reading>();
    }

    private static GTerm? Direct(Expr factor, Expr call, Symbol variable, Search search)
    {
        var form = new NormalForm(variable, Ascending: true);
        var (plain, argument) = (form.Of(factor), form.Of(call.Parts[2]));
        return Cofactors.Is(plain, variable)
            ? GTerm.Of(plain, call.With(call.Parts.SetItem(2, argument)), variable, search.Assumptions)
            : null;
    }

    private static Reading? ByRow(TableRow.Form row, Match match, Symbol variable, Search search) =>
        row.ConditionsAt(match.Values)?.All(search.Assumptions.Proves) == true
            && match.Cofactor * row.Factor.Replace(match.Values) is var factor
        && row.General.Replace(match.Values) is Call general && !factor.IsZero && factor != Undefined
        && GTerm.Of(Apart(factor, variable), general, variable, search.Assumptions) is { } term
            ? new(term.Absorbing(row.Factor.Replace(match.Values), variable),
                -match.Cofactor * row.Pattern.Others.Replace(match.Values), row)
            : null;

    /// <summary>Multiplies out exponents, so that equal powers cancel.</summary>
    private static Expr Apart(Expr factor, Symbol variable) =>
        Mul(factor.Factors.Select(f => f.Base == variable ? Pow(variable, f.Exponent.Expand()) : f));
}
