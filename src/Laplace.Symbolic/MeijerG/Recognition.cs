namespace Laplace.Symbolic.MeijerG;

/// <summary>Finds the Meijer-G forms of a product of functions.</summary>
internal static class Recognition
{
    /// <summary>Later transformations of one series give the same function again.</summary>
    private const int MostReadings = 3;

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
            return Direct(product / call, call, variable, search).Select(term => new Reading(term, Zero, null));
        }

        var signature = Pattern.SignatureOf(product, variable);
        var rows = search.Handbook.FormsOf(signature).OrderBy(row => !row.Pattern.Others.IsZero).ToArray();
        var hasSums = product.Contains(node => node is Sum && node.Has(variable));
        return ((bool[])(hasSums ? [variable != S, variable == S] : [variable != S]))
            .Select(ascending => new Subject(product, new(variable, ascending)))
            .SelectMany(subject =>
                rows.SelectMany(
                    row => row.Pattern.Matches(subject).Take(1).Select(match => ByRow(row, match, variable, search))))
            .OfType<Reading>();
    }

    /// <summary>
    /// The readings of a function as a power times one G, with no exponential or further term left over.
    /// </summary>
    public static IEnumerable<GTerm> OfFunction(Expr product, Symbol variable, Search search)
    {
        if (product.Factors.FirstOrDefault(factor => factor.IsExponentialIn(variable)) is { } exponential
            && (product / exponential).Monomial(variable) is not null
            && exponential.Exponent.Linear(variable) is var (rate, offset))
        {
            var series = Head.Hyper.Of(List([]), List([]), rate * variable);
            return [GTerm.Of(product / exponential * Exp(offset), series, variable, search.Assumptions)!];
        }

        return from reading in Of(product, variable, search)
               where reading.Rest.IsZero && reading.Term.Factor.Monomial(variable) is not null
               select reading.Term;
    }

    /// <summary>A function as a power times one call of hyper, or null.</summary>
    public static Expr? AsSeries(Expr function, Symbol variable, Search search)
    {
        var k = SeriesSums.Index(function);
        var forms = from term in OfFunction(function, variable, search)
                    where term.G.Bm.Length == 1
                    select HypergeometricTerm.OfSeries(MellinIntegrand.Of(term, variable).Residues(k)![0], k);
        return forms.FirstOrDefault(form => form is not null) is { } series ? series.Factor * series.Call : null;
    }

    /// <summary>
    /// A series is read in each of its transformations whose argument, or 1 less that, is a monomial.
    /// </summary>
    private static IEnumerable<GTerm> Direct(Expr factor, Expr call, Symbol variable, Search search)
    {
        var form = new NormalForm(variable, Ascending: true);
        GTerm? Read(Expr cofactor, Expr general) =>
            Cofactors.Is(cofactor, variable)
                ? GTerm.Of(
                    cofactor,
                    general.With(general.Parts.SetItem(2, form.Of(general.Parts[2]))),
                    variable,
                    search.Assumptions)
                : null;
        if (call is not Call(Head.Hyper, _))
        {
            return Read(form.Of(factor), call) is { } term ? [term] : [];
        }

        var given = HypergeometricTerm.Of(call) with { Factor = factor };
        var series = given.SpecialForms(search.Assumptions).Prepend(given).SelectMany(each => each.LinearForms());
        var aboutZero = from each in series
                        where each.Call is Call
                        select Read(form.Of(each.Factor), each.Call);
        var aboutOne = from each in series
                       from identity in GaussAboutOne.AsMeijerG(each, variable)
                       select Read(form.Of(each.Factor) / form.Of(identity.Weight), identity.G);
        return aboutZero.Concat(aboutOne).OfType<GTerm>().Take(MostReadings);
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
