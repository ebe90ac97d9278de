namespace Laplace.Numeric;

/// <summary>A function of time with what is known of its structure.</summary>
internal abstract class Signal
{
    /// <summary>Times at which something begins, however late. Sampling does not stop short of one that matters.</summary>
    public virtual IReadOnlyList<double> Landmarks => [];

    /// <summary>Whether each value takes a sum or an integral, whose work grows with t and with the digits.</summary>
    public virtual bool IsCostly => false;

    /// <summary>f(t) e^(−σt).</summary>
    public abstract Callable Damped(double sigma);

    /// <summary>The first time strictly inside the range at which f may jump, bend or be singular.</summary>
    public virtual double? NextBreak(double from, double to) => null;

    /// <summary>
    /// The damped function at anchor + side · u as a function of u &gt; 0, with no rounding of that sum; null where the anchor
    /// is not known exactly.
    /// </summary>
    public virtual Callable? Beside(double anchor, int side, double sigma) => null;
}

/// <summary>A function in doubles, with the breakpoints that its user gave.</summary>
internal sealed class DelegateSignal(Func<double, Complex> f, double[] breakpoints, CancellationToken cancel) : Signal
{
    public override IReadOnlyList<double> Landmarks => breakpoints;

    // The damping is applied in two halves, since e^(−σt) may leave the range of a double where the product does not.
    public override Callable Damped(double sigma) => new DelegateCallable(
        t => f(t.Real) is var value && value != 0 && Math.Exp(-sigma * t.Real / 2) is var half ? value * half * half : 0, cancel);

    public override double? NextBreak(double from, double to)
    {
        int found = Array.BinarySearch(breakpoints, from), next = found < 0 ? ~found : found + 1;
        return next < breakpoints.Length && breakpoints[next] < to ? breakpoints[next] : null;
    }
}

/// <summary>Why an integral has no value.</summary>
internal enum Obstacle
{
    /// <summary>f is not integrable at some time, so no s will do.</summary>
    NotIntegrable,

    /// <summary>The integrand does not decay at this s.</summary>
    NoDecay,

    /// <summary>The integrand decays, but only after too many samples.</summary>
    TooLong,

    /// <summary>f lacks a value, or cannot be followed.</summary>
    Unresolved,
}

/// <summary>An obstacle, and the time at which it was met.</summary>
internal sealed record QuadratureFailure(Obstacle Obstacle, double Time, string Reason)
{
    public static QuadratureFailure NotIntegrableAt(double t) =>
        new(Obstacle.NotIntegrable, t,
            FormattableString.Invariant($"The function is not integrable at {t:G6}, so it has no Laplace transform."));

    public static QuadratureFailure NoValueAt(double t) =>
        new(Obstacle.Unresolved, t, FormattableString.Invariant($"The function has no value that can be computed near {t:G6}."));

    public static QuadratureFailure NoDecayBy(double t) =>
        new(Obstacle.NoDecay, t,
            "The integrand does not decay, so this point is outside the half-plane of convergence or too near its edge.");
}
