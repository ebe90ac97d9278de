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
        var scope = ScopeOf(options, cancel);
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

    /// <summary>The sequence x(n), n = 0, 1, 2, …, whose transform is X(z).</summary>
    /// <param name="image">X(z).</param>
    /// <param name="options">The facts, values and limits. The variables are n and z unless they are set.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Inverse(Expr image, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        var scope = ScopeOf(options, cancel);
        var x = scope.Bind(image);
        return x.Has(scope.Time) || x is Relation or ListOf
            ? throw new ArgumentException($"A Z-transform is a formula in {scope.Frequency}, which {image} is not.")
            : scope.Guard<Answer>(() => SequenceOf(x, scope), reason => new NoTransform(reason));
    }

    /// <summary>
    /// Solves linear difference equations with constant coefficients, and their conditions. Terms that no condition
    /// fixes stay in the answer, as y(0) and y(1).
    /// </summary>
    /// <param name="equations">Such as y(n + 2) = y(n + 1) + y(n), y(0) = 0 and y(1) = 1.</param>
    /// <param name="options">The facts, values and limits. The variables are n and z unless they are set.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static EquationSolution Solve(
        IEnumerable<Expr> equations, TransformOptions? options = null, CancellationToken cancel = default)
    {
        equations = Expr.Items(equations);
        var scope = ScopeOf(options, cancel);
        return scope.Guard(
            () => new DifferenceEquations(new(equations, Zero, scope), scope).Solve(),
            reason => new() { Refusal = reason });
    }

    private static Scope ScopeOf(TransformOptions? options, CancellationToken cancel) => new(
        (options ??= new()) is { TimeVariable: "t", FrequencyVariable: "s" }
            ? options with { TimeVariable = "n", FrequencyVariable = "z" }
            : options,
        cancel);

    private static ClosedForm SequenceOf(Expr image, Scope scope)
    {
        var (n, z, sequences) = (scope.Time, scope.Frequency, new Sequences(scope));
        var x = sequences.Of(image);
        var defined = Domain.Conditions(x, scope.Assumptions, image, n, z) ?? [];
        var verdict = SeriesValues.Check(
            x * Pow(z, -n), n, Zero, image, z, 3 * sequences.Radius + 2 + I, scope.Assuming(defined));
        return verdict is Verdict.Refuted
            ? throw new RefusalException("A sequence was found, but its series has another sum.")
            : new(x, "series", Sequences.ValuesOf(x, 0, scope))
            {
                Conditions = scope.Plain(defined),
                WhyUnverified = verdict.WhyUnchecked,
                Steps = sequences.Sheet.Steps,
            };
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
