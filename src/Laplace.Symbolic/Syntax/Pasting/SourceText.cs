using System.Text.RegularExpressions;
using Match = System.Text.RegularExpressions.Match;

namespace Laplace.Symbolic.Syntax.Pasting;

/// <summary>The brackets, lists and calls of another program's source, which is no formula of ours yet.</summary>
internal static partial class SourceText
{
    /// <summary>
    /// The text with the content of each bracket blanked, so that a search finds only what is outermost.
    /// </summary>
    public static string Outline(string text)
    {
        var (outline, depth) = (text.ToCharArray(), 0);
        for (var k = 0; k < text.Length; k++)
        {
            depth -= text[k] is ')' or ']' or '}' && depth > 0 ? 1 : 0;
            outline[k] = depth > 0 ? ' ' : text[k];
            depth += text[k] is '(' or '[' or '{' ? 1 : 0;
        }
        return new(outline);
    }

    /// <summary>
    /// The parts between separators outside brackets. After a backslash, a separator is a space of LaTeX.
    /// </summary>
    public static List<string> Split(string text, string separators)
    {
        var (outline, parts, start) = (Outline(text), new List<string>(), 0);
        for (var k = 0; k <= text.Length; k++)
        {
            if (k == text.Length || (separators.Contains(outline[k]) && (k == 0 || text[k - 1] != '\\')))
            {
                parts.Add(text[start..k].Trim());
                start = k + 1;
            }
        }
        return parts.FindAll(part => part != "");
    }

    /// <summary>
    /// The name and the arguments of a text that is one call, as f(x, y), f[x, y] or x.f(y); else null.
    /// </summary>
    public static (string Name, List<string> Arguments)? AsCall(string text)
    {
        if (text is not [.., ')' or ']'] || CallShape().Match(Outline(text)) is not { Success: true } shape)
        {
            return null;
        }
        var (inside, receiver) = (shape.Groups["inside"], shape.Groups["receiver"]);
        var arguments = Split(text.Substring(inside.Index, inside.Length), ",");
        var isMethod = receiver.Success && !receiver.Value.Split('.').All(Modules.IsModule);
        return (shape.Groups["name"].Value, isMethod ? [text[..receiver.Length], .. arguments] : arguments);
    }

    /// <summary>The items of nested lists, without their quotes.</summary>
    public static List<string> Items(string text, int depth = 0)
    {
        text = Unquoted(text);
        var isList = text is ['[' or '{' or '(', ..] && Outline(text).AsSpan(1).Trim().Length == 1;
        return !isList || depth > Parser.DeepestNesting
            ? [text]
            : [.. Split(text[1..^1], ",;").SelectMany(item => Items(item, depth + 1))];
    }

    public static string Unquoted(string text) =>
        text is ['\'' or '"' or '`', _, _, ..] && text[^1] == text[0] ? text[1..^1].Trim() : text;

    public static bool IsName(string text) => text is [var first, ..] && char.IsLetter(first)
        && text.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>The uses of a name as a whole word, or right after a number.</summary>
    public static IEnumerable<Match> Uses(string text, string name) =>
        Word().Matches(text).Where(word => word.Groups["name"].Value == name && word.Value == name);

    [GeneratedRegex(@"[\\.']?(?<name>\p{L}\w*)")]
    public static partial Regex Word();

    [GeneratedRegex(@"^(?:(?<receiver>[\w.]*(?:\( *\))?)\.)?(?<name>[A-Za-z]\w*) ?[(\[](?<inside> *)[)\]]$")]
    private static partial Regex CallShape();
}
