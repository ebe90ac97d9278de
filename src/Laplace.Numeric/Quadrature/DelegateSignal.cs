namespace Laplace.Numeric.Quadrature;

/// <summary>A function in doubles, with the breakpoints that its user gave.</summary>
internal sealed class DelegateSignal(Func<double, Complex> f, double[] breakpoints, CancellationToken cancel) : Signal
{
    public override IReadOnlyList<double> Landmarks => breakpoints;

    // The damping is applied in two halves, since e^(−σt) may leave the range of a double where the product does not.
    public override Callable Damped(double sigma) => new DelegateCallable(
        t => f(t.Real) is var value && value != 0 && Math.Exp(-sigma * t.Real / 2) is var half
            ? value * half * half
            : 0,
        cancel);

    public override double? NextBreak(double from, double to)
    {
        int found = Array.BinarySearch(breakpoints, from), next = found < 0 ? ~found : found + 1;
        return next < breakpoints.Length && breakpoints[next] < to ? breakpoints[next] : null;
    }
}
