using System.Text.Json;

namespace Laplace.Host.Tests;

/// <summary>What one run of the program gave, in process.</summary>
internal sealed record Ran(int Code, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);

    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static Ran Command(params string[] args) => With("", args);

    /// <summary>The REPL with these lines as its redirected input.</summary>
    public static Ran Script(params string[] lines) => With(string.Join('\n', lines), []);

    public static Ran With(string input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var terminal = new Terminal(new StringReader(input), output, error);
        var code = args is [] ? PromptLoop.Run(terminal) : CommandLine.Run(args, terminal);
        return new(code, output.ToString(), error.ToString());
    }
}
