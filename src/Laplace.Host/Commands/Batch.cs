using System.Text.Json;

namespace Laplace.Host.Commands;

/// <summary>One JSON array of arguments a line in, and one JSON answer a line out.</summary>
internal static class Batch
{
    private const string Expected = "A line of batch is a JSON array of arguments, such as [\"inverse\",\"1/(s+1)\"].";

    public static int Run(Terminal terminal)
    {
        while (terminal.In.ReadLine() is { } line)
        {
            var reply =
                Failures.Guarded(() => Dispatcher.Answer(WordsOf(line), Workspace.Empty, CancellationToken.None));
            ReplyOutput.Write(reply, asJson: true, terminal);
        }

        return 0;
    }

    private static string[] WordsOf(string line)
    {
        try
        {
            using var json = JsonDocument.Parse(line);
            return [.. json.RootElement.EnumerateArray().Select(item =>
                item.ValueKind == JsonValueKind.Number
                    ? item.GetRawText()
                    : item.GetString() ?? throw new JsonException())];
        }
        catch (Exception bad) when (bad is JsonException or InvalidOperationException)
        {
            throw new FormatException(Expected, bad);
        }
    }
}
