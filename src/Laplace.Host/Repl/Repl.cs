namespace Laplace.Host;

/// <summary>The program when it is given no arguments.</summary>
internal static class Repl
{
    public static int Run(Terminal terminal)
    {
        var code = 0;
        while (terminal.In.ReadLine() is { } line)
        {
            var parts = line.Trim().Split(" --");
            string[] words = [.. parts.SelectMany((part, k) => ((k == 0 ? "" : "--") + part).Split(' ', 2))];
            code = Math.Max(code, Dispatcher.Write(Dispatcher.Answer(words, Workspace.Empty, CancellationToken.None), words.Contains("--json"), terminal));
        }

        return code;
    }
}
