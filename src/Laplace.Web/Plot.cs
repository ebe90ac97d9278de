using System.Globalization;

namespace Laplace.Web;

/// <summary>The charts of an answer: its functions of time, and a transform along the real axis.</summary>
internal sealed class Plot
{
    /// <summary>A transform is drawn from its abscissa to where s times the span of time is this much more.</summary>
    private const double Damping = 36;

    private readonly Problem problem;
    private readonly ImmutableArray<Function> inputs, results;
    private readonly ImmutableArray<string> parameters;

    private Plot(Problem problem, ImmutableArray<Function> inputs, ImmutableArray<Function> results)
    {
        (this.problem, this.inputs, this.results) = (problem, inputs, results);
        var variables = Reply.Inputs.SelectMany(Function.Of).Concat(results).Select(function => function.Variable);
        var formulas = results.IsEmpty
            ? Reply.Inputs.Select(input => input.Formula)
            : [.. inputs.Concat(results).Select(function => function.Formula), .. Reply.Conditions];
        parameters = [.. Expr.List([.. formulas]).Names.Except(variables.DefaultIfEmpty("t"))];
    }

    private Reply Reply => problem.Reply;

    private bool IsForward => problem.Command == TransformCommand.Command;

    /// <summary>Null where the answer has nothing to draw.</summary>
    public static Plot? Of(Problem problem)
    {
        var reply = problem.Reply;
        var isOverHalfPlane = problem.Command == TransformCommand.Command;
        ImmutableArray<Function> results =
            [.. reply.Answers.SelectMany(Function.Of).Where(function => !function.IsTransform || isOverHalfPlane)];

        // An option such as --period makes the input another function than the one that was typed.
        var inputs = problem.HasOptions ? [] : reply.Inputs.SelectMany(Function.Of).Where(input => !input.IsTransform);
        var hasValuesOnly = reply is { Status: Status.Numeric, Message: not null };
        return problem.Takes(PointOptions.At) && (hasValuesOnly || !results.IsEmpty)
            ? new(problem, [.. inputs], results)
            : null;
    }

    /// <summary>The sliders, and the span of time that suits their first values.</summary>
    public JsonObject Controls()
    {
        var start = Sliders.Start(parameters, Reply.Conditions);
        return new()
        {
            ["sliders"] = ReplyView.Array(
                parameters.Zip(start), slider => Sliders.Of(slider.First, slider.Second, Reply.Conditions)),
            ["span"] = Span(start),
        };
    }

    /// <summary>Where the formula does not hold for these values, or there is none, the query is asked again.</summary>
    public JsonObject Draw(double[] values, double span)
    {
        var bound = Sliders.ByName(parameters, values);
        var holds = !results.IsEmpty && !problem.HasOptions && Sliders.Meet(parameters, values, Reply.Conditions);
        var edge = IsForward ? Reply.Region?.Lower.Substitute(bound).Approximate().Real ?? 0 : 0;
        var from = double.IsFinite(edge) ? edge : 0;
        var to = from + (IsForward ? Damping / span : span);
        List<JsonObject> charts = inputs.IsEmpty ? [] : [Charts.Of(inputs, bound, 0, span)];
        var asked = holds ? null : Asked(bound, from, to);
        if (asked is null or { Tables: [_, ..], Status: not Status.None })
        {
            charts.Add(asked is null ? Charts.Of(results, bound, from, to) : Charts.Of(asked.Tables, from, to));
        }

        return new()
        {
            ["charts"] = ReplyView.Array(charts, chart => chart),
            ["message"] = asked?.Message ?? (asked is null || results.IsEmpty || problem.HasOptions ? null
                : "The formula does not hold for these values, so the problem was solved again for them."),
        };
    }

    private Reply Asked(Dictionary<string, Expr> bound, double from, double to)
    {
        var points = Charts.Points(from, to, Charts.CostlyPoints)
            .Select(x => x.ToString("G6", CultureInfo.InvariantCulture));
        return problem.With(
        [
            .. bound.Select(pair => $"{ParameterOptions.Let.Name}={pair.Key}={pair.Value}"),
            .. results.IsEmpty && problem.Takes(MethodOptions.Numeric) ? [MethodOptions.Numeric.Name] : (string[])[],
            $"{PointOptions.At.Name}={string.Join(',', points)}",
        ]);
    }

    private double Span(double[] values)
    {
        var (bound, query) = (Sliders.ByName(parameters, values), new Session().BlankQuery());
        var spans =
            from function in inputs.Concat(results)
            where !function.IsTransform
            let f = function.Formula.Substitute(bound).Substitute(function.Variable, Expr.Symbol("t"))
            select function.Variable == Charts.Index ? Charts.Terms : DefaultPoints.Span(query, f);
        return spans.DefaultIfEmpty(DefaultPoints.Span(query, 1)).Max();
    }
}
