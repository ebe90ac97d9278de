namespace Laplace.Symbolic;

/// <summary>
/// Property-based tests of a pair, or of the engine on one function. The same seed gives the same test. A parameter
/// that the assumptions do not bound is taken as positive.
/// </summary>
public static class Verifier
{
    private const long StepsForProperty = 3 * Budget.StepsInSecond;

    /// <summary>
    /// Tests that F is the transform of f, at random complex s in the right half-plane and random values of the
    /// parameters.
    /// </summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static PropertyResult Pair(
        Expr f, Expr image, TransformOptions? options = null, int seed = 0, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        ArgumentNullException.ThrowIfNull(image);
        const string Name = "pair";
        Request forward = new(f, Direction.Forward, options ??= new()),
            inverse = new(image, Direction.Inverse, options);
        var assumptions = WithDefaults(forward.Assumptions, forward.Function, inverse.Function);
        PropertyResult Test(EvaluationContext context)
        {
            var result =
                new RandomPairTest(forward.Function, inverse.Function, null, assumptions, context).Run(Name, seed);
            return result.Status == PropertyStatus.Holds
                && PairObjections.To(forward.Function, inverse.Function, assumptions, cancel) is { } objection
                    ? new(Name, PropertyStatus.Fails, objection)
                    : result;
        }

        return Outward(forward, Bounded(Name, Test, cancel));
    }

    /// <summary>
    /// Tests the engine's transform of f for agreement with quadrature, linearity, the rules for derivatives, shifts,
    /// delays, scaling and convolution, the initial and the final value, and the round trip.
    /// </summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static ImmutableArray<PropertyResult> Laws(
        Expr f, TransformOptions? options = null, int seed = 0, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(f);
        var request = new Request(f, Direction.Forward, options ?? new());
        return [.. Laws(request, g => request.Search(g, 0, cancel), seed, cancel)
            .Select(result => Outward(request, result))];
    }

    internal static ImmutableArray<PropertyResult> Laws(
        Request request, Func<Expr, Outcome> search, int seed, CancellationToken cancel)
    {
        const string Quadrature = "quadrature";
        var (f, outcome) = (request.Function, search(request.Function));
        var assumptions = request.Assumptions.And((outcome as Outcome.Found)?.Conditions ?? []);
        assumptions = WithDefaults(assumptions, f);
        var obstacle = Routine.Obstruction(f) is { } unknown ? $"{unknown} has no values"
            : (outcome as Outcome.Refused)?.Reason ?? Existence.WhyNoTransform(f, assumptions, cancel);
        var values = assumptions.Sample(TrialValues.ParametersOf(f), new Random(seed).Next(1, int.MaxValue));
        if (obstacle is not null || values is null)
        {
            return [new(Quadrature, PropertyStatus.Skipped, obstacle ?? TrialValues.NoneFound)];
        }

        return
        [
            outcome is Outcome.Found found
                ? Bounded(
                    Quadrature,
                    context => new RandomPairTest(
                        f, found.Formula, found.BranchAbscissa ?? found.Abscissa, assumptions, context)
                        .Run(Quadrature, seed),
                    cancel)
                : new(Quadrature, PropertyStatus.Skipped, "there is no formula to compare"),
            .. EngineLaws.All.Select(law => Bounded(law.Name, context =>
            {
                Comparison[] Compare(Expr g, Dictionary<Symbol, Expr> at) =>
                    law.Compare(new(g.Replace(at), search, seed, context, cancel));
                return Test(law.Name, law.Variable, f, values, assumptions, Compare);
            }, cancel)),
        ];
    }

    private static PropertyResult Test(
        string name, string variable, Expr f, Dictionary<Symbol, Expr> values, Assumptions assumptions,
        Func<Expr, Dictionary<Symbol, Expr>, Comparison[]> compare)
    {
        var comparisons = compare(f, values);
        if (!comparisons.Any(comparison => comparison.Differs))
        {
            return comparisons.Count(comparison => comparison.IsTelling) is > 0 and var count
                ? new(name, PropertyStatus.Holds, count == 1 ? "in the limit" : $"at {count} points")
                : new(
                    name,
                    PropertyStatus.Skipped,
                    "it does not apply to this function, or its sides could not be computed");
        }

        Comparison? Wrong(Expr g, Dictionary<Symbol, Expr> at) =>
            Array.Find(compare(g, at), comparison => comparison.Differs);
        var smallest = Shrinking.Shrink(f, g => Wrong(g, values) is not null);
        var simplest = Shrinking.Shrink(values, assumptions, at => Wrong(smallest, at) is not null);
        return Shrinking.Failure(
            name,
            smallest,
            simplest.Where(pair => smallest.Has(pair.Key)).ToDictionary(),
            variable,
            Wrong(smallest, simplest)!);
    }

    private static Assumptions WithDefaults(Assumptions assumptions, params Expr[] formulas) =>
        assumptions.And(TrialValues.PositiveUnlessBounded(TrialValues.ParametersOf(formulas), assumptions));

    private static PropertyResult Outward(Request request, PropertyResult result) => new(
        result.Name,
        result.Status,
        request.Outward(result.Detail),
        result.Counterexample is not { } x ? null : new(
            request.Outward(x.Function),
            x.Values.ToDictionary(pair => request.Outward(new Symbol(pair.Key)).ToString(), pair => pair.Value),
            x.Point, x.Expected, x.Found));

    private static PropertyResult Bounded(
        string name, Func<EvaluationContext, PropertyResult> test, CancellationToken cancel)
    {
        try
        {
            using var budget = Budget.Of(StepsForProperty, cancel);
            return test(new() { IsRough = true });
        }
        catch (TooLargeException)
        {
            return new(name, PropertyStatus.Skipped, "it would take too long");
        }
    }
}
