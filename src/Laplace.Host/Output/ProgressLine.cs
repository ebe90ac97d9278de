using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Laplace.Host.Output;

/// <summary>
/// Shows how far long work has come, where standard error is a terminal, and wipes the line at the end or at Ctrl-C.
/// </summary>
internal sealed class ProgressLine(string task) : IProgress<double>, IDisposable
{
    private const int BarWidth = 20;

    /// <summary>Work that ends sooner shows nothing.</summary>
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.4);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private PosixSignalRegistration? interrupt;
    private int shown = -1;
    private bool hasEnded = Console.IsErrorRedirected;

    public void Report(double value)
    {
        var percent = (int)(100 * Math.Clamp(value, 0, 1));
        lock (gate)
        {
            if (!hasEnded && percent > shown && Stopwatch.GetElapsedTime(start) > Delay)
            {
                interrupt ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Dispose());
                Console.Error.Write($"\r{Line(shown = percent)}");
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (!hasEnded && shown >= 0)
            {
                // The two extra spaces cover an echoed ^C.
                Console.Error.Write($"\r{new string(' ', Line(shown).Length + 2)}\r");
            }

            hasEnded = true;
            interrupt?.Dispose();
        }
    }

    private string Line(int percent) => $"{task} [{new string('#', percent * BarWidth / 100),-BarWidth}] {percent,3}%";
}
