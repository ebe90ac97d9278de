namespace Laplace.Symbolic.Forward;

/// <summary>
/// h(⌊g(t)⌋) for a rising power or exponential g. It jumps by h(k) − h(k − 1) at the time tₖ where g = k,
/// so its transform is Σ (h(k) − h(k − 1)) e^(−s·tₖ)/s.
/// </summary>
internal static class Staircases
{
    public static Derivation? Of(Expr f, Search search)
    {
        if (Switches.In(f).ToArray() is not [Call(Head.Floor, [var g]) floor] || f.Replace(floor, Zero).Has(T))
        {
            return null;
        }

        var k = Traversal.FreshSymbol("k", Traits.Positive | Traits.Integer, f);
        var (scale, rising) = g.Separate(T);
        var (start, time) = rising switch
        {
            Power(Symbol, { IsPositive: true } p) when !p.Has(T) => (Zero, Pow(k / scale, 1 / p)),
            Power(var b, var exponent) when !b.Has(T) && exponent * Log(b) / T is { IsPositive: true } rate =>
                (Head.Floor.Of(scale), Log(k / scale) / rate),
            _ => (Zero, Undefined),
        };
        var term = (f.Replace(floor, k) - f.Replace(floor, k - 1)).Expand() * Exp(-S * time);
        if (!scale.IsPositive || time.Has(T) || time == Undefined || start is not Number
            || Abscissas.OfSeries(term, k, search.Assumptions) is not { } abscissa)
        {
            return null;
        }

        var formula = (f.Replace(floor, start) + Head.Sum.Of(term, k, start + 1, Infinity)) / S;
        return new Derivation(formula) { Abscissa = abscissa }
            .Then("Sum the delayed steps of the staircase", f, formula);
    }
}
