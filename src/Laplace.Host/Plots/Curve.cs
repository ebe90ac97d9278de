namespace Laplace.Host.Plots;

/// <summary>One curve, with the band around it where it has one.</summary>
internal sealed record Curve(string Label, double[] Y, (double[] Lower, double[] Upper)? Band = null)
{
    /// <summary>Whether it is measured points, which no line joins.</summary>
    public bool IsDots { get; init; }

    /// <summary>The curve in powers of ten, with a gap where it is not positive.</summary>
    public Curve InLogarithms()
    {
        static double[] Of(double[] y) => Array.ConvertAll(y, value => value > 0 ? Math.Log10(value) : double.NaN);
        return new(Label, Of(Y), Band is var (lower, upper) ? (Of(lower), Of(upper)) : null);
    }
}
