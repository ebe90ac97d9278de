namespace Laplace.Host.Commands;

/// <summary>The program when it is given arguments.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal) => args switch
    {
        ["--version"] => Print([$"laplace {typeof(CommandLine).Assembly.GetName().Version!.ToString(3)}"], terminal),
        ["batch"] => Batch.Run(terminal),
        ["batch", not ("--help" or "-h"), ..] =>
            ReplyOutput.Write(
                Reply.Error("batch takes no arguments. It reads its queries from standard input."),
                asJson: false,
                terminal),
        ["help" or "--help", var name] when Catalogue.Find(name) is { } command => Print(Help.Of(command), terminal),
        [var name, .. var rest] when Help.IsAskedFor(rest) && Catalogue.Find(name) is { } command =>
            Print(Help.Of(command), terminal),
        ["help" or "--help" or "-h" or "-?" or "batch", ..] => Print(Help.Overview(), terminal),
        _ => Answer(args, terminal),
    };

    private static int Answer(string[] args, Terminal terminal)
    {
        var reply = Dispatcher.Answer(
            args, Workspace.Empty with { OpenInput = Console.OpenStandardInput }, CancellationToken.None);
        return ReplyOutput.Write(reply, asJson: args.Contains(OutputOptions.Json.Name), terminal);
    }

    private static int Print(IEnumerable<string> lines, Terminal terminal)
    {
        terminal.Print(lines);
        return 0;
    }
}
