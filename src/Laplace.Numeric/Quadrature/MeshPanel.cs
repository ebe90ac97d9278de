namespace Laplace.Numeric.Quadrature;

/// <summary>The damped function over a stretch of time, as a polynomial that may be off by Doubt.</summary>
internal sealed record MeshPanel(double From, double Width, LegendreSeries Series, double Doubt)
{
    /// <summary>What the integral may lose where an end of the panel is a rounded breakpoint.</summary>
    public double EdgeError { get; init; }
}
