namespace Laplace.Numeric.Recovery;

/// <summary>
/// The curve f ≥ 0 that minimises ‖K·f − y‖²/σ² + ∫ (f − m)²/v dx, where m is a pooled curve and v its variance times
/// a correlation length. Pooling and clipping move m off the data, and this moves it back where the ensemble is least
/// sure. The solution is f = max(0, m + v·Σ cᵢ·kᵢ), with kᵢ the kernels. The few numbers c come from Newton's method
/// on the dual problem (Butler, Reeds and Dawson, 1981).
/// </summary>
internal sealed class NonnegativeCurve
{
    // The ridge falls to σ² by this factor at a time, since Newton's method is quick only near its solution.
    private const double RidgeFactor = 100;

    // Under this share of the largest eigenvalue, a ridge is lost in the rounding.
    private const double LeastRidge = 1e-13;
    private const int MostSteps = 12, MostHalvings = 30;

    // The equations are solved to this share of the noise.
    private const double Settled = 0.01;

    // A curve whose residual is within this factor of the best member's is left as it is.
    private const double AsGood = 1.02;

    private readonly Matrix kernel;
    private readonly double[] values, pooled, variances;

    /// <param name="kernel">Row j holds each kernel at node j, times that node's weight.</param>
    /// <param name="values">y.</param>
    /// <param name="pooled">m at each node.</param>
    /// <param name="variances">v at each node, over its weight.</param>
    private NonnegativeCurve(Matrix kernel, double[] values, double[] pooled, double[] variances) =>
        (this.kernel, this.values, this.pooled, this.variances) = (kernel, values, pooled, variances);

    /// <summary>The numbers c, and the distance of the curve from all the samples.</summary>
    public static (double[] Factors, double Residual) Fit(
        Matrix kernel, Observations data, double[] pooled, double[] variances, Member best, Job job)
    {
        var (curve, factors) = (new NonnegativeCurve(kernel, data.Values, pooled, variances), new double[data.Rank]);
        var (noise, goal) = (best.Level.Noise, AsGood * best.Ridge.Residual(best.Level.Strength));
        var largest = curve.Curvature(variances).Entries.Max();
        var least = Math.Max(noise * noise, LeastRidge * largest);
        for (var ridge = largest; ridge > least && Residual() > goal;)
        {
            ridge = Math.Max(ridge / RidgeFactor, least);
            for (var step = 0; step < MostSteps && curve.Improved(factors, ridge, noise) is { } next; step++)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                factors = next;
            }
        }

        return (factors, Residual());

        double Residual() => double.Hypot(Math.Sqrt(data.Leftover), Vectors.Norm(curve.Misfit(curve.At(factors))));
    }

    private double[] At(double[] factors) =>
        [.. pooled.Select((m, j) => Math.Max(0, m + (variances[j] * Vectors.Dot(kernel.Row(j), factors))))];

    private double[] Misfit(double[] curve)
    {
        var misfit = Array.ConvertAll(values, value => -value);
        for (var j = 0; j < curve.Length; j++)
        {
            Vectors.AddScaled(misfit, curve[j], kernel.Row(j));
        }

        return misfit;
    }

    private Matrix Curvature(double[] weights)
    {
        var scaled = kernel.Copy();
        for (var j = 0; j < scaled.Rows; j++)
        {
            Vectors.Scale(scaled.Row(j), weights[j]);
        }

        return kernel.Transposed() * scaled;
    }

    /// <summary>The slope of the dual objective: K·f − y + ridge·c.</summary>
    private double[] Slope(double[] factors, double ridge)
    {
        var slope = Misfit(At(factors));
        Vectors.AddScaled(slope, ridge, factors);
        return slope;
    }

    /// <summary>A Newton step, halved until the convex objective still falls at its end; null once settled.</summary>
    private double[]? Improved(double[] factors, double ridge, double noise)
    {
        var step = Slope(factors, ridge);
        if (Vectors.Norm(step) < Settled * Math.Max(noise, ridge * Vectors.Norm(factors)))
        {
            return null;
        }

        var curvature = Curvature([.. At(factors).Select((value, j) => value > 0 ? variances[j] : 0)]);
        for (var i = 0; i < curvature.Rows; i++)
        {
            curvature[i, i] += ridge;
        }

        if (Cholesky.Of(curvature) is not { } factor)
        {
            return null;
        }

        // A full step ends where the slope along it is 0, up to rounding.
        var level = -Settled * Vectors.Dot(step, Solved(factor, step));
        step = Solved(factor, step);
        for (var (halving, share) = (0, 1.0); halving < MostHalvings; halving++, share /= 2)
        {
            double[] next = [.. factors];
            Vectors.AddScaled(next, -share, step);
            if (Vectors.Dot(Slope(next, ridge), step) >= share * level)
            {
                return next;
            }
        }

        return null;

        static double[] Solved(Cholesky factor, double[] right)
        {
            double[] solution = [.. right];
            factor.Solve(solution);
            return solution;
        }
    }
}
