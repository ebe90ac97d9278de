using System.Buffers;
using System.Globalization;
using System.Text;

namespace Laplace.Symbolic.Syntax.Parsing;

/// <summary>Splits text into tokens, and brings Unicode, LaTeX and other systems' operators to one spelling.</summary>
internal sealed class Lexer(string text)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵗˢᵃ", Raised = "0123456789+-()ntsa";
    private const string Fractions = "½⅓⅔¼¾", Numerators = "11213", Denominators = "23344";
    private const string Dotted = "ẋẏżẍÿ", Undotted = "xyzxy", Degree = "(pi/180)";

    private readonly List<Token> tokens = [];
    private int at, openCases;

    public static List<Token> Split(string text) => new Lexer(text).All();

    private static bool IsGreek(char c) => c is (>= 'Α' and <= 'ϵ') or 'µ';

    private static bool IsSubscript(char c) => c is >= '₀' and <= '₉';

    private static bool IsLatin(char c) =>
        char.IsAsciiLetter(c) || (char.IsLetter(c) && !IsGreek(c) && !Superscripts.Contains(c) && !Dotted.Contains(c));

    /// <summary>The character that the text starts with, by its number where it would not show.</summary>
    private static string Described(ReadOnlySpan<char> text) =>
        Rune.DecodeFromUtf16(text, out var rune, out _) == OperationStatus.Done && !Rune.IsControl(rune)
            ? $"'{rune}'"
            : $"the character U+{(int)text[0]:X4}";

    private static string? MarkOf(char c) => c switch
    {
        '+' => "+",
        '-' or '−' or '–' or '—' or '‐' or '‑' => "-",
        '*' or '·' or '×' or '⋅' or '∙' or '•' or '∗' => "*",
        '/' or '÷' or '⁄' or '∕' => "/",
        '^' or 'ˆ' => "^",
        '\'' or '′' or '’' => "'",
        '≤' or '⩽' => "<=",
        '≥' or '⩾' => ">=",
        '≠' => "!=",
        '=' => "==",
        '∧' => "&",
        '(' or ')' or '[' or ']' or '{' or '}' or ',' or ';' or '<' or '>' or '|' or '!' or '&' or '√' or '_' =>
            c.ToString(),
        _ => null,
    };

    private static string? MarkOf(char first, char second) => (first, second) switch
    {
        ('*', '*') or ('.', '^') => "^",
        ('.', '*') => "*",
        ('.', '/') => "/",
        ('<', '=') => "<=",
        ('>', '=') => ">=",
        ('=', '=') or (':', '=') => "==",
        ('!' or '~', '=') or ('<', '>') => "!=",
        ('&', '&') => "&",
        _ => null,
    };

    private char Peek(int ahead = 0) => at + ahead < text.Length ? text[at + ahead] : '\0';

    private bool Take(string word)
    {
        var found = text.AsSpan(at).StartsWith(word);
        at += found ? word.Length : 0;
        return found;
    }

    private List<Token> All()
    {
        while (at < text.Length)
        {
            var (c, start) = (Peek(), at);
            if (char.IsWhiteSpace(c) || c == '$' || char.GetUnicodeCategory(c) == UnicodeCategory.Format)
            {
                at++;
            }
            else if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1))))
            {
                Number();
            }
            else if (IsLatin(c) || (IsGreek(c) && c != 'π') || (c == '%' && char.IsAsciiLetter(Peek(1))))
            {
                at++;
                Skip(next => !IsGreek(c) && (IsLatin(next) || char.IsAsciiDigit(next)));
                Name(text[start..at], start);
            }
            else if (c is '°' or '^' && (Take("°") || Take(@"^\circ") || Take(@"^{\circ}")))
            {
                Spell(Degree, start);
            }
            else if (openCases > 0 && (Take("&") || Take(",") || Take(@"\\")))
            {
                Spell(tokens[^1].Is(",") ? "" : ",", start);
            }
            else if (c == '\\')
            {
                Command();
            }
            else if (Superscripts.Contains(c))
            {
                Superscript();
            }
            else if (MarkOf(c, Peek(1)) is { } pair)
            {
                at += 2;
                Emit(TokenKind.Mark, pair, start);
            }
            else
            {
                at++;
                Single(c, start);
            }
        }

        Emit(TokenKind.End, "", at);
        return tokens;
    }

    private void Single(char c, int start)
    {
        if (MarkOf(c) is { } mark)
        {
            Emit(TokenKind.Mark, mark, start);
        }
        else if (c is 'π' or '∞' or '%')
        {
            Emit(TokenKind.Name, c switch { 'π' => "pi", '∞' => "inf", _ => "%" }, start);
        }
        else
        {
            var fraction = Fractions.IndexOf(c);
            Spell(
                c is '″' or '"' or '”' ? "''" : c == '‴' ? "'''"
                : Dotted.IndexOf(c) is >= 0 and var dotted ? Undotted[dotted] + (c is 'ẍ' or 'ÿ' ? "''" : "'")
                : fraction >= 0 ? $"({Numerators[fraction]}/{Denominators[fraction]})"
                : throw new SyntaxException(
                    $"{Described(text.AsSpan(start))} has no meaning in a formula.", text, start),
                start);
        }
    }

    private void Number()
    {
        var start = at;
        Skip(char.IsAsciiDigit);
        if (Peek() == '.' && MarkOf('.', Peek(1)) is null)
        {
            at++;
            Skip(char.IsAsciiDigit);
        }

        // Wolfram writes 2*^-3 for 2e-3.
        var mark = Peek() is 'e' or 'E' ? 1 : Peek() == '*' && Peek(1) == '^' ? 2 : 0;
        var sign = Peek(mark) is '+' or '-' or '−' ? 1 : 0;
        if (mark > 0 && char.IsAsciiDigit(Peek(mark + sign)))
        {
            at += mark + sign;
            Skip(char.IsAsciiDigit);
        }

        Emit(TokenKind.Number, text[start..at].Replace('−', '-').Replace("*^", "e", StringComparison.Ordinal), start);
    }

    /// <summary>
    /// Adds any subscript to a name: V0, x_1, x_{10}, ω₀. A Greek letter ends a name, so that ωt is a product.
    /// </summary>
    private void Name(string name, int start)
    {
        while (true)
        {
            var from = at;
            if (char.IsAsciiDigit(Peek()) && text[start] != '\\')
            {
                Skip(char.IsAsciiDigit);
                name += text[from..at];
            }
            else if (IsSubscript(Peek()))
            {
                Skip(IsSubscript);
                name += "_" + string.Concat(text[from..at].Select(digit => (char)(digit - '₀' + '0')));
            }
            else if (Peek() == '_' && char.IsLetterOrDigit(Peek(1)))
            {
                at += 2;
                Skip(c => IsLatin(c) || char.IsAsciiDigit(c));
                name += text[from..at];
            }
            else if (Peek() == '_' && Peek(1) == '{' && text.IndexOf('}', at) is > 0 and var close
                && text[(at + 2)..close].TrimStart('\\') is { Length: > 0 } subscript
                && subscript.All(char.IsLetterOrDigit))
            {
                (name, at) = ($"{name}_{subscript}", close + 1);
            }
            else if (openCases > 0 && name is "if" or "for" or "when" or "else" or "elsewhere")
            {
                Spell(name[0] == 'e' ? "otherwise" : "", start);
                return;
            }
            else
            {
                Emit(name == "and" ? TokenKind.Mark : TokenKind.Name, name == "and" ? "&" : name, start);
                return;
            }
        }
    }

    private void Command()
    {
        var start = at++;
        Skip(char.IsAsciiLetter);
        var name = text[(start + 1)..at];
        var mark = name switch
        {
            "cdot" or "times" or "ast" => "*",
            "div" => "/",
            "lt" => "<",
            "gt" => ">",
            "le" or "leq" or "leqslant" => "<=",
            "ge" or "geq" or "geqslant" => ">=",
            "ne" or "neq" => "!=",
            "lvert" or "rvert" or "vert" => "|",
            "frac" or "dfrac" or "tfrac" => @"\frac",
            "binom" or "lfloor" or "rfloor" or "lceil" or "rceil" or "int" or "sum" => @"\" + name,
            "sqrt" => "√",
            _ => null,
        };
        if (mark is not null)
        {
            Emit(TokenKind.Mark, mark, start);
        }
        else if (name is "begin" or "end" && Take("{cases}"))
        {
            openCases += name == "begin" ? 1 : -1;
            Spell(name == "begin" ? "piecewise(" : ")", start);
        }
        else if (name is "dot" or "ddot" or "dddot")
        {
            Dots(name.Length - "ot".Length, start);
        }
        else if (name is "operatorname" or "mathrm" or "text" or "mathit" or "mathcal" or "mathscr" && Peek() == '{'
            && text.IndexOf('}', at) is > 0 and var close
            && text[(at + 1)..close].Trim() is { Length: > 0 } word && word.All(char.IsAsciiLetter))
        {
            at = close + 1;
            Name(word, start);
        }
        else if (name == "")
        {
            // Spaces and the marks that open and close a formula go; an escaped brace is a brace.
            at += Peek() is ',' or ';' or ':' or '!' or ' ' or '(' or ')' or '[' or ']' ? 1
                : Peek() is '{' or '}' ? 0
                : throw new SyntaxException("a LaTeX command must follow the backslash.", text, start);
        }
        else if (name == "left" && Peek() == '(')
        {
            // The bracket stays tight to the name before it, so that u\left(t\right) is a call.
            at++;
            Emit(TokenKind.Mark, "(", start);
        }
        else if (name
            is not ("left" or "right" or "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" or "quad"
                or "displaystyle" or "limits"))
        {
            Name(name, start);
        }
    }

    /// <summary>\dot{x}, \ddot\theta and \dot{x}_1, as the name with so many primes.</summary>
    private void Dots(int count, int start)
    {
        Skip(char.IsWhiteSpace);
        var (isBraced, isCommand, from) = (Take("{"), Take(@"\"), at);
        at += char.IsLetter(Peek()) ? 1 : 0;
        Skip(c => isBraced ? char.IsLetterOrDigit(c) || c == '_' : isCommand && char.IsAsciiLetter(c));
        var name = text[from..at];
        if (name is not [var first, ..] || !char.IsLetter(first) || (isBraced && !Take("}")))
        {
            throw new SyntaxException("a dot must stand over a name.", text, start);
        }

        Name(name, start);
        Spell(new('\'', count), start);
    }

    private void Superscript()
    {
        var start = at;
        Skip(Superscripts.Contains);
        Spell($"^({string.Concat(text[start..at].Select(c => Raised[Superscripts.IndexOf(c)]))})", start);
    }

    /// <summary>Emits the tokens of an ASCII spelling for what was just read.</summary>
    private void Spell(string ascii, int start)
    {
        foreach (var token in Split(ascii)[..^1])
        {
            Emit(token.Kind, token.Text, start);
        }
    }

    private void Skip(Func<char, bool> belongs)
    {
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }
    }

    private void Emit(TokenKind kind, string word, int start) => tokens.Add(new(kind, word, start, at));
}
