namespace Laplace.Numeric.Quadrature;

/// <summary>A function of time with what is known of its structure.</summary>
internal abstract class Signal
{
    /// <summary>
    /// Times at which something begins, however late. Sampling does not stop short of one that matters.
    /// </summary>
    public virtual IReadOnlyList<double> Landmarks => [];

    /// <summary>
    /// The shortest time within which the function may change at 0 or at a breakpoint; infinite where that is not
    /// known.
    /// </summary>
    public virtual double ShortestScale => double.PositiveInfinity;

    /// <summary>Whether each value takes a sum or an integral, whose work grows with t and with the digits.</summary>
    public virtual bool IsCostly => false;

    /// <summary>
    /// The abscissa of absolute convergence, and whether the integral converges on that line. Null where the structure
    /// does not tell it, so that samples must.
    /// </summary>
    public virtual (double Abscissa, bool Converges)? Edge => null;

    /// <summary>
    /// A later time t at which t·|f(t)|·e^(−σt) is above the level, as it may be after a pause. Null where none is
    /// known.
    /// </summary>
    public virtual double? Resumption(double time, double sigma, Magnitude level) => null;

    /// <summary>f(t) e^(−σt).</summary>
    public abstract Callable Damped(double sigma);

    /// <summary>The first time strictly inside the range at which f may jump, bend or be singular.</summary>
    public virtual double? NextBreak(double from, double to) => null;

    /// <summary>
    /// The damped function at anchor + side · u as a function of u &gt; 0, with no rounding of that sum; null where the
    /// anchor is not known exactly.
    /// </summary>
    public virtual Callable? Beside(double anchor, int side, double sigma) => null;
}
