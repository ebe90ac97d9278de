namespace Laplace.Numeric.Inversion;

/// <summary>The sum of a plan's series at one time.</summary>
/// <param name="Value">f(t), with the error of the samples and of rounding.</param>
/// <param name="Change">
/// The modulus of the complex difference from the shorter window. Its real part alone would vanish at a jump, where
/// every window gives the midpoint.
/// </param>
internal readonly record struct SeriesValue(Inverted Value, Magnitude Change);
