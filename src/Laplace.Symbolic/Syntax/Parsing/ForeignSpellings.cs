namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Respells Maple's D(y)(0), Maxima's 'diff and the quoted words in MATLAB's calls.</summary>
internal static class ForeignSpellings
{
    public static List<Token> Respell(List<Token> tokens, ReadingSettings settings)
    {
        for (var k = 0; k < tokens.Count; k++)
        {
            if (tokens[k].Is("'") && (k == 0 || !tokens[k - 1].EndsOperand))
            {
                Unquote(tokens, k);
            }
            else if (tokens[k].Text is "D" or "(" && Operator(tokens, k, 0) is var (name, order, end)
                && order > 0 && !settings.IsVariable(name) && (settings.IsEquation || tokens.TextAt(end) == "("))
            {
                var place = tokens[k] with { End = tokens[end - 1].End };
                tokens.RemoveRange(k, end - k);
                tokens.InsertRange(k, TokenRuns.Spelled(name + new string('\'', order), place));
            }
        }
        return tokens;
    }

    private static void Unquote(List<Token> tokens, int at)
    {
        var count = tokens.TextAt(at + 1) == "'" ? 2 : 1;
        if (at + count >= tokens.Count || tokens[at + count].Kind != TokenKind.Name)
        {
            return;
        }
        if (tokens.TextAt(at + count + 1) == "'" && tokens.TextAt(at + 2 * count + 1) is "," or ")")
        {
            tokens.RemoveRange(at + count + 1, count);
            tokens.RemoveRange(at, count);
        }
        else if (tokens.TextAt(at + 1) is "diff" or "integrate" or "at" or "sum")
        {
            tokens.RemoveAt(at);
        }
    }

    /// <summary>
    /// The function, the order and the end of D(y), D(D(y)) or (D@@2)(y) at a place; null for other text.
    /// </summary>
    private static (string Name, int Order, int End)? Operator(List<Token> tokens, int at, int depth)
    {
        var (order, open) = (tokens.TextAt(at), tokens.TextAt(at + 1), tokens.TextAt(at + 2)) switch
        {
            ("D", "(", _) => (1, at + 1),
            ("D", "@@", [>= '1' and <= '9' and var digit]) => (digit - '0', at + 3),
            ("(", "D", "@@") when tokens.TextAt(at + 3) is [>= '1' and <= '9' and var digit]
                && tokens.TextAt(at + 4) == ")" => (digit - '0', at + 5),
            _ => (0, at),
        };
        if (order == 0)
        {
            return at < tokens.Count && tokens[at].Kind == TokenKind.Name ? (tokens[at].Text, 0, at + 1) : null;
        }
        return depth < CallForms.HighestDerivative && tokens.TextAt(open) == "("
            && Operator(tokens, open + 1, depth + 1) is var (name, inner, end) && tokens.TextAt(end) == ")"
                ? (name, order + inner, end + 1)
                : null;
    }
}
