namespace Laplace.Symbolic;

/// <summary>What every application works within: the user's variables, values, facts and limits.</summary>
internal sealed class Scope
{
    /// <summary>An application makes several searches, and does algebra between them even where the searches are given no time.</summary>
    private const int Searches = 4, LeastSeconds = 10;

    private readonly Dictionary<Symbol, Expr> values;

    public Scope(TransformOptions? options, CancellationToken cancel)
    {
        options ??= new();
        values = options.Values.BySymbol();
        (Time, Frequency, Cancel) = (new(options.TimeVariable), new(options.FrequencyVariable), cancel);

        // The request refuses bad options.
        _ = new Request(One, Direction.Inverse, options);
        Options = options with { Values = ImmutableDictionary<string, Expr>.Empty, Assumptions = [.. options.Assumptions.Select(Bind)] };
    }

    public Symbol Time { get; }

    public Symbol Frequency { get; }

    /// <summary>The options for formulas that <see cref="Bind"/> has been applied to.</summary>
    public TransformOptions Options { get; }

    public CancellationToken Cancel { get; }

    public Assumptions Assumptions => new(Options.Assumptions);

    /// <summary>The digits of roots that values are computed from.</summary>
    public int FinerDigits => Math.Min((Options.Digits ?? DecimalValue.PlainDigits) + PointValues.ExtraRootDigits, Evaluator.MaxDigits);

    /// <summary>The formula with the user's values in it.</summary>
    /// <exception cref="ArgumentException">It is then undefined.</exception>
    public Expr Bind(Expr x) => (values.Count == 0 ? x : x.Replace(values)) is var bound && !bound.HasUndefined ? bound
        : throw new ArgumentException($"{x} is undefined: it divides by zero, or meets a pole.");

    /// <summary>The same scope with further facts.</summary>
    public Scope Assuming(IEnumerable<Expr> facts) => new(Options with { Assumptions = Assumptions.And(facts).Facts }, Cancel);

    /// <summary>The same scope for a step that needs a formula, whatever method the values are to come from.</summary>
    public Scope Symbolically() => new(Options with { Method = TransformMethod.Automatic }, Cancel);

    /// <summary>The same scope for finding decimal roots again, to more digits than the values show.</summary>
    public Scope WithFinerRoots() => new(Options with { Digits = FinerDigits }, Cancel);

    public Answer Forward(Expr f) => LaplaceTransform.Forward(f, Options, Cancel);

    public Answer Inverse(Expr image) => LaplaceTransform.Inverse(image, Options, Cancel);

    /// <summary>Runs algebra under a limit of time and size. Passing it is a refusal.</summary>
    public TResult Guard<TResult>(Func<TResult> work, Func<string, TResult> refuse)
    {
        try
        {
            return Budget.Within(
                TimeSpan.FromSeconds(Searches * Math.Clamp(Options.Timeout.TotalSeconds, LeastSeconds, int.MaxValue)), work, Cancel);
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

    /// <summary>Whether a relation holds, by the facts or, between constants, by their values; null where that is open.</summary>
    public bool? Decide(Expr condition) => Assumptions.Decide(condition)
        ?? (condition is Relation { Margin: { SymbolMask: 0 } margin } relation
            && margin.Evaluate(null, Cancel).Estimate is { HasValue: true } value
            ? (relation.Accepted & (Math.Abs(value.Value.Real) > value.Error ? Signs.Of(Math.Sign(value.Value.Real)) : Sign.Zero)) != 0
            : null);

    /// <summary>The conditions that neither the facts nor the others imply, as a person would write them.</summary>
    public ImmutableArray<Expr> Plain(IEnumerable<Expr> conditions) => new Parameters(One, T, Assumptions).Conditions(conditions);

    /// <summary>Whether the formula is zero: by algebra, or where it holds functions, at a point of no special kind.</summary>
    public bool IsZero(Expr x) =>
        x.Vanishes() || (x is not Number && x.Contains(node => node is Call) && !x.HasUnknown
        && x.Replace(Assumptions.Sample(x.FreeSymbols(), 0) ?? []) is { SymbolMask: 0 } constant
        && constant.Evaluate(null, Cancel).Estimate is { HasValue: true } value && value.Value.Magnitude <= value.Error);

    /// <summary>The limit of a formula with one free symbol as that falls to zero.</summary>
    public DecimalValue AtZero(Expr x, Symbol variable, int? digits = null) =>
        new PointValues(Differentiation.Pin(x), variable, digits, Effort.ForValues(1, digits, Cancel)).AtZeroFromAbove();

    /// <summary>The values of a formula wherever nothing speaks against the point.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="variable">Its variable.</param>
    /// <param name="objection">Why a point has no value; null where it has one.</param>
    /// <param name="rootDigits">The digits of its decimal roots, where it holds any.</param>
    public ComputedValues ValuesOf(Expr formula, Symbol variable, Func<Complex, string?> objection, int? rootDigits = null) =>
        new((points, cancel) =>
    {
        Evaluator.RequireValues(Impulses.RegularPart(formula), variable);
        var effort = Effort.ForValues(points.Count, Options.Digits, cancel);
        effort.RootDigits = rootDigits;
        var values = new PointValues(
            Differentiation.Pin(Impulses.RegularPart(formula)), variable, Options.Digits, effort)
        { TakesLimits = true };
        return points.Select(point =>
            objection(point.Approximate()) is { } reason ? DecimalValue.Withheld(reason, PointValues.Method) : values.At(point));
    });
}
