namespace Laplace.Host.Repl;

/// <summary>Draws a function of time in the terminal.</summary>
internal static class PlotStatement
{
    /// <summary>Enough for several samples to each dot of a wide window.</summary>
    private const int Samples = 600;

    private static readonly Option Over =
        new("--over", "A:B", "The range of time. By default it suits the formula's rates and delays.");

    public static readonly Command Command = new(
        "plot",
        "[FORMULA]",
        "A function of t, the inverse of a function of s, or the last result, drawn in the terminal",
        [Over, .. ParameterOptions.All, MethodOptions.Numeric],
        ["e^(-t) sin 5t", "1/(s(s^2+s+4)) --over 0:15"],
        Tabulate);

    public static Turn Run(Session session, string text, int width, CancellationToken cancel)
    {
        var words = LineSyntax.Words(Command, LineSyntax.BeforeOptions(text) == "" ? "% " + text : text);
        var (reply, asJson) =
            (Dispatcher.Answer(Command, words, session.Workspace, cancel), words.Contains(OutputOptions.Json.Name));
        if (asJson || reply is not { Status: Status.Numeric, Tables: [var table] })
        {
            return new(session, reply) { AsJson = asJson };
        }

        var curve = table.Points.Zip(table.Numbers(), (t, value) => (t.Real, value.Real));
        double[] times = [.. curve.Select(point => point.Item1)];
        var impulses = reply.Inputs
            .SelectMany(f => ImpulseMarks.Of(f.Formula, table.Variable, times, curve.Select(point => point.Item2)))
            .ToArray();
        var legend = impulses.Where(mark => mark.Label != "")
            .Select(mark => $"impulse at {table.Variable} = {NumberText.Brief(mark.X)}: {mark.Label}");
        return new(session, reply with { Tables = [], Method = null })
        {
            Lines = [.. TerminalChart.Draw([.. curve], width, impulses), .. legend],
        };
    }

    private static Reply Tabulate(Query query)
    {
        var options = MethodOptions.Of(query);
        var (t, typed) = (options.TimeVariable, ParameterOptions.Bind(query, query.Formula()));
        var answer = typed.Names.Contains(options.FrequencyVariable)
            ? LaplaceTransform.Inverse(typed, options, query.Cancel)
            : null;
        if (answer is NoTransform refusal)
        {
            return Reply.None(refusal.Reason);
        }

        var f = answer is null ? typed : (answer as ClosedForm)?.Formula;
        var (from, to) = query.RealInterval(Over) ?? (0, DefaultPoints.Span(query, f ?? 1));
        var times = from < to
            ? Points.Of(Enumerable.Range(0, Samples).Select(k => from + (to - from) * (k + 0.5) / Samples).ToArray())
            : throw new ArgumentException($"{Over.Name} takes a range that rises.");
        var values = answer is Transformed inverse ? inverse.At(times.Values, query.Cancel)
            : [.. typed.EvaluateAt(t, times.AllExact(), null, query.Cancel).Select(value => value.Estimate)];
        var isComplex = values.Any(value => Math.Abs(value.Value.Imaginary) > value.Error);
        var reply = new Reply(Status.Numeric)
        {
            Inputs = f is null ? [] : [new($"f({t})", f)],
            Notes = isComplex ? ["The real part is drawn."] : [],
        };
        return reply.WithValues(times.Table(t, $"f({t})", values));
    }
}
