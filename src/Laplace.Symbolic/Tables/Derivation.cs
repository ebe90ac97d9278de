namespace Laplace.Symbolic;

/// <summary>One line of a derivation.</summary>
/// <param name="Explanation">What is done, in words.</param>
/// <param name="Before">What the rule is applied to, if anything.</param>
/// <param name="After">What it gives, if anything.</param>
public sealed record DerivationStep(string Explanation, Expr? Before = null, Expr? After = null);
