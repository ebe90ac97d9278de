namespace Laplace.Numeric.Recovery;

/// <summary>
/// Stationary Gaussian signals of a given spectrum, as sines and cosines of a period longer than the support (Solin and
/// Särkkä, 2020). The last coefficient stands for all the frequencies too high to carry. It has no basis function for a
/// fit to use, and only widens the band.
/// </summary>
internal sealed record SmoothFamily : SignalFamily
{
    // The period exceeds the support by this many times 1/cutoff, so that the two ends are unrelated.
    private const double Separation = 8;
    private const double LeastPeriod = 1.25, MostPeriod = 6;

    // The period gives way where it would take more harmonics than this.
    private const int ComfortableHarmonics = 90;

    // Harmonics weaker than this share of the strongest are lost in the rounding.
    private const double LeastPower = 1e-32;

    // The frequency where that happens is found to a tenth.
    private const double ReachRatio = 1.1;

    private readonly double[] sizes;
    private readonly double period, unseen;

    /// <param name="clock">The axis.</param>
    /// <param name="spectrum">The spectrum's shape.</param>
    /// <param name="cutoff">Where its power has halved.</param>
    /// <param name="highest">The highest frequency to carry.</param>
    public SmoothFamily(Clock clock, Spectrum spectrum, double cutoff, double highest)
    {
        (Clock, Spectrum, Cutoff) = (clock, spectrum, cutoff);
        var reach = cutoff;
        while (reach < highest && spectrum.Power(reach / cutoff) > LeastPower)
        {
            reach *= ReachRatio;
        }

        reach = Math.Min(reach, highest);
        period = Math.Clamp(
            Math.Min(1 + Separation / cutoff, Math.Tau * ComfortableHarmonics / reach), LeastPeriod, MostPeriod);
        var step = Math.Tau / period;
        double[] powers =
            [.. Enumerable.Range(0, (int)(reach / step) + 2)
                .Select(k => (k == 0 ? 0.5 : 1) * spectrum.Power(k * step / cutoff))];
        var tail = Tail((powers.Length - 0.5) * step) / step;
        var total = powers.Sum() + tail;
        (sizes, unseen) = (Array.ConvertAll(powers, power => Math.Sqrt(power / total)), Math.Sqrt(tail / total));
    }

    public Clock Clock { get; }

    public Spectrum Spectrum { get; }

    public double Cutoff { get; }

    /// <summary>
    /// Families with the same waves differ only in the waves' sizes, and can share the costly part of their designs.
    /// </summary>
    public (Clock Clock, double Period, int Count) Waves => (Clock, period, sizes.Length);

    public Matrix DesignOfWaves(Observations data) => data.Kernel * WavesAt(data.Mesh.Nodes);

    /// <summary>A copy of a matrix with a column for each wave, the columns scaled to the spectrum.</summary>
    public Matrix Sized(Matrix waves)
    {
        var sized = new Matrix(waves.Rows, waves.Columns);
        for (var i = 0; i < sized.Rows; i++)
        {
            Span<double> row = sized.Row(i), source = waves.Row(i);
            for (var j = 0; j < row.Length - 1; j++)
            {
                row[j] = sizes[(j + 1) / 2] * source[j];
            }
        }

        return sized;
    }

    public override Matrix Basis(double[] places) => Sized(WavesAt(places));

    public override Matrix Values(double[] places, Matrix coefficients)
    {
        var basis = Basis(places);
        for (var i = 0; i < places.Length; i++)
        {
            basis.Row(i)[^1] = Clock.Size(places[i]) * unseen;
        }

        return basis * coefficients.Transposed();
    }

    private Matrix WavesAt(double[] places)
    {
        // Harmonics come from products, with a fresh sine this often to stop the rounding error from growing.
        const int Refresh = 8;
        var waves = new Matrix(places.Length, 2 * sizes.Length);
        for (var i = 0; i < places.Length; i++)
        {
            var row = waves.Row(i);
            var (angle, size) = (Math.Tau * (Clock.Reading(places[i]) - 0.5) / period, Clock.Size(places[i]));
            var (turn, wave) = (Complex.FromPolarCoordinates(1, angle), new Complex(size, 0));
            row[0] = size;
            for (var k = 1; k < sizes.Length; k++)
            {
                wave = k % Refresh == 0 ? Complex.FromPolarCoordinates(size, k * angle) : wave * turn;
                (row[2 * k - 1], row[2 * k]) = (wave.Real, wave.Imaginary);
            }
        }

        return waves;
    }

    /// <summary>The integral of the power beyond a frequency, by the midpoint rule in log ω.</summary>
    private double Tail(double from)
    {
        // Even the slowest spectrum, ω⁻², has only e⁻⁶ of its tail beyond these steps.
        const double Step = 0.1;
        const int Steps = 60;
        return Enumerable.Range(0, Steps)
            .Select(j => from * Math.Exp((j + 0.5) * Step))
            .Sum(at => at * Step * Spectrum.Power(at / Cutoff));
    }
}
