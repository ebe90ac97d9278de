namespace Laplace.Symbolic.Inverse;

/// <summary>
/// While an inverse is built it is kept in operator form: e^(−τs)·f(t) stands for f(t − τ) H(t − τ), and
/// s^n·<see cref="Impulse"/> for the nth derivative of the impulse. Shifts and sums then need no special cases, and
/// each delayed part is tidied before it is moved.
/// </summary>
internal static class Original
{
    public static readonly Symbol Impulse = Symbol.Marked("δ");

    /// <summary>L⁻¹{F(s − λ)} = e^(λt) f(t).</summary>
    public static Expr Shift(Expr original, Expr rate) => rate.IsZero ? original
        : Add(
            original.Expand(HasMarks).Terms
                .Select(term => term.Replace(S, S - rate) * (term.Has(Impulse) ? One : Exp(rate * T))));

    /// <summary>
    /// L⁻¹{s F(s)}: the derivative, with an impulse at 0 and at each step. Undefined where a jump cannot be evaluated.
    /// </summary>
    public static Expr Derivative(Expr original) =>
        Add(original.Expand(sum => HasMarks(sum) || sum.Has(T)).Terms.Select(term =>
            term.Has(Impulse) ? S * term
            : term.Factors.FirstOrDefault(f => f is Call(Head.Heaviside, _)) is { } step
                && step.Parts[0].Linear(T) is var (slope, offset) && term / step is var g
                ? step * g.Derivative(T)
                    + Impulse * (Exp(offset / slope * S) * g.Replace(T, -offset / slope) * (slope.IsPositive ? 1 : -1)
                        + (slope.IsPositive ? Zero : Start(g)))
                : term.Derivative(T) + Impulse * Start(term)));

    /// <summary>
    /// The function of t, with the conditions that its delays are not negative. Null where a part would start before 0.
    /// </summary>
    public static Derivation? Finish(Derivation? original, Search search)
    {
        var delayed = original?.Formula.Expand(HasMarks).Terms.Select(term =>
        {
            var powers = term.Factors.Where(factor => factor.Has(S) && !factor.Base.Has(S)).ToArray();
            var delay = -Add(powers.Select(power => power.Exponent.Linear(S)!.Value.Slope * Log(power.Base))).Expand();
            return (
                Delay: delay,
                Term: Mul(term.Factors.Select(factor => powers.Contains(factor) ? factor.Replace(S, Zero) : factor)));
        });
        var parts = delayed?.GroupBy(part => part.Delay, part => part.Term)
            .Select(part => Delay(Add(part), part.Key, original!.IsRounded, search));
        return parts is not null && Derivation.Sum(parts) is { } sum && sum.Formula != Undefined
            ? original!.Using(sum) with { Formula = sum.Formula }
            : null;
    }

    /// <summary>The original of a real image without the i that a rule brought in, where it has such a form.</summary>
    public static Expr Real(Expr f) => f.HasI && ComplexParts.Of(f, T) is { } parts ? parts.Re : f;

    /// <summary>t·f(t), where t is counted from 0 and not from the start of a delayed part.</summary>
    public static Expr TimesT(Expr original) =>
        Add(original.Expand(HasMarks).Terms.Select(term => (term.Has(Impulse) ? Zero : T * term) - term.Slope(S)));

    /// <summary>The plainest form of a function of t.</summary>
    private static Expr Plain(Expr f) => f.Tidy(T) is var tidy && tidy.Contains(node => node.IsExponentialIn(T))
        && Trigonometry.AsHyperbolic(tidy, T) is var hyperbolic && hyperbolic.Calls(Head.Sinh, Head.Cosh)
            ? Cost.Least(tidy, hyperbolic.Tidy(T))
            : tidy;

    /// <summary>
    /// Decimal rates may be multiples of one another, and a form that takes one out would hide the poles.
    /// </summary>
    private static Expr PlainInDecimals(Expr f)
    {
        var (plain, rates) = (Plain(f), f.Nodes().Where(node => node.IsExponentialIn(T)).ToHashSet());
        return plain.Contains(node => node.IsExponentialIn(T) && !rates.Contains(node))
            ? Add(f.Collect(factor => factor.IsExponentialIn(T)).Select(mode => mode.Key * mode.Coefficient))
            : plain;
    }

    /// <summary>
    /// The limit at 0, where a factor such as e^(−1/t) cannot be evaluated. Undefined where none is found.
    /// </summary>
    public static Expr Start(Expr f)
    {
        var direct = f.Replace(T, Zero);
        if (!Domain.IsUndefined(direct))
        {
            return direct;
        }

        var form = new AsymptoticExpansion(T, Assumptions.None).Of(f.Replace(T, 1 / T));
        return form is { Terms: [{ Size.Parts: [], Amplitude: var limit }, ..] } && !limit.Has(T) ? limit
            : form is not null && (form.Size is null || form.Size.Trend(Assumptions.None) < 0) ? Zero
            : Undefined;
    }

    private static bool HasMarks(Expr sum) => sum.Has(S) || sum.Has(Impulse);

    private static Derivation? Delay(Expr part, Expr delay, bool isRounded, Search search)
    {
        var impulses = Add(part.Terms.Where(term => term.Has(Impulse)));
        var spikes = Add((impulses.Replace(Impulse, One).Collect(factor => factor.Has(S)))
            .Select(order =>
                (order.Coefficient.Vanishes() ? Zero : order.Coefficient.Tidy(T))
                * Head.Delta.Of(T - delay, order.Key.ExponentOf(S))));
        var f = isRounded
            ? PlainInDecimals(DecimalRoots.Throughout(part - impulses, search.Digits))
            : Damping.Real(Modes.Shown(Plain(part - impulses), T), T, search.Assumptions);
        if (delay.IsZero || (f.IsZero && spikes.IsZero))
        {
            return new(spikes + f);
        }

        // A part that switches itself on needs no second step, and may be moved earlier.
        var moved = f.Replace(T, T - delay);
        var onsets = f.Expand(sum => sum.Calls(Head.Heaviside)).Terms.Select(Onset).ToArray();
        var startsLate = onsets.All(onset => onset is not null);
        moved = moved.Rewrite(node =>
            node is Call(Head.Heaviside, _) or Power(Sum, not Number({ IsInteger: true }))
            && node.Parts[0].Expand() is var inner
            && Cost.Of(inner) <= Cost.Of(node.Parts[0]) ? node.With(node.Parts.SetItem(0, inner)) : node);
        return search.Provided(
            new(spikes + (startsLate ? moved : moved * Heaviside(T - delay))),
            (startsLate && spikes.IsZero ? onsets.OfType<Expr>().Distinct() : [Zero])
                .Select(onset => new Relation((onset + delay).Expand(), ">=", Zero)));
    }

    /// <summary>The time at which a step switches the term on, or null.</summary>
    private static Expr? Onset(Expr term) => term.Factors
        .Select(factor => factor is Call(Head.Heaviside, [var edge]) ? edge.Linear(T) : null)
        .FirstOrDefault(line => line?.Slope.IsPositive == true) is var (slope, offset) ? -offset / slope : null;
}
