using System.Runtime.InteropServices;

namespace Laplace.Numeric;

/// <summary>The processor time that limits a task. It is the thread's own on Linux, so that other threads' work does not count.</summary>
internal static partial class ThreadClock
{
    private const int ThreadProcessorClock = 3;

    public static TimeSpan Used => OperatingSystem.IsLinux() && Read(ThreadProcessorClock, out var time) == 0
        ? TimeSpan.FromSeconds(time.Seconds) + TimeSpan.FromMicroseconds(time.Nanoseconds / 1000)
        : Environment.CpuUsage.TotalTime;

    [LibraryImport("libc", EntryPoint = "clock_gettime")]
    private static partial int Read(int clock, out Timespec time);

    private readonly record struct Timespec(nint Seconds, nint Nanoseconds);
}
