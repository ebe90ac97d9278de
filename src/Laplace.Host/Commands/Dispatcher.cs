namespace Laplace.Host;

/// <summary>Answers one command line. Whatever goes wrong becomes a reply.</summary>
internal static class Dispatcher
{
    /// <summary>More notes than this on how the input was read would bury the answer. Its echo shows the rest.</summary>
    private const int MostReadingNotes = 8;

    public static Reply Answer(string[] words, Workspace workspace, CancellationToken cancel) =>
        Guarded(() => words is [var name, .. var rest] ? Answer(Catalogue.Named(name), rest, workspace, cancel)
            : Reply.Error("No command is given."));

    public static Reply Answer(Command command, string[] words, Workspace workspace, CancellationToken cancel) => Guarded(() =>
    {
        var query = new Query(command, words, workspace, cancel);
        var notation = OutputOptions.NotationOf(query);
        var reply = Exports.Around(query, command.Run);
        var warnings = notation == Notation.Text ? [] : reply.Formulas().SelectMany(formula => formula.Format(notation).Warnings);
        return reply with
        {
            Notes = [.. query.Notes.Take(MostReadingNotes).Concat(reply.Notes).Concat(warnings).Distinct()],
            Notation = notation,
            HasDecimals = query.HasDecimals
        };
    });

    /// <summary>Writes the reply, or the reason why it cannot be written, and gives the exit code.</summary>
    public static int Write(Reply reply, bool asJson, Terminal terminal)
    {
        try
        {
            if (asJson)
            {
                JsonOutput.Write(reply, terminal.Out);
                terminal.Out.Flush();
            }
            else
            {
                TextOutput.Write(reply, terminal);
            }

            return reply.ExitCode;
        }
        catch (Exception failure)
            when (failure is not (IOException or UnauthorizedAccessException) && reply is { Inputs: not [] } or { Status: Status.Closed })
        {
            return Write(Explain(failure), asJson, terminal);
        }
    }

    public static Reply Guarded(Func<Reply> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure)
        {
            return Explain(failure);
        }
    }

    public static Reply Explain(Exception failure) => failure switch
    {
        AggregateException { InnerException: { } inner } => Explain(inner),
        SyntaxException syntax => Reply.Error(syntax.Message) with { Fault = (syntax.Text, syntax.Column) },
        ArgumentException bad => Reply.Error(bad.Message.Split(" (Parameter '")[0]),
        FormatException or InvalidDataException or IOException or UnauthorizedAccessException => Reply.Error(failure.Message),
        OperationCanceledException => Reply.None("Cancelled."),
        TooLargeException or NotSupportedException => Reply.None(failure.Message),
        OutOfMemoryException or InsufficientExecutionStackException => Reply.None("The query is too large for the memory of this machine."),
        _ => Reply.None($"An internal fault stopped the query: {failure.Message} ({failure.GetType().Name})"),
    };
}
