namespace Laplace.Numeric.Quadrature;

/// <summary>What a mesh must serve.</summary>
/// <param name="Sigma">The least Re s.</param>
/// <param name="Reach">The greatest |s − Sigma|.</param>
/// <param name="Accuracy">The error allowed, as a share of the integral of the modulus.</param>
/// <param name="MostPanels">The panels that may be tried before giving up.</param>
internal readonly record struct MeshGoal(double Sigma, double Reach, double Accuracy, int MostPanels);
