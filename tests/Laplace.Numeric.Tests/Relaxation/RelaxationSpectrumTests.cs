using MathNet.Numerics.Distributions;

namespace Laplace.Numeric.Tests;

/// <summary>The samples are sums of a few exponentials or RC elements, written out here.</summary>
public class RelaxationSpectrumTests
{
    private static readonly double[] Times = [.. Enumerable.Range(0, 120).Select(k => 1e-3 * Math.Pow(10, k / 30.0))];

    [Theory]
    [InlineData(RelaxationKernel.Decay, 0, 1, 1, 1)]
    [InlineData(RelaxationKernel.Decay, 0, 1, 1e-9, 1e12)]
    [InlineData(RelaxationKernel.Decay, 0, 1, 1e7, 1e-200)]
    [InlineData(RelaxationKernel.InversionRecovery, 1, -2, 1e3, 5)]
    [InlineData(RelaxationKernel.SaturationRecovery, 1, -1, 1, 1e-3)]
    public void Peaks_are_found_in_any_units(RelaxationKernel kernel, double end, double drop, double unit, double size)
    {
        var spectrum = RelaxationSpectrum.Fit(
            [.. Times.Select(t => t * unit)],
            Noisy(t => size * (end + (drop * Two(t))), 1e-3 * size),
            new() { Kernel = kernel });
        AssertPeaks(spectrum, (0.02 * unit, 0.3 * size), (0.5 * unit, 0.7 * size));
        Assert.InRange(spectrum.Noise / size, 0.8e-3, 1.2e-3);
        Assert.Equal(0, spectrum.Baseline);
    }

    [Theory]
    [InlineData("a low first echo", "cannot be trusted")]
    [InlineData("clipping", "cannot be trusted")]
    [InlineData("a Gaussian decay", "cannot be trusted")]
    [InlineData("a drifting phase", "phase drifts")]
    [InlineData("magnitudes", "noise floor")]
    public void A_fault_of_the_measurement_is_told(string fault, string note)
    {
        var random = new Random(2);
        double[] times = [.. Enumerable.Range(1, 800).Select(k => (double)k)];
        Complex Echo(double t)
        {
            var clean = (30 * Math.Exp(-t / 8)) + (70 * Math.Exp(-t / 120));
            var noise = new Complex(Normal.Sample(random, 0, 0.2), Normal.Sample(random, 0, 0.2));
            return fault switch
            {
                "a low first echo" => ((t == 1 ? 0.9 : 1) * clean) + noise.Real,
                "clipping" => Math.Min(80, clean) + noise.Real,
                "a Gaussian decay" => (50 * Math.Exp(-t * t / 100)) + (50 * Math.Exp(-t / 120)) + noise.Real,
                "a drifting phase" => Complex.FromPolarCoordinates(clean, t / 400) + noise,
                _ => (clean + (5 * noise)).Magnitude,
            };
        }

        var spectrum = RelaxationSpectrum.FitComplex(times, Array.ConvertAll(times, Echo));
        Assert.Contains(spectrum.Notes, text => text.Contains(note, StringComparison.Ordinal));
    }

    [Fact]
    public void A_baseline_and_a_reversed_sign_are_found()
    {
        var spectrum = RelaxationSpectrum.Fit(Times, Noisy(t => 0.25 - Two(t), 1e-3));
        AssertPeaks(spectrum, (0.02, 0.3), (0.5, 0.7));
        Assert.Equal(0.25, spectrum.Baseline, 2e-3);
        Assert.Equal(Math.PI, spectrum.Phase);
    }

    [Theory]
    [InlineData(1.2)]
    [InlineData(-2.5)]
    public void A_phase_is_found(double phase)
    {
        var spectrum = RelaxationSpectrum.FitComplex(
            Times, [.. Noisy(Two, 1e-3).Select(value => Complex.FromPolarCoordinates(value, phase))]);
        AssertPeaks(spectrum, (0.02, 0.3), (0.5, 0.7));
        Assert.Equal(phase, spectrum.Phase, 1e-3);
    }

    [Fact]
    public void An_inversion_recovery_may_be_a_magnitude() => AssertPeaks(
        RelaxationSpectrum.Fit(
            Times,
            [.. Noisy(t => 1 - (2 * Two(t)), 1e-3).Select(Math.Abs)],
            new() { Kernel = RelaxationKernel.InversionRecovery }),
        (0.02, 0.3),
        (0.5, 0.7));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_correlation_gives_the_times_of_its_field(double baseline) => AssertPeaks(
        RelaxationSpectrum.Fit(
            Times,
            Noisy(t => baseline + (0.64 * Two(t) * Two(t)), 3e-4),
            new() { Kernel = RelaxationKernel.IntensityCorrelation }),
        (0.02, 0.24),
        (0.5, 0.56));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void An_impedance_gives_its_elements_with_either_sign_of_its_imaginary_part(int sign)
    {
        double[] hertz = [.. Times.Select(t => 30 * t)];
        var spectrum = RelaxationSpectrum.FitComplex(
            hertz,
            [.. Noisy(t => Z(30 * t).Real, 0.05)
                .Zip(Noisy(t => sign * Z(30 * t).Imaginary, 0.05, 2), (re, im) => new Complex(re, im))],
            new() { Kernel = RelaxationKernel.Impedance });
        AssertPeaks(spectrum, (0.005, 40), (0.3, 60));
        Assert.Equal(10, spectrum.Baseline, 0.3);
        Assert.Equal(2e-3, spectrum.Inductance!.Value, 2e-4);

        static Complex Z(double f) =>
            new Complex(10, Math.Tau * f * 2e-3) + (40 / new Complex(1, Math.Tau * f * 0.005))
                + (60 / new Complex(1, Math.Tau * f * 0.3));
    }

