namespace Laplace.Host;

/// <summary>Draws a function of time in the terminal.</summary>
internal static class PlotStatement
{
    /// <summary>Enough for several samples to each dot of a wide window.</summary>
    private const int Samples = 600;

    private static readonly Option Over = new("--over", "A:B", "The range of time. By default it suits the formula's rates and delays.");

    public static readonly Command Command = new(
        "plot", "[FORMULA]", "A function of t, the inverse of a function of s, or the last result, drawn in the terminal",
        [Over, .. ParameterOptions.All, MethodOptions.Numeric],
        ["e^(-t) sin 5t", "1/(s(s^2+s+4)) --over 0:15"],
        Tabulate);

    public static Turn Run(Session session, string text, int width, CancellationToken cancel)
    {
        var reply = Dispatcher.Answer(
            Command, LineSyntax.Of(Command, LineSyntax.BeforeOptions(text) == "" ? "% " + text : text), session.Workspace, cancel);
        return reply is { Status: Status.Numeric, Tables: [var table] }
            ? new(session, reply with { Tables = [], Method = null })
            {
                Lines = [.. TerminalChart.Draw([.. table.Points.Select((t, k) =>
                    (t.Real, table.Values[k].HasValue ? table.Values[k].Value.Real : double.NaN))], width)],
            }
            : new(session, reply);
    }

    private static Reply Tabulate(Query query)
    {
        var options = MethodOptions.Of(query);
        var (t, typed) = (options.TimeVariable, ParameterOptions.Bind(query, query.Formula()));
        var answer = typed.Names.Contains(options.FrequencyVariable) ? LaplaceTransform.Inverse(typed, options, query.Cancel) : null;
        if (answer is NoTransform refusal)
        {
            return Reply.None(refusal.Reason);
        }

        var f = answer is null ? typed : (answer as ClosedForm)?.Formula;
        var (from, to) = query.RealInterval(Over) ?? (0, DefaultPoints.Span(query, f ?? Build.One));
        Complex[] times = from < to ? [.. Enumerable.Range(0, Samples).Select(k => from + (to - from) * (k + 0.5) / Samples)]
            : throw new ArgumentException($"{Over.Name} takes a range that rises.");
        var values = answer is Transformed inverse ? inverse.At(times, query.Cancel)
            : [.. typed.EvaluateAt(t, [.. times.Select(time => Expr.FromDouble(time.Real))], null, query.Cancel)
                .Select(value => value.Estimate)];
        string?[] notes =
        [
            f?.Contains(node => node is Call("delta", _)) == true ? "Impulses are not drawn." : null,
            values.Any(value => Math.Abs(value.Value.Imaginary) > value.Error) ? "The real part is drawn." : null,
        ];
        return AnswerReply.WithValues(
            new(Status.Numeric) { Inputs = f is null ? [] : [new($"f({t})", f)], Notes = [.. notes.OfType<string>()] },
            [new(t, $"f({t})", times, values)]);
    }
}
