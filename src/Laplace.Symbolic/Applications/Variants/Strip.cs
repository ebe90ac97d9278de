namespace Laplace.Symbolic;

/// <summary>The strip Left &lt; Re s &lt; Right. Either edge may be infinite.</summary>
public sealed record Strip(Expr Left, Expr Right);
