using System.Text.RegularExpressions;

namespace Laplace.Host.Repl;

/// <summary>Splits a line of the REPL, where quotes are optional, into the words of a command line.</summary>
internal static partial class LineSyntax
{
    /// <summary>The first word, and the rest.</summary>
    public static (string Head, string Tail) FirstWord(string line) =>
        line.Trim().Split((char[]?)null, 2) is [var head, var tail] ? (head, tail.Trim()) : (line.Trim(), "");

    /// <summary>The command that the text starts with; null where it starts with none.</summary>
    public static Command? CommandOf(string text) => Catalogue.Find(FirstWord(text).Head);

    /// <summary>
    /// Operands end at commas and semicolons outside brackets, and an option's value runs to the next option.
    /// </summary>
    public static string[] Words(Command command, string text)
    {
        var pieces = OptionStart().Split(" " + text);
        var (kind, operands) = FirstWord(pieces[0]);
        List<string> words = command.Kinds.Contains(kind) ? [kind, .. Operands(operands)] : [.. Operands(pieces[0])];
        foreach (var (name, value) in pieces[1..].Select(FirstWord))
        {
            words.AddRange(
                name.Split('=', 2) is [var joined, var start] ? [$"{joined}={Unquoted($"{start} {value}".Trim())}"]
                    : command.AllOptions.Any(option => option.Name == name && option.Value is null)
                        ? [name, .. Operands(value)]
                    : IsQuoted(value) ? [name, .. Operands(value)]
                    : value == "" ? [name] : (string[])[name, value]);
        }

        return [.. words];
    }

    /// <summary>The line up to its first option.</summary>
    public static string BeforeOptions(string text) => OptionStart().Split(" " + text)[0].Trim();

    public static string Unquoted(string text) =>
        text.Length > 1 && IsQuoted(text) && text[^1] == text[0] ? text[1..^1] : text;

    /// <summary>
    /// The parts between commas and semicolons outside brackets. After a backslash, either is a space of LaTeX.
    /// </summary>
    public static IEnumerable<string> Separated(string text)
    {
        var (start, depth) = (0, 0);
        for (var k = 0; k < text.Length; k++)
        {
            depth += text[k] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            if (depth == 0 && text[k] is ',' or ';' && (k == 0 || text[k - 1] != '\\'))
            {
                yield return text[start..k].Trim();
                start = k + 1;
            }
        }

        yield return text[start..].Trim();
    }

    private static bool IsQuoted(string text) => text is ['"' or '\'', ..];

    private static IEnumerable<string> Operands(string text)
    {
        text = text.Trim();
        return IsQuoted(text) ? ShellWord().Matches(text).Select(word => Unquoted(word.Value))
            : Separated(text).Where(operand => operand != "");
    }

    [GeneratedRegex(@"\s(?=--[a-z]{2})")]
    private static partial Regex OptionStart();

    [GeneratedRegex("""
        "[^"]*"|'[^']*'|[^\s,;]+
        """)]
    private static partial Regex ShellWord();
}
