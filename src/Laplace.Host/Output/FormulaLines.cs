namespace Laplace.Host.Output;

/// <summary>The parts of a reply that hold formulas, as lines of text broken between terms to fit a width.</summary>
internal sealed class FormulaLines(Reply reply, int width)
{
    private const string StepIndent = "     ";

    private bool IsDrawn => reply.Notation == Notation.Pretty;

    /// <summary>A formula within a sentence, where a drawing has no room.</summary>
    public string Inline(Expr formula) =>
        IsDrawn ? formula.Format(Notation.Text, reply.HasDecimals).Text : reply.Spell(formula);

    public IEnumerable<string> OfInput(Labelled input) =>
        After(input.Label == "" ? "" : $"{input.Label} = ", input.Formula);

    public IEnumerable<string> OfAnswer(Labelled answer) => answer.Cases.IsEmpty
        ? OfInput(answer with { Formula = reply.Rounded(answer.Formula) })
        : answer.Cases.SelectMany(item => After($"  {answer.Label} = ", reply.Rounded(item.Formula))
            .Prepend($"if {Plain(item.Condition, Inline(item.Condition))} ({item.Name}):"));

    public IEnumerable<string> OfDetail(Detail detail) => detail switch
    {
        Detail.Words(var name, var text) => [$"{name}: {text}"],
        Detail.Structured(var name, var text, _) => [$"{name}: {text}"],
        Detail.Real(var name, var value) => [$"{name}: {NumberText.Brief(value)}"],
        Detail.Formula(var name, { } value) => After($"{name}: ", value),
        Detail.Formulas(var name, [var only]) => After($"{name}: ", only),
        Detail.Formulas(var name, { IsEmpty: false } values) =>
            [$"{name}: {string.Join(", ", values.Select(value => Plain(value, Inline(value))))}"],
        _ => [$"{detail.Name}: none"],
    };

    public IEnumerable<string> OfStep(DerivationStep step, int index) =>
    [
        $"{index + 1}. {step.Explanation}",
        .. step.Before is null ? [] : After(StepIndent, step.Before),
        .. step switch
        {
            { After: null } => [],
            { Before: not null } => After("  -> ", step.After),
            { After: { IsList: true, Parts: [{ View: ExprView.Relation }, ..] equations } } =>
                equations.SelectMany(equation => After(StepIndent, equation)),
            _ => After(StepIndent, step.After),
        },
    ];

    private IEnumerable<string> After(string label, Expr formula)
    {
        var spelled = formula.Format(reply.Notation, reply.HasDecimals);
        var lines = reply.Notation is Notation.Text or Notation.Pretty
            ? spelled.Lines(label, width)
            : [label + spelled.Text];
        return lines.Select(line => Plain(formula, line));
    }

    /// <summary>
    /// People write an equation with one sign. The conditions of a piecewise function keep their two.
    /// </summary>
    private string Plain(Expr formula, string text) =>
        formula.View is ExprView.Relation && (reply.Notation == Notation.Text || IsDrawn)
            ? string.Concat(text.Where((c, k) => !IsSecondSign(text, k)))
            : text;

    private static bool IsSecondSign(string text, int place) => place > 0
        && text.AsSpan(place - 1).StartsWith("==")
        && text.AsSpan(0, place).Count('(') <= text.AsSpan(0, place).Count(')');
}
