namespace Laplace.Symbolic;

/// <summary>What a transform is given besides the function.</summary>
public sealed record TransformOptions
{
    /// <summary>The most digits that may be asked for.</summary>
    public static int MostDigits => Evaluator.MaxDigits;

    /// <summary>Facts about parameters: relations such as <c>a &gt; 0</c>, and <c>integer(n)</c>.</summary>
    public ImmutableArray<Expr> Assumptions { get; init => field = value.IsDefault ? [] : Expr.Items(value); } = [];

    /// <summary>Values for parameters, which are put in before the transform is sought.</summary>
    public IReadOnlyDictionary<string, Expr> Values { get; init => field = NotNull(value); } =
        ImmutableDictionary<string, Expr>.Empty;

    /// <summary>The method.</summary>
    public TransformMethod Method { get; init; }

    /// <summary>
    /// The correct digits wanted of values at exact points and of decimal roots; null for those of a double.
    /// </summary>
    public int? Digits { get; init; }

    /// <summary>The time allowed for the search for a formula, after which the numerical method takes over.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Table rows of your own, which are tried before the built-in ones.</summary>
    public ImmutableArray<TransformTable> Tables { get; init; } = [];

    /// <summary>What is known of f, and the seed, where an inverse comes from randomized recovery.</summary>
    public RecoveryOptions Recovery
    {
        get; init =>
        field = value ?? throw new ArgumentNullException(nameof(value));
    } = new();

    /// <summary>The times outside which f is zero, for randomized recovery; null where f has no end.</summary>
    public (double Start, double End)? Support { get; init; }

    /// <summary>The name of the variable of f.</summary>
    public string TimeVariable { get; init => field = NotNull(value); } = "t";

    /// <summary>The name of the variable of F.</summary>
    public string FrequencyVariable { get; init => field = NotNull(value); } = "s";

    /// <summary>The digits of decimal roots: those asked for, and at least those of a double.</summary>
    internal int RootDigits => Math.Max(Digits ?? 0, DecimalValue.PlainDigits);

    internal bool SeeksFormula => Method is TransformMethod.Automatic or TransformMethod.MeijerG;

    /// <summary>
    /// Whether a relation or <c>integer(n)</c> holds for all real parameters that the assumptions and values allow
    /// (true), or for none (false). Null where that is open, or could not be shown.
    /// </summary>
    public bool? Decide(Expr condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        var values = Values.BySymbol();
        var facts = new Assumptions([.. Assumptions.Select(fact => fact.Replace(values))]);
        return facts.Decide(condition.Replace(values));
    }

    /// <summary>
    /// The signs that <see cref="Verifier"/> takes for granted in these formulas: a &gt; 0 for each parameter
    /// that the assumptions do not bound.
    /// </summary>
    public ImmutableArray<Expr> DefaultSigns(params Expr[] formulas)
    {
        var names = Expr.List(formulas).Names.Except([TimeVariable, FrequencyVariable, .. Values.Keys]);
        return [.. TrialValues.PositiveUnlessBounded([.. names.Select(name => new Symbol(name))], new(Assumptions))];
    }

    private static TValue NotNull<TValue>(TValue value) => value ?? throw new ArgumentNullException(nameof(value));
}
