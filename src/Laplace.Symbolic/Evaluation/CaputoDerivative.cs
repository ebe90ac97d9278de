namespace Laplace.Symbolic.Evaluation;

/// <summary>The Caputo derivative by its definition: ∫₀ᵗ (t − r)^(m−α−1) f⁽ᵐ⁾(r) dr / Γ(m − α), with m = ⌈α⌉.</summary>
internal static class CaputoDerivative
{
    private const int HighestOrder = 100;

    /// <summary>The formula with each derivative of a known order written out.</summary>
    public static Expr WrittenOut(Expr formula) => !formula.Calls(Head.Caputo) ? formula : formula.Rewrite(node =>
        node is Call(Head.Caputo, [var f, var order]) && Of(f, order, f.Has(T) ? T : PlainT) is { } integral
            ? integral
            : node);

    /// <summary>Null where the order is no positive number, or the jumps of f are of no supported form.</summary>
    public static Expr? Of(Expr f, Expr order, Symbol time)
    {
        if (order.Approximate() is not { Imaginary: 0, Real: > 0 and < HighestOrder and var alpha })
        {
            return null;
        }

        var count = (int)Math.Ceiling(alpha);
        var derivative = Impulses.Explicit(f.Replace(time, T).Derivative(T, count), T);
        if (order == count)
        {
            return derivative.Replace(T, time);
        }

        var (now, r) = (Symbol.Marked("now"), Traversal.FreshSymbol("r", Traits.None, f, time));
        Expr Kernel(Expr past) => Pow(now - past, count - order - 1) / Gamma(count - order);
        var regular = Head.Integral.Of(Kernel(r) * Impulses.RegularPart(derivative).Replace(T, r), r, Zero, now);
        var hasBegun = derivative.Rewrite(node =>
            node is Call(Head.Delta, [var at, _]) && at.Linear(T) is var (slope, offset)
                ? node * Heaviside(now + offset / slope)
                : node);
        return Impulses.Against(hasBegun, Kernel(T)) is { } ofJumps ? (regular + ofJumps).Replace(now, time) : null;
    }
}
