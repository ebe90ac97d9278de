namespace Laplace.Numeric;

/// <summary>What an experiment measures of one component with the relaxation time τ.</summary>
public enum RelaxationKernel
{
    /// <summary>e^(−t/τ), as in a train of spin echoes or a stress relaxation.</summary>
    Decay,

    /// <summary>1 − 2·e^(−t/τ).</summary>
    InversionRecovery,

    /// <summary>1 − e^(−t/τ).</summary>
    SaturationRecovery,

    /// <summary>1/(1 + 2πi·f·τ) at the frequency f, in cycles per unit of time.</summary>
    Impedance,

    /// <summary>
    /// The g₂ or g₂ − 1 of light scattering: a baseline plus the square of the sum of the decays (Siegert's relation).
    /// </summary>
    IntensityCorrelation,
}
