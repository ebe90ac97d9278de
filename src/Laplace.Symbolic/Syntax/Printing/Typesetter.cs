namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>
/// Turns what <see cref="LatexPrinter"/> writes into boxes, so that each function's typography is stated once.
/// </summary>
internal sealed class Typesetter
{
    private static readonly MathBox.Glyphs Gap = new(Role.Space, " ");

    private readonly string latex;
    private int at;

    private Typesetter(string latex) => this.latex = latex;

    public static MathBox Of(Shown formula) => new Typesetter(LatexPrinter.Print(formula)).Row();

    private static MathBox.Glyphs Operator(string text) => new(Role.Operator, text);

    private static string? SignOf(string command) => command switch
    {
        "cdot" => "·",
        "times" => "×",
        "le" => "≤",
        "ge" => "≥",
        "ne" => "≠",
        "in" => "∈",
        "mapsto" => "↦",
        "sum" => "∑",
        "int" => "∫",
        "lfloor" => "⌊",
        "rfloor" => "⌋",
        "lceil" => "⌈",
        "rceil" => "⌉",
        "{" or "}" => command,
        _ => null,
    };

    private bool Sees(string text) => latex.AsSpan(at).StartsWith(text);

    private bool Take(string text)
    {
        var found = Sees(text);
        at += found ? text.Length : 0;
        return found;
    }

    private string Run(Func<char, bool> belongs)
    {
        var start = at;
        while (at < latex.Length && belongs(latex[at]))
        {
            at++;
        }

        return latex[start..at];
    }

    /// <summary>The boxes up to the end of the group, the bracket or the cell.</summary>
    private MathBox Row()
    {
        List<MathBox> items = [];
        while (at < latex.Length && latex[at] is not ('}' or ')' or '&')
            && !Sees(@"\right") && !Sees(@"\\") && !Sees(@"\end"))
        {
            var item = WithScripts(Atom());
            if (item != Gap || (items is [.., var last] && last != Gap))
            {
                items.Add(item);
            }
        }

        items = items is [.., var end] && end == Gap ? items[..^1] : items;
        return items is [var only] ? only : new MathBox.Row([.. items]);
    }

    private MathBox WithScripts(MathBox nucleus)
    {
        var (lower, upper) = ((MathBox?)null, (MathBox?)null);
        while (true)
        {
            if (Take("_"))
            {
                lower = Atom();
            }
            else if (Take("^"))
            {
                upper = Atom();
            }
            else if (Sees("'"))
            {
                upper = Operator(new('′', Run(c => c == '\'').Length));
            }
            else
            {
                return (lower ?? upper) is null ? nucleus : new MathBox.Scripted(nucleus, lower, upper);
            }
        }
    }

    private MathBox Atom()
    {
        if (char.IsAsciiDigit(latex[at]))
        {
            return new MathBox.Glyphs(Role.Number, Run(c => char.IsAsciiDigit(c) || c == '.'));
        }

        return latex[at++] switch
        {
            ' ' => Gap,
            '{' => Closed("}"),
            '(' => new MathBox.Fenced("(", Closed(")"), ")"),
            '\\' => Command(CommandName()),
            '-' => Operator("−"),
            var letter when char.IsLetter(letter) => new MathBox.Glyphs(Role.Variable, $"{letter}"),
            var mark => Operator($"{mark}"),
        };
    }

    private MathBox Closed(string closing)
    {
        var content = Row();
        Take(closing);
        return content;
    }

    private string CommandName() => char.IsAsciiLetter(latex[at]) ? Run(char.IsAsciiLetter) : $"{latex[at++]}";

    private string Word()
    {
        Take("{");
        var word = Run(c => c != '}');
        Take("}");
        return word;
    }

    private string Delimiter() => Take(@"\") ? SignOf(CommandName()) ?? "" : $"{latex[at++]}";

    private MathBox Command(string name) => name switch
    {
        "frac" => new MathBox.Fraction(Atom(), Atom()),
        "binom" => new MathBox.Fenced("(", new MathBox.Table([[Atom()], [Atom()]], false), ")"),
        "sqrt" => new MathBox.Radical(Atom()),
        "left" => new MathBox.Fenced(Delimiter(), Closed(@"\right"), Delimiter()),
        "middle" => Operator(Delimiter()),
        "begin" => Environment(Word()),
        "operatorname" or "mathrm" or "mathbf" or "text" => new MathBox.Glyphs(Role.Upright, Word()),
        "mathbb" or "mathcal" => new MathBox.Glyphs(
            Role.Upright, Word() switch { "Z" => "ℤ", "L" => "ℒ", var other => other }),
        "," or ";" or " " => Gap,
        "!" => new MathBox.Row([]),
        "infty" => new MathBox.Glyphs(Role.Upright, "∞"),
        _ when SignOf(name) is { } sign => Operator(sign),
        _ when LatexPrinter.GreekLetter(name) is { } letter => new MathBox.Glyphs(Role.Variable, $"{letter}"),
        _ => new MathBox.Glyphs(Role.Upright, name),
    };

    private MathBox Environment(string name)
    {
        List<ImmutableArray<MathBox>> rows = [];
        do
        {
            List<MathBox> cells = [Row()];
            while (Take("&"))
            {
                cells.Add(Row());
            }

            rows.Add([.. cells]);
        }
        while (Take(@"\\"));
        Take($@"\end{{{name}}}");

        var table = new MathBox.Table([.. rows], IsFlushLeft: name == "cases");
        return name switch
        {
            "cases" => new MathBox.Fenced("{", table, ""),
            "pmatrix" => new MathBox.Fenced("(", table, ")"),
            _ => table,
        };
    }
}
