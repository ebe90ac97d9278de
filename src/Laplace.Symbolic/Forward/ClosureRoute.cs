namespace Laplace.Symbolic.Forward;

/// <summary>
/// The forward transform of a G function: its conditions, the closure formula, and the way back to named functions.
/// </summary>
internal static class ClosureRoute
{
    /// <summary>At most this many leading terms that are not integrable are taken off a series.</summary>
    private const int MostPeeled = 12;

    public static Derivation? Of(Expr f, Recognition.Reading reading, Search search)
    {
        // A series with a finite radius and a positive argument meets its branch point on the time axis.
        if (reading.Term.Continued is not null)
        {
            return null;
        }

        var (constant, power, rate) = Cofactors.Split(reading.Term.Factor, T);
        var term = (reading.Term with { Factor = constant * Pow(T, power) }).Oriented(1);

        var image = term.Scale.IsPositive || term.Terminates ? Transform(term, 0, search) : OfOpenScale(term, search);
        return image is null ? null : SmoothTerms.Shift(image, f * Exp(-rate * T), rate)
            .After($"Write it as a Meijer-G function{reading.Row?.Citation}", f - reading.Rest, reading.Term.ToExpr(T));
    }

    /// <summary>
    /// The transform is found for a positive scale and continued, and so far as the rate of growth depends on its sign,
    /// that is put right.
    /// </summary>
    private static Derivation? OfOpenScale(GTerm term, Search search)
    {
        var image = Closure.ForAnyScale(term, positive => Transform(positive, 0, search), anyRoot: false, search);
        // One entire series that grows more slowly than every exponential needs nothing of its scale.
        var isSlow = term.G.Bm.Length == 1 && term.Power < term.G.Q - term.G.P;
        if (image is null || term.Scale.IsNonNegative || isSlow)
        {
            return image;
        }

        if (term.Scale.IsReal && Asymptotics.AbscissaForEitherSign(term) is { } abscissa)
        {
            return image with { Abscissa = abscissa };
        }

        // A complex scale must not turn the half-plane onto a branch cut, and it turns the exponentials of G.
        var rate = term.Scale.IsReal ? image.Abscissa : Asymptotics.AbscissaForComplexScale(term);
        var sign = Asymptotics.Abscissa(term) is { IsZero: true } ? ">=" : ">";
        return rate is null ? null
            : search.Provided(
                image with { Abscissa = rate }, new Relation(ComplexParts.RealPart(term.Scale), sign, Zero));
    }

    private static Derivation? Transform(GTerm term, int peeled, Search search)
    {
        // The first terms of the series may diverge at 0, to cancel against other terms of f. They are powers, and the
        // rest is again a G.
        var exponents = Asymptotics.ExponentsAtZero(term).ToArray();
        if (exponents.Index().Where(e => e.Item is Number(var value) && value <= -1)
            .OrderBy(e => e.Item.Coefficient).ToArray() is [var (k, exponent), ..])
        {
            var coefficient = term.Factor.Separate(T).Constant * term.G.Residue(k) * Pow(term.Scale, term.G.Bm[k]);
            var rest = (term with { Factor = -term.Factor, G = term.G.WithoutTerm(k) }).Cancelled();
            return coefficient == Undefined
                || peeled >= MostPeeled
                || Transform(rest, peeled + 1, search) is not { } tail
                ? null
                : Derivation.Sum([tail, Kernels.Of(Pow(T, exponent), search)?.Times(coefficient)]);
        }

        if (Asymptotics.Conditions(term) is not { } conditions || Asymptotics.Abscissa(term) is not { } abscissa
            || search.Provided(new(Zero) { Abscissa = abscissa, BranchLine = Zero, Route = Route.MeijerG }, conditions)
                is not { } start)
        {
            return null;
        }

        var closed = Closure.Forward(term);
        var named = Reduction.Of(closed, S, search);
        return (start with { Formula = named })
            .Then("Closure formula: its transform is again a Meijer-G function", term.ToExpr(T), closed.ToExpr(S))
            .Then("Reduce to named functions", null, named);
    }
}
