namespace Laplace.Symbolic.Verification;

/// <summary>What is wrong with a pair although its sides agree to many digits wherever they are compared.</summary>
internal static class PairObjections
{
    // The share by which a pole that is written in decimals may be off the rate that it stands for.
    private const double PoleSlack = 1e-6;

    /// <summary>The reason, at one sample of the parameters; null where none is seen.</summary>
    public static string? To(Expr f, Expr image, Assumptions assumptions, CancellationToken cancel)
    {
        if (assumptions.Sample(TrialValues.ParametersOf(f, image), 0) is not { } values)
        {
            return null;
        }

        var (original, claimed) = (f.Replace(values), image.Replace(values));
        var reason = Existence.WhyNoTransform(original, Assumptions.None, cancel)
            ?? Existence.WhyNoInverse(claimed, Assumptions.None, cancel)
            ?? MissingSingularity(PairCheck.SignalAt(original, []), claimed);
        return reason is null || values.Count == 0 ? reason : $"{reason} There {TrialValues.Text(values)}.";
    }

    /// <summary>
    /// Where f ends with one sign, its transform is singular at the real point of the abscissa (Landau's theorem).
    /// Where it ends as a sinusoid, it is singular somewhere on that line.
    /// </summary>
    private static string? MissingSingularity(Expr f, Expr image)
    {
        var expansion = new AsymptoticExpansion(T, Assumptions.None);
        if (expansion.Of(f) is not { Terms: [var lead, ..] } form || !expansion.IsAttained(form))
        {
            return null;
        }

        if (form.Rate(Assumptions.None) is not { IsInfinite: false } rate)
        {
            return null;
        }

        var oscillates = lead.Amplitude.Has(T);
        if (oscillates && !lead.Amplitude.IsExponentialPolynomialIn(T))
        {
            return null;
        }

        var abscissa = rate.Approximate().Real;
        var nearZero = new Interval(-PoleSlack, PoleSlack) * (1 + Math.Abs(abscissa));
        Enclosure real = nearZero + abscissa, imaginary = oscillates ? Interval.Line : nearZero;
        return Singularities.IsAnalyticIn(image, PlainS, real + imaginary.TimesI)
            ? $"f has a term with the rate {rate}, but the formula has no singularity where Re s = {rate}."
            : null;
    }
}
