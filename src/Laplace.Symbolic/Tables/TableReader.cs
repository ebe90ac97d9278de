namespace Laplace.Symbolic.Tables;

/// <summary>
/// Reads the table format. A row is one line, or goes on in indented lines:
/// <c>left (= | -&gt; | &lt;-&gt;) right [for s &gt; abscissa] [if condition, …] [# source]</c>.
/// </summary>
internal static class TableReader
{
    /// <exception cref="FormatException">A line is no row. The message gives its number and the cause.</exception>
    public static IEnumerable<(int Line, TableRow Row)> Read(string text) =>
        Statements(text).Select(statement => (statement.Line, Row(statement)));

    /// <exception cref="FormatException">The statement is no row. The message gives its line and the cause.</exception>
    public static TableRow Row((int Line, string Text, string Source) statement)
    {
        try
        {
            return Row(statement.Text, statement.Source);
        }
        catch (FormatException error)
        {
            throw new FormatException($"line {statement.Line}: {error.Message}", error);
        }
    }

    /// <summary>The text of each row, not yet parsed.</summary>
    public static List<(int Line, string Text, string Source)> Statements(string text)
    {
        var (statements, continues) = (new List<(int Line, string Text, string Source)>(), false);
        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            var (body, source) = Cut(line, "#");
            if (body != "" && continues && char.IsWhiteSpace(line[0]))
            {
                statements[^1] =
                    (statements[^1].Line, $"{statements[^1].Text} {body}", source ?? statements[^1].Source);
            }
            else if (body != "")
            {
                statements.Add((index + 1, body, source ?? ""));
            }

            continues = body != "";
        }

        return statements;
    }

    private static TableRow Row(string text, string source)
    {
        var (statement, guard) = Cut(text, " if ");
        var (identity, region) = Cut(statement, " for ");
        var arrow = ((string[])["<->", "->", "="]).FirstOrDefault(identity.Contains)
            ?? throw new FormatException("a row needs =, -> or <-> between its two sides.");
        var (leftText, rightText) = Cut(identity, arrow);
        var (left, right) = (Parser.Parse(leftText), Parser.Parse(rightText!));
        var conditions = guard is null ? [] : Parser.ReadList(guard, ReadingSettings.Default).Formula.Parts;
        var abscissa = region is null ? Zero
            : Parser.Parse(region) is Relation(Symbol("s"), ">", var bound) && arrow == "<->" ? bound
            : throw new FormatException("'for s > abscissa' belongs to a pair, after its transform.");
        if (!conditions.All(condition => condition is Relation or Call(Head.Integer, _)))
        {
            throw new FormatException("a condition is a comparison or integer(n).");
        }

        var facts = new Assumptions(conditions);
        var symbols = List([left, right, abscissa, .. conditions]).FreeSymbols()
            .ToDictionary(symbol => symbol, Expr (symbol) => (symbol.Name, arrow) switch
        {
            ("t", "<->") => T,
            ("s", "<->") => S,
            ("x", not "<->") => TableRow.X,
            _ => Symbol.Marked(symbol.Name, facts.TraitsOf(symbol) & Traits.Positive),
        });
        (left, right, conditions) = (left.Replace(symbols), right.Replace(symbols),
            [.. conditions.Select(condition => condition.Replace(symbols))]);
        return arrow switch
        {
            "<->" when left.Has(T) && !left.Has(S) && !right.Has(T) && !right.IsZero =>
                new TableRow.Pair(left, right, abscissa.Replace(symbols), conditions, source) { Text = text },
            "<->" =>
                throw new FormatException("a pair has a function of t on the left and a function of s on the right."),
            "->" when left is Call => new TableRow.Rewrite(left, right, conditions, source) { Text = text },
            "->" => throw new FormatException("the left of -> is a single function."),
            _ when left.Has(TableRow.X) && IsForm(right) =>
                new TableRow.Form(left, right, conditions, source) { Text = text },
            _ => throw new FormatException(
                "a row with = has a function of x on the left, and on the right c*x^p times one hyper or meijerg of "
                    + "c*x^k."),
        };
    }

    private static bool IsForm(Expr right) =>
        right.Factors.Where(factor => factor is Call(Head.Hyper or Head.MeijerG, _)).ToArray() is [var general]
        && (right / general).Monomial(TableRow.X) is not null
        && general.Parts[2].Monomial(TableRow.X) is (_, Number({ IsZero: false }))
        && !general.Parts[0].Has(TableRow.X) && !general.Parts[1].Has(TableRow.X)
        && general.Parts is [_, _, _] or [_, _, _, { IsOne: true }];

    private static (string Before, string? After) Cut(string text, string separator) =>
        text.Split(separator, 2, StringSplitOptions.TrimEntries) is [var before, var after]
            ? (before, after)
            : (text.Trim(), null);
}
