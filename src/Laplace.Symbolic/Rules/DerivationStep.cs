namespace Laplace.Symbolic;

/// <summary>One line of a derivation.</summary>
public sealed record DerivationStep
{
    internal DerivationStep(string explanation, Expr? before, Expr? after) =>
        (Explanation, Before, After) = (explanation, before, after);

    /// <summary>What is done, in words.</summary>
    public string Explanation { get; }

    /// <summary>What the rule is applied to, if anything.</summary>
    public Expr? Before { get; }

    /// <summary>What it gives, if anything.</summary>
    public Expr? After { get; }

    /// <summary>The same step with both formulas rewritten.</summary>
    internal DerivationStep Map(Func<Expr, Expr> change) =>
        new(Explanation, Before is null ? null : change(Before), After is null ? null : change(After));
}
