namespace Laplace.Symbolic.Inverse;

/// <summary>
/// The inverse transform of any formula, in the operator form of <see cref="Original"/>: it sorts the terms, and hands
/// each to its rule.
/// </summary>
internal static class Inversion
{
    public static Derivation? Of(Expr image, Search search)
    {
        image = GammaQuotients.Cancelled(Respelling.Standard(image, S));
        return image == Undefined ? null
            : PartialFractions.IsRational(image, S) ? OfRational(image, search)
            : InverseRules.All.OfSum(image, search);
    }

    public static Derivation? TermByTerm(Expr image, Search search)
    {
        // A hyperbolic function of a growing argument is a train of delays, and one of 1/s is a series.
        static bool Grows(Expr x) =>
            x.Has(S) && !x.Contains(part => (part is Call || part.Exponent.LooksNegative) && part.Has(S));
        image = image.Rewrite(node => node is Call(_, [var x]) && Grows(x) ? Trigonometry.AsExponentials(node) : node);
        var terms = image.Expand(sum => !PartialFractions.IsRational(sum, S)).Terms.ToLookup(Trains.IsTrain);
        var (sums, rest) = BySumRows(Add(terms[false]), search);
        var products = rest.Terms.Select(WithDelayApart).GroupBy(term => term.Kernel, term => term.Rational)
            .Select(group => OfProduct(Add(group), group.Key, search));
        return Derivation.Sum(sums.Concat<Derivation?>(products)
            .Concat(terms[true].GroupBy(Trains.Denominator).Select(train => Trains.Of(Add(train), train.Key, search))));
    }

    /// <summary>
    /// The groups of terms that are one side of a row, about 0 or about a point to which the functions' arguments are
    /// shifted.
    /// </summary>
    private static (IEnumerable<Derivation> Parts, Expr Remainder) BySumRows(Expr sum, Search search)
    {
        var calls = sum is Sum
            ? sum.Nodes().Where(node => node is Call(not Head.Log, _) && node.Has(S)).Distinct().ToArray()
            : [];
        foreach (var centre in calls.Length < 2 ? [] : Centres.Of(Mul(calls)))
        {
            var moved = Centres.Moved(sum, centre).Expand(x => !PartialFractions.IsRational(x, S));
            if (SumRows.Extract(moved, S, term => ImageProducts.Ways(term, search)) is ([_, ..] parts, var rest))
            {
                return (parts.Select(part => part.Map(f => Original.Shift(f, centre))), Centres.Moved(rest, -centre));
            }
        }

        return ([], sum);
    }

    private static Derivation? OfRational(Expr image, Search search) =>
        search.AlwaysMeijerG && search.Restating(nameof(OfRational)) is { } deeper
            && PartialFractions.Of(image, S).ToExpr(S).ExpandIn(S) is var fractions
            && Derivation.Sum(fractions.Terms.Select(term => ImageProducts.Of(term, deeper))) is { } byClosure
            ? byClosure.After("Split into partial fractions", image, fractions)
            : RationalInverse.Of(image, search);

    /// <summary>A term as rational · kernel. The constant part of an exponent goes with the rational factor.</summary>
    private static (Expr Rational, Expr Kernel) WithDelayApart(Expr term)
    {
        var kernel = Mul(
            term.Factors.Where(factor => !PartialFractions.IsRational(factor, S)).Select(factor => factor.Base.Has(S)
                ? factor
                : Exp(Add((factor.Exponent * Log(factor.Base)).ExpandIn(S).Terms.Where(x => x.Has(S))))));
        var constant = Mul(term.Factors.Where(f => f.Has(S) && !f.Base.Has(S))
            .Select(f => Pow(f.Base, Add(f.Exponent.ExpandIn(S).Terms.Where(x => !x.Has(S))))));
        return (Mul(term.Factors.Where(factor => PartialFractions.IsRational(factor, S))) * constant, kernel);
    }

    private static Derivation? OfProduct(Expr rational, Expr kernel, Search search)
    {
        if (kernel.Factors.All(factor => !factor.Base.Has(S) && factor.Exponent.Linear(S) is not null))
        {
            var part = OfRational(rational, search)?.Times(kernel);
            return kernel.IsOne ? part
                : part?.After(
                    "Delay rule: exp(-c s) G(s) is the transform of g(t - c) u(t - c)", kernel * rational, rational);
        }

        return ImageProducts.Of(Factored.Of(rational, kernel), search);
    }
}
