namespace Laplace.Symbolic;

/// <summary>Series summed term by term in numbers: to check a formula, or where there is none.</summary>
internal static class SeriesValues
{
    /// <summary>The check compares a formula with a sum that converges fast, and they agree to rounding or not at all.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>Compares a formula with the sum of a series at one point, for sample parameters.</summary>
    public static Verdict Check(Expr summand, Symbol index, Expr first, Expr formula, Symbol variable, Expr point, Scope scope)
    {
        var series = SignalFn.Sum.Of(summand, index, first, Infinity);
        if (series.HasUnknown)
        {
            return new Verdict.Unchecked("An unknown sequence has no values.");
        }

        var sample = scope.Sample(series, formula);
        var (sum, value) = (At(series), At(formula));
        return !sum.HasValue || !value.HasValue ? new Verdict.Unchecked("The series could not be summed to check the formula.")
            : Comparison.Agree(sum, value, Tolerance) ? new Verdict.Verified()
            : new Verdict.Refuted("The series has another sum.");

        Estimate At(Expr x) => x.Replace(sample).EvaluateAt(variable.Name, [point.Replace(sample)], null, scope.Cancel)[0].Estimate;
    }

    /// <summary>The values of a series, where its terms show that it converges.</summary>
    public static ComputedValues PartialSums(Expr summand, Symbol index, Expr first, Symbol variable, Scope scope)
    {
        // Terms this far out must have fallen faster than 1/n, or the series may diverge however quiet its start is.
        const int Far = 1 << 16;
        return scope.ValuesOf(SignalFn.Sum.Of(summand, index, first, Infinity), variable, point =>
            (Far * Fn.Abs.Of(summand.Replace(index, Far + 1))).EvaluateAt(
                variable.Name, [PointValues.Exactly(point)], null, scope.Cancel)[0].Estimate is { HasValue: true, Value.Real: < 1 }
                ? null
                : "The series diverges here, or converges too slowly to be summed.");
    }
}
