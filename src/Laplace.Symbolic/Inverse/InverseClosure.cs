namespace Laplace.Symbolic.Inverse;

/// <summary>
/// The inverse transform of a G function: its impulses, the inverse closure formula, and the way back to named
/// functions.
/// </summary>
internal static class InverseClosure
{
    /// <summary>The highest derivative of the impulse that is looked for.</summary>
    private const int MostImpulses = 24;

    public static Derivation? Of(Expr image, Recognition.Reading reading, Search search)
    {
        // A series in s that ends at a branch point on the positive axis has a cut from there on, so it is no image.
        if (reading.Term is { Continued: not null, Power.Sign: > 0 })
        {
            return null;
        }

        var (constant, power, rate) = Cofactors.Split(reading.Term.Factor, S);
        var term = (reading.Term with { Factor = constant * Pow(S, power) }).Oriented(-1);

        // A function with an essential singularity at s = ∞, such as e^(−k√s), is a transform only while the phase of
        // its scale keeps the half-plane inside the sector where G is tame.
        var isSingular = term.G.P > term.G.Q && !term.Terminates;
        double Phase() =>
            Math.Abs(term.Scale.Approximate(search.Assumptions.Sample(term.Scale.FreeSymbols(), 0)).Phase) / Math.PI;
        if (isSingular && !term.Scale.IsReal && !(Phase() <= (term.G.Delta - term.Power.Abs / 2).ToDouble() + 1e-9))
        {
            return null;
        }

        // A root finer than √s raises the scale to a power, which must not take its phase past the negative axis.
        if (!term.Scale.IsReal && term.Power.Denominator > 2 && !(Phase() * (int)term.Power.Denominator < 1))
        {
            return null;
        }

        var original = Closure.ForAnyScale(term, positive => Invert(positive, search), anyRoot: true, search);
        return search.Provided(original, isSingular && term.Scale.IsReal ? [Greater(term.Scale, 0)] : [])
            ?.Times(Exp(rate * S))
                .After(
                    $"Write it as a Meijer-G function{reading.Row?.Citation}",
                    image - reading.Rest,
                    reading.Term.ToExpr(S));
    }

    private static Derivation? Invert(GTerm term, Search search)
    {
        // With p > q, G has an essential singularity at s = ∞, and is a transform only if it is tame on the whole
        // half-plane.
        var g = term.G;
        if ((g.P > g.Q && !term.Terminates && 2 * g.Delta < term.Power.Abs)
            || (g.P <= g.Q && g.Bm.IsEmpty) || Impulses(term, 0) is not { } impulses)
        {
            return null;
        }

        // A symbolic exponent must make the original integrable, at 0 and at a step.
        var closed = Closure.Inverse(term);
        var hasStep = closed.G.P == closed.G.Q && closed.G.Delta <= 0 && !term.Terminates;
        var decays = Exponents(term).Append(hasStep ? closed.G.Nu : Zero)
            .Where(exponent => exponent is not Number).Select(exponent => Greater(-exponent, 0));
        if (search.Provided(new(Zero) { Route = Route.MeijerG }, decays) is not { } start)
        {
            return null;
        }

        // Where the original switches on or off with an impulse, it is the derivative of one that only jumps there.
        if (hasStep && closed.G.Nu.SmallInteger is >= 0 and < MostImpulses)
        {
            return Invert(term with { Factor = term.Factor / S }, search)?.Map(Original.Derivative)
                .Then(
                    "Derivative rule: s F(s) is the transform of the derivative, with an impulse at each jump",
                    term.ToExpr(S),
                    null);
        }

        var named = Reduction.Of(closed, T, search);
        return (start with { Formula = named + impulses * Original.Impulse })
            .Then(
                "Inverse closure formula: its original is again a Meijer-G function", term.ToExpr(S), closed.ToExpr(T))
            .Then("Reduce to named functions", null, named);
    }

    /// <summary>The exponents of s in the leading terms at infinity, one for each member of Bm.</summary>
    private static Expr[] Exponents(GTerm term) =>
        [.. term.G.Bm.Select(b => (term.Factor.Monomial(S)!.Value.Exponent + Num(term.Power) * b).Expand())];

    /// <summary>
    /// The polynomial in the expansion at s = ∞, which the closure formula drops. Null where it holds a logarithm.
    /// </summary>
    private static Expr? Impulses(GTerm term, int depth)
    {
        if (Exponents(term).Index().Where(e => e.Item is Number({ Sign: >= 0 }))
            .OrderByDescending(e => e.Item.Coefficient).ToArray() is not [var (k, exponent), ..])
        {
            return Zero;
        }

        var leading = term.Factor * term.G.Residue(k) * Pow(term.Argument(S), term.G.Bm[k]);
        return leading == Undefined || depth > MostImpulses
            || Impulses((term with { Factor = -term.Factor, G = term.G.WithoutTerm(k) }).Cancelled(), depth + 1)
                is not { } rest
            ? null
            : rest + (exponent.IsInteger ? leading : Zero);
    }
}
