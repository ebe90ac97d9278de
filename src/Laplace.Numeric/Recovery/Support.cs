namespace Laplace.Numeric.Recovery;

/// <summary>
/// The times outside which the signal is zero. Recovery works in x = (t − Start)/Length, so no time scale is special.
/// </summary>
internal readonly record struct Support(double Start, double End)
{
    public double Length => End - Start;

    public double TimeAt(double x) => Start + x * Length;

    public double PositionOf(double time) => (time - Start) / Length;
}
