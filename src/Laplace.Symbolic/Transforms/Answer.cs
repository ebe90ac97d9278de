namespace Laplace.Symbolic;

/// <summary>
/// The result of a transform: a <see cref="ClosedForm"/>, a <see cref="Numerical"/> or a <see cref="NoTransform"/>.
/// </summary>
public abstract class Answer
{
    private protected Answer()
    {
    }
}

/// <summary>A transform that exists, and gives values.</summary>
public abstract class Transformed : Answer
{
    private protected Transformed(string method, IValueSource source) => (Method, Source) = (method, source);

    /// <summary>How the answer was found, such as "meijerg", "rational" or "quadrature".</summary>
    public string Method { get; }

    internal IValueSource Source { get; }

    /// <summary>The value at one s, or one t.</summary>
    /// <exception cref="ArgumentException">A parameter has no value.</exception>
    public Estimate At(Complex point) => At([point], CancellationToken.None)[0];

    /// <summary>The values at many points, which share work.</summary>
    /// <exception cref="ArgumentException">A parameter has no value.</exception>
    public Estimate[] At(ReadOnlySpan<Complex> points, CancellationToken cancel = default) =>
        Source.At([.. points], cancel);

    /// <summary>The values at exact points, to <see cref="TransformOptions.Digits"/> digits.</summary>
    /// <exception cref="ArgumentException">A parameter has no value, or a point is no constant.</exception>
    public ImmutableArray<DecimalValue> Evaluate(IReadOnlyList<Expr> points, CancellationToken cancel = default) =>
        Source.Evaluate(Expr.Items(points), cancel);
}

/// <summary>A formula. It has passed the numerical check, or is marked as one that could not be checked.</summary>
public sealed class ClosedForm : Transformed
{
    internal ClosedForm(Expr formula, string method, IValueSource source) : base(method, source) => Formula = formula;

    /// <summary>F(s), or f(t) for t &gt; 0.</summary>
    public Expr Formula { get; }

    /// <summary>The integral converges for Re s above this, which may be −inf. Null for an inverse.</summary>
    public Expr? Abscissa { get; internal init; }

    /// <summary>What the formula needs beyond the assumptions given.</summary>
    public ImmutableArray<Expr> Conditions { get; internal init; } = [];

    /// <summary>
    /// Whether the check was a proof in exact arithmetic, for all parameters, and not one by samples.
    /// </summary>
    public bool IsProved { get; internal init; }

    /// <summary>Whether a proof or quadrature confirmed the formula.</summary>
    public bool IsVerified => WhyUnverified is null;

    /// <summary>Why the formula could not be checked; null where it was.</summary>
    public string? WhyUnverified { get; internal init; }

    /// <summary>
    /// The derivation: by the methods of a first course where they suffice, and else by the rules used.
    /// </summary>
    public ImmutableArray<DerivationStep> Steps { get => LazySteps.Value; internal init => LazySteps = new(value); }

    /// <summary>The derivation is worked out only when it is asked for.</summary>
    internal Lazy<ImmutableArray<DerivationStep>> LazySteps { get; init; } = new(() => []);

    /// <summary>
    /// The line right of which all these transforms converge, as the entries of a matrix must; null for inverses.
    /// </summary>
    public static Expr? CommonAbscissa(IEnumerable<ClosedForm> forms)
    {
        ArgumentNullException.ThrowIfNull(forms);
        Expr[] abscissas = [.. forms.Select(form => form.Abscissa).OfType<Expr>()];
        return abscissas is [] ? null : abscissas.Aggregate(Derivation.Rightmost);
    }

    /// <summary>The formula.</summary>
    public override string ToString() => Formula.ToString();
}

/// <summary>A transform that is known by its values alone.</summary>
public sealed class Numerical : Transformed
{
    internal Numerical(string reason, string method, IValueSource source) : base(method, source) => Reason = reason;

    /// <summary>Why there is no formula.</summary>
    public string Reason { get; }

    /// <summary>The reason.</summary>
    public override string ToString() => Reason;
}

/// <summary>No transform exists.</summary>
public sealed class NoTransform : Answer
{
    internal NoTransform(string reason) => Reason = reason;

    /// <summary>The cause.</summary>
    public string Reason { get; }

    /// <summary>The reason.</summary>
    public override string ToString() => Reason;
}
