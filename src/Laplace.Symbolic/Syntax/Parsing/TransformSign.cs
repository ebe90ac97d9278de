namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Drops the L{…} or L⁻¹{…} around a whole formula, since the command says which transform is meant.</summary>
internal static class TransformSign
{
    private static readonly string[][] InverseMarks =
        [["^", "-", "1"], ["^", "(", "-", "1", ")"], ["^", "{", "-", "1", "}"]];

    /// <exception cref="SyntaxException">The sign stands around a part of the formula.</exception>
    public static List<Token> Drop(List<Token> tokens, string text)
    {
        for (var k = 0; k < tokens.Count; k++)
        {
            if (tokens[k].Text is not ("L" or "ℒ"))
            {
                continue;
            }

            var open = k + 1 + (InverseMarks.FirstOrDefault(marks => Follows(tokens, k + 1, marks))?.Length ?? 0);
            var isScript = text[tokens[k].Start..tokens[k].End] is "ℒ" or @"\mathcal{L}" or @"\mathscr{L}";

            // A plain L is also an inductance, and L(…) a product.
            var isSign = tokens[open].Is("{") || (isScript && tokens[open].Text is "(" or "[");
            if (!isSign && !(k == 0 && tokens[open].Is("[")))
            {
                continue;
            }

            var close = Partner(tokens, open);
            var rest = tokens[(close + 1)..].ConvertAll(token => token.Text);
            if ((k == 0 || tokens[k - 1].Is("==")) && rest is [""] or ["(", "s" or "t", ")", ""])
            {
                return [.. tokens[..k], .. tokens[(open + 1)..close], tokens[^1]];
            }

            if (isSign)
            {
                throw new SyntaxException(
                    "L{…} must stand around the whole formula. For a product, write L*(…).", text, tokens[k].Start);
            }
        }

        return tokens;
    }

    private static bool Follows(List<Token> tokens, int start, string[] marks) =>
        tokens.Skip(start).Take(marks.Length).Select(token => token.Text).SequenceEqual(marks);

    /// <summary>Where the bracket closes; the end where it never does.</summary>
    private static int Partner(List<Token> tokens, int open)
    {
        var (at, level) = (open, 1);
        while (level > 0 && at < tokens.Count - 1)
        {
            level += tokens[++at].Nesting;
        }

        return at;
    }
}
