namespace Laplace.Numeric.Inversion;

/// <summary>
/// The region |arg(s − Vertex)| &lt; Angle, in which a real transform is analytic and grows more slowly than every
/// exponential. The angle lies between π/2 and π.
/// </summary>
internal readonly record struct Sector(double Vertex, double Angle);