    [Fact]
    public void A_rise_and_fall_needs_a_signed_spectrum_and_says_so()
    {
        var values = Noisy(t => Math.Exp(-t / 0.5) - (0.6 * Math.Exp(-t / 0.02)), 1e-3);
        Assert.False(RelaxationSpectrum.Fit(Times, values).ResidualIsNoise);
        AssertPeaks(RelaxationSpectrum.Fit(Times, values, new() { IsSigned = true }), (0.02, -0.6), (0.5, 1));
    }

    [Fact]
    public void Exact_samples_give_exact_peaks_and_no_warning()
    {
        var spectrum = RelaxationSpectrum.Fit(Times, [.. Times.Select(Two)]);
        Assert.Equal([0.02, 0.5], spectrum.Peaks.Select(peak => Math.Round(peak.Time, 4)));
        Assert.Empty(spectrum.Notes);
    }

    [Fact]
    public void Noise_alone_has_no_peak() => Assert.Empty(RelaxationSpectrum.Fit(Times, Noisy(_ => 0, 1)).Peaks);

    [Fact]
    public void Peaks_that_the_noise_merges_get_a_note()
    {
        var spectrum = RelaxationSpectrum.Fit(Times, Noisy(t => Math.Exp(-t / 0.05) + Math.Exp(-t / 0.15), 0.02));
        Assert.Contains(spectrum.Notes, note => note.Contains("cannot tell", StringComparison.Ordinal));
    }

    [Fact]
    public void Weights_and_a_range_leave_bad_samples_out()
    {
        var values = Noisy(Two, 1e-3);
        (values[0], values[50]) = (9, -9);
        double[] weights = [.. Times.Select((_, k) => k == 50 ? 0.0 : 1)];
        AssertPeaks(
            RelaxationSpectrum.Fit(Times, values, new() { Weights = weights, Range = (Times[1], 100) }),
            (0.02, 0.3),
            (0.5, 0.7));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1e-2)]
    public void The_residual_is_that_of_the_returned_spectrum(double? strength)
    {
        var values = Noisy(t => 1 / Math.Pow(1 + (5 * t), 4), 1e-3);
        var spectrum = RelaxationSpectrum.Fit(Times, values, new() { Strength = strength });
        var step = Math.Log(spectrum.Times[1] / spectrum.Times[0]);
        var squares = Times.Select((t, k) => Math.Pow(
            values[k] - spectrum.Baseline
                - spectrum.Times.Zip(spectrum.Density, (tau, g) => g * step * Math.Exp(-t / tau)).Sum(), 2));
        Assert.Equal(1, Math.Sqrt(squares.Sum() / values.Sum(value => value * value)) / spectrum.Residual, 0.05);
    }

    [Fact]
    public void Bad_samples_are_refused_with_the_cause()
    {
        Refused("6 different points", [1, 2, 3], [3, 2, 1]);
        Refused("finite", Times, [.. Times.Select(_ => double.NaN)]);
        Refused("constant", Times, [.. Times.Select(_ => 2.0)]);
        Refused("starts at t = 0", [.. Times.Select(t => t - 1)], Times);

        static void Refused(string cause, double[] points, double[] values) => Assert.Contains(
            cause,
            Assert.Throws<ArgumentException>(() => RelaxationSpectrum.Fit(points, values)).Message,
            StringComparison.Ordinal);
    }

    private static double Two(double t) => (0.3 * Math.Exp(-t / 0.02)) + (0.7 * Math.Exp(-t / 0.5));

    private static double[] Noisy(Func<double, double> signal, double noise, int seed = 1)
    {
        var random = new Random(seed);
        return Array.ConvertAll(Times, t => Normal.Sample(random, signal(t), noise));
    }

    private static void AssertPeaks(RelaxationSpectrum spectrum, params (double Time, double Area)[] expected)
    {
        Assert.True(spectrum.Peaks.Length == expected.Length && spectrum.ResidualIsNoise, $"{spectrum}");
        foreach (var (peak, (time, area)) in spectrum.Peaks.Zip(expected))
        {
            Assert.Equal(1, peak.Time / time, 0.03);
            Assert.Equal(1, peak.Area / area, 0.03);
        }
    }
}
