namespace Laplace.Numeric;

/// <summary>One sample of a Laplace transform.</summary>
/// <param name="S">The point.</param>
/// <param name="Value">F(s), with whatever noise it has.</param>
/// <param name="Weight">Inversely proportional to the variance of that noise. Only ratios matter, and 0 leaves the sample out.</param>
public readonly record struct SurfaceSample(Complex S, Complex Value, double Weight = 1);
