namespace Laplace.Host.Output;

/// <summary>Writes a reply as text or as JSON.</summary>
internal static class ReplyOutput
{
    /// <summary>
    /// Gives the exit code. Where a formula of the reply cannot be spelled, the reason is written in its place.
    /// </summary>
    public static int Write(Reply reply, bool asJson, Terminal terminal)
    {
        try
        {
            return WriteAsItIs(reply, asJson, terminal);
        }
        catch (Exception failure) when (failure is not (IOException or UnauthorizedAccessException))
        {
            return WriteAsItIs(Failures.Explain(failure), asJson, terminal);
        }
    }

    private static int WriteAsItIs(Reply reply, bool asJson, Terminal terminal)
    {
        if (asJson)
        {
            JsonOutput.Write(reply, terminal.Out);
        }
        else
        {
            TextOutput.Write(reply, terminal);
        }

        return reply.ExitCode;
    }
}
