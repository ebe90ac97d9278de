namespace Laplace.Numeric;

/// <summary>
/// Bounds the effort of one evaluation, so that nothing hangs. Every open-ended loop asks <see cref="Allows"/> before a step and
/// gives up when refused. The allowance counts steps, not time, so results repeat. It belongs to the calling thread while the scope
/// is open, which keeps a parameter out of every formula.
/// </summary>
internal readonly ref struct Work
{
    /// <summary>No single loop runs longer than this at any precision.</summary>
    public const int MostSteps = 100_000;

    /// <summary>The weight of a step that takes a general power, against one of a series.</summary>
    public const int PowerWeight = 20;

    [ThreadStatic]
    private static double spent;

    [ThreadStatic]
    private static double allowance;

    [ThreadStatic]
    private static CancellationToken token;

    private readonly (double Spent, double Allowance, CancellationToken Token) outer;

    /// <summary>Opens a scope that allows so many steps of a series at a few hundred bits, each some microseconds.</summary>
    public Work(double steps, CancellationToken cancel)
    {
        outer = (spent, allowance, token);
        (spent, allowance, token) = (0, steps, cancel);
    }

    public static bool IsExhausted => allowance > 0 && spent > allowance;

    /// <summary>Whether a loop may take its given step at the precision of x.</summary>
    public static bool Allows<T>(int step, in Ball<T> x, int weight = 1) where T : struct, IComplex<T> =>
        step < MostSteps && x.Radius.IsFinite && (!T.HasWideRange || Charge(x.Bits, weight));

    public void Dispose() => (spent, allowance, token) = outer;

    /// <summary>A long product costs about the 1.6th power of its length, and at 700 bits as much as the rest of a step.</summary>
    private static bool Charge(int bits, int weight)
    {
        token.ThrowIfCancellationRequested();
        spent += weight * (1 + Math.Pow(bits / 700.0, 1.6));
        return !IsExhausted;
    }
}
