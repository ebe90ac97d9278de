using MathNet.Numerics.LinearAlgebra;

namespace Laplace.Numeric.Inversion;

/// <summary>
/// Saitoh's real inversion formula g = Σ ⟨Lg, uₙ⟩·vₙ/λₙ, where (λₙ, uₙ, vₙ) is the singular system of Lg = p·G(p) on
/// the space with the reproducing kernel ∫₀^min(s,t) ξ·e^(−ξ) dξ. For g = ∫f, Lg is F and f = g′, so f need not vanish
/// at 0.
/// </summary>
internal static class ReproducingKernel
{
    // Time is scaled so that the value wanted is at this τ. Earlier serves oscillations worse, and later amplifies
    // rounding more.
    private const double Time = 2;

    // Tikhonov's parameter as a share of λ₁. Singular vectors in doubles are too rough below it.
    private const double Regularisation = 1e-9;

    // The trapezoid rule in log τ, from 5e-16 to 160, with a node at the time wanted.
    private const double TimeStep = 0.125;
    private const int EarlierTimes = 288, LaterTimes = 35;

    // The trapezoid rule in y for p = e^(y − e^(−y))/2, from 4e-26 to 1e9.
    private const double FirstY = -4, StepY = 0.2;
    private const int Frequencies = 130;

    private static readonly Lazy<(double Node, double Weight)[]> Cached = new(Compute);

    /// <summary>f(t) ≈ Σ weight·F(node/t)/t, for an f of at most polynomial growth.</summary>
    public static IEnumerable<(double Node, double Weight)> Rule => Cached.Value;

    private static (double, double)[] Compute()
    {
        // Each node has the root of its weight, so that the matrix is L in orthonormal coordinates.
        var times = Enumerable.Range(-EarlierTimes, EarlierTimes + LaterTimes + 1)
            .Select(k => Time * Math.Exp(k * TimeStep))
            .Select(tau => (Tau: tau, Root: tau * Math.Sqrt(TimeStep * Math.Exp(-tau)))).ToArray();
        var frequencies = Enumerable.Range(0, Frequencies).Select(k => FirstY + k * StepY)
            .Select(y => (Y: y, P: Math.Exp(y - Math.Exp(-y)) / Time))
            .Select(node => (node.P, Root: Math.Sqrt(StepY * node.P * (1 + Math.Exp(-node.Y))))).ToArray();
        var system = CreateMatrix.Dense(frequencies.Length, times.Length, (i, j) =>
            frequencies[i].Root * Math.Exp(-frequencies[i].P * times[j].Tau) * times[j].Root).Svd();
        var floor = Math.Pow(Regularisation * system.S[0], 2);
        var weights = system.U
            * system.S.MapIndexed((n, lambda) => lambda / (lambda * lambda + floor) * system.VT[n, EarlierTimes]);

        // The space holds only what decays, so the formula is given e^(−τ)·f, whose transform is F(p + 1).
        var scale = Math.Exp(Time) * times[EarlierTimes].Root / TimeStep;
        return [.. frequencies.Select((node, i) => (Time * (node.P + 1), scale * node.Root * weights[i]))];
    }
}
