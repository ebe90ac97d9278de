using System.Diagnostics;

namespace Laplace.Symbolic;

/// <summary>
/// The time allowed to the algebra on this thread. It is ambient because arithmetic operators cannot take a token;
/// it can only end a computation, and never changes a result.
/// </summary>
internal static class Budget
{
    [ThreadStatic]
    private static (long Start, TimeSpan Allowed, CancellationToken Cancel)? current;

    public static TResult Within<TResult>(TimeSpan allowed, Func<TResult> work, CancellationToken cancel)
    {
        var outer = current;
        current = (Stopwatch.GetTimestamp(), allowed, cancel);
        try
        {
            return work();
        }
        finally
        {
            current = outer;
        }
    }

    /// <summary>Called in every loop that can run long.</summary>
    public static void Check()
    {
        if (current is var (start, allowed, cancel))
        {
            cancel.ThrowIfCancellationRequested();
            if (Stopwatch.GetElapsedTime(start) > allowed)
            {
                throw new TooLargeException("The time for the search ran out.");
            }
        }
    }
}
