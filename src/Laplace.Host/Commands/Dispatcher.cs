namespace Laplace.Host;

/// <summary>Answers one command line. Whatever goes wrong becomes a reply.</summary>
internal static class Dispatcher
{
    public static Reply Answer(IReadOnlyList<string> words, Workspace workspace, CancellationToken cancel) => Guarded(() =>
    {
        var command = words.Count > 0 ? Catalogue.Named(words[0]) : throw new ArgumentException("No command is given.");
        var query = new Query(command, [.. words.Skip(1)], workspace, cancel);
        var spell = OutputOptions.Spelling(query);
        var reply = command.Run(query);
        return reply with { Notes = [.. query.Notes.Concat(reply.Notes).Distinct()], Spell = spell };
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
        catch (Exception failure) when (failure is not (IOException or UnauthorizedAccessException) && reply is { Inputs: not [] } or { Status: Status.Closed })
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

    private static Reply Explain(Exception failure) => failure switch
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
