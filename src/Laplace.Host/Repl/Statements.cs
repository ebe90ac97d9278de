namespace Laplace.Host.Repl;

/// <summary>Carries out one line of the REPL.</summary>
internal static class Statements
{
    /// <summary>The options that last when they are typed as statements, without their dashes.</summary>
    private static readonly ImmutableArray<Option> Lasting =
        [.. ParameterOptions.All, OutputOptions.Format, PointOptions.Digits, MethodOptions.Timeout];

    public static IEnumerable<string> Keywords =>
    [
        .. Catalogue.Commands.Select(command => command.Name),
        .. Lasting.Select(option => option.Keyword),
        "plot", "show", "clear", "save", "load", "help", "quit",
    ];

    /// <summary>Never throws: a fault is a reply, with the session as it was.</summary>
    public static Turn Execute(Session session, string line, int width, CancellationToken cancel)
    {
        try
        {
            var turn = Choose(session, line.Split(" # ")[0].Trim(), width, cancel);
            return turn.ExitCode == 0 ? turn : turn with { Session = session };
        }
        catch (Exception failure)
        {
            return new(session, Failures.Explain(failure));
        }
    }

    private static Turn Choose(Session session, string line, int width, CancellationToken cancel) =>
        LineSyntax.FirstWord(line) switch
        {
            ("" or ['#', ..], _) => new(session),
            ("laplace", var rest) when LineSyntax.CommandOf(rest) is not null || rest == "--help" =>
                Choose(session, rest, width, cancel),
            ("syms", var names) when names.All(c => char.IsLetterOrDigit(c) || c is ' ' or '(' or ')' or '_' or ';')
                && !names.TrimEnd(';').Contains(';', StringComparison.Ordinal) =>
                new(session) { Lines = ["Names need no declaration."] },
            ("quit" or "exit", "") => new(session with { HasEnded = true }),
            ("help" or "--help" or "?", var topic) => new(session) { Lines = [.. ReplHelp.On(topic)] },
            ("show", "") => new(session) { Lines = [.. StateStatements.Show(session)] },
            ("save", var path) => Script.Save(session, LineSyntax.Unquoted(path)),
            ("load", var path) =>
                Script.Load(session, LineSyntax.Unquoted(path), (inner, text) => Execute(inner, text, width, cancel)),
            ("plot", "--help") => new(session) { Lines = [.. ReplHelp.On("plot")] },
            ("plot", var rest) => PlotStatement.Run(session, rest, width, cancel),
            var (head, rest) => Recorded(line, Changing(session, line, head, rest, cancel)),
        };

    private static Turn Recorded(string line, Turn turn) =>
        turn with { Session = turn.Session with { Transcript = turn.Session.Transcript.Add(line) } };

    /// <summary>The statements that can change the session, and so are saved with it.</summary>
    private static Turn Changing(Session session, string line, string head, string rest, CancellationToken cancel) =>
        head == "clear" ? new(StateStatements.Clear(session, rest))
        : Lasting.FirstOrDefault(option => option.Keyword == head) is { } option && !rest.StartsWith('=')
            ? new(StateStatements.Set(session, option, LineSyntax.Unquoted(rest)))
        : DefinitionStatement.Run(session, line, cancel) ?? QueryStatement.Run(session, line, cancel);
}
