namespace Laplace.Numeric.Recovery;

/// <summary>Turns the mean and the median of a nonnegative ensemble into curves that fit the samples.</summary>
internal sealed class ConstrainedPooling
{
    // A pooled curve has kinks, so each panel of a graded mesh is integrated in so many parts.
    private const int PartsPerPanel = 4;

    // On a graded mesh, neighbouring values move together over this share of their distance from the start.
    private const double CorrelatedShare = 0.3;

    // A 95% band is so many standard deviations wide.
    private const double BandWidth = 4;

    private readonly Observations data;
    private readonly double[] ofMean, ofMedian;

    /// <param name="data">The samples.</param>
    /// <param name="best">The member whose noise level is used.</param>
    /// <param name="pool">The ensemble's values at some places, in the unit of the equations.</param>
    /// <param name="job">Stops the work.</param>
    public ConstrainedPooling(Observations data, Member best, Func<double[], RecoveredValue[]> pool, Job job)
    {
        this.data = data;
        var (places, weights) = data.Mesh.Divided(data.Mesh.IsGraded ? PartsPerPanel : 1);
        var (pooled, kernel) = (pool(places), new Matrix(places.Length, data.Rank));
        for (var j = 0; j < places.Length; j++)
        {
            Vectors.AddScaled(kernel.Row(j), weights[j], KernelsAt(places[j]));
        }

        double[] variances = [.. places.Select((x, j) => Variance(x, pooled[j]) / weights[j])];
        (ofMean, ResidualOfMean) = Fit(value => value.Mean);
        (ofMedian, ResidualOfMedian) = Fit(value => value.Median);

        (double[], double) Fit(Func<RecoveredValue, double> curve) =>
            NonnegativeCurve.Fit(kernel, data, [.. pooled.Select(curve)], variances, best, job);
    }

    public double ResidualOfMean { get; }

    public double ResidualOfMedian { get; }

    /// <summary>The fitted curves at a place, from the pooled ones and their 95% band.</summary>
    public (double Mean, double Median) At(double x, RecoveredValue pooled)
    {
        var (kernels, variance) = (KernelsAt(x), Variance(x, pooled));
        var mean = Math.Max(0, pooled.Mean + (variance * Vectors.Dot(kernels, ofMean)));
        var median = Math.Max(0, pooled.Median + (variance * Vectors.Dot(kernels, ofMedian)));
        return (mean, median);
    }

    private double[] KernelsAt(double x) => data.Mesh.ValuesAt(data.Kernel, x).Entries;

    private double Variance(double x, RecoveredValue pooled) =>
        Math.Pow((Math.Max(pooled.Upper, pooled.Mean) - pooled.Lower) / BandWidth, 2)
        * (data.Mesh.IsGraded ? CorrelatedShare * (x + data.Mesh.FinestScale) : 1.0 / data.Rank);
}
