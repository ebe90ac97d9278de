using System.Diagnostics;

namespace Laplace.Symbolic;

/// <summary>The limits on one numerical task, shared by all the formulas in it. One thread uses an instance.</summary>
internal sealed class Effort(TimeSpan allowed, CancellationToken cancel)
{
    // The clock is read once in so many cheap steps.
    private const int Stride = 16;

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly TimeSpan processorAtStart = Environment.CpuUsage.TotalTime;
    private int steps;

    /// <summary>The limit on a request for values: 15 s, and more for many points or digits.</summary>
    public static Effort ForValues(int points, int? digits, CancellationToken cancel) =>
        new(TimeSpan.FromSeconds(15 + (points * 0.02) + ((digits ?? 0) / 10)), cancel);

    public CancellationToken Cancel => cancel;

    /// <summary>Whether ten digits will do, so that special functions take their quick form and slow series are given up.</summary>
    public bool IsRough { get; init; }

    /// <summary>Why the last evaluation failed, where longer floats would not help.</summary>
    public string? Failure { get; set; }

    /// <summary>Counts a step of work.</summary>
    /// <exception cref="TooLargeException">The time is up.</exception>
    public void Step(bool isCheap)
    {
        if (isCheap && ++steps % Stride != 0) return;
        cancel.ThrowIfCancellationRequested();

        // Time spent waiting for a busy machine does not count.
        if (Stopwatch.GetElapsedTime(start) > allowed && Environment.CpuUsage.TotalTime - processorAtStart > allowed)
            throw new TooLargeException("The computation takes too long.");
    }
}
