using System.Runtime.ExceptionServices;

namespace Laplace.Numeric.Execution;

/// <summary>
/// Long work: spreads it over the cores, stops it on request, and reports its share of the whole as it goes.
/// </summary>
internal readonly record struct Job(
    IProgress<double>? Progress, CancellationToken Cancellation, double From = 0, double To = 1)
    : IProgress<double>
{
    /// <summary>The same work with no reports, for a step too small or too uncertain to have a share.</summary>
    public Job Unreported => this with { Progress = null };

    /// <summary>The stage that runs between two fractions of this job.</summary>
    public Job Stage(double from, double to) =>
        this with { From = From + from * (To - From), To = From + to * (To - From) };

    public void Report(double fraction)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(From + fraction * (To - From));
    }

    /// <summary>
    /// Runs independent tasks. Each writes to its own place, so the result is the same on any number of threads.
    /// </summary>
    public void For(int count, Action<int> task)
    {
        var (job, done) = (this, 0);
        Cancellation.ThrowIfCancellationRequested();
        if (count == 1)
        {
            Run(0);
            return;
        }

        try
        {
            Parallel.For(
                0,
                count,
                new() { CancellationToken = Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
                Run);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void Run(int index)
        {
            task(index);
            job.Report((double)Interlocked.Increment(ref done) / count);
        }
    }

    /// <summary>Runs a task on each slice (start, length) of 0 … count − 1.</summary>
    public void ForSlices(int count, int size, Action<int, int> task) =>
        For((count + size - 1) / size, slice => task(slice * size, Math.Min(size, count - slice * size)));

    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> task)
    {
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = task(items[i]));
        return results;
    }
}
