namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>The reader's place in the tokens, and what it has noted on the way.</summary>
internal sealed class TokenStream
{
    private readonly string text;
    private readonly List<Token> tokens;
    private readonly List<string> notes = [];

    public TokenStream(string text, ReadingSettings settings)
    {
        this.text = text;
        tokens = Leibniz.Respell(TransformSign.Drop(Lexer.Split(text), text), settings.Variables);
        tokens = ForeignSpellings.Respell(tokens, settings);
        tokens = settings.IsEquation ? MissingCommas.Insert(tokens, text, Note) : tokens;
        tokens = new Sentences(settings, Note).Respell(tokens);
    }

    public int Position { get; private set; }

    public Token Current => tokens[Position];

    public ImmutableArray<string> Notes => [.. notes.Distinct()];

    public bool HasDecimals { get; set; }

    public IReadOnlyList<Token> All => tokens;

    /// <summary>Whether the current token follows the one before with no space.</summary>
    public bool IsTight => Position > 0 && this[-1].End >= Current.Start;

    /// <summary>The token so far from the current one; the end beyond either end.</summary>
    public Token this[int offset] => (uint)(Position + offset) < tokens.Count ? tokens[Position + offset] : tokens[^1];

    public Token Next() => Current.Kind == TokenKind.End ? Current : tokens[Position++];

    public bool Take(string mark)
    {
        var found = Current.Is(mark);
        Position += found ? 1 : 0;
        return found;
    }

    public void Close(string mark, Token opening)
    {
        if (!Take(mark))
        {
            throw Current.Kind == TokenKind.End
                ? Error($"'{Typed(opening)}' is never closed.", opening)
                : Unexpected($"'{mark}'");
        }
    }

    /// <summary>
    /// Whether the mark stands in the bracket whose content starts so far ahead, outside any inner bracket.
    /// </summary>
    public bool BracketHolds(string mark, int ahead)
    {
        for (var level = 0; level >= 0 && this[ahead].Kind != TokenKind.End; ahead++)
        {
            level += this[ahead].Nesting;
            if (level == 0 && this[ahead].Is(mark))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Cuts the current word in two, where it was two words run together.</summary>
    public void Cut(int length)
    {
        var token = Current;
        var middle = Math.Min(token.Start + length, token.End);
        tokens[Position] = token with { Text = token.Text[..length], End = middle };
        tokens.InsertRange(
            Position + 1,
            Lexer.Split(token.Text[length..])[..^1].Select(part => part with { Start = middle, End = token.End }));
    }

    /// <summary>The tokens within the bracket that opens here.</summary>
    public List<Token> Enclosed() => tokens[(Position + 1)..Math.Max(tokens.Partner(Position), Position + 1)];

    public string Typed(Token token) => text[token.Start..token.End];

    /// <summary>The text from a token to the last one read.</summary>
    public string TypedSince(Token token) => text[token.Start..Math.Max(token.Start, this[-1].End)];

    public void Note(string note) => notes.Add(note);

    public SyntaxException Error(string cause, Token token) => new(cause, text, token.Start);

    public SyntaxException Unexpected(string wanted) => Error(
        Current.Kind == TokenKind.End ? $"the formula ends where {wanted} should follow."
            : $"expected {wanted}, but found '{Typed(Current)}'.",
        Current);
}
