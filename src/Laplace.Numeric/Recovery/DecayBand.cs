namespace Laplace.Numeric.Recovery;

/// <summary>
/// Samples of a nonnegative signal's transform at real s are a decay, with the relaxation time τ = 1/t and the spectrum
/// g(τ) = t·f(t). The band of that spectrum knows the narrow peaks that smooth members cannot form.
/// </summary>
internal static class DecayBand
{
    // Fewer samples leave too little over from three numbers for each peak.
    private const int LeastSamples = 12;

    // The widest ratio of s that a spectrum takes.
    private const double WidestRatio = 1e20;

    /// <summary>
    /// The edges of the band of f at a time, where it has any; null where the samples are no such decay.
    /// </summary>
    public static Func<double, (double Lower, double Upper)?>? Of(
        SurfaceSample[] samples, int seed, CancellationToken cancel)
    {
        double[] points = [.. samples.Select(sample => sample.S.Real)];
        double[] values = [.. samples.Select(sample => sample.Value.Real)];
        if (samples.Any(sample => sample.S is not { Real: >= 0, Imaginary: 0 })
            || points.Distinct().Count() < LeastSamples
            || points.Max() > WidestRatio * points.Where(s => s > 0).Min()
            || values.Min() == values.Max())
        {
            return null;
        }

        var isEven = samples.All(sample => sample.Weight == samples[0].Weight);
        double[]? weights = isEven ? null : [.. samples.Select(sample => sample.Weight)];
        var spectrum = RelaxationSpectrum.Fit(points, values, new() { Seed = seed, Weights = weights }, cancel);
        return spectrum is { Phase: 0, ResidualIsNoise: true } ? time => At(spectrum, time) : null;
    }

    private static (double, double)? At(RelaxationSpectrum spectrum, double time)
    {
        var times = spectrum.Times;
        var place = -Math.Log(time * times[0]) / Math.Log(times[1] / times[0]);
        if (!(place >= 0 && place < times.Length - 1))
        {
            return null;
        }

        var (before, after) = (spectrum.MixtureBand[(int)place], spectrum.MixtureBand[(int)place + 1]);
        return (Between(before.Lower, after.Lower), Between(before.Upper, after.Upper));

        double Between(double first, double second) => double.Lerp(first, second, place % 1) / time;
    }
}
