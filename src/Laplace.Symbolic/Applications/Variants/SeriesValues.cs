namespace Laplace.Symbolic.Applications.Variants;

/// <summary>Series summed term by term in numbers: to check a formula, or where there is none.</summary>
internal static class SeriesValues
{
    /// <summary>
    /// The check compares a formula with a sum that converges fast, and they agree to rounding or not at all.
    /// </summary>
    private const double Tolerance = 1e-9;

    /// <summary>Compares a formula with the sum of a series at one point, for sample parameters.</summary>
    public static Verdict Check(
        Expr summand, Symbol index, Expr first, Expr formula, Symbol variable, Expr point, Scope scope)
    {
        var series = Head.Sum.Of(summand, index, first, Infinity);
        if (series.HasUnknown)
        {
            return new Verdict.Unchecked("An unknown sequence has no values.");
        }

        var sample = scope.Sample(series, formula);
        var (sum, value) = (At(series), At(formula));
        return !sum.HasValue || !value.HasValue
            ? new Verdict.Unchecked("The series could not be summed to check the formula.")
            : Comparison.Agree(sum, value, Tolerance) ? new Verdict.Verified()
            : new Verdict.Refuted("The series has another sum.");

        Estimate At(Expr x) =>
            x.Replace(sample).EvaluateAt(variable.Name, [point.Replace(sample)], null, scope.Cancel)[0].Estimate;
    }

    /// <summary>The values of a series, where its terms show that it converges.</summary>
    public static ComputedValues PartialSums(Expr summand, Symbol index, Expr first, Symbol variable, Scope scope)
    {
        bool Diverges(Complex point)
        {
            var k = new Symbol(index.Name, Traits.Positive | Traits.Integer);
            var expansion = new AsymptoticExpansion(k, Assumptions.None);
            return expansion.Of(summand.Replace(variable, PointValues.Exactly(point)).Replace(index, k))
                is { Terms: [var lead, ..] } form
                && expansion.IsAttained(form)
                && (lead.Amplitude.Has(k)
                    ? lead.Size.Trend(Assumptions.None) >= 0
                    : Abscissas.IsIntegrable(lead.Size, Assumptions.None) == false);
        }

        var series = Head.Sum.Of(summand, index, first, Infinity);
        return scope.ValuesOf(series, variable, point => Diverges(point) ? "The series diverges here." : null);
    }

    /// <summary>
    /// The first whole number from <paramref name="first"/> on at which a term has no value; null where none is found.
    /// </summary>
    public static Expr? FirstUndefined(Expr term, Symbol index, int first)
    {
        // Zeros of divisors that are tried, and how far out they are sought.
        const int MostZeros = 16;
        const double Reach = 1e9;
        var places = Breakpoint.In(term, index).Where(item => item.Argument.FreeSymbols().Length == 1)
            .SelectMany(item =>
                RealZeros.Of(item.AtWholeNumbers ? Sin(Pi * item.Argument) : item.Argument, index, first, Reach)
                    .Take(MostZeros));
        return places.Select(place => Math.Round(place)).Append(first).Distinct().Order().Select(Expr.FromDouble)
            .FirstOrDefault(n => !IsGatedOff(term, index, n) && Domain.IsUndefined(term.Replace(index, n)));
    }

    private static bool IsGatedOff(Expr term, Symbol index, Expr n) => term.Terms.All(part =>
        !Domain.IsUndefined(part.Replace(index, n))
        || part.Factors.Any(factor => factor.Replace(index, n).IsZero && factor.Calls(Head.Heaviside, Head.Piecewise))
        || part.Factors.Any(factor => factor is Power(Call(Head.Gamma or Head.Factorial, _), { IsNegative: true })));
}
