namespace Laplace.Numeric.Inversion;

/// <summary>F between two heights on a vertical line.</summary>
/// <param name="From">The lower height.</param>
/// <param name="To">The upper height.</param>
/// <param name="Series">The polynomial.</param>
/// <param name="IsSplit">Whether it is part of a panel that did not fit.</param>
/// <param name="Allowed">The error that rounding explains.</param>
internal sealed record LinePanel(double From, double To, LegendreSeries Series, bool IsSplit, double Allowed)
{
    public double Width => To - From;

    public double Height(int node) => From + Width * (1 + LegendreSeries.Nodes[node]) / 2;

    public double DistanceTo(double height) => Math.Max(0, Math.Max(From - height, height - To));
}
