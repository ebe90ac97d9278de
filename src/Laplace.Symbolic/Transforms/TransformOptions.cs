namespace Laplace.Symbolic;

/// <summary>What a transform is given besides the function.</summary>
public sealed record TransformOptions
{
    /// <summary>Facts about parameters: relations such as <c>a &gt; 0</c>, and <c>integer(n)</c>.</summary>
    public ImmutableArray<Expr> Assumptions { get; init; } = [];

    /// <summary>Values for parameters, which are put in before the transform is sought.</summary>
    public IReadOnlyDictionary<string, Expr> Values { get; init; } = ImmutableDictionary<string, Expr>.Empty;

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

    /// <summary>The name of the variable of f.</summary>
    public string TimeVariable { get; init; } = "t";

    /// <summary>The name of the variable of F.</summary>
    public string FrequencyVariable { get; init; } = "s";

    /// <summary>The digits of decimal roots: those asked for, and at least those of a double.</summary>
    internal int RootDigits => Math.Max(Digits ?? 0, DecimalValue.PlainDigits);

    internal bool SeeksFormula => Method is TransformMethod.Automatic or TransformMethod.MeijerG;
}
