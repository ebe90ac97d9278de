using System.Text.RegularExpressions;

namespace Laplace.Web;

/// <summary>A sentence that quotes formulas in plain text, as a step's explanation does, with those typeset.</summary>
internal static partial class Prose
{
    /// <summary>Parameters are as short as a or R1, or Greek. A longer name is a word.</summary>
    private const int LongestName = 2;

    /// <summary>Strings, and for each formula a list of its pieces. What cannot be read stays a string.</summary>
    public static JsonArray Of(string sentence) =>
        new([.. Quoted().Split(sentence).Select((part, k) => int.IsOddInteger(k) ? Typeset(part) : part)]);

    private static JsonNode Typeset(string formula)
    {
        var isWord = formula is "a" or "A";
        JsonObject?[] pieces = [.. Joint().Split(formula).Where(piece => piece.Trim() != "").Select(Piece)];
        return isWord || pieces.Contains(null) ? formula : new JsonArray(pieces);
    }

    private static JsonObject? Piece(string text) => text.Split('{', '}') switch
    {
        [" = "] => new() { ["sign"] = "=" },
        ["L", var operand, ""] => Formula(operand, "forward"),
        ["L^-1", var operand, ""] => Formula(operand, "inverse"),
        _ => Formula(text, transform: null),
    };

    private static JsonObject? Formula(string text, string? transform) =>
        Expr.TryParse(text, out var formula)
        && formula.Names.All(name => name.Length <= LongestName || Lexicon.IsGreek(name))
            ? new() { ["math"] = formula.Format(Notation.MathML, text.Contains('.')).Text, ["transform"] = transform }
            : null;

    [GeneratedRegex(
        """
        (?<=^|[ ])
        (?<formula>
          (?: (?: [A-Za-z]+(?=\() | pi | [A-Za-z](?![A-Za-z]) | \d(?:\.\d)? | [-+*/^=<>!'] | \{[^{}]*\}
                | \( (?> [^()] | (?<open>\() | (?<-open>\)) )* (?(open)(?!)) \) )
              [ ]? )+
        )
        (?<![ ]) (?=$|[ ,:;])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"( = |L(?:\^-1)?\{[^{}]*\})")]
    private static partial Regex Joint();
}
