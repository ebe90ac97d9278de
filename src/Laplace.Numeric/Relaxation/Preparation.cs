using MathNet.Numerics.Statistics;

namespace Laplace.Numeric.Relaxation;

/// <summary>
/// The samples made ready for a fit: oriented, weighted and reduced. Each choice is made by the closest spectrum of
/// any shape, so it does not depend on the peaks that are found later.
/// </summary>
internal sealed record Preparation(Orientation Orientation, Measurement Data, ReducedSystem System, Tikhonov Free)
{
    // Weights change only where that makes the residuals e^10 times as likely.
    private const double LeastGain = 10;

    // Student's law with these degrees of freedom has the scale of so many median sizes. Where most of the values are
    // 0, a share of their root mean square stands in.
    private const double TailDegrees = 4, MedianToSpread = 1.35, LeastSpread = 1e-3;

    // Gauss–Newton steps on the square of a correlation. The start is good to the noise, and each step squares the
    // error.
    private const int Linearisations = 3;

    // The last tenth of a correlation's samples gives the first guess at its baseline.
    private const int TailParts = 10;

    // Noise may grow as the signal does, or as its root does for counts, above a floor that is this share of the
    // largest.
    private static readonly (double Power, double Floor)[] NoiseLaws =
    [
        .. from power in (double[])[1, 0.5]
           from floor in (double[])[0.3, 0.1, 3e-2, 1e-2, 1e-3, 1e-4]
           select (power, floor),
    ];

    /// <summary>Whether the samples were weighted because their noise grows with the signal.</summary>
    public bool HasGrowingNoise { get; private init; }

    /// <summary>What is left of complex samples at right angles to their phase, weighted. It should be noise.</summary>
    public double[] Quadrature { get; private init; } = [];

    /// <param name="points">The times or frequencies, in increasing order.</param>
    /// <param name="values">The samples, not all zero.</param>
    /// <param name="weights">Their weights, where the user has any.</param>
    /// <param name="options">The kernel, and whether the spectrum is signed.</param>
    /// <param name="cancel">Stops the work.</param>
    public static Preparation Of(
        double[] points, Complex[] values, double[]? weights, RelaxationOptions options, CancellationToken cancel)
    {
        var scales = Normalised(weights?.Select(Math.Sqrt) ?? points.Select(_ => 1.0));
        var best = Orientation.Candidates(options.Kernel, points, values)
            .SelectMany(orientation => EitherSign(Reduce(orientation, Oriented(orientation))))
            .MinBy(candidate => candidate.Free.LeastSquares)!;
        for (var step = 0; best.Data.Field is not null && step < Linearisations; step++)
        {
            best = Reduce(best.Orientation, best.Data with { Field = best.Data.Sum(best.Free.Closest, 0, points) });
        }

        if (weights is null && best.ForGrowingNoise() is { } better)
        {
            best = Reduce(best.Orientation, best.Data with { Scales = better }) with { HasGrowingNoise = true };
        }

        var across = points.Select((x, i) => best.Orientation.ToKernel(x, values[i]).Imaginary * best.Data.Scales[i]);
        return best.Data.IsImpedance ? best : best with { Quadrature = [.. across] };

        Preparation Reduce(Orientation orientation, Measurement data)
        {
            var system = ReducedSystem.Of(data, cancel);
            return new(orientation, data, system, new(system, options.IsSigned));
        }

        Measurement Oriented(Orientation orientation)
        {
            Complex[] oriented = [.. points.Zip(values, orientation.ToKernel)];
            double[] re = [.. oriented.Select(value => value.Real)];
            return options.Kernel switch
            {
                RelaxationKernel.Impedance =>
                    new(options.Kernel, points, [.. re, .. oriented.Select(value => value.Imaginary)], scales),
                RelaxationKernel.IntensityCorrelation => new(options.Kernel, points, re, scales) { Field = Root(re) },
                _ => new(options.Kernel, points, re, scales),
            };
        }

        IEnumerable<Preparation> EitherSign(Preparation plain) =>
            options.IsSigned || plain.Data.IsImpedance || plain.Data.Field is not null
                ? [plain]
                : [plain, plain.Negated()];
    }

    /// <summary>The weighted residuals of a spectrum, one for each equation.</summary>
    public double[] Residuals(double[] areas, double[] terms) =>
        [.. Data.Model(areas, terms, Data.Points)
            .Select((fitted, i) => (Data.Values[i] - fitted) * Scale(Data.Scales, i))];

    private static double Scale(double[] scales, int equation) => scales[equation % scales.Length];

    private static double[] Root(double[] correlation)
    {
        var baseline = correlation.TakeLast(1 + correlation.Length / TailParts).Average();
        return Array.ConvertAll(correlation, value => Math.Sqrt(Math.Max(0, value - baseline)));
    }

    private static double[] Normalised(IEnumerable<double> scales)
    {
        double[] all = [.. scales];
        Vectors.Scale(all, 1 / all.Max());
        Vectors.Scale(all, 1 / all.RootMeanSquare());
        return all;
    }

    private Preparation Negated()
    {
        var system = System.Negated();
        return new(
            Orientation with { Factor = -Orientation.Factor },
            Data with { Values = Array.ConvertAll(Data.Values, value => -value) },
            system,
            new(system, isSigned: false));
    }

    /// <summary>Scales that suit the residuals far better than even ones; null where there are none.</summary>
    private double[]? ForGrowingNoise()
    {
        var fitted = Data.Model(Free.Closest, System.TermsFor(Free.Closest), Data.Points);
        var count = Data.Points.Length;
        double[] sizes = [.. Enumerable.Range(0, count)
            .Select(i => double.Hypot(fitted[i], Data.IsImpedance ? fitted[count + i] : 0))];
        var best = NoiseLaws
            .Select(law => Normalised(
                sizes.Select(size => law.Power == 1 ? 1 / (size + law.Floor) : 1 / Math.Sqrt(size + law.Floor))))
            .MaxBy(LogLikelihood)!;
        return LogLikelihood(best) > LogLikelihood(Data.Scales) + LeastGain ? best : null;

        // A misfit is smooth or confined to a few samples, and must not pass for noise. So the likelihood is that of
        // the differences of neighbouring residuals, under Student's law with their median as its scale.
        double LogLikelihood(double[] scales)
        {
            double[] jumps = [.. Enumerable.Range(1, fitted.Length - 1)
                .Select(i => Math.Abs(Residual(i) - Residual(i - 1)) * Scale(scales, i))];
            var spread = Math.Max(MedianToSpread * jumps.Median(), LeastSpread * jumps.RootMeanSquare());
            return jumps.Select((jump, i) => Math.Log(Scale(scales, i + 1) / spread)
                - ((TailDegrees + 1) / 2 * Math.Log(1 + (Math.Pow(jump / spread, 2) / TailDegrees)))).Sum();
        }

        double Residual(int equation) => Data.Values[equation] - fitted[equation];
    }
}
