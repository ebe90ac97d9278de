namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>A run of tokens between commas or small words.</summary>
/// <param name="Lead">The commas and words before it.</param>
/// <param name="Body">Its tokens.</param>
internal sealed record Clause(List<Token> Lead, List<Token> Body)
{
    public bool Follows(params string[] words) => Lead.Exists(token => words.Contains(token.Text));
}

/// <summary>
/// Splits a sentence such as "y' = 1 for t &lt; 2, else 0, with y(0) = 1" at its commas and small words.
/// </summary>
internal static class Clauses
{
    public static bool IsKeyword(List<Token> tokens, int at) =>
        tokens[at].Kind == TokenKind.Name && tokens[at].Text switch
        {
            "if" or "where" => tokens.TextAt(at + 1) != "(" || !tokens.OpensList(at + 1),
            "for" or "when" or "while" or "provided" or "then" or "else" or "elif" or "elseif" or "otherwise"
                or "elsewhere" or "from" or "with" or "given" or "subject" or "such" or "convolved" => true,
            "that" => tokens.TextAt(at - 1) is "such" or "given",
            "to" => tokens.TextAt(at - 1) == "subject",
            "the" or "initial" or "condition" or "conditions" or "values" => at > 0 && FollowsPause(tokens, at),
            "on" => at > 0 && tokens.OpensList(at + 1),
            "at" => at > 0 && tokens[at - 1].End < tokens[at].Start && tokens.TextAt(at + 1) is [_]
                && tokens.TextAt(at + 2) == "==",
            _ => false,
        };

    public static List<Clause> Of(List<Token> tokens)
    {
        List<Clause> clauses = [new([], [])];
        foreach (var k in tokens.Outermost())
        {
            var isPause = tokens[k].Text is "," or ";" or "&" or ":" || IsKeyword(tokens, k);
            if (isPause && clauses[^1].Body is not [])
            {
                clauses.Add(new([], []));
            }
            var end = tokens[k].Nesting > 0 ? tokens.Partner(k) : k;
            (isPause ? clauses[^1].Lead : clauses[^1].Body).AddRange(tokens[k..(end + 1)]);
        }
        return clauses;
    }

    private static bool FollowsPause(List<Token> tokens, int at) =>
        tokens[at - 1].Text is "," or ";" or "&" or "with" or "given" or "to" or "the" or "initial";
}
