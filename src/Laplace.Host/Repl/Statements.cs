using System.Text.RegularExpressions;

namespace Laplace.Host;

/// <summary>What a line of the REPL leads to: the next session, an answer, and text that is no answer.</summary>
internal sealed record Turn(Session Session, Reply? Reply = null)
{
    public ImmutableArray<string> Lines { get; init; } = [];

    public bool AsJson { get; init; }

    /// <summary>The turns of the statements of a file, which are shown first.</summary>
    public ImmutableArray<Turn> Inner { get; init; } = [];

    public int ExitCode => Reply?.ExitCode ?? 0;
}

/// <summary>Carries out one line of the REPL.</summary>
internal static partial class Statements
{
    /// <summary>The options that last when they are typed as statements, without their dashes.</summary>
    public static readonly ImmutableArray<Option> Lasting =
        [.. ParameterOptions.All, OutputOptions.Format, PointOptions.Digits, MethodOptions.Timeout];

    public static IEnumerable<string> Keywords =>
    [
        .. Catalogue.Commands.Select(command => command.Name),
        .. Lasting.Select(option => option.Name[2..]),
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
            return new(session, Dispatcher.Explain(failure));
        }
    }

    private static Turn Choose(Session session, string line, int width, CancellationToken cancel) => LineSyntax.FirstWord(line) switch
    {
        ("" or ['#', ..], _) => new(session),
        ("laplace", { Length: > 0 } rest) when Catalogue.Find(LineSyntax.FirstWord(rest).Head) is not null => Choose(session, rest, width, cancel),
        ("quit" or "exit", "") => new(session with { HasEnded = true }),
        ("help" or "?", var topic) => new(session) { Lines = [.. ReplHelp.On(topic)] },
        ("show", "") => new(session) { Lines = [.. StateStatements.Show(session)] },
        ("save", var path) => Script.Save(session, LineSyntax.Unquoted(path)),
        ("load", var path) => Script.Load(session, LineSyntax.Unquoted(path), (inner, statement) => Execute(inner, statement, width, cancel)),
        ("plot", var rest) => PlotStatement.Run(session, rest, width, cancel),
        var (head, rest) => Recorded(line, Changing(session, line, head, rest, cancel)),
    };

    private static Turn Recorded(string line, Turn turn) =>
        turn with { Session = turn.Session with { Transcript = turn.Session.Transcript.Add(line) } };

    private static Turn Changing(Session session, string line, string head, string rest, CancellationToken cancel) =>
        head == "clear" ? new(StateStatements.Clear(session, rest))
        : Lasting.FirstOrDefault(option => option.Name == "--" + head) is { } option && !rest.StartsWith('=')
            ? new(StateStatements.Set(session, option, LineSyntax.Unquoted(rest)))
        : Assignment().Match(line) is { Success: true } match && !IsEquation(session, match.Groups)
            ? Define(session, match.Groups["name"].Value, match.Groups["argument"].Value, match.Groups["value"].Value, cancel)
        : Ask(session, line, cancel);

    /// <summary>Whether a new name is called or differentiated in its own value, as in y = t + integral(y(r), r, 0, t).</summary>
    private static bool IsEquation(Session session, GroupCollection assignment)
    {
        var (name, value) = (assignment["name"].Value, assignment["value"].Value);
        var tokens = Catalogue.Find(LineSyntax.FirstWord(value).Head) is null && !session.Definitions.ContainsKey(name) ? Lexer.Split(value) : [];
        return tokens.Zip(tokens.Skip(1)).Any(pair => pair.First.Text == name && pair.Second.Text is "(" or "'");
    }

    private static Turn Ask(Session session, string line, CancellationToken cancel)
    {
        var (head, rest) = LineSyntax.FirstWord(line);
        var (command, text) = Catalogue.Find(head) is { } named ? (named, rest) : (Implied(session, line), line);
        var words = LineSyntax.Of(command, text);
        if (words.Contains("--help"))
        {
            return new(session) { Lines = [.. ReplHelp.On(command.Name)] };
        }

        var reply = Dispatcher.Answer(command, words, session.Workspace, cancel);
        var next = ResultOf(session, reply) is { } result ? session.Remember(result) : session;
        return new(next, reply) { AsJson = words.Contains(OutputOptions.Json.Name) };
    }

    /// <summary>The command for a line that names none.</summary>
    private static Command Implied(Session session, string line)
    {
        var (head, rest) = LineSyntax.FirstWord(line);
        if (head.Length > 3 && head.All(char.IsAsciiLetter) && !Vocabulary.IsFunction(head) && !Vocabulary.IsGreek(head)
            && !session.Definitions.ContainsKey(head)
            && rest is not ['+' or '*' or '/' or '^', ..] && Spelling.Nearest(head, Keywords) is { } near)
        {
            throw new ArgumentException(
                near == head ? $"{head} takes nothing after it." : $"{head} is not a command. Did you mean {near}?");
        }

        var reader = session.Reader();
        var (t, s) = ParameterOptions.Variables(reader);
        return reader.ReadList(LineSyntax.Unquoted(LineSyntax.BeforeOptions(line))) switch
        {
            [Relation(_, "==", _), ..] => Catalogue.Named("solve"),
            [var formula] when formula.Names.Contains(t) != formula.Names.Contains(s) =>
                formula.Names.Contains(t) ? TransformCommand.Command : InverseCommand.Command,
            [var formula] when ParameterOptions.Bind(reader, formula).Names is [] => EvalCommand.Command,
            _ => throw new ArgumentException(
                $"A formula in {t} alone is transformed, and one in {s} alone is inverted. For this one, name the command. See help."),
        };
    }

    private static Turn Define(Session session, string name, string argument, string text, CancellationToken cancel)
    {
        var reader = session.Reader();
        var (t, s) = ParameterOptions.Variables(reader);
        if (!ParameterOptions.IsName(name) || name == t || name == s || Keywords.Contains(name) || Session.LastResult.Contains(name))
        {
            throw new ArgumentException($"The name {name} is taken. Choose another.");
        }

        if (Catalogue.Find(LineSyntax.FirstWord(text).Head) is not null)
        {
            var turn = Ask(session, text, cancel);
            return turn.Reply is { } reply && ResultOf(session, reply) is { } result
                ? turn with { Session = turn.Session.Define(name, result) }
                : turn.ExitCode != 0 ? turn
                : throw new ArgumentException($"That command gives no single formula for {name} to stand for.");
        }

        var (value, given) = argument == "" ? (reader.Read(text), null) : (reader.Read(text, argument, t, s), new Symbol(argument));
        var next = session.Define(name, new(value, given ?? VariableOf(session, value), reader.HasDecimals));
        var echo = new Labelled(argument == "" ? name : $"{name}({argument})", next.Workspace.Definitions[name].Value);
        return new(next, new(Status.Closed)
        {
            Inputs = [echo],
            Notes = [.. reader.Notes],
            HasDecimals = reader.HasDecimals,
            Notation = OutputOptions.NotationOf(reader),
        });
    }

    private static Definition? ResultOf(Session session, Reply reply) =>
        (reply.Result ?? (reply.Solution is [var only] ? only : null)) is var (_, formula)
        ? new(formula, VariableOf(session, formula), reply.HasDecimals)
        : null;

    private static Symbol? VariableOf(Session session, Expr formula) =>
        ParameterOptions.Variables(session.Reader()) is var (t, s)
            ? formula.FreeSymbols().FirstOrDefault(symbol => symbol.Name == t || symbol.Name == s) : null;

    [GeneratedRegex(@"^(?<name>\p{L}[\w]*)\s*(\(\s*(?<argument>\p{L}\w*)\s*\))?\s*:?=(?!=)\s*(?<value>.*)$")]
    private static partial Regex Assignment();
}
