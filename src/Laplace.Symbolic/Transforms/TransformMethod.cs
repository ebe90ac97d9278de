namespace Laplace.Symbolic;

/// <summary>How a transform is to be found.</summary>
public enum TransformMethod
{
    /// <summary>A formula if one is found, else the numerical method that suits the function.</summary>
    Automatic,

    /// <summary>As <see cref="Automatic"/>, but polynomials times exponentials go through Meijer-G too.</summary>
    MeijerG,

    /// <summary>No search for a formula: quadrature, or the inversion method that suits the function.</summary>
    Numeric,

    /// <summary>Inversion by the series of Valsa and Brančík with Euler acceleration.</summary>
    ValsaBrancik,

    /// <summary>Inversion on Talbot's contour.</summary>
    Talbot,

    /// <summary>Inversion on a hyperbolic contour.</summary>
    Hyperbola,

    /// <summary>Inversion by the continued fraction of de Hoog, Knight and Stokes.</summary>
    DeHoog,

    /// <summary>Inversion from real s alone, by the sum of Gaver and Stehfest.</summary>
    Stehfest,

    /// <summary>
    /// Saitoh's reproducing-kernel formula over real s, by its singular system. It gives up to about seven digits.
    /// </summary>
    ReproducingKernel,

    /// <summary>
    /// For a transform: splines through samples of f, placed where they are needed. It gives about ten digits.
    /// </summary>
    Spline,

    /// <summary>For an inverse: randomized recovery from samples of F, with a band.</summary>
    Randomized,

    /// <summary>The same by Algorithm 1 of Zhang et al. as printed, which has no regularisation.</summary>
    RandomizedAsPrinted,
}
