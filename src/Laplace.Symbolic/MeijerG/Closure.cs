namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// The closure formulas: the transform of a G function times a power is again one, in either direction.
/// </summary>
internal static class Closure
{
    /// <summary>
    /// L{t^(σ−1) G(η t^k)} = s^(−σ) k^(σ−1/2) (2π)^((1−k)/2) G^{m,n+k}_{p+k,q}(η k^k/s^k | Δ(k,1−σ), a; b).
    /// A power k/ρ is first made whole by the multiplication formula. The term's factor is c·t^(σ−1), and its power is
    /// positive.
    /// </summary>
    public static GTerm Forward(GTerm term)
    {
        var (factor, g, scale, power) = term.Multiplied((int)term.Power.Denominator);
        var (k, (constant, exponent)) = ((int)power.Numerator, factor.Monomial(T)!.Value);
        var sigma = exponent + 1;
        return term with
        {
            Factor = Mul(constant, Pow(S, -sigma), Pow(k, sigma - OneHalf), Pow(2 * Pi, Num(1 - k, 2))),
            G = g with { An = [.. GParameters.Spread(k, 1 - sigma), .. g.An] },
            Scale = scale * Pow(k, k),
            Power = -k,
        };
    }

    /// <summary>
    /// L⁻¹{s^(−σ) G(η/s^k)} = t^(σ−1) k^(1/2−σ) (2π)^((k−1)/2) G^{m,n}_{p,q+k}(η t^k/k^k | a; b, Δ(k,1−σ)).
    /// The term's factor is c·s^(−σ), and its power is negative.
    /// </summary>
    public static GTerm Inverse(GTerm term)
    {
        var (factor, g, scale, power) = term.Multiplied((int)term.Power.Denominator);
        var (k, (constant, exponent)) = (-(int)power.Numerator, factor.Monomial(S)!.Value);
        var sigma = -exponent;
        return term with
        {
            Factor = Mul(constant, Pow(T, sigma - 1), Pow(k, OneHalf - sigma), Pow(2 * Pi, Num(k - 1, 2))),
            G = g with { Bq = [.. g.Bq, .. GParameters.Spread(k, 1 - sigma)] },
            Scale = scale * Pow(k, -k),
            Power = k,
        };
    }

    /// <summary>
    /// Applies a rule with a positive symbol in place of a scale whose sign is unknown or which is complex, and puts
    /// the scale back in the result, which is analytic in it. With <paramref name="anyRoot"/>, the root of a scale a²
    /// is written a and not |a|, as suits a result that is a single series in it.
    /// </summary>
    public static Derivation? ForAnyScale(GTerm term, Func<GTerm, Derivation?> rule, bool anyRoot, Search search)
    {
        if (term.Scale.IsPositive || term.Terminates)
        {
            return rule(term);
        }

        var isSquare = term.Scale.Factors.All(
            f => f.IsPositive || f.Exponent is Number({ IsInteger: true, Numerator.IsEven: true }));
        var (stand, power) = (Traversal.FreshSymbol("η", Traits.Positive, term.Factor), isSquare && anyRoot ? 2 : 1);
        var value = Unifier.Isolate(stand, Pow(stand, power), term.Scale)!;
        // Ei is real on both sides of 0, so the logarithm that cancels its singularity is that of the size.
        Expr Back(Expr x) => x
            .Rewrite(node => node is Call(Head.Log, [var y]) && y.Has(stand)
                && value.IsReal && x.CallsOn(stand, Head.Ei)
                ? Log(Head.Abs.Of(y.Replace(stand, value)))
                : node)
            .Replace(stand, value);
        var result = rule(term with { Scale = Pow(stand, power) });

        // A G that is left without a name has a branch point at 0, and its argument no longer tells the sheet of the
        // scale.
        var needsSign = !term.Scale.IsNonNegative
            && result?.Formula.CallsOn(stand, Head.MeijerG) == true;
        return (result = search.Provided(result, needsSign ? [Greater(term.Scale, 0)] : [])) is null
            ? null
            : result with
            {
                Formula = Back(result.Formula),
                Divergence = Back(result.Divergence),
                Abscissa = Back(result.Abscissa),
                Steps = [.. result.Steps.Select(step => step.Map(Back))],
            };
    }
}
