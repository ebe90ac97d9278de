namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>A formula laid out as a textbook would print it, before it is spelled in any notation.</summary>
internal abstract record Shown
{
    /// <summary>A whole number or a decimal with no sign, such as <c>12</c>, <c>0.83</c> or <c>2.5e-7</c>.</summary>
    public sealed record Digits(string Text) : Shown;

    /// <summary>A symbol or a constant.</summary>
    public sealed record Name(string Text, bool IsConstant) : Shown;

    public sealed record Terms(ImmutableArray<Quotient> Items) : Shown;

    /// <summary>±(above · …)/(below · …). <paramref name="Above"/> is never empty.</summary>
    public sealed record Quotient(bool IsNegative, ImmutableArray<Shown> Above, ImmutableArray<Shown> Below) : Shown;

    public sealed record Raised(Shown Base, Shown Exponent) : Shown;

    public sealed record Exponential(Shown Exponent) : Shown;

    public sealed record Root(Shown Radicand) : Shown;

    /// <summary>
    /// A call with all its arguments. <paramref name="OmitsOptional"/> says that the optional one has its default.
    /// </summary>
    public sealed record Applied(Function Function, ImmutableArray<Shown> Arguments, bool OmitsOptional) : Shown;

    public sealed record Primed(string Function, int Order, Shown Argument) : Shown;

    /// <summary>L{…} or L⁻¹{…}, in a line of a derivation.</summary>
    public sealed record Transform(bool IsInverse, Shown Operand) : Shown;

    public sealed record Listed(ImmutableArray<Shown> Items) : Shown;

    public sealed record Compared(Shown Left, string Operator, Shown Right) : Shown;
}
