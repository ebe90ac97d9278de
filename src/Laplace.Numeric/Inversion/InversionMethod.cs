namespace Laplace.Numeric;

/// <summary>
/// A method of numerical inversion. The error of each named one is measured against the automatic one.
/// </summary>
public enum InversionMethod
{
    /// <summary>
    /// The Bromwich integral with Euler acceleration, on a line and over heights that a survey of F chooses.
    /// </summary>
    Automatic,

    /// <summary>The alternating series of Valsa and Brančík, one for each time.</summary>
    ValsaBrancik,

    /// <summary>Talbot's contour.</summary>
    Talbot,

    /// <summary>A hyperbolic contour.</summary>
    Hyperbola,

    /// <summary>The continued fraction of de Hoog, Knight and Stokes.</summary>
    DeHoog,

    /// <summary>The sum of Gaver and Stehfest over real s.</summary>
    Stehfest,

    /// <summary>
    /// Saitoh's reproducing-kernel formula over real s, by its singular system. It gives up to about seven digits.
    /// </summary>
    ReproducingKernel,
}
