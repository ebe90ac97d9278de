namespace Laplace.Host;

/// <summary>The program when it is given arguments.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal) => args switch
    {
        ["--version"] => Print([$"laplace {typeof(CommandLine).Assembly.GetName().Version!.ToString(3)}"], terminal),
        ["batch"] => Batch.Run(terminal),
        ["help", var name] when Catalogue.Find(name) is { } command => Print(Help.Of(command), terminal),
        [var name, ..] when args.Contains("--help") && Catalogue.Find(name) is { } command => Print(Help.Of(command), terminal),
        ["help" or "--help" or "-h" or "-?", ..] or ["batch", "--help"] => Print(Help.Overview(), terminal),
        ["batch", ..] =>
            Dispatcher.Write(Reply.Error("batch takes no arguments. It reads its queries from standard input."), false, terminal),
        _ => Dispatcher.Write(Dispatcher.Answer(args, Workspace.Empty with { Input = Console.OpenStandardInput }, CancellationToken.None),
            args.Contains(OutputOptions.Json.Name), terminal),
    };

    private static int Print(IEnumerable<string> lines, Terminal terminal)
    {
        terminal.Print(lines);
        return 0;
    }
}
