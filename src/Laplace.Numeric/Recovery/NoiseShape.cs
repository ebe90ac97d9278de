using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Laplace.Numeric.Recovery;

/// <summary>What the residuals of an unregularised fit, which hold no signal at all, say of the noise.</summary>
internal sealed class NoiseShape
{
    // Random vectors whose residuals show what the fit makes of pure noise.
    private const int Probes = 12;

    // An equation whose residual shows less than this share of its noise's variance says nothing of it.
    private const double LeastShown = 0.1;

    // Weights change only where that makes the residuals e^10 times as likely.
    private const double LeastGain = 10;

    // Noise in proportion to |F| is followed down this many decades from the largest |F|.
    private const int Decades = 5;

    // Gaussian noise does not reach so many standard deviations.
    private const double OutlierDeviations = 7;

    // Outliers are exceptions: a few in all, and one in so many equations at most.
    private const int MostOutliers = 16, EquationsPerOutlier = 10;

    private readonly Equation[] equations;
    private readonly double[] residuals, shown;
    private readonly double[][] probes;
    private readonly double unit;
    private readonly List<int> informative;
    private readonly HashSet<SurfaceSample> outliers = [];

    /// <param name="equations">The equations that were fitted.</param>
    /// <param name="keepResidual">Turns right-hand sides into their residuals, in place.</param>
    /// <param name="seed">For the probes.</param>
    /// <param name="job">The work that this is part of.</param>
    public NoiseShape(Equation[] equations, Func<double[], double[]> keepResidual, int seed, Job job)
    {
        var random = new Random(seed);
        unit = equations.Max(equation => Math.Abs(equation.Scale * equation.Value));
        (this.equations, residuals) =
            (equations, keepResidual([.. equations.Select(equation => equation.Scale * equation.Value / unit)]));
        probes = job.Map(
            [.. Enumerable.Range(0, Probes).Select(_ => Normal.Samples(random, 0, 1).Take(equations.Length).ToArray())],
            keepResidual);
        shown = [.. equations.Select((_, i) => probes.Average(probe => probe[i] * probe[i]))];
        informative = [.. Enumerable.Range(0, equations.Length).Where(i => shown[i] > LeastShown)];
        SetOutliersAside(keepResidual);
    }

    /// <summary>
    /// Whether neighbouring samples' residuals are as unrelated as those of the probes. They are not where the model
    /// itself does not fit.
    /// </summary>
    public bool IsIndependent()
    {
        // A correlation up to this does the band no harm, and chance adds up to so many standard deviations.
        const double Allowed = 0.15, Deviations = 3;
        var expected = probes.Select(Correlation).Aggregate(Complex.Add) / Probes;
        return !((Correlation(residuals) - expected).Magnitude > Allowed + Deviations / Math.Sqrt(shown.Sum()));
    }

    /// <summary>
    /// Equations that suit the noise better, or null where the present ones are good. A loud sample may be no outlier
    /// once scaled.
    /// </summary>
    public Equation[]? Improved() => ForGrowingNoise()
        ?? (outliers.Count == 0 || !IsIndependent()
            ? null
            : [.. equations.Where(equation => !outliers.Contains(equation.Sample))]);

    /// <summary>
    /// Tries variances in proportion to |F|² + floor², as rounding to so many digits or a relative error gives. F is
    /// the fitted value: a sample's own size would make pure noise look as if it grew with F.
    /// </summary>
    private Equation[]? ForGrowingNoise()
    {
        var sizes = equations.Select((equation, i) =>
        {
            var first = equation.IsImaginary ? i - 1 : i;
            return double.Hypot(Fitted(first), equation.S.Imaginary == 0 ? 0 : Fitted(first + 1));
        }).ToArray();
        var largest = informative.Select(i => sizes[i]).DefaultIfEmpty().Max();
        var candidates = Enumerable.Range(0, 2 * Decades + 1).Select(step => Math.Pow(10, -step / 2.0)).Select(floor =>
            equations.Zip(sizes, (equation, size) =>
                equation with { Scale = floor / double.Hypot(floor, size / largest) }).ToArray());
        var best = candidates.MaxBy(LogLikelihood)!;
        return LogLikelihood(best) > LogLikelihood(equations) + LeastGain ? best : null;
    }

    private double Fitted(int i) => equations[i].Value - unit * residuals[i] / equations[i].Scale;

    private double LogLikelihood(Equation[] candidate)
    {
        var squares =
            informative.Sum(i => Math.Pow(residuals[i] * candidate[i].Scale / equations[i].Scale, 2) / shown[i]);
        return informative.Sum(i => Math.Log(candidate[i].Scale)) - informative.Count / 2.0 * Math.Log(squares);
    }

    /// <summary>
    /// An outlier leaks into its neighbours' residuals, so they go one at a time. With p the residual of a 1 in
    /// equation i alone, leaving that equation out takes p·eᵢ/pᵢ from the residuals e.
    /// </summary>
    private void SetOutliersAside(Func<double[], double[]> keepResidual)
    {
        const double MedianOfHalfNormal = 0.6745;
        List<(int Index, double[] Leak)> gone = [];
        var original = residuals.ToArray();
        while (gone.Count < Math.Min(MostOutliers, informative.Count / EquationsPerOutlier))
        {
            var (worst, leak) =
                (informative.MaxBy(i => residuals[i] * residuals[i] / shown[i]), new double[residuals.Length]);
            leak[worst] = 1;
            keepResidual(leak);
            gone.ForEach(
                earlier => Vectors.AddScaled(leak, -leak[earlier.Index] / earlier.Leak[earlier.Index], earlier.Leak));
            var cleaned = residuals.ToArray();
            Vectors.AddScaled(cleaned, -residuals[worst] / leak[worst], leak);
            var deviation =
                informative.Select(i => Math.Abs(cleaned[i]) / Math.Sqrt(shown[i])).Median() / MedianOfHalfNormal;
            if (!(Math.Abs(residuals[worst]) > OutlierDeviations * deviation * Math.Sqrt(leak[worst])))
            {
                return;
            }

            cleaned.CopyTo(residuals, 0);
            gone.Add((worst, leak));
            informative.Remove(worst);
            outliers.Add(equations[worst].Sample);
        }

        // So many are no exceptions: it is the model or the scales that are wrong.
        original.CopyTo(residuals, 0);
        informative.AddRange(gone.Select(outlier => outlier.Index));
        outliers.Clear();
    }

    /// <summary>Σ zₖ·conj(zₖ₊₁) / Σ |zₖ|², for the complex residuals z of successive samples.</summary>
    private Complex Correlation(double[] parts)
    {
        Complex[] z =
        [
            .. from i in Enumerable.Range(0, parts.Length)
               where !equations[i].IsImaginary
               select new Complex(parts[i], equations[i].S.Imaginary == 0 ? 0 : parts[i + 1]),
        ];
        return z.Zip(z.Skip(1), (a, b) => a * Complex.Conjugate(b)).Aggregate(Complex.Add) / Vectors.Dot(parts, parts);
    }
}
