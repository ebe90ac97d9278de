using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Precision;

/// <summary>
/// The one limit on work. It counts steps and not time, so a query ends at the same place on any machine under any
/// load. A step is one operation on a ball of doubles. The only clock is the user's timeout. A budget belongs to the
/// calling thread while its scope is open, because arithmetic operators cannot take a parameter. An inner budget ends
/// no later than the one around it.
/// </summary>
internal readonly ref struct Budget
{
    /// <summary>About what native code does in a second on a processor of 2020.</summary>
    public const long StepsInSecond = 100_000_000;

    /// <summary>No single loop runs longer than this at any precision.</summary>
    public const int LongestLoop = 100_000;

    /// <summary>The cost of a term that takes a general power, against one of a hypergeometric series.</summary>
    public const int PowerWeight = 20;

    public const string TimedOut = "The time for the search ran out.";

    // A term of a series, and one pass through a loop of the algebra.
    private const int TermSteps = 4, AlgebraSteps = 100;

    // The clock and the token are read once in so many steps.
    private const int Stride = 5_000;

    // An operation in double-doubles, and one in long floats of a few words.
    private const int DoubleDoubleSteps = 6, LongFloatSteps = 70;

    // A long product costs about this power of its length, and at this length as much as the rest of an operation.
    private const double ProductExponent = 1.6, BreakEvenBits = 700;

    private const long Never = long.MaxValue / 2;

    [ThreadStatic]
    private static Ledger? ledger;

    private readonly Limits outer;
    private readonly (long Spent, long Time)? refund;

    private Budget(Limits limits, bool isRefunded = false)
    {
        var own = Current;
        outer = own.Limits;
        refund = isRefunded ? (own.Spent, Stopwatch.GetTimestamp()) : null;
        own.Limits = limits;
        own.NextLook = own.Spent;
    }

    /// <summary>Whether the evaluation under way has used up its <see cref="Share"/>.</summary>
    public static bool IsShareSpent => Current.Spent > Current.Limits.Share;

    /// <summary>The steps of this thread so far. Only the difference between two readings has a meaning.</summary>
    public static long Spent => Current.Spent;

    private static Ledger Current => ledger ??= new();

    /// <summary>A task that ends with <see cref="TooLargeException"/> after so many steps.</summary>
    public static Budget Of(double steps, CancellationToken cancel) =>
        new(Current.Limits.Narrowed(After(steps), Never, cancel));

    /// <summary>A search, which has no limit of its own but the user's timeout.</summary>
    public static Budget Timed(TimeSpan timeout, CancellationToken cancel)
    {
        var ticks = (long)Math.Min(timeout.TotalSeconds * Stopwatch.Frequency, Never / 2);
        return new(Current.Limits.Narrowed(Never, Stopwatch.GetTimestamp() + ticks, cancel));
    }

    /// <summary>A part of a task whose loops give up after so many steps, while the task goes on.</summary>
    public static Budget Share(double steps) => new(Current.Limits with { Share = After(steps) });

    /// <summary>
    /// Work whose result is kept for later queries. It cannot be cut short, which would keep the failure, and it is
    /// charged to nobody, which would make the first query differ from the rest.
    /// </summary>
    public static Budget Exempt() => new(Limits.None, isRefunded: true);

    /// <exception cref="TooLargeException">The steps or the time have run out.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Spend(long steps)
    {
        var own = Current;
        own.Spent += steps;
        if (own.Spent >= own.NextLook)
        {
            Look(own);
        }
    }

    /// <summary>Charges work that must not be cut short. The next <see cref="Spend"/> feels it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Charge(long steps) => Current.Spent += steps;

    /// <summary>Called in every loop of the algebra that can run long.</summary>
    /// <exception cref="TooLargeException">The steps or the time have run out.</exception>
    public static void Check()
    {
        var own = Current;
        own.Spent += AlgebraSteps;
        Look(own);
    }

    /// <summary>The steps of one operation at a precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long StepsAt<T>(int bits) where T : struct, IComplex<T> =>
        typeof(T) == typeof(HardwareComplex) ? 1
        : !T.HasWideRange ? DoubleDoubleSteps
        : (long)(LongFloatSteps * (1 + Math.Pow(bits / BreakEvenBits, ProductExponent)));

    /// <summary>Whether a loop may take its given term at the precision of x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Allows<T>(int term, in Ball<T> x, int weight = 1) where T : struct, IComplex<T>
    {
        Spend(weight * TermSteps * StepsAt<T>(x.Bits));
        return term < LongestLoop && x.Radius.IsFinite && !(T.HasWideRange && IsShareSpent);
    }

    public void Dispose()
    {
        var own = Current;
        own.Limits = outer;
        if (refund is var (spent, time))
        {
            own.Spent = spent;
            own.Limits = outer with { Deadline = Math.Min(outer.Deadline + Stopwatch.GetTimestamp() - time, Never) };
        }

        own.NextLook = own.Spent;
    }

    private static long After(double steps) => Current.Spent + (long)Math.Min(steps, Never);

    private static void Look(Ledger own)
    {
        var (steps, _, deadline, cancel) = own.Limits;
        cancel.ThrowIfCancellationRequested();
        if (deadline < Never && Stopwatch.GetTimestamp() >= deadline)
        {
            throw new TooLargeException(TimedOut);
        }

        if (own.Spent >= steps)
        {
            throw new TooLargeException("The computation takes too long.");
        }

        own.NextLook = Math.Min(own.Spent + Stride, steps);
    }

    private readonly record struct Limits(long Steps, long Share, long Deadline, CancellationToken Cancel)
    {
        public static Limits None => new(Never, Never, Never, default);

        public Limits Narrowed(long steps, long deadline, CancellationToken cancel) =>
            new(Math.Min(Steps, steps), Share, Math.Min(Deadline, deadline), cancel.CanBeCanceled ? cancel : Cancel);
    }

    private sealed class Ledger
    {
        public long Spent { get; set; }

        public long NextLook { get; set; }

        public Limits Limits { get; set; } = Limits.None;
    }
}
