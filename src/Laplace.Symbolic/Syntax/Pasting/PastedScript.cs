using System.Text;
using System.Text.RegularExpressions;
using static Laplace.Symbolic.Syntax.Pasting.SourceText;
using Match = System.Text.RegularExpressions.Match;

namespace Laplace.Symbolic.Syntax.Pasting;

/// <summary>
/// Reads the statements of a pasted text. Declarations are dropped, and each assignment is put into what follows it,
/// so that the last statement is the whole question.
/// </summary>
internal sealed partial class PastedScript
{
    private readonly Dictionary<string, Question> assigned = [];
    private readonly List<string> facts = [], initialValues = [];
    private string? declaredVariable;

    public static Question Read(string text, QueryKind? expected)
    {
        var plain = text.Length <= Parser.LongestText ? Plain(text) : throw TooLong(text);
        var statements = Statements(plain);
        var script = new PastedScript();
        var question = script.Run(statements, expected) ?? AsItStands(plain, statements, expected);
        return (question.Kind ?? expected) == QueryKind.Solve
            ? question with
            {
                Text = string.Join(", ", [question.Text, .. script.initialValues]),
                Variable = question.Variable ?? script.declaredVariable,
                Assumptions = [.. script.facts, .. question.Assumptions],
            }
            : WithSign(WithoutRemark(question with { Assumptions = [.. script.facts, .. question.Assumptions] }));
    }

    private static SyntaxException TooLong(string text) => new(
        $"the formula is longer than {Parser.LongestText} characters.",
        text,
        Math.Min(text.Length, Parser.LongestText));

    /// <summary>The text without prompts, comments, Maple's package and the punctuation of a sentence.</summary>
    private static string Plain(string text)
    {
        var plain = Decoration().Replace(text.Trim(), "").Trim();
        plain = plain.Contains('\n') ? Comment().Replace(plain, "") : CommentAfterCall().Replace(plain, "");
        return FullStop().Replace(plain, "");
    }

    /// <summary>Maxima ends a statement with $, which LaTeX puts around a formula.</summary>
    private static List<string> Statements(string text) => text.Contains('\\') || text.StartsWith('$')
        ? [text]
        : [.. Split(text, ";\n$").SelectMany(line => Split(MapleColon().Replace(line, ";"), ";"))];

    private static Question AsItStands(string text, List<string> statements, QueryKind? expected)
    {
        var kept = statements.FindAll(statement => !Declaration().IsMatch(statement));
        var isList = kept.Count > 1 && kept.TrueForAll(statement => statement.Contains('='));
        text = isList || kept.Count < statements.Count ? string.Join(", ", kept) : text;
        return Order().Match(text) is { Success: true } order && text.Contains('=')
            ? new(text[order.Length..]) { Kind = QueryKind.Solve }
            : (expected == QueryKind.Solve ? null : PastedCall.OfPhrase(text)) ?? new(text);
    }

    /// <summary>
    /// Moves a remark such as ", a > 0" or "where a = 2" to the assumptions. One on s alone says nothing.
    /// </summary>
    private static Question WithoutRemark(Question question)
    {
        while (question.Text.AsSpan().ContainsAny("<>=")
            && Remark().Match(Outline(question.Text)) is { Success: true } remark
            && remark.Groups["name"].Value is not ("t" or "x" or "n" or "k")
            && remark.Groups["name"].Value != question.Variable
            && !Uses(question.Text[remark.Index..], "t").Any())
        {
            var fact = question.Text[remark.Groups["name"].Index..];
            var isIdle = remark.Groups["name"].Value is "s" or "Re" or "re";
            question = question with
            {
                Text = question.Text[..remark.Index],
                Assumptions = isIdle ? question.Assumptions : [fact, .. question.Assumptions],
            };
        }
        return question;
    }

