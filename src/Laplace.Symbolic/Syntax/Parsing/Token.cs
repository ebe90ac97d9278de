namespace Laplace.Symbolic.Syntax.Parsing;

internal enum TokenKind
{
    Number,
    Name,
    Mark,
    End,
}

/// <summary>A word of the input in its ASCII spelling, which stood at [Start, End) in the text.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Start, int End)
{
    /// <summary>1 for a bracket that opens, and −1 for one that closes.</summary>
    public int Nesting => Text switch { "(" or "[" or "{" => 1, ")" or "]" or "}" => -1, _ => 0 };

    public bool Is(string mark) => Kind == TokenKind.Mark && Text == mark;

    /// <summary>Whether a formula could end here.</summary>
    public bool EndsOperand => Kind is TokenKind.Number or TokenKind.Name || Nesting < 0 || Text is "'" or "!";

    /// <summary>A mark at the end of this token, which stands for something that was not typed.</summary>
    public Token Mark(string mark) => new(TokenKind.Mark, mark, End, End);
}
