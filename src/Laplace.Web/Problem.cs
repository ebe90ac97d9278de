namespace Laplace.Web;

/// <summary>A line of the page, which is read and answered as the REPL would.</summary>
/// <param name="Line">The line as it was typed.</param>
/// <param name="Command">The command that it names or implies.</param>
/// <param name="Words">The operands and options of that command.</param>
/// <param name="Reply">The answer, with its steps.</param>
internal sealed record Problem(string Line, Command Command, ImmutableArray<string> Words, Reply Reply)
{
    /// <summary>How the program ends its message where there is no formula, but there are values.</summary>
    private static readonly string AsksForPoints = $" For values, give {PointOptions.At.Name}.";

    public bool HasOptions => !Arguments.Of(Command, Words).Options.IsEmpty;

    /// <summary>The input as it is read, and the notes on that.</summary>
    public static Reply Preview(string line)
    {
        var (command, words) = Resolve(line);
        var query = new Query(command, words, Workspace.Empty, CancellationToken.None);
        var formulas = query.ReadList(string.Join(", ", query.Operands));
        return new(Status.Closed)
        {
            Inputs = [.. formulas.Select(formula => new Labelled("", formula))],
            Subject = command.Name,
            Notes = [.. query.Notes],
            HasDecimals = query.HasDecimals,
        };
    }

    public static Problem Solve(string line)
    {
        var (command, words) = Resolve(line);
        string[] steps = Takes(command, MethodOptions.Steps) ? [MethodOptions.Steps.Name] : [];
        var reply = Dispatcher.Answer(command, [.. words, .. steps], Workspace.Empty, CancellationToken.None);
        if (reply.Message is { } message && message.EndsWith(AsksForPoints, StringComparison.Ordinal))
        {
            reply = reply with { Status = Status.Numeric, Message = message[..^AsksForPoints.Length] };
        }

        return new(line, command, [.. words], reply);
    }

    public bool Takes(Option option) => Takes(Command, option);

    /// <summary>The answer to the same line with further options.</summary>
    public Reply With(IEnumerable<string> options) =>
        Dispatcher.Answer(Command, [.. Words, .. options], Workspace.Empty, CancellationToken.None);

    private static bool Takes(Command command, Option option) => command.Options.Any(own => own.Name == option.Name);

    /// <summary>Whoever types a constant here wants its transform, and not its value.</summary>
    private static (Command Command, string[] Words) Resolve(string line)
    {
        var (command, words) = QueryStatement.Resolve(new Session(), line, otherwise: TransformCommand.Command);
        return Arguments.Of(command, words).Options.Any(NamesFile) || command == ReproduceCommand.Command
            ? throw new ArgumentException("This page reads and writes no files. The laplace program does.")
            : (command, words);
    }

    private static bool NamesFile((Option Option, string Value) given) =>
        given.Option.Value is "FILE" or "FOLDER" || given.Value.StartsWith('@');
}
