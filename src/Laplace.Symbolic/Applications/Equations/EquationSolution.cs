namespace Laplace.Symbolic;

/// <summary>The solution of linear equations, or the reason why there is none.</summary>
public sealed class EquationSolution
{
    internal EquationSolution()
    {
    }

    /// <summary>
    /// Why the problem is not solved: it is nonlinear, inconsistent or of another unsupported kind. Null where it is
    /// solved.
    /// </summary>
    public string? Refusal { get; internal init; }

    /// <summary>
    /// Each unknown function for t &gt; 0, by name: a formula that was put back into the equations, or values.
    /// </summary>
    public ImmutableSortedDictionary<string, Transformed> Functions { get; internal init; } =
        ImmutableSortedDictionary<string, Transformed>.Empty;

    /// <summary>Whether a delayed term reaches back before 0, so that the solution depends on the history.</summary>
    public bool UsesHistory { get; internal init; }

    /// <summary>What a reader should know besides the formulas, such as that there is a second solution.</summary>
    public ImmutableArray<string> Notes { get; internal init; } = [];

    /// <summary>
    /// The first index from which the solution of difference equations holds; null for other equations.
    /// </summary>
    public int? FirstIndex { get; internal init; }

    /// <summary>The equations in s, or in z.</summary>
    public ImmutableArray<Expr> TransformedEquations { get; internal init; } = [];

    /// <summary>Their solution, as equations such as <c>Y(s) == 3/(s + 2)</c>.</summary>
    public ImmutableArray<Expr> Transforms { get; internal init; } = [];

    /// <summary>Each unknown function, or the refusal.</summary>
    public override string ToString() =>
        Refusal ?? string.Join(", ", Functions.Select(unknown => $"{unknown.Key} = {unknown.Value}"));
}
