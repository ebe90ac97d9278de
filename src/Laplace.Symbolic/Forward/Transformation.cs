namespace Laplace.Symbolic;

/// <summary>The forward transform of any formula: it sorts the terms by kind, and hands each kind to its rule.</summary>
internal static class Transformation
{
    public static Derivation? Of(Expr f, Search search)
    {
        f = Switches.AsSteps(Respelling.Standard(f, T));
        var kinds = f.Expand(sum => sum.Has(T) && sum.Contains(IsSpecial)).Terms.ToLookup(KindOf);
        var sum = Derivation.Sum(kinds.OrderBy(kind => kind.Key).Select(kind => kind.Key switch
        {
            Kind.Impulse => Derivation.Sum(kind.Select(term => Sifting.Of(term, search))),
            Kind.Series => Derivation.Sum(kind.Select(term => Operators.OfSum(term, search))),
            Kind.Periodic => Periodic.Of(Add(kind), search),
            _ => Pieces.Of(Add(kind), search),
        }));
        return sum?.Formula == Undefined ? null : sum;
    }

    private static bool IsSpecial(Expr x) => x is Call("delta" or "heaviside" or "floor" or "sum", _) && x.Has(T);

    private static Kind KindOf(Expr term) =>
        term.Factors.Any(factor => factor is Call("sum", _) && factor.Has(T)) ? Kind.Series
        : term.Factors.Any(factor => factor is Call("delta", _) && factor.Has(T)) ? Kind.Impulse
        : Switches.In(term).Any(Switches.Repeats) ? Kind.Periodic
        : Kind.Piecewise;

    private enum Kind
    {
        Impulse,
        Piecewise,
        Periodic,
        Series,
    }
}
