namespace Laplace.Symbolic.Inverse;

/// <summary>Images that are a series, or have a factor with one, and are inverted term by term.</summary>
internal static class SeriesImages
{
    /// <summary>A sum that is written as one.</summary>
    public static Derivation? OfSum(Expr image, Search search)
    {
        if (image.Factors.FirstOrDefault(factor => factor is Call(Head.Sum, _) && factor.Has(S))
            is not Call(_, [var summand, Symbol index, { IsInfinite: false } first, var last]) series
            || first.Has(S)
            || last.Has(S))
        {
            return null;
        }

        var k = SeriesSums.Index(image);
        return Termwise(
            image / series * summand.Replace(index, k + first),
            k,
            last == Infinity ? last : last - first,
            search);
    }

    /// <summary>A function of x = e^(−cs) or e^(−c√s) with a power series, such as log(1 + x).</summary>
    public static IEnumerable<Derivation?> OfExponentials(Expr image, Search search) =>
        from factor in image.Factors
        where factor.Base != E || factor.Exponent.Contains(node => node.IsExponentialIn(S))
        let x = factor.Nodes().Find(node => node.IsExponentialIn(S))
        where x is not null
        let step = Add(x.Exponent.Expand().Terms.Where(term => term.Has(S)))
        let decay = step.SeemsNegative ? step : -step
        let function = factor.Rewrite(node => node.IsExponentialIn(S) ? InDecay(node, decay) : node)
        where !function.Has(S)
        from term in Recognition.OfFunction(function, T, search).Take(1)
        where term is { G.Bm.Length: 1, Power.Sign: > 0 } && term.G.P <= term.G.Q
        let k = SeriesSums.Index(image)
        select Termwise(
            image / factor * MellinIntegrand.Of(term, T).Residues(k)![0].Replace(T, Exp(decay)),
            k,
            Infinity,
            search)
            ?.After($"Expand in powers of {Exp(decay)}", image, null);

    /// <summary>A whole power of a binomial with a delay, as for a B-spline.</summary>
    public static Derivation? OfBinomial(Expr image, Search search)
    {
        static bool IsWholePower(Expr x) =>
            x is Power(Sum { Parts.Length: 2 }, { IsInteger: true, IsNonNegative: true })
            && x.Base.Contains(node => node.IsExponentialIn(S));
        if (image.Factors.FirstOrDefault(IsWholePower) is not Power(var sum, var n) power)
        {
            return null;
        }

        var (k, steady) = (SeriesSums.Index(image), sum.Parts.MinBy(part => part.Has(S))!);
        var ratio = Mul((sum - steady).Factors.Select(factor => Pow(factor.Base, factor.Exponent * k)));
        return Termwise(image / power * Head.Binomial.Of(n, k) * ratio * Pow(steady, n - k), k, n, search)
            ?.After("Binomial theorem", image, null);
    }

    /// <summary>With s among the parameters of a series, each of its terms is a quotient of gamma functions.</summary>
    public static Derivation? OfParameters(Expr image, Search search)
    {
        static bool HasS(Expr x) => x is Call(_, [_, .., var z]) && x.Has(S) && !z.Has(S);
        var opened = Mul(
            image.Factors.Select(
                f => HasS(f) && f is not Call(Head.Hyper, _) ? Identities.AsSeries(f, search) ?? f : f));
        if (opened.Factors.Where(HasS).ToArray() is not [Call(Head.Hyper, [var upper, var lower, var z]) call]
            || upper.Parts.Concat(lower.Parts).Any(parameter => parameter.Linear(S) is null))
        {
            return null;
        }

        var k = SeriesSums.Index(image);
        Expr Rise(Expr list) => Mul(list.Parts.Select(x => Gamma(x + k) / Gamma(x)));
        var term = opened / call * Rise(upper) / Rise(lower) * Pow(z, k) / Gamma(k + 1);
        return Termwise(Mul(term.Factors.Select(f => Pow(f.Base, f.Exponent.Expand()))), k, Infinity, search)
            ?.After("Write the function as its series", image, null);
    }

    /// <summary>
    /// 1/(B + c·s^p), with B a binomial of higher degree, is Σ (−c·s^p)^k/B^(k+1), as for the Bagley–Torvik equation.
    /// </summary>
    public static Derivation? OfTrinomial(Expr image, Search search)
    {
        static bool IsTrinomialBelow(Expr x) => x is Power(Sum { Parts.Length: 3 }, { SmallInteger: -1 });
        if (image.Factors.FirstOrDefault(IsTrinomialBelow) is not { } below
            || (image / below).Monomial(S) is null
            || below.Base.Parts.Any(term => term.Monomial(S) is null))
        {
            return null;
        }

        bool Exceeds(Expr x, Expr y) => search.Assumptions.Proves(Greater(x.ExponentOf(S), y.ExponentOf(S)));
        var terms = below.Base.Parts;
        if (terms.FirstOrDefault(x => terms.All(y => y == x || Exceeds(x, y))) is not { } leading)
        {
            return null;
        }

        var (k, least) = (SeriesSums.Index(image), terms.Remove(leading).MinBy(term => term.Has(S))!);
        var (scale, power) = (-least / leading).Monomial(S)!.Value;
        var binomial = ((below.Base - least) / leading).Expand();
        var term = image / (below * leading) * Pow(scale, k) * Pow(S, (power * k).Expand()) * Pow(binomial, -k - 1);
        return Termwise(term, k, Infinity, search)?.After($"Expand in powers of {least}", image, null);
    }

    /// <summary>The sum over k from 0 to the last of the inverses of the terms.</summary>
    public static Derivation? Termwise(Expr term, Symbol k, Expr last, Search search)
    {
        if (Original.Finish(Inversion.Of(term, search), search) is not { } each
            || Domain.IsUndefined(each.Formula.Replace(k, Zero)))
        {
            return null;
        }

        // Later terms decay faster and start later, so the first one sets the conditions.
        var (constant, varying) = each.Formula.Separate(k);
        var series = constant * Head.Sum.Of(varying, k, Zero, last == Infinity ? LastBegun(varying, k) : last);
        var formula = series.Calls(Head.Heaviside) ? series : SeriesSums.Named(series, T, search);
        var result =
            (each with { Formula = formula, Conditions = [] }).Then("Sum the inverses of the terms", null, formula);
        return search.Provided(result, each.Conditions.Select(condition => condition.Replace(k, Zero)));
    }

    /// <summary>
    /// The last term of a train that has begun, where later ones would ask special functions for negative times.
    /// </summary>
    public static Expr LastBegun(Expr term, Symbol k)
    {
        var isSpecial = term.Contains(node =>
            node is Call(not (Head.Heaviside or Head.Sin or Head.Cos or Head.Sinh or Head.Cosh), _) && node.Has(T));
        var edge = term.Factors.FirstOrDefault(factor => factor is Call(Head.Heaviside, _))?.Parts[0].Linear(k);
        return isSpecial && edge is ({ IsNegative: true } slope, var offset)
            ? Head.Floor.Of((-offset / slope).Expand())
            : Infinity;
    }

    /// <summary>An exponential as a power of t, which stands for e^decay.</summary>
    private static Expr InDecay(Expr exponential, Expr decay)
    {
        var terms = exponential.Exponent.Expand().Terms.ToLookup(term => term.Has(S));
        return Add(terms[true]) / decay is Number power ? Exp(Add(terms[false])) * Pow(T, power) : exponential;
    }
}
