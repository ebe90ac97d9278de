using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Laplace.Host.Output;

/// <summary>The streams of the process, in UTF-8.</summary>
internal static class StandardStreams
{
    private const int BufferSize = 1 << 16;

    /// <summary>EPIPE: the reader has all it wants, as <c>head</c> does.</summary>
    private const int BrokenPipe = 32;

    /// <summary>
    /// Runs the program and gives its exit code. A closed pipe ends it quietly, and a full disk with a message.
    /// </summary>
    public static int Use(Func<Terminal, int> program)
    {
        var utf8 = new UTF8Encoding(false);
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        try
        {
            var output = new StreamWriter(Output(), utf8, BufferSize);
            var isInteractive = !Console.IsInputRedirected && !Console.IsOutputRedirected;
            var code = program(
                new(
                    new StreamReader(Console.OpenStandardInput(), utf8),
                    output,
                    error)
                { IsInteractive = isInteractive });
            output.Flush();
            return code;
        }
        catch (IOException closed) when (closed.HResult == BrokenPipe)
        {
            return 0;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            try
            {
                error.WriteLine($"error: The input or output failed: {failure.Message}");
            }
            catch (IOException)
            {
                // With nowhere to say it, the exit code says it.
            }

            return 1;
        }
    }

    /// <summary>
    /// The console's own stream hides a closed pipe, which would leave <c>batch</c> working for nobody.
    /// </summary>
    private static Stream Output() =>
        !OperatingSystem.IsWindows() && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}
