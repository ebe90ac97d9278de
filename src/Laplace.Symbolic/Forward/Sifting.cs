namespace Laplace.Symbolic.Forward;

/// <summary>L{g(t) δ⁽ⁿ⁾(t − τ)} = (−d/dt)ⁿ [g(t) e^(−st)] at t = τ, for τ ≥ 0.</summary>
internal static class Sifting
{
    public static Derivation? Of(Expr term, Search search)
    {
        var impulse = term.Factors.First(factor => factor is Call(Head.Delta, _) && factor.Has(T));
        var (weight, argument, order) = (term / impulse, impulse.Parts[0], impulse.Parts[1]);
        if (weight.CallsOn(T, Head.Delta))
        {
            return null;
        }

        if (argument.Linear(T) is not var (slope, offset))
        {
            // The roots found are those after 0, so one at 0 itself would be lost.
            return order.IsZero && argument.Replace(T, Zero) is { IsPositive: true } or { IsNegative: true }
                && Switches.RootsOf(argument, search) is { } roots
                ? Derivation.Sum(
                    roots.Select(
                        root => At(weight / Head.Abs.Of(argument.Derivative(T).Replace(T, root)), root, Zero, search)))
                : null;
        }

        var result = At(weight / (Pow(slope, order) * Head.Abs.Of(slope)), -offset / slope, order, search);
        return result?.Then("An impulse samples what it multiplies", term, result.Formula);
    }

    private static Derivation? At(Expr weight, Expr time, Expr order, Search search)
    {
        var reached = new Relation(time, ">=", Zero);
        if (search.Assumptions.Decide(reached) == false)
        {
            return new(Zero);
        }

        var kernel = weight * Exp(-S * T);
        var formula = order.SmallInteger is >= 0 and int n ? Pow(MinusOne, n) * kernel.Derivative(T, n)
            : weight.Has(T) ? Undefined : Pow(S, order) * kernel;
        var sampled = formula.Replace(T, time);
        return sampled.Calls(Head.Delta) ? null : search.Provided(new(sampled), reached);
    }
}
