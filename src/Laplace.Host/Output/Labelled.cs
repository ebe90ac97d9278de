namespace Laplace.Host.Output;

/// <summary>A formula, printed as <c>F(s) = …</c>, or alone where the label is empty.</summary>
internal sealed record Labelled(string Label, Expr Formula)
{
    /// <summary>The formula in real functions, for each kind of damping that its parameters allow.</summary>
    public ImmutableArray<DampingCase> Cases { get; init; } = [];

    /// <summary>One formula for all cases. The general one holds on both sides of the critical case.</summary>
    public Expr Whole => Cases is [_, var critical, _]
        ? Expr.Call(Head.Piecewise, critical.Formula, critical.Condition, Formula)
        : Formula;
}
