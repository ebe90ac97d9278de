namespace Laplace.Symbolic;

/// <summary>
/// The one-sided Z-transform, X(z) = Σ x(n) z^(−n) over n = 0, 1, 2, …: the Laplace transform of samples, at z = e^s.
/// </summary>
public static class ZTransform
{
    /// <summary>
    /// X(z), and the radius outside which it converges. The radius is null where there is no formula.
    /// </summary>
    /// <param name="sequence">
    /// A formula in the index, in which delta(n − k) is 1 at n = k; or a list of the first terms.
    /// </param>
    /// <param name="options">The facts, values and limits. The variables are n and z unless they are set.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static (Answer Answer, Expr? Radius) Forward(
        Expr sequence, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        options ??= new();
        var scope = new Scope(options is { TimeVariable: "t", FrequencyVariable: "s" }
            ? options with { TimeVariable = "n", FrequencyVariable = "z" } : options, cancel);
        var x = scope.Bind(sequence);
        if (x.Has(scope.Frequency) || x is Relation
            || (x is ListOf && (x.Has(scope.Time) || x.Parts.Any(term => term is ListOf or Relation))))
        {
            throw new ArgumentException(
                $"A sequence is a formula in {scope.Time} or a list of its terms, which {sequence} is not.");
        }

        return scope.Guard(
            () => Of(x is ListOf ? Add(x.Parts.Select((term, k) => term * Delta(scope.Time - k))) : x, scope), reason =>
                (new NoTransform(reason), null));
    }

    private static (Answer, Expr?) Of(Expr x, Scope scope)
    {
        var (n, z) = (scope.Time, scope.Frequency);
        var summand = PowerSeries.Sampled(x) * Pow(z, -n);
        if (SeriesValues.FirstUndefined(PowerSeries.Sampled(x), n, 0) is { } place)
        {
            return (new NoTransform($"{x} is undefined at {n} = {place}."), null);
        }

        if (scope.Options.Method != TransformMethod.Numeric && new PowerSeries(n, z).Sum(x) is var (formula, radius)
            && Domain.Conditions(formula, scope.Assumptions, x, n, z) is { } defined
            && SeriesValues.Check(
                summand,
                n,
                Zero,
                formula,
                z,
                3 * radius + 2 + I,
                scope.Assuming(defined)) is not Verdict.Refuted and var verdict)
        {
            var values = scope.ValuesOf(formula, z, point =>
                point.Magnitude > radius.Approximate().Real
                    ? null
                    : $"The series converges absolutely only where |{z}| > {radius}.");
            return (
                new ClosedForm(formula, "series", values)
                {
                    Conditions = scope.Plain(defined),
                    WhyUnverified = verdict.WhyUnchecked,
                },
                radius);
        }

        return (
            new Numerical("No formula was found.", "summation", SeriesValues.PartialSums(summand, n, Zero, z, scope)),
            null);
    }
}
