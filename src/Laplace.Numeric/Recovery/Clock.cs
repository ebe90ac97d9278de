namespace Laplace.Numeric.Recovery;

/// <summary>
/// The axis along which a signal looks the same everywhere: x itself, or log(x + Offset) with a size that goes as a
/// power of x.
/// </summary>
internal readonly record struct Clock(double? Offset = null, double Decay = 0)
{
    /// <summary>The length of the support in the logarithm.</summary>
    public double Span => Offset is { } offset ? Math.Log(1 + 1 / offset) : 1;

    public double Reading(double x) => Offset is { } offset ? Math.Log(1 + x / offset) / Span : x;

    public double Size(double x) => Offset is { } offset ? Math.Pow(1 + x / offset, -Decay) : 1;
}
