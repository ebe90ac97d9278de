namespace Laplace.Symbolic.Applications;

/// <summary>What every application works within: the user's variables, values, facts and limits.</summary>
internal sealed class Scope
{
    /// <summary>The steps of an application: several searches and checks, and the algebra between them.</summary>
    private const long MostSteps = 40 * Budget.StepsInSecond;

    private readonly Givens givens;

    public Scope(TransformOptions? options, CancellationToken cancel)
    {
        options ??= new();
        givens = Givens.Of(options);
        (Time, Frequency, Cancel) = (new(options.TimeVariable), new(options.FrequencyVariable), cancel);

        // The request refuses bad options.
        _ = new Request(One, Direction.Inverse, options);
        Options = options with { Values = ImmutableDictionary<string, Expr>.Empty, Assumptions = givens.Facts };
        Assumptions = new(givens.Facts);
    }

    public Symbol Time { get; }

    public Symbol Frequency { get; }

    /// <summary>The options for formulas that <see cref="Bind"/> has been applied to.</summary>
    public TransformOptions Options { get; }

    public CancellationToken Cancel { get; }

    public Assumptions Assumptions { get; }

    /// <summary>The digits of roots that values are computed from.</summary>
    public int FinerDigits =>
        Math.Min((Options.Digits ?? DecimalValue.PlainDigits) + PointValues.ExtraRootDigits, Evaluator.MaxDigits);

    /// <summary>The formula with the user's values in it.</summary>
    /// <exception cref="ArgumentException">It is then undefined.</exception>
    public Expr Bind(Expr x) => givens.Bind(x) is var bound && !Domain.IsUndefined(bound) ? bound
        : throw new ArgumentException($"{x} is undefined: it divides by zero, or meets a pole.");

    /// <summary>The same scope with further facts.</summary>
    /// <remarks>A fact that the others rule out is dropped, since it is not the user's.</remarks>
    public Scope Assuming(IEnumerable<Expr> facts) =>
        new(Options with { Assumptions = Assumptions.And(Assumptions.Consistent(facts)).Facts }, Cancel);

    /// <summary>The same scope for a step that needs a formula, whatever method the values are to come from.</summary>
    public Scope Symbolically() => new(Options with { Method = TransformMethod.Automatic }, Cancel);

    /// <summary>The same scope for finding decimal roots again, to more digits than the values show.</summary>
    public Scope WithFinerRoots() => new(Options with { Digits = FinerDigits }, Cancel);

    public Answer Forward(Expr f) => LaplaceTransform.Forward(f, Options, Cancel);

    public Answer Inverse(Expr image) => LaplaceTransform.Inverse(image, Options, Cancel);

    /// <summary>Runs algebra under a limit of steps and size. Passing it is a refusal.</summary>
    public TResult Guard<TResult>(Func<TResult> work, Func<string, TResult> refuse)
    {
        try
        {
            using var budget = Budget.Of(MostSteps, Cancel);
            return work();
        }
        catch (Exception failure) when (failure is TooLargeException or RefusalException)
        {
            return refuse(failure.Message);
        }
    }

    /// <summary>Values within the facts for all parameters of the formulas.</summary>
    /// <exception cref="RefusalException">None were found.</exception>
    public Dictionary<Symbol, Expr> Sample(params IEnumerable<Expr> formulas) =>
        Assumptions.Sample(List(formulas).FreeSymbols().Where(symbol => symbol != Time && symbol != Frequency), 0)?
            .Where(pair => pair.Key != Time && pair.Key != Frequency).ToDictionary()
        ?? throw new RefusalException(TrialValues.NoneFound);

    /// <summary>Whether a relation holds; null where that is open.</summary>
    public bool? Decide(Expr condition) => Assumptions.Decide(condition)
        ?? (condition is Relation { Margin: { SymbolMask: 0 } margin } relation
            ? OfConstant(margin, relation.Accepted)
            : null);

    private bool? OfConstant(Expr margin, Sign accepted) => margin.Vanishes() ? accepted.HasFlag(Sign.Zero)
        : margin.Evaluate(null, Cancel).Estimate is { HasValue: true } value && Math.Abs(value.Value.Real) > value.Error
            ? accepted.HasFlag(Signs.Of(Math.Sign(value.Value.Real)))
            : null;

    /// <summary>The conditions that neither the facts nor the others imply, as a person would write them.</summary>
    public ImmutableArray<Expr> Plain(IEnumerable<Expr> conditions) =>
        new Parameters(One, T, Assumptions).Conditions(conditions);

    /// <summary>
    /// Whether the formula is zero: by algebra, or where it holds functions, at a point of no special kind.
    /// </summary>
    public bool IsZero(Expr x) =>
        x.Vanishes() || (x is not Number && x.Contains(node => node is Call) && !x.HasUnknown
        && x.Replace(Assumptions.Sample(x.FreeSymbols(), 0) ?? []) is { SymbolMask: 0 } constant
        && constant.Evaluate(null, Cancel).Estimate is { HasValue: true } value
        && value.Value.Magnitude <= value.Error);

    /// <summary>The limit of a formula with one free symbol as that falls to zero.</summary>
    public DecimalValue AtZero(Expr x, Symbol variable, int? digits = null)
    {
        using var budget = Evaluator.BudgetFor(1, digits, Cancel);
        return new PointValues(Differentiation.Pin(x), variable, digits, new()).AtZeroFromAbove();
    }

    /// <summary>The values of a formula wherever nothing speaks against the point.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="variable">Its variable.</param>
    /// <param name="objection">Why a point has no value; null where it has one.</param>
    /// <param name="rootDigits">The digits of its decimal roots, where it holds any.</param>
    public ComputedValues ValuesOf(
        Expr formula, Symbol variable, Func<Complex, string?> objection, int? rootDigits = null) =>
            new((points, cancel) =>
        {
            Evaluator.RequireValues(Impulses.RegularPart(formula), variable);
            var context = new EvaluationContext { RootDigits = rootDigits };
            using var budget = Evaluator.BudgetFor(points.Count, Options.Digits, cancel);
            var values = new PointValues(
                Differentiation.Pin(Impulses.RegularPart(formula)), variable, Options.Digits, context)
            { TakesLimits = true };
            return [.. points.Select(point =>
                objection(point.Approximate()) is { } reason
                    ? DecimalValue.Withheld(reason, PointValues.Method)
                    : values.At(point))];
        });
}
