namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Questions on a list of tokens, for the passes that respell it before it is parsed.</summary>
internal static class TokenRuns
{
    extension(List<Token> tokens)
    {
        /// <summary>The text of a token; empty beyond either end.</summary>
        public string TextAt(int index) => (uint)index < tokens.Count ? tokens[index].Text : "";

        /// <summary>Where the bracket closes; the last place where it never does.</summary>
        public int Partner(int open)
        {
            var (at, level) = (open, 1);
            while (level > 0 && at < tokens.Count - 1)
            {
                level += tokens[++at].Nesting;
            }
            return at;
        }

        /// <summary>The places of the tokens outside all brackets, and of the brackets that open there.</summary>
        public IEnumerable<int> Outermost()
        {
            for (var k = 0; k < tokens.Count; k = tokens[k].Nesting > 0 ? Math.Max(tokens.Partner(k), k) + 1 : k + 1)
            {
                yield return k;
            }
        }

        /// <summary>The places of a mark outside all brackets.</summary>
        public int[] PlacesOf(string mark) => [.. tokens.Outermost().Where(k => tokens[k].Is(mark))];

        /// <summary>Whether a bracket opens here that has a comma of its own.</summary>
        public bool OpensList(int open) => open < tokens.Count - 1 && tokens[open].Nesting > 0
            && tokens[(open + 1)..tokens.Partner(open)].PlacesOf(",") is not [];
    }

    /// <summary>The tokens of an ASCII spelling, all at the place of one token of the text.</summary>
    public static List<Token> Spelled(string ascii, Token place) =>
        Lexer.Split(ascii)[..^1].ConvertAll(token => token with { Start = place.Start, End = place.End });
}
