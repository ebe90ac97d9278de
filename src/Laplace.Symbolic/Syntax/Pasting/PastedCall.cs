using System.Text.RegularExpressions;
using static Laplace.Symbolic.Syntax.Pasting.SourceText;

namespace Laplace.Symbolic.Syntax.Pasting;

/// <summary>Takes the formula, its variables and its direction out of one call or phrase.</summary>
internal static partial class PastedCall
{
    /// <summary>The question of a text that is a call; null for any other text.</summary>
    public static Question? Of(string text)
    {
        text = FirstResult().Replace(text, ")");
        for (var depth = 0; depth < Parser.DeepestNesting; depth++)
        {
            text = Postfix().Replace(text, "");
            if (text is ['(', .., ')'] && Outline(text).AsSpan(1).Trim().Length == 1)
            {
                text = text[1..^1].Trim();
                continue;
            }
            if (AsCall(text) is not (var name, [var first, ..] arguments))
            {
                return null;
            }
            if (!IsWrapper(name))
            {
                arguments = text[^1] == ']' ? arguments.ConvertAll(WithWolframConstants) : arguments;
                return QueryCalls.KindOf(name) switch
                {
                    QueryKind.Solve => SolverCall.Of(name, arguments),
                    { } kind => OfTransform(kind, arguments),
                    null => OfResponse(name, arguments),
                };
            }
            text = first;
        }
        return null;
    }

    /// <summary>"inverse Laplace transform of F", "laplace f" and "inv F"; null for other text.</summary>
    public static Question? OfPhrase(string text) => Phrase().Match(text) is { Success: true, Groups: var groups }
        ? new(groups["formula"].Value)
        {
            Kind = (groups["inverse"].Success, groups["z"].Success) switch
            {
                (false, false) => QueryKind.Transform,
                (true, false) => QueryKind.Inverse,
                (false, true) => QueryKind.ZTransform,
                (true, true) => QueryKind.InverseZTransform,
            },
        }
        : null;

    /// <summary>The formula with the variable of its lambda or its label, as in @(x) x^2 and f[x_] := x^2.</summary>
    public static Question OfFormula(string text)
    {
        text = Unquoted(text);
        text = text is ['(', .., ')'] && Lambda().IsMatch(text[1..^1]) && Outline(text).AsSpan(1).Trim().Length == 1
            ? text[1..^1]
            : text;
        return AsCall(text) is ("Function" or "Lambda", [var name, var body]) ? new(body) { Variable = Items(name)[0] }
            : Lambda().Match(text) is { Success: true } head
                ? new(text[head.Length..]) { Variable = head.Groups["variable"].Value }
            : new(text);
    }

    /// <summary>In Wolfram's language E and I cannot be parameters.</summary>
    private static string WithWolframConstants(string text) =>
        Word().Replace(text, word => word.Value switch { "E" => "%e", "I" => "%i", var other => other });

    /// <summary>Calls that only tidy or show their argument.</summary>
    private static bool IsWrapper(string name) => name.ToUpperInvariant() is "SIMPLIFY" or "FULLSIMPLIFY" or "EXPAND"
        or "FACTOR" or "PRETTY" or "PRINT" or "PPRINT" or "DISP" or "DISPLAY" or "SHOW" or "VPA" or "RATSIMP"
        or "TOGETHER" or "APART" or "EVALF" or "TRADITIONALFORM" or "LATEX";

    private static Question OfTransform(QueryKind kind, List<string> arguments)
    {
        var formula = OfFormula(arguments[0]) with { Kind = kind };
        var stated = arguments.Select(argument => AssumptionsOption().Match(argument))
            .Where(match => match.Success)
            .SelectMany(match => Items(match.Groups["facts"].Value));
        formula = formula with { Assumptions = [.. stated] };
        string[] rest = [.. arguments.Skip(1).Where(argument => !Option().IsMatch(argument)).Select(Unquoted)];

        // MATLAB's second of two arguments is the variable of the answer.
        var usual = kind switch
        {
            QueryKind.Transform => "t",
            QueryKind.Inverse => "s",
            QueryKind.ZTransform => "n",
            _ => "z",
        };
        bool Holds(string name) => Uses(formula.Text, name).Any();
        var (variable, result) = rest switch
        {
            [var only] when formula.Variable is null && Holds(only) && (only == usual || !Holds(usual)) => (only, null),
            [var only] => (formula.Variable, Holds(only) ? null : only),
            [var from, var to, ..] => (from, to),
            _ => (formula.Variable, null),
        };
        if (variable is not null && !IsName(variable))
        {
            throw new SyntaxException("a transform is taken in one variable, which must be a name.", variable, 0);
        }
        return result is null || (IsName(result) && Vocabulary.ConstantOf(result) is null)
            ? formula with { Variable = variable, ResultVariable = result }
            : formula with { Variable = variable, Point = string.Join(',', Items(result)) };
    }

    /// <summary>step(G) and impulse(G) of a transfer function. Of a time, the same words are signals.</summary>
    private static Question? OfResponse(string name, List<string> arguments)
    {
        var system = arguments[0];
        var isSystem = Word().Matches(system)
            .Any(word => word.Value == "s" || ForeignCalls.IsSystem(word.Groups["name"].Value));
        return name switch
        {
            "step" or "step_response" when isSystem => new($"({system})/s") { Kind = QueryKind.Inverse },
            "impulse" or "impulse_response" when isSystem => new(system) { Kind = QueryKind.Inverse },
            _ => null,
        };
    }

    [GeneratedRegex(@"\)\[0\]$")]
    private static partial Regex FirstResult();

    [GeneratedRegex(@"(?:\s*//\s*[A-Z]\w*|\.(?:simplify|doit|expand|factor)\(\)|\.rhs)$")]
    private static partial Regex Postfix();

    [GeneratedRegex(@"^\w+\s*(?:=(?!=)|->|→)")]
    private static partial Regex Option();

    [GeneratedRegex(@"^Assumptions\s*(?:->|→)\s*(?<facts>.+)$")]
    private static partial Regex AssumptionsOption();

    [GeneratedRegex("""
        ^(?: @\s*\(\s*(?<variable>\w+)\s*\)
           | lambda\s+(?<variable>\w+)\s*:
           | \(?(?<variable>\p{L}\w*)\)?\s*(?:->|=>|↦|\|->)
           | (?![st][fgxyFGXY]\b)\p{L}\w*\s*[(\[]\s*(?<variable>\p{L})_?\s*[)\]]\s*:?=(?!=)
        )\s*
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Lambda();

    [GeneratedRegex("""
        ^(?:(?:find|compute|calculate|determine|evaluate|what\ is)\s+)?(?:the\s+)?
        (?: (?<inverse>inverse|inv)\s+(?:(?:laplace|(?<z>z))(?:[\s-]+transform)?\s+)?
          | (?<inverse>ilaplace|invlaplace|ilt)\s+
          | (?:laplace(?:\s+transform)?|(?<z>z)[\s-]transform)\s+
        )(?:of\s+|for\s+)?(?<formula>[^\s*/^+=].*?)\??$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Phrase();
}
