using System.Text.RegularExpressions;

namespace Laplace.Symbolic.Applications.Equations;

/// <summary>
/// Reads equations as students type them, where the text may not say what the variable and the unknowns are.
/// </summary>
internal static partial class EquationText
{
    /// <summary>The letters that unknowns go by, in the order in which one is guessed to be such.</summary>
    public const string UnknownLetters = "yxzvuiqwf";

    /// <summary>
    /// The equations and conditions as one list. An unknown that is never differentiated or called, as y in x' = y, x +
    /// y = 1, is guessed.
    /// </summary>
    /// <exception cref="SyntaxException">The text is no list of formulas.</exception>
    public static Reading Read(string text, ReadingSettings settings)
    {
        RequireOrdinary(text);
        var time = new Symbol(settings.Variables[0]);
        var plain = SideOfZero().Replace(WithoutSubscripts(text, time.Name), "(0)");
        var reading = Guessing(plain, settings);
        var (parted, notes) = new JoinedNames(plain, reading.Formula, settings).Parted();
        reading = notes is [] ? reading : Guessing(parted, settings);
        return SideOfZero().Matches(text).FirstOrDefault(side => side.Groups["after"].Success) is { } after
            && reading.Formula.Contains(node => node is Call(Head.Delta, [var at, _]) && at.Replace(time, Zero).IsZero)
            ? throw new SyntaxException("with an impulse at 0, give the values before it, as y(0-).", text, after.Index)
            : reading with { Notes = [.. notes, .. reading.Notes] };
    }

    /// <summary>By how many the equations outnumber the unknown functions.</summary>
    public static int MissingUnknowns(Expr list, Symbol time) =>
        list.Parts.Count(x => x.Has(time) || !x.HasUnknown)
        - list.Nodes().OfType<Unknown>().DistinctBy(unknown => unknown.Name).Count();

    /// <summary>
    /// The z of dy/dz and of diff(y, z). Null where no derivative names its variable, or where the equation has
    /// another: da/db is then a quotient, and diff(y(r), r) stands under an integral.
    /// </summary>
    public static string? NamedVariable(string text) =>
        DerivativeBy().Match(text) is { Success: true } match && !OtherVariable().IsMatch(text)
            ? match.Groups["variable"].Value
            : null;

    /// <summary>Whether the equations are in x, as y'' + y = sin x is: t is nowhere, and x is no unknown.</summary>
    public static bool IsInX(string text)
    {
        var words = Lexer.Split(text).ConvertAll(token => token.Text);
        return !words.Any(word => word is "t" or [_, 't'] or "dt2" or "ty" or "tx")
            && words.Any(word => word is "x" or "dx" or "dx2" or "xe" or "xy" or "sinx" or "cosx")
            && !Enumerable.Range(0, words.Count - 1).Any(k =>
                words[k] == "x" && (words[k + 1] is "'" || (words[k + 1] == "(" && words[k + 2] == "0")
                || (k > 1 && words[k - 2] is "diff" or "caputo")));
    }

    /// <exception cref="SyntaxException">The text holds a partial differential equation.</exception>
    public static void RequireOrdinary(string text)
    {
        if (PartialDerivative().Match(text) is { Success: true } sign)
        {
            throw new SyntaxException(
                "this is a partial differential equation, and only equations in one variable are solved. "
                    + "Transform it in t by hand, solve that in x, and give the result to inverse.",
                text,
                sign.Index);
        }
    }

    /// <summary>The n or k of y(n + 1), y[k − 1] or a_{n+1}, in equations with no derivative and no t.</summary>
    public static string? IndexOf(string text) => Shifted().Match(text) is { Success: true } shifted
        && !Lexer.Split(text).Exists(token => token.Text is "t" or "'" or "diff" or "integral")
            ? shifted.Groups["index"].Value
            : null;

    /// <summary>In a difference equation a_{n+1}, a_n and a_0 are values of a.</summary>
    private static string WithoutSubscripts(string text, string index)
    {
        var sequences = Subscripted().Matches(text)
            .Where(term => term.Groups["index"].Value.Contains(index, StringComparison.Ordinal))
            .Select(term => term.Groups["name"].Value)
            .ToHashSet();
        return IndexOf(text) != index ? text : Subscripted().Replace(text, term =>
            sequences.Contains(term.Groups["name"].Value)
                ? $" {term.Groups["name"]}({term.Groups["index"]})"
                : term.Value);
    }

    private static Reading Guessing(string text, ReadingSettings settings)
    {
        var reading = Parser.ReadList(text, settings);
        var time = new Symbol(settings.Variables[0]);
        string[] guessed =
        [
            .. reading.Formula.Names.Where(name =>
                name != time.Name
                && UnknownLetters.Contains(name[0])
                && name[1..].All(c => c == '_' || char.IsAsciiDigit(c)))
                .OrderBy(name => (name.Length > 1, UnknownLetters.IndexOf(name[0])))
                .Take(MissingUnknowns(reading.Formula, time)),
        ];
        reading = guessed is [] ? reading : Parser.ReadList(text, settings with { Functions = [.. guessed] });
        return reading with
        {
            Notes = [.. reading.Notes, .. guessed.Select(name => $"{name} is taken to be an unknown function.")],
        };
    }

    /// <summary>∂, a function of place and time, u_t beside u_x, or d/dt beside d²/dx².</summary>
    [GeneratedRegex("""
        ∂ | \\partial
        | (?<![\w.])[\p{L}-[D]][(\[]\s*(?:[xyzr]\s*,\s*[txyz]|t\s*,\s*[xyzr])\s*[,)\]]
        | (?<!\w)(?<name>\p{L})(?:_\{?tt?|tt|t(?=\s*=))(?!\w).*(?<!\p{L})\k<name>(?:_\{?xx?|xx)(?!\w)
        | (?<!\w)(?<name>\p{L})_?\{?xx(?!\w).*(?<!\p{L})\k<name>_?\{?(?:tt?|yy)(?!\w)
        | /\s*dt.*/\s*dx | /\s*dx.*/\s*dt
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PartialDerivative();

    [GeneratedRegex("""
        (?<![\p{L}_])d(?:\^?\d|[²³])?\p{L}\s*(?:/|\}\{)\s*d(?<variable>[\p{L}-[nks]])(?![\p{L}_])
        | diff\(\p{L}(?:\(\p{L}\))?\s*,\s*(?<variable>[\p{L}-[nks]])\s*[,)]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DerivativeBy();

    /// <summary>A prime outside a condition, a function or a derivative of t, or a bound variable.</summary>
    [GeneratedRegex(@"['′″](?!['′″]*\s*\(\s*[-\d.])|[(,]\s*t\s*[,)]|dt|int|sum|∫")]
    private static partial Regex OtherVariable();

    [GeneratedRegex(@"\p{L}(?:_?[(\[]|_\{)\s*(?<index>[nk])\s*[-+−]\s*\d+\s*[)\]}]")]
    private static partial Regex Shifted();

    [GeneratedRegex(@"(?<name>\p{L})_(?:[{(](?<index>[^{}()]+)[})]|(?<index>\d+|\p{L}))")]
    private static partial Regex Subscripted();

    /// <summary>(0-), (0+), (0^-), (0^{+}) and (0⁻).</summary>
    [GeneratedRegex(@"\(0\^?\{?(?:[-−⁻]|(?<after>[+⁺]))\}?\)")]
    private static partial Regex SideOfZero();
}
