using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Laplace.Symbolic;

/// <summary>The limits on one numerical task, shared by all the formulas in it. One thread uses an instance.</summary>
internal sealed class Effort(TimeSpan allowed, CancellationToken cancel)
{
    // The clock is read once in so many cheap steps.
    private const int Stride = 16;

    // Code that is compiled as it runs is several times slower at first.
    private readonly TimeSpan limit = RuntimeFeature.IsDynamicCodeCompiled && allowed < TimeSpan.FromSeconds(5) ? 5 * allowed : allowed;
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly TimeSpan processorAtStart = ThreadClock.Used;
    private Dictionary<int, object>? rules;
    private int steps;

    /// <summary>The limit on a request for values: 15 s, and more for many points or digits.</summary>
    public static Effort ForValues(int points, int? digits, CancellationToken cancel) =>
        new(TimeSpan.FromSeconds(15 + (points * 0.02) + ((digits ?? 0) / 10)), cancel);

    public CancellationToken Cancel => cancel;

    /// <summary>Whether ten digits will do, so that special functions take their quick form and slow series are given up.</summary>
    public bool IsRough { get; init; }

    /// <summary>Why the last evaluation failed, where longer floats would not help.</summary>
    public string? Failure { get; set; }

    /// <summary>The digits of the decimal roots in the formulas; null where all numbers are exact.</summary>
    public int? RootDigits { get; set; }

    /// <summary>The relative error of a long number. Ten digits of a root may have been lost in the algebra.</summary>
    public Magnitude LiteralError => RootDigits is { } digits ? Magnitude.Of(1, -(int)((digits - 10) * Math.Log2(10))) : default;

    /// <summary>The quadrature rule of a precision, whose nodes all the integrals of the task share.</summary>
    public TanhSinh<TNumber> Rule<TNumber>(int bits) where TNumber : struct, IComplex<TNumber> =>
        (TanhSinh<TNumber>)((rules ??= []).TryGetValue(bits, out var rule) ? rule : rules[bits] = new TanhSinh<TNumber>(bits));

    /// <summary>Counts a step of work.</summary>
    /// <exception cref="TooLargeException">The time is up.</exception>
    public void Step(bool isCheap)
    {
        if (isCheap && ++steps % Stride != 0) return;
        cancel.ThrowIfCancellationRequested();

        // Time spent waiting for a busy machine does not count.
        if (Stopwatch.GetElapsedTime(start) > limit && ThreadClock.Used - processorAtStart > limit)
            throw new TooLargeException("The computation takes too long.");
    }
}
