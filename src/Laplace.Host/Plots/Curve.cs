namespace Laplace.Host.Plots;

/// <summary>One curve, with the band around it where it has one.</summary>
internal sealed record Curve(string Label, double[] Y, (double[] Lower, double[] Upper)? Band = null);
