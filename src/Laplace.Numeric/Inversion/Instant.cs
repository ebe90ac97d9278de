using System.Runtime.CompilerServices;

namespace Laplace.Numeric.Inversion;

/// <summary>A time in doubles, and in long floats where a pass needs it so.</summary>
internal readonly record struct Instant(double Rough, StrongBox<BigFloat>? Long = null)
{
    public BigFloat Exact => Long?.Value ?? Rough;
}
