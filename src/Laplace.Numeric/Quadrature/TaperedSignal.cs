namespace Laplace.Numeric.Quadrature;

/// <summary>
/// A signal faded out smoothly around a late time. A tail that oscillates about zero adds nothing to the integral that
/// this does not keep, however slowly it decays; one that does not oscillate makes two such times disagree.
/// </summary>
internal sealed class TaperedSignal(Signal signal, double middle) : Signal
{
    // erfc(6) is below a rounding, so the taper begins at a seventh of the middle time.
    private const double Steepness = 7;

    public override bool IsCostly => signal.IsCostly;

    public override IReadOnlyList<double> Landmarks => signal.Landmarks;

    public override double ShortestScale => signal.ShortestScale;

    public override Callable Damped(double sigma) => new Tapered(signal.Damped(sigma), middle, 0, 1);

    public override Callable? Beside(double anchor, int side, double sigma) =>
        signal.Beside(anchor, side, sigma) is { } exact ? new Tapered(exact, middle, anchor, side) : null;

    public override double? NextBreak(double from, double to) => signal.NextBreak(from, to);

    private sealed class Tapered(Callable inner, double middle, double anchor, int side) : Callable
    {
        public override bool IsLong => inner.IsLong;

        public override Estimate At(Complex z, Tolerance tolerance)
        {
            double weight = Weight(z.Real);
            var (value, error) = weight == 0 ? default : inner.At(z, tolerance);
            return new(value * weight, (error + 8 * Tolerance.Rounding * value.Size()) * weight);
        }

        public override Ball<BigComplex> At(BigComplex z, int bits, Magnitude absolute) =>
            inner.At(z, bits, absolute) * Weight(z.Re.ToDouble());

        private double Weight(double x) =>
            MathNet.Numerics.SpecialFunctions.Erfc(Steepness * ((anchor + side * x) / middle - 1)) / 2;
    }
}
