namespace Laplace.Numeric.Recovery;

/// <summary>
/// The shape of a power spectrum: (1 + (ω/cutoff)^Sharpness)^(−Slope/Sharpness), which falls as ω^(−Slope) beyond the
/// cutoff.
/// </summary>
internal readonly record struct Spectrum(double Sharpness, double Slope)
{
    /// <summary>
    /// From Brownian roughness through Matérn's family to nearly Gaussian, and then flat bands with steep edges.
    /// </summary>
    public static ImmutableArray<Spectrum> All =>
        [new(2, 2), new(2, 4), new(2, 8), NearlyGaussian, SoftBand, new(8, 60)];

    public static Spectrum NearlyGaussian => new(2, 200);

    public static Spectrum SoftBand => new(10, 10);

    /// <summary>The frequency is in units of the one where the power has halved.</summary>
    public double Power(double frequency) =>
        Math.Pow(1 + (Math.Pow(2, Sharpness / Slope) - 1) * Math.Pow(frequency, Sharpness), -Slope / Sharpness);
}
