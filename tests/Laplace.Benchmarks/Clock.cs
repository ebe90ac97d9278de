using System.Diagnostics;

namespace Laplace.Benchmarks;

internal static class Clock
{
    /// <summary>The least time of several runs, in seconds: other load on the machine can only add to a time.</summary>
    public static double Least(Action work, int runs = 5) => Enumerable.Range(0, runs).Min(_ =>
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    });
}
