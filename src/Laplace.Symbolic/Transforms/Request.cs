using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Laplace.Symbolic.Transforms;

/// <summary>
/// A user's query made ready for the engine: validated, with its values put in and its variables named t and s.
/// </summary>
internal sealed partial class Request
{
    private readonly Dictionary<Symbol, Expr> inward = [], outward = [];
    private readonly Givens givens;

    /// <exception cref="ArgumentException">The input is bad.</exception>
    public Request(Expr function, Direction direction, TransformOptions options)
    {
        (Direction, Options) = (direction, options);
        Validate(function, direction, options);
        PlanNames(options.TimeVariable, options.FrequencyVariable);
        givens = Givens.Of(options);
        Function = Bind(function);
        Function = direction == Direction.Forward ? Impulses.Explicit(Function, PlainT) : Function;
        if (Domain.IsUndefined(Function))
        {
            throw new ArgumentException("The function is undefined: it divides by zero, or meets a pole.");
        }

        if (HasStrayInfinity(Function))
        {
            throw new ArgumentException(
                "The function is infinite. inf may stand only as a limit of a sum, an integral or a range.");
        }

        // Facts about the variables, such as s > 0, say nothing new.
        Assumptions = new([.. givens.Facts.Select(Inward).Where(fact => !fact.Has(PlainT) && !fact.Has(PlainS))]);
    }

    public Direction Direction { get; }

    public TransformOptions Options { get; }

    public Expr Function { get; }

    public Assumptions Assumptions { get; }

    /// <summary>The variable of the answer.</summary>
    public Symbol Variable => Direction == Direction.Forward ? PlainS : PlainT;

    public InversionMethod InversionMethod => Options.Method switch
    {
        TransformMethod.ValsaBrancik => InversionMethod.ValsaBrancik,
        TransformMethod.Talbot => InversionMethod.Talbot,
        TransformMethod.Hyperbola => InversionMethod.Hyperbola,
        TransformMethod.DeHoog => InversionMethod.DeHoog,
        TransformMethod.Stehfest => InversionMethod.Stehfest,
        TransformMethod.ReproducingKernel => InversionMethod.ReproducingKernel,
        _ => InversionMethod.Automatic,
    };

    public Outcome Search(int extraDigits, CancellationToken cancel) => Search(Function, extraDigits, cancel);

    /// <summary>The search for the transform of any function, under this request's options.</summary>
    public Outcome Search(Expr function, int extraDigits, CancellationToken cancel)
    {
        var options = new SearchOptions(Assumptions, Options) { ExtraDigits = extraDigits };
        return Direction == Direction.Forward
            ? FormulaSearch.Forward(function, options, cancel)
            : FormulaSearch.Inverse(function, options, cancel);
    }

    /// <summary>An expression in the user's names, with its values put in and in the engine's names.</summary>
    public Expr Bind(Expr x) => Inward(givens.Bind(x));

    /// <summary>An expression of the engine's in the user's names.</summary>
    [return: NotNullIfNotNull(nameof(x))]
    public Expr? Outward(Expr? x) => outward.Count == 0 ? x : x?.Replace(outward);

    /// <summary>A message of the engine's in the user's names.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public string? Outward(string? text) => outward.Count == 0 || text is null
        ? text
        : Word().Replace(text, word => outward.GetValueOrDefault(new(word.Value))?.ToString() ?? word.Value);

    public DerivationStep Outward(DerivationStep step) =>
        new(Outward(step.Explanation), Outward(step.Before), Outward(step.After));

    /// <summary>
    /// Refuses, in the user's names, to give numbers for a formula of this variable that has other unknowns.
    /// </summary>
    public void RequireValues(Expr formula, Symbol variable) =>
        Evaluator.RequireValues(Outward(formula), (Symbol)Outward(variable));

    private static void Validate(Expr function, Direction direction, TransformOptions options)
    {
        var (time, frequency) = (options.TimeVariable, options.FrequencyVariable);
        Evaluator.RequireDigits(options.Digits);
        var wrong = direction == Direction.Forward ? frequency : time;
        var problem = options switch
        {
            _ when string.IsNullOrWhiteSpace(time) || string.IsNullOrWhiteSpace(frequency) || time == frequency =>
                "The two variables need two names.",
            _ when !Enum.IsDefined(options.Method) => $"{options.Method} is no method.",
            _ when options.Timeout < TimeSpan.Zero => "The timeout must not be negative.",
            _ when function is Relation or ListOf => $"{function} is not a function.",
            _ when options.Values.Keys.FirstOrDefault(name => name == time || name == frequency) is { } name =>
                $"{name} is a variable of the transform, not a parameter that takes a value.",
            _ when options.Values.Values.Append(function).Any(x => x.Has(new Symbol(wrong))) =>
                direction == Direction.Forward
                    ? $"{function} holds {frequency}, but a transform takes a function of {time}. "
                        + "Was the inverse meant?"
                    : $"{function} holds {time}, but an inverse takes a function of {frequency}. "
                        + "Was the transform meant?",
            { Support: var (start, end) } when !(start < end && double.IsFinite(end - start)) =>
                "The support must be finite and end after it starts.",
            { Method: TransformMethod.Spline } when direction == Direction.Inverse =>
                "Spline is a method for a transform. An inverse from samples takes the method randomized.",
            { Method: > TransformMethod.Numeric and not TransformMethod.Spline } when direction == Direction.Forward =>
                $"{options.Method} is a method of inversion. A transform takes the methods automatic, "
                + "meijerg, numeric and spline.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new ArgumentException(problem);
        }
    }

    private static bool HasStrayInfinity(Expr x) => x switch
    {
        Call(Head.Sum or Head.Integral, [var body, ..]) => HasStrayInfinity(body),
        Relation => false,
        _ => x == Infinity || x.Parts.Any(HasStrayInfinity),
    };

    /// <summary>
    /// The variables become t and s, and parameters that have those names take names that nobody can type.
    /// </summary>
    private void PlanNames(string time, string frequency)
    {
        string[] given = [time, frequency], own = ["t", "s"];
        var displaced = own.Except(given).Select(name => (First: name, Second: name + "__"));
        foreach (var (from, to) in given.Zip(own).Concat(displaced).Where(pair => pair.First != pair.Second))
        {
            (inward[new(from)], outward[new(to)]) = (new Symbol(to), new Symbol(from));
        }
    }

    private Expr Inward(Expr x) => inward.Count == 0 ? x : x.Replace(inward);

    /// <summary>A whole name, but not the s of a possessive.</summary>
    [GeneratedRegex(@"(?<![\w'])\w+")]
    private static partial Regex Word();
}
