namespace Laplace.Symbolic.Rules;

/// <summary>When the search turns to a rule, and when it stops looking for a better answer.</summary>
internal enum Stage
{
    /// <summary>What the rule gives is the answer.</summary>
    Decisive,

    /// <summary>Tried until an answer is short.</summary>
    Direct,

    /// <summary>Leads to another problem. Tried until an answer is free of obscure names.</summary>
    Restating,

    /// <summary>Tried only while there is no answer at all.</summary>
    LastResort,
}

/// <summary>One way from a problem to its derivations. A null among them is a way that led nowhere.</summary>
/// <param name="Name">What the rule does, as a step of a derivation says it.</param>
/// <param name="Stage">When it is tried.</param>
/// <param name="Guard">A quick test of whether it can apply.</param>
/// <param name="Apply">The derivations, computed as they are asked for.</param>
internal sealed record Rule(
    string Name,
    Stage Stage,
    Func<Expr, bool> Guard,
    Func<Expr, Search, IEnumerable<Derivation?>> Apply)
{
    public Rule(string name, Stage stage, Func<Expr, bool> guard, Func<Expr, Search, Derivation?> apply)
        : this(name, stage, guard, (x, search) => [apply(x, search)])
    {
    }

    /// <summary>Whether the rule takes a whole formula. The others take one product.</summary>
    public bool TakesSums { get; private init; }

    public Rule OnSums => this with { TakesSums = true };

    /// <summary>
    /// The same rule, tried at most once on a path of the search, because it could undo another or lead back to itself.
    /// </summary>
    public Rule Once => this with
    {
        Apply = (x, search) => search.Restating(Name) is { } deeper ? Apply(x, deeper) : [],
    };

    /// <summary>The same rule for the problem as it was given, because it is too costly for each restatement.</summary>
    public Rule Unrestated => this with { Apply = (x, search) => search.IsRestated ? [] : Once.Apply(x, search) };

    public static bool Always(Expr _) => true;

    /// <summary>A rule that writes the formula in another way, and starts again.</summary>
    public static Rule Restatement(
        string name,
        Stage stage,
        Func<Expr, bool> guard,
        Func<Expr, Expr> rewrite,
        Func<Expr, Search, Derivation?> solve) => new Rule(name, stage, guard, (x, search) =>
            rewrite(x) is var restated && restated != x && restated != Undefined
                ? solve(restated, search)?.After(name, x, restated)
                : null).Once;
}
