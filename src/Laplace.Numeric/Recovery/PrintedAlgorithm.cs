using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace Laplace.Numeric.Recovery;

/// <summary>
/// Algorithm 1 of Zhang et al. as printed: the mean of step functions, each fitted to a few random samples.
/// </summary>
internal static class PrintedAlgorithm
{
    public static RecoveredSignal Run(SurfaceSample[] samples, Support support, PrintedRecoveryOptions options, Job job)
    {
        var root = (int)Math.Round(Math.Sqrt(samples.Length));
        var pieces = options.Pieces ?? root;
        var (seen, count) =
            (Math.Min(samples.Length, options.SamplesPerAttempt ?? 2 * pieces), options.Attempts ?? root);
        var random = new Random(options.Seed);
        var attempts = job.Map(
            [.. Enumerable.Range(0, count).Select(_ => (Partition: random.Next(), Samples: random.Next()))],
            seeds =>
                Fit(
                    samples,
                    seen,
                    support,
                    RandomPartition.Draw(options.Scheme, pieces, seeds.Partition),
                    new(seeds.Samples)));
        Complex MeanTransform(Complex s) =>
            attempts.Aggregate(Complex.Zero, (sum, attempt) => sum + attempt.Transform(s, support)) / count;
        var misses = job.Unreported.Map(samples, sample => (MeanTransform(sample.S) - sample.Value).Magnitude);
        var largest = samples.Max(sample => sample.Value.Magnitude);
        return new(support, places =>
            new([.. places.SelectMany(x => attempts.Select(attempt => attempt.At(x)))], places.Length, count))
        {
            Residual = largest == 0 ? 0 : Size(misses) / Size(samples.Select(sample => sample.Value.Magnitude)),
            ConditionNumber = attempts.Select(attempt => attempt.ConditionNumber).Median(),
            PoolsByMean = options.PoolsByMean,
            DegreesOfFreedom = pieces,
            SamplesUsed = samples.Length,
        };

        // In units of the largest sample, so that the squares stay in range.
        double Size(IEnumerable<double> sizes) => sizes.Select(size => size / largest).RootMeanSquare();
    }

    /// <summary>A row of the matrix A: (e^(−s·pⱼ₋₁) − e^(−s·pⱼ))/s for each piece.</summary>
    public static IEnumerable<Complex> StepTransforms(Complex s, double[] breaks, Support support) =>
        breaks.Prepend(0)
            .Zip(breaks.Append(1), (left, right) =>
                (Start: support.TimeAt(left), Length: (right - left) * support.Length))
            .Select(piece => piece.Length * Complex.Exp(-s * piece.Start) * UnitBox.Transform(s * piece.Length));

    /// <summary>u = A⁺b. It is complex, and the signal is its real part.</summary>
    private static Attempt Fit(SurfaceSample[] samples, int seen, Support support, double[] breaks, Random random)
    {
        var chosen = samples.ToArray();
        random.Shuffle(chosen);
        var matrix =
            CreateMatrix.DenseOfRows(chosen.Take(seen).Select(sample => StepTransforms(sample.S, breaks, support)));
        if (!matrix.ForAll(Complex.IsFinite))
        {
            throw new ArgumentException("e^(-st) overflows on this support.");
        }

        var heights =
            matrix.PseudoInverse() * CreateVector.DenseOfEnumerable(chosen.Take(seen).Select(sample => sample.Value));
        return new(breaks, [.. heights.Select(height => height.Real)], matrix.ConditionNumber().Real);
    }

    private sealed record Attempt(double[] Breaks, double[] Heights, double ConditionNumber)
    {
        public double At(double x) => Heights[Breaks.Count(at => at <= x)];

        public Complex Transform(Complex s, Support support) =>
            StepTransforms(s, Breaks, support).Zip(Heights, (step, height) => step * height).Aggregate(Complex.Add);
    }
}
