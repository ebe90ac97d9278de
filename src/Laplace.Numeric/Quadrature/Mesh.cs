namespace Laplace.Numeric.Quadrature;

/// <summary>
/// Piecewise polynomials that follow f(t) e^(−σt) from 0 until it has died away. They are integrated against
/// e^(−(s−σ)t) exactly, so one mesh serves every s with Re s ≥ σ, whatever Im s.
/// </summary>
/// <param name="sigma">σ.</param>
/// <param name="panels">The polynomials, in order of time.</param>
/// <param name="ends">The stretches beside singular points, which the panels leave out.</param>
/// <param name="horizon">The time after which the integrand is negligible.</param>
/// <param name="remainder">A bound on the integral of the modulus after the last panel.</param>
/// <param name="failure">Why the mesh stops short; null where it is whole.</param>
internal sealed class Mesh(
    double sigma,
    List<MeshPanel> panels,
    List<SingularEnd> ends,
    double horizon,
    double remainder,
    QuadratureFailure? failure)
{
    // A panel that can add less than this share of one rounding of the total is not integrated.
    private const double SkippedShare = 1e-3;

    public QuadratureFailure? Failure => failure;

    public double Horizon => horizon;

    /// <summary>The transform at s.</summary>
    public Estimate At(Complex s)
    {
        var z = s - sigma;
        Complex total = 0;
        double error = 0, rate = s.Size() + Math.Abs(sigma);
        foreach (var end in ends)
        {
            total += end.Integral(z);
            error +=
                (end.Error + end.Mass * Tolerance.Rounding * (8 + rate * end.Start)) * Math.Exp(-z.Real * end.Start);
        }

        foreach (var panel in panels)
        {
            var (from, width, series, doubt) = panel;

            // Re z is not negative, but it may be −0.
            double damping = Math.Exp(-z.Real * from), length = damping * Math.Min(width, 1 / Math.Abs(z.Real));
            if (series.Largest * length > SkippedShare * Tolerance.Rounding * total.Size())
            {
                var part = Complex.Exp(-z * from) * width * series.DampedMean(z * (width / 2));
                error += Tolerance.Rounding * (2 * rate * (from + width) * part.Size() + total.Size());
                total += part;
            }

            error += (doubt + 4 * Tolerance.Rounding * series.Largest) * length + panel.EdgeError * damping;
        }

        return new(total, error + remainder * Math.Exp(-z.Real * horizon) + Tolerance.Underflow);
    }
}
