namespace Laplace.Symbolic.Forward;

/// <summary>
/// The forward transform of any formula: it sorts the terms by kind, and hands each kind to its rule.
/// </summary>
internal static class Transformation
{
    public static Derivation? Of(Expr f, Search search) =>
        WithComplements(f) is var joined && joined != f && ByKind(joined, search) is { } image
            ? image
            : ByKind(f, search);

    /// <summary>
    /// A − A·erf(x) as A·erfc(x). The two terms cancel at infinity, so apart they would put the abscissa too far right.
    /// </summary>
    private static Expr WithComplements(Expr f)
    {
        static bool IsErf(Expr x) => x is Call(Head.Erf, _) && x.Has(T);
        if (f is not (Sum or Product) || !f.Contains(IsErf))
        {
            return f;
        }

        f = f.Map(WithComplements);
        var joined =
            from term in f.Terms
            from erf in term.Factors.Where(IsErf)
            let whole = -term / erf
            where f.Terms.Contains(whole)
            select Add(f.Terms.Remove(term).Remove(whole).Add(whole * Head.Erfc.Of(erf.Parts)).AsSpan());
        return joined.FirstOrDefault() is { } shorter ? WithComplements(shorter) : f;
    }

    private static Derivation? ByKind(Expr f, Search search)
    {
        f = Switches.AsSteps(Respelling.Standard(f, T));
        var kinds = f.Expand(sum => sum.CallsOn(T, Head.Delta, Head.Sum)).Terms.ToLookup(KindOf);
        var sum = Derivation.Sum(kinds.OrderBy(kind => kind.Key).Select(kind => kind.Key switch
        {
            Kind.Impulse => Derivation.Sum(kind.Select(term => Sifting.Of(term, search))),
            Kind.Series => Derivation.Sum(kind.Select(term => Operators.OfSum(term, search))),
            _ => OfFunction(Add(kind), search),
        }));
        return sum?.Formula == Undefined ? null : sum;
    }

    /// <summary>
    /// A function that switches for ever is tried whole, so that t − floor(t) is seen to be periodic, and then term by
    /// term.
    /// </summary>
    private static Derivation? OfFunction(Expr f, Search search)
    {
        static bool Repeats(Expr x) => Switches.In(x).Any(Switches.Repeats);
        var terms = f.Expand(sum => Switches.In(sum).Any());
        IEnumerable<Derivation?> Ways()
        {
            yield return Periodic.Of(f, search) ?? Staircases.Of(f, search);
            yield return (f is Sum ? f : terms) is Sum sum
                ? Derivation.Sum(sum.Terms.Select(term => OfFunction(term, search)))
                : null;
        }

        return Repeats(f) ? Derivation.Best(Ways()) : Pieces.Of(terms, search);
    }

    private static Kind KindOf(Expr term) =>
        term.Factors.Any(Operators.IsSeries) ? Kind.Series
        : term.Factors.Any(factor => factor is Call(Head.Delta, _) && factor.Has(T)) ? Kind.Impulse
        : Kind.Function;

    private enum Kind
    {
        Impulse,
        Function,
        Series,
    }
}
