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
    /// <summary>The closing braces of font commands, which group nothing.</summary>
    private readonly HashSet<int> idleBraces = [];

    /// <summary>The LaTeX environments that are open.</summary>
    private readonly Stack<string> environments = [];
    private int at;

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
        '∫' => @"\int",
        '∑' => @"\sum",
        '⌊' => @"\lfloor",
        '⌋' => @"\rfloor",
        ':' => ":",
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
        ('@', '@') => "@@",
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
            if (c == '$' && at > 0 && char.IsAsciiLetter(text[at - 1]) && char.IsAsciiDigit(Peek(1)))
            {
                // Maple writes t$2 for t, t.
                at++;
                Emit(TokenKind.Mark, ",", start);
            }
            else if (IsBlank(c))
            {
                at++;
            }
            else if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1))))
            {
                Number();
            }
            else if (IsLatin(c) || (IsGreek(c) && c != 'π') || (c == '%' && char.IsAsciiLetter(Peek(1))))
            {
                Word();
            }
            else if (c is '°' or '^' && (Take("°") || Take(@"^\circ") || Take(@"^{\circ}")))
            {
                Spell(Degree, start);
            }
            else if (Take(@"\\") || (environments.Count > 0 && (Take("&") || Take(","))))
            {
                Separator(start);
            }
            else if (c == '^' && RaisedPrimes() is > 0 and var primes)
            {
                Spell(new('\'', primes), start);
            }
            else if (c == '{' && BracedName() is { } braced)
            {
                Name(braced, start);
            }
            else if (c == '_' && char.IsAsciiLetter(Peek(1)) && tokens is [.., { Text: "(" or "," }])
            {
                // SymPy starts the name of a bound variable so.
                at++;
                Skip(char.IsAsciiLetterOrDigit);
                Emit(TokenKind.Name, text[(start + 1)..at] + "_", start);
            }
            else if (c == '.' && char.IsLetter(Peek(1)))
            {
                Dot();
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
        else if (c is 'π' or '∞' or '%' or '∈')
        {
            Emit(TokenKind.Name, c switch { 'π' => "pi", '∞' => "inf", '∈' => "in", _ => "%" }, start);
        }
        else if (IsSubscript(c))
        {
            Spell($"_{c - '₀'}", start);
        }
        else if (Fractions.IndexOf(c) is >= 0 and var part && tokens is [.., { Kind: TokenKind.Number } whole]
            && whole.End == start && whole.Text.All(char.IsAsciiDigit))
        {
            tokens.RemoveAt(tokens.Count - 1);
            Spell($"({whole.Text} + {Numerators[part]}/{Denominators[part]})", whole.Start);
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
            else if (Peek() == '_' && Peek(1) == '\\' && CommandAt(at + 1) is var letter
                && (Vocabulary.IsGreek(letter) || letter == "pi"))
            {
                (name, at) = ($"{name}_{letter}", at + letter.Length + 2);
            }
            else
            {
                Emit(name == "and" ? TokenKind.Mark : TokenKind.Name, name == "and" ? "&" : name, start);
                return;
            }
        }
    }

    private bool IsBlank(char c) => char.IsWhiteSpace(c) || c == '$' || (c == '~' && Peek(1) != '=')
        || char.GetUnicodeCategory(c) == UnicodeCategory.Format || (c == '}' && idleBraces.Contains(at));

    /// <summary>A name, without the modules that it is taken from.</summary>
    private void Word()
    {
        var (start, module) = (at, (string?)null);
        while (true)
        {
            var (from, first) = (at++, text[at - 1]);
            Skip(next => !IsGreek(first) && (IsLatin(next) || char.IsAsciiDigit(next)));
            var word = text[from..at];
            if (Peek() != '.' || !char.IsAsciiLetter(Peek(1)) || !Modules.IsModule(word))
            {
                Name(word, start);
                tokens[^1] = module is null
                    ? tokens[^1]
                    : tokens[^1] with { Text = Modules.Member(module, tokens[^1].Text) };
                return;
            }
            (module, at) = (word, at + 1);
        }
    }

    /// <summary>A method of SymPy or Sage, or else the dot of a product, as in t.e^t.</summary>
    private void Dot()
    {
        var start = at++;
        if (Take("doit()") || Take("simplify()") || Take("expand()") || Take("factor()"))
        {
            return;
        }
        var method = ((string[])["diff", "derivative", "subs"])
            .FirstOrDefault(name => text.AsSpan(at).StartsWith(name + "("));
        at += method?.Length ?? 0;
        Emit(TokenKind.Mark, method is null ? "*" : method == "subs" ? ".subs" : ".diff", start);
    }

    /// <summary>The end of a cell or a row. An &amp; that only aligns a sign of equality is none.</summary>
    private void Separator(int start)
    {
        var isRow = text[start] == '\\';
        at = isRow && Peek() == '[' && text.IndexOf(']', at) is > 0 and var close ? close + 1 : at;
        Skip(char.IsWhiteSpace);
        var isMatrix = environments.TryPeek(out var name) && name.EndsWith("matrix", StringComparison.Ordinal)
            && name != "matrix";
        if (tokens is [.., { Text: not ("," or "==") } last] && last.Nesting <= 0 && Peek() is not ('=' or '+')
            && !(text[start] == '&' && name is not ("cases" or "dcases" or "array" or "matrix") && !isMatrix))
        {
            Emit(TokenKind.Mark, isRow && isMatrix ? ";" : ",", start);
        }
    }

    /// <summary>Takes ^{\prime\prime}, ^\prime or ^{''}, and counts the primes.</summary>
    private int RaisedPrimes()
    {
        var (start, count) = (at++, 0);
        var isBraced = Take("{");
        for (Skip(char.IsWhiteSpace); Take(@"\prime") || Take("'") || Take("′"); Skip(c => isBraced && c == ' '))
        {
            count++;
        }
        (count, at) = count > 0 && (!isBraced || Take("}")) ? (count, at) : (0, start);
        return count;
    }

    /// <summary>
    /// Takes braces that an equation editor put around a name, as in {u}_{0} and {y}'; null for other braces.
    /// </summary>
    private string? BracedName()
    {
        var isCommand = Peek(1) == '\\';
        var name = isCommand ? CommandAt(at + 1) : $"{Peek(1)}";
        var close = name.Length + (isCommand ? 2 : 1);
        var isArgument = tokens is [.., { Kind: TokenKind.Name } or { Text: "}" or "^" or "_" or "√" or ['\\', ..] }];
        var isName = Peek(close) == '}' && (isCommand ? Vocabulary.IsGreek(name) : char.IsLetter(name[0]));
        var isBase = Peek(close + 1) == '_'
            ? tokens is not [.., { Text: "^" }]
            : !isArgument && Peek(close + 1) is '\'' or '(' or '^';
        at += isName && isBase ? close + 1 : 0;
        return isName && isBase ? name : null;
    }

    private string CommandAt(int backslash)
    {
        var end = backslash + 1;
        while (end < text.Length && char.IsAsciiLetter(text[end]))
        {
            end++;
        }
        return text[(backslash + 1)..end];
    }

    /// <summary>Where the brace at the current place closes; −1 where none opens or it never does.</summary>
    private int ClosingBrace()
    {
        for (var (k, level) = (at, 0); Peek() == '{' && k < text.Length; k++)
        {
            level += text[k] switch { '{' => 1, '}' => -1, _ => 0 };
            if (level == 0)
            {
                return k;
            }
        }
        return -1;
    }

    private string Braced(int start)
    {
        var (from, close) = (at + 1, ClosingBrace());
        at = close > 0
            ? close + 1
            : throw new SyntaxException("this command needs an argument in braces.", text, start);
        return text[from..close];
    }

    private void Command()
    {
        var (start, name) = (at, CommandAt(at));
        at += name.Length + 1;
        if (name == "gamma" && Take(LatexPrinter.EulersConstant[@"\gamma".Length..]))
        {
            Emit(TokenKind.Name, "eulergamma", start);
        }
        else if (LatexWords.MarkOf(name) is { } mark)
        {
            Emit(TokenKind.Mark, mark, start);
        }
        else if (name is "begin" or "end")
        {
            Environment(name == "begin", Braced(start), start);
        }
        else if (name is "dot" or "ddot" or "dddot")
        {
            Dots(name.Length - "ot".Length, start);
        }
        else if (LatexWords.IsFont(name))
        {
            Font(start);
        }
        else if (LatexWords.IsSize(name))
        {
            Delimiter(name, start);
        }
        else if (LatexWords.IsRemark(name))
        {
            Braced(start);
        }
        else if (name is "quad" or "qquad" && environments.Count > 0)
        {
            Separator(at - 1);
        }
        else if (name == "")
        {
            // Spaces and the marks that open and close a formula go; an escaped brace is a brace.
            at += Peek() is ',' or ';' or ':' or '!' or '>' or ' ' or '\n' or '(' or ')' or '[' or ']' ? 1
                : Peek() is '{' or '}' ? 0
                : throw new SyntaxException("a LaTeX command must follow the backslash.", text, start);
        }
        else if (!LatexWords.IsStyle(name))
        {
            Name(name, start);
        }
    }

    /// <summary>
    /// Cases become a table in braces, and a matrix its rows in square brackets. Other environments only align.
    /// </summary>
    private void Environment(bool opens, string name, int start)
    {
        if (opens)
        {
            environments.Push(name);
            if (name == "array")
            {
                Braced(start);
            }
        }
        else
        {
            environments.TryPop(out _);
            if (tokens is [.., { Text: "," or ";" }])
            {
                tokens.RemoveAt(tokens.Count - 1);
            }
        }
        var brackets = name switch { "cases" or "dcases" => "{}", "pmatrix" or "bmatrix" => "[]", _ => null };
        if (brackets is not null)
        {
            Emit(TokenKind.Mark, brackets[opens ? ..1 : 1..], start);
        }
    }

    /// <summary>One word in a font is one name. Anything else is read as it would be without the command.</summary>
    private void Font(int start)
    {
        Skip(char.IsWhiteSpace);
        var close = ClosingBrace();
        if (close > 0 && text[(at + 1)..close].Trim() is { Length: > 0 } word && word.All(char.IsAsciiLetter))
        {
            at = close + 1;
            Name(word, start);
        }
        else if (close > 0)
        {
            idleBraces.Add(close);
            at++;
        }
        else if (char.IsAsciiLetter(Peek()) && Peek(1) == '}' && tokens is [.., { Text: "{" } open] && open.End == start
            && tokens is not [.., { Text: "^" or "_" or "}" or @"\frac" }, _])
        {
            tokens.RemoveAt(tokens.Count - 1);
            at += 2;
            Name($"{text[at - 2]}", open.Start);
        }
    }

    /// <summary>A bracket stays tight to the name before it, so that u\left(t\right) is a call.</summary>
    private void Delimiter(string size, int start)
    {
        Skip(char.IsWhiteSpace);
        if (Take("(") || Take("["))
        {
            Emit(TokenKind.Mark, $"{text[at - 1]}", start);
        }
        else if (size is "left" or "right" && (Take("|") || Take(@"\lvert") || Take(@"\rvert") || Take(@"\vert")))
        {
            Spell(size == "left" ? "(abs(" : "))", start);
        }
        else if (Take(".") && size == "right")
        {
            Spell("}", start);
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
