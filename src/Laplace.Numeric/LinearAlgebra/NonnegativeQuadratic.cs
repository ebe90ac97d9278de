namespace Laplace.Numeric.LinearAlgebra;

/// <summary>
/// Minimises ½·xᵀ(H + ridge·I)x − gᵀx over x ≥ 0, by the active set of Lawson and Hanson (1974). Each solution starts
/// from the one before it, which saves most of the steps where the two right-hand sides are alike.
/// </summary>
/// <param name="hessian">H.</param>
/// <param name="ridge">What is added to its diagonal.</param>
/// <param name="mostSteps">For one rough solution: how many unknowns may be released.</param>
internal sealed class NonnegativeQuadratic(Matrix hessian, double ridge, int? mostSteps = null)
{
    // Rounding could make the method cycle. It seldom takes two steps for each unknown.
    private const int MostStepsPerUnknown = 4;

    private readonly Cholesky factor = new(mostSteps ?? hessian.Rows);
    private readonly List<int> free = [];
    private readonly double[] x = new double[hessian.Rows], work = new double[hessian.Rows];

    /// <param name="linear">g.</param>
    /// <param name="tolerance">An unknown stays at 0 unless the objective falls faster than this along it.</param>
    public double[] Solve(ReadOnlySpan<double> linear, double tolerance)
    {
        var descent = new double[x.Length];
        for (var step = 0; ; step++)
        {
            while (!Advance(linear))
            {
            }

            linear.CopyTo(descent);
            foreach (var j in free)
            {
                Vectors.AddScaled(descent, -x[j], hessian.Row(j));
            }

            var steepest = -1;
            for (var j = 0; j < x.Length; j++)
            {
                steepest = x[j] == 0 && descent[j] > (steepest < 0 ? tolerance : descent[steepest]) ? j : steepest;
            }

            if (steepest < 0 || step == (mostSteps ?? (MostStepsPerUnknown * x.Length)) || !TryRelease(steepest))
            {
                break;
            }
        }

        return [.. x];
    }

    private bool TryRelease(int unknown)
    {
        for (var k = 0; k < free.Count; k++)
        {
            work[k] = hessian[unknown, free[k]];
        }

        work[free.Count] = hessian[unknown, unknown] + ridge;
        if (!factor.TryAppend(work))
        {
            return false;
        }

        free.Add(unknown);
        return true;
    }

    /// <summary>
    /// Moves towards the minimum over the free unknowns. False where one reaches 0 first, and is bound.
    /// </summary>
    private bool Advance(ReadOnlySpan<double> linear)
    {
        for (var k = 0; k < free.Count; k++)
        {
            work[k] = linear[free[k]];
        }

        factor.Solve(work);
        var (share, blocked) = (1.0, -1);
        for (var k = 0; k < free.Count; k++)
        {
            var now = x[free[k]];
            if (work[k] <= 0 && now <= share * (now - work[k]))
            {
                (share, blocked) = (now == 0 ? 0 : now / (now - work[k]), k);
            }
        }

        for (var k = 0; k < free.Count; k++)
        {
            x[free[k]] = k == blocked ? 0 : Math.Max(0, x[free[k]] + share * (work[k] - x[free[k]]));
        }

        if (blocked >= 0)
        {
            free.RemoveAt(blocked);
            factor.RemoveAt(blocked);
        }

        return blocked < 0;
    }
}