    /// <summary>The direction that L{…} or L⁻¹{…} gives. The reader of formulas drops the sign itself.</summary>
    private static Question WithSign(Question question) =>
        question.Kind is null && question.Text.AsSpan().ContainsAny('L', 'ℒ', '{')
        && TransformSign.Find(Lexer.Split(question.Text), question.Text) is var (isInverse, _)
            ? question with { Kind = isInverse ? QueryKind.Inverse : QueryKind.Transform }
            : question;

    /// <summary>The question of the last statement; null where the statements are no program.</summary>
    private Question? Run(List<string> statements, QueryKind? expected)
    {
        string? last = null;
        foreach (var (k, statement) in statements.Index())
        {
            var assignment = Assignment().Match(statement);
            if (Note(statement))
            {
                continue;
            }
            if (k < statements.Count - 1 && !assignment.Success)
            {
                return null;
            }

            last = WithAssignments(statement[assignment.Length..]);
            if (assignment.Groups["variable"] is { Success: true } variable)
            {
                last = $"f({variable.Value}) = {last}";
            }
            if (assignment.Success)
            {
                var value = PastedCall.OfFormula(last);
                assigned[assignment.Groups["name"].Value] = value;
                last = PastedCall.Of(value.Text) is null ? last : value.Text;
            }
        }

        // Without a call, equations are no assignments.
        var isFormula = expected != QueryKind.Solve
            && (expected is not null || !statements.Exists(s => s.Contains('=')));
        return last is null ? null
            : PastedCall.Of(last) ?? (expected == QueryKind.Solve ? null : PastedCall.OfPhrase(last))
            ?? (isFormula ? PastedCall.OfFormula(last) : null);
    }

    /// <summary>Takes a statement that declares or assumes something, and says whether it was one.</summary>
    private bool Note(string statement)
    {
        switch (AsCall(statement))
        {
            case ("assume" or "assumeAlso", var relations):
                facts.AddRange(relations.Where(relation => relation.AsSpan().ContainsAny('<', '>')));
                return true;
            case ("atvalue", [var place, var point, var value]):
                initialValues.Add($"subs({place}, {point}) = {WithAssignments(value)}");
                return true;
            case var _ when !Declaration().IsMatch(statement):
                return false;
            default:
                declaredVariable ??=
                    DeclaredFunction().Match(statement).Groups["variable"].Captures.FirstOrDefault()?.Value;
                facts.AddRange(SignsIn(statement));
                return true;
        }
    }

    /// <summary>The signs in <c>symbols('a b', positive=True)</c> and <c>syms a b positive</c>.</summary>
    private static IEnumerable<string> SignsIn(string declaration) =>
        from match in SignedNames().Matches(declaration)
        let relation = match.Groups["sign"].Value switch
        {
            "positive" => ">",
            "negative" => "<",
            "nonnegative" => ">=",
            _ => "<=",
        }
        from name in Word().Matches(match.Groups["names"].Value)
        where name.Value is not ("t" or "s" or "x" or "p" or "n" or "z")
        select $"{name.Value} {relation} 0";

    private string WithAssignments(string text)
    {
        var (result, end) = (new StringBuilder(), 0);
        foreach (var word in assigned.Count == 0 ? [] : Word().Matches(text).ToArray())
        {
            var after = word.Index + word.Length;
            if (word.Index < end || !assigned.TryGetValue(word.Value, out var value) || IsKeyOfOption(text, word))
            {
                continue;
            }

            result.Append(text[end..word.Index]);
            end = value.Variable is not null && after < text.Length && text[after] is '(' or '['
                ? after + Outline(text[after..]).IndexOfAny([')', ']']) + 1
                : after;
            result.Append(end > after + 1 ? Called(value, text[(after + 1)..(end - 1)]) : AsOperand(value.Text));
            if (result.Length > Parser.LongestText)
            {
                throw TooLong(text);
            }
        }
        return result.Append(text[end..]).ToString();
    }

