namespace Laplace.Symbolic;

/// <summary>The strip Left &lt; Re s &lt; Right. Either edge may be infinite.</summary>
public sealed record Strip(Expr Left, Expr Right)
{
    /// <summary>The left edge.</summary>
    public Expr Left { get; init => field = Edge(value); } = Edge(Left);

    /// <summary>The right edge.</summary>
    public Expr Right { get; init => field = Edge(value); } = Edge(Right);

    private static Expr Edge(Expr edge) => edge ?? throw new ArgumentNullException(nameof(edge));
}
