namespace Laplace.Host.Output;

/// <summary>A formula, printed as <c>F(s) = …</c>, or alone where the label is empty.</summary>
internal sealed record Labelled(string Label, Expr Formula);