    /// <summary>The first ics in ics=ics.</summary>
    private static bool IsKeyOfOption(string text, Match word) =>
        word.Length > 2 && text.AsSpan(word.Index + word.Length).TrimStart() is ['=', not '=', ..];

    private static string Called(Question function, string argument) =>
        Uses(function.Text, function.Variable!).Count() * (long)argument.Length > Parser.LongestText
            ? throw TooLong(argument)
            : $"({Word().Replace(function.Text, x => x.Value == function.Variable ? $"({argument})" : x.Value)})";

    /// <summary>
    /// A value in brackets, but for a list or an equation. MATLAB's Dy = diff(y) can be called, as y' can.
    /// </summary>
    private static string AsOperand(string value) =>
        AsCall(value) is ("diff", [var function, .. var rest]) && IsName(function)
            ? function + new string('\'', rest is [.., [>= '1' and <= '9' and var order]] ? order - '0' : 1)
        : value is ['[' or '{', ..] || Outline(value).AsSpan().ContainsAny('=', ',') || AsCall(value) is not null
            ? value
        : $"({value})";

    [GeneratedRegex(
        @"^(?:>>>?|>|sage:|In ?\[\d+\]:=?|Out ?\[\d+\][=:]|\(%[io]\d+\))[ \t]+"
            + @"|inttrans:-|inttrans\[(?=\w+\]\()|(?<=inttrans\[\w+)\]",
        RegexOptions.Multiline)]
    private static partial Regex Decoration();

    /// <summary>The words with which an exercise sets an equation.</summary>
    [GeneratedRegex(
        @"^(?:use (?:the )?laplace transforms? to )?solve"
            + @"(?: the| following| ivp| ode| initial[ -]value problem| differential| equation)*:?\s+(?![-+*/^=])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Order();

    [GeneratedRegex(@"^syms\b.*\w\((?<variable>\p{L})\)")]
    private static partial Regex DeclaredFunction();

    [GeneratedRegex("""
        \(['"](?<names>[\w\ ,]+)['"].*\b(?<sign>(?:non)?(?:positive|negative))\s*=\s*True
        | ^syms\s(?<names>[\w\ ]+?)\s+(?<sign>positive|negative)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SignedNames();

    [GeneratedRegex(@"(?<=[)\];])\s+(?:[#%] +\p{L}{2}.*|\(\*.*\*\))$")]
    private static partial Regex CommentAfterCall();

    [GeneratedRegex(@"(?:^|[ \t])(?:#|%[ %]).*", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<!\\|\\right)[.,;:](?=\$*$)")]
    private static partial Regex FullStop();

    [GeneratedRegex(@"(?<=^restart|^with\(\w+\)|:=[^:]+):(?!=)")]
    private static partial Regex MapleColon();

    [GeneratedRegex("""
        ^(?: (?:syms|import|from\s+[\w.]+\s+import|pkg\s+load)\s
           | (?:clc|clear|clear\s+\w+|close\s+all|restart|format\s+(?:long|short|compact))$
           | (?:with|var|kill|Clear|ClearAll|depends|load|init_printing)[(\[]
           | [\w,\s]+=\s*(?:\w+\.)?(?:symbols|Symbol|Function|var|function|tf|zpk|sym)\(['"](?:\p{L}|\\)
        )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Declaration();

    [GeneratedRegex(
        @"^(?![st][fgxyFGXY]\()(?<name>\p{L}\w*)\s*(?:[(\[]\s*(?<variable>\p{L})_?\s*[)\]]\s*)?"
            + @"(?::?=(?!=)|:)\s*")]
    private static partial Regex Assignment();

    [GeneratedRegex(
        @"(?:,|\s(?:for|where|with|when|assuming|if|and))\s*(?<name>\p{L}\w*)(?:\( *\))?\s*(?:[<>]=?|!=|=)[^,]*$",
        RegexOptions.RightToLeft)]
    private static partial Regex Remark();
}
