namespace Laplace.Symbolic;

/// <summary>The inverse transform of any formula, in the operator form of <see cref="Original"/>: it sorts the terms, and hands each to its rule.</summary>
internal static class Inversion
{
    public static Derivation? Of(Expr image, Search search)
    {
        image = Respelling.Standard(image, S).Rewrite(node => node is Call(_, [var x]) && x.Has(S) && !x.Contains(part => (part is Call || part.Exponent.LooksNegative) && part.Has(S))
            ? Trigonometry.AsExponentials(node) : node);
        if (image == Undefined)
        {
            return null;
        }

        if (PartialFractions.IsRational(image, S))
        {
            return OfRational(image, search);
        }

        var terms = image.Expand(sum => !PartialFractions.IsRational(sum, S)).Terms.ToLookup(Trains.IsTrain);
        var (sums, rest) = SumRows.Extract(Add(terms[false]), S, term => ImageProducts.Ways(term, search));
        var products = rest.Terms.Select(WithDelayApart).GroupBy(term => term.Kernel, term => term.Rational).Select(group => OfProduct(Add(group), group.Key, search));
        return Derivation.Sum(sums.Concat<Derivation?>(products).Concat(terms[true].GroupBy(Trains.Denominator).Select(train => Trains.Of(Add(train), train.Key, search))));
    }

    private static Derivation? OfRational(Expr image, Search search) =>
        search.AlwaysMeijerG && search.Restating(nameof(OfRational)) is { } deeper && PartialFractions.Of(image, S).ToExpr(S).ExpandIn(S) is var fractions
            && Derivation.Sum(fractions.Terms.Select(term => ImageProducts.Of(term, deeper))) is { } byClosure
            ? byClosure.After("Split into partial fractions", image, fractions)
            : RationalInverse.Of(image, search);

    /// <summary>A term as rational · kernel. The constant part of an exponent goes with the rational factor.</summary>
    private static (Expr Rational, Expr Kernel) WithDelayApart(Expr term)
    {
        var kernel = Mul(term.Factors.Where(factor => !PartialFractions.IsRational(factor, S)).Select(factor => factor.Base.Has(S)
            ? factor
            : Exp(Add((factor.Exponent * Log(factor.Base)).ExpandIn(S).Terms.Where(x => x.Has(S))))));
        var constant = Mul(term.Factors.Where(f => f.Has(S) && !f.Base.Has(S)).Select(f => Pow(f.Base, Add(f.Exponent.ExpandIn(S).Terms.Where(x => !x.Has(S))))));
        return (Mul(term.Factors.Where(factor => PartialFractions.IsRational(factor, S))) * constant, kernel);
    }

    private static Derivation? OfProduct(Expr rational, Expr kernel, Search search)
    {
        if (kernel.Factors.All(factor => !factor.Base.Has(S) && factor.Exponent.Linear(S) is not null))
        {
            var part = OfRational(rational, search)?.Times(kernel);
            return kernel.IsOne ? part : part?.After("Delay rule: exp(-c s) G(s) is the transform of g(t - c) u(t - c)", kernel * rational, rational);
        }

        return ImageProducts.Of(Factored.Of(rational, kernel), search);
    }
}
