namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>The part that a run of characters plays in a formula.</summary>
internal enum Role
{
    Variable,
    Upright,
    Number,
    Operator,

    /// <summary>The gap between two factors, or beside an operator.</summary>
    Space,
}

/// <summary>A formula in two dimensions, from which MathML and the drawing for a terminal are made.</summary>
internal abstract record MathBox
{
    public sealed record Glyphs(Role Role, string Text) : MathBox;

    public sealed record Row(ImmutableArray<MathBox> Items) : MathBox;

    public sealed record Fraction(MathBox Above, MathBox Below) : MathBox;

    public sealed record Scripted(MathBox Base, MathBox? Lower, MathBox? Upper) : MathBox;

    public sealed record Radical(MathBox Radicand) : MathBox;

    /// <summary>Brackets as tall as their content. Either may be empty.</summary>
    public sealed record Fenced(string Opening, MathBox Content, string Closing) : MathBox;

    public sealed record Table(ImmutableArray<ImmutableArray<MathBox>> Rows, bool IsFlushLeft) : MathBox;
}
