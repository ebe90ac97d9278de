namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Drops the L{…} or L⁻¹{…} around a whole formula, since the command says which transform is meant.</summary>
internal static class TransformSign
{
    private static readonly string[][] InverseMarks =
        [["^", "-", "1"], ["^", "(", "-", "1", ")"], ["^", "{", "-", "1", "}"], ["-", "1"]];

    /// <exception cref="SyntaxException">The sign stands around a part of the formula.</exception>
    public static List<Token> Drop(List<Token> tokens, string text) => Find(tokens, text)?.Inner ?? tokens;

    /// <summary>The direction of the sign, and the tokens without it; null where there is none.</summary>
    /// <exception cref="SyntaxException">The sign stands around a part of the formula.</exception>
    public static (bool IsInverse, List<Token> Inner)? Find(List<Token> tokens, string text)
    {
        for (var k = 0; k < tokens.Count; k++)
        {
            if (tokens[k].Text is not ("L" or "ℒ")
                && !(k == 0 && tokens[k].Text is "laplace" or "Laplace" && tokens[1].Text is "^" or "{"))
            {
                continue;
            }

            var open = k + 1 + (InverseMarks.FirstOrDefault(marks => Follows(tokens, k + 1, marks))?.Length ?? 0);
            // A copy from a printed page loses the raising of −1.
            open = tokens[k + 1].Is("-") && (k > 0 || tokens[1].Start != tokens[0].End) ? k + 1 : open;
            var isInverse = open > k + 1;
            var isScript = text[tokens[k].Start..tokens[k].End] != "L";

            // A plain L is also an inductance, and L(…) a product.
            var isSign = tokens[open].Is("{")
                || ((isScript || (k == 0 && isInverse)) && tokens[open].Text is "(" or "[");
            if (!isSign && !(k == 0 && tokens[open].Is("[")))
            {
                continue;
            }

            var close = tokens.Partner(open);
            var rest = tokens[(close + 1)..].ConvertAll(token => token.Text);
            if ((k == 0 || tokens[k - 1].Is("==")) && rest is [""] or ["==", ""] or ["(", "s" or "t", ")", ""])
            {
                return (isInverse, [.. tokens[..k], .. tokens[(open + 1)..Math.Max(close, open + 1)], tokens[^1]]);
            }

            if (isSign)
            {
                throw new SyntaxException(
                    "L{…} must stand around the whole formula. For a product, write L*(…).", text, tokens[k].Start);
            }
        }
        return null;
    }

    private static bool Follows(List<Token> tokens, int start, string[] marks) =>
        tokens.Skip(start).Take(marks.Length).Select(token => token.Text).SequenceEqual(marks);
}
