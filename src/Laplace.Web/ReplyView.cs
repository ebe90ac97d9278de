namespace Laplace.Web;

/// <summary>A reply as the page shows it. The fields called math hold MathML, and all others plain text.</summary>
internal static class ReplyView
{
    /// <summary>A longer table belongs in a file.</summary>
    private const int MostRows = 200;

    private static readonly (string Name, Notation Notation)[] Copies =
        [("Text", Notation.Text), ("LaTeX", Notation.Latex), ("SymPy", Notation.SymPy), ("Wolfram", Notation.Wolfram)];

    public static JsonObject Of(Reply reply)
    {
        var results = reply.Answers;
        return new()
        {
            ["status"] = reply.Status.ToString().ToLowerInvariant(),
            ["message"] = reply.Message,
            ["column"] = reply.SyntaxFault?.Column,
            ["faulty"] = reply.SyntaxFault?.Text,
            ["subject"] = reply.Subject,
            ["notes"] = Array(reply.Notes, note => note),
            ["inputs"] = Array(reply.Inputs, input => Typeset(input, reply)),
            ["results"] = Array(results.SelectMany(answer => Cases(answer, reply)), view => view),
            ["region"] = reply.Region is { } region ? Bounds(region, reply) : null,
            ["conditions"] = Array(reply.Conditions, condition => Typeset(condition, reply)),
            ["verified"] = reply.IsVerified,
            ["proved"] = reply.IsProved,
            ["copies"] = Array(results.IsEmpty ? [] : Copies, copy => Copy(copy.Name, copy.Notation, results, reply)),
            ["workings"] = Array(reply.OwnWorkings, detail => Finding(detail, reply)),
            ["details"] = Array(reply.Details, detail => Finding(detail, reply)),
            ["steps"] = Array(reply.Steps, step => Step(step, reply)),
            ["values"] = Array(reply.Tables.SelectMany(Rows).Take(MostRows), row => Array(row, cell => cell)),
        };
    }

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> view) => new([.. items.Select(view)]);

    public static JsonObject Typeset(Expr formula, Reply reply) => new() { ["math"] = MathOf(formula, reply) };

    public static string MathOf(Expr formula, Reply reply) => formula.Format(Notation.MathML, reply.HasDecimals).Text;

    private static JsonObject Typeset(Labelled line, Reply reply)
    {
        var view = Typeset(line.Formula, reply);
        view["label"] = line.Label;
        return view;
    }

    /// <summary>The answer, or its formula for each kind of damping.</summary>
    private static IEnumerable<JsonObject> Cases(Labelled answer, Reply reply)
    {
        JsonObject Line(Expr formula) => Typeset(answer with { Formula = reply.Rounded(formula) }, reply);

        JsonObject Case(DampingCase damping)
        {
            var view = Line(damping.Formula);
            view["when"] = new JsonObject { ["name"] = damping.Name, ["math"] = MathOf(damping.Condition, reply) };
            return view;
        }

        return answer.Cases.IsEmpty ? [Line(answer.Formula)] : answer.Cases.Select(Case);
    }

    /// <summary>A list of equations is shown one a line.</summary>
    private static JsonArray Lines(Expr? formula, Reply reply) => Array(
        formula is null ? []
        : formula.IsList && formula.Parts.All(part => part.View is ExprView.Relation) ? formula.Parts
        : [formula],
        line => Typeset(line, reply));

    private static JsonObject Step(DerivationStep step, Reply reply) => new()
    {
        ["explanation"] = Prose.Of(step.Explanation),
        ["before"] = Lines(step.Before, reply),
        ["after"] = Lines(step.After, reply),
    };

    private static JsonObject Bounds(Region region, Reply reply) => new()
    {
        ["quantity"] = region.Quantity,
        ["lower"] = region.Lower == -Expr.Infinity ? null : Typeset(region.Lower, reply),
        ["upper"] = region.Upper is { } upper && upper != Expr.Infinity ? Typeset(upper, reply) : null,
    };

    private static JsonObject Copy(string name, Notation notation, ImmutableArray<Labelled> results, Reply reply)
    {
        var spelled = results.Select(result => reply.Rounded(result.Whole).Format(notation, reply.HasDecimals))
            .ToArray();
        var lines = spelled.Zip(results, (formula, result) => $"{result.Label} = {formula.Text}");
        return new()
        {
            ["name"] = name,
            ["text"] = spelled is [var only] ? only.Text : string.Join('\n', lines),
            ["warning"] = string.Join(' ', spelled.SelectMany(formula => formula.Warnings).Distinct()),
        };
    }

    private static JsonObject Finding(Detail detail, Reply reply) => new()
    {
        ["name"] = detail.Name,
        ["text"] = detail switch
        {
            Detail.Words(_, var text) => text,
            Detail.Structured(_, var text, _) => text,
            Detail.Real(_, var value) => NumberText.Brief(value),
            Detail.Formula(_, not null) or Detail.Formulas(_, [_, ..]) => null,
            _ => "none",
        },
        ["formulas"] = Array(
            detail switch
            {
                Detail.Formula(_, { } value) => [value],
                Detail.Formulas(_, var values) => values,
                _ => [],
            },
            formula => Typeset(formula, reply)),
    };

    private static IEnumerable<string[]> Rows(ValueTable table) => table.Points.Select((point, k) =>
    {
        var name = table.Variable == "" ? table.Name : $"{table.Name} at {NumberText.Shortest(point)}";
        return table.TextAt(k) is var (re, im, error)
            ? [name, NumberText.Joined(re, im), $"± {error}"]
            : (string[])[name, "none", ""];
    });
}
