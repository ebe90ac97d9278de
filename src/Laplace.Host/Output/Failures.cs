namespace Laplace.Host.Output;

/// <summary>Turns whatever goes wrong into a reply, so that users never see a stack trace.</summary>
internal static class Failures
{
    /// <summary>The key under which the library names a parameter that has no value.</summary>
    private const string MissingName = nameof(MissingName);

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
        SyntaxException syntax => Reply.Error(syntax.Message) with { SyntaxFault = (syntax.Text, syntax.Column) },
        ArgumentException bad when bad.Data[MissingName] is string name =>
            Reply.Error($"{bad.Message} Give one, as in --let {name}=2."),

        // .NET appends the name of the parameter, which means nothing to a user.
        ArgumentException bad => Reply.Error(bad.Message.Split(" (Parameter '")[0]),
        FormatException or InvalidDataException or IOException or UnauthorizedAccessException =>
            Reply.Error(failure.Message),
        OperationCanceledException => Reply.None("Cancelled."),
        NotSupportedException => Reply.None(failure.Message),
        OutOfMemoryException or InsufficientExecutionStackException =>
            Reply.None("The query is too large for the memory of this machine."),
        _ => Reply.None($"An internal fault stopped the query: {failure.Message} ({failure.GetType().Name})"),
    };
}
