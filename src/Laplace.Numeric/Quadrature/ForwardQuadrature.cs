namespace Laplace.Numeric.Quadrature;

/// <summary>The Laplace integral of a signal at many s, which share the samples.</summary>
internal static class ForwardQuadrature
{
    public const string Method = "quadrature";

    public const string TooFast = "The function grows faster than every exponential, so it has no Laplace transform.";

    /// <summary>The accuracy sought, a few roundings.</summary>
    public const double Accuracy = 2e-15;

    // What a sum or an integral reaches in doubles.
    private const double CostlyAccuracy = 1e-12;

    // The first panel is 2/reach wide, and where all s are near 0 it needs a width all the same.
    private const double LeastReach = 1e-3;

    // About a million samples.
    private const int MostPanels = 30_000;

    // A point within this share of an abscissa that was estimated from samples lies on it, and gets so many steps.
    private const double EdgeShare = 1e-4, StepsOnEdge = Budget.StepsInSecond / 2;

    public static Estimate[] At(Signal signal, ReadOnlySpan<Complex> points)
    {
        var s = points.ToArray();
        double? rate = signal.Edge?.Abscissa ?? Growth.Rate(signal);
        bool Diverges(Complex z) => z.Real < rate || (z.Real == rate && signal.Edge is { Converges: false });
        if (rate is double.PositiveInfinity)
        {
            return [.. s.Select(_ => Estimate.Withheld(TooFast))];
        }

        var (mesh, sigma, failure) =
            LeftmostMesh(signal, [.. s.Where(z => Complex.IsFinite(z) && !Diverges(z))], rate);
        var slow = failure is { Obstacle: Obstacle.TooLong }
            ? Array.FindAll(s, z => Complex.IsFinite(z) && z.Real > (rate ?? 0) && z.Real < sigma)
            : [];
        var tapered = slow.Length > 0 ? Tapered(signal, slow, failure!) : null;
        return Array.ConvertAll(s, z =>
            !Complex.IsFinite(z) ? Estimate.AtNoFinitePoint
            : z.Real >= sigma ? mesh!.At(z)
            : tapered is not null && z.Real > (rate ?? 0) ? tapered(z)
            : Estimate.Withheld((Diverges(z) || failure is null ? QuadratureFailure.NoDecayBy(0) : failure).Reason));
    }

    /// <summary>A mesh that serves the points from the given Re s on.</summary>
    public static Mesh MeshFor(
        Signal signal,
        double sigma,
        IEnumerable<Complex> points,
        double accuracy = Accuracy,
        int mostPanels = MostPanels)
    {
        double reach = points.Where(z => z.Real >= sigma).Max(z => (z - sigma).Size());
        reach = Math.Max(reach, Math.Max(Math.Abs(sigma), LeastReach));
        return MeshBuilder.Build(
            signal, new(sigma, reach, Math.Max(accuracy, signal.IsCostly ? CostlyAccuracy : 0), mostPanels));
    }

    /// <summary>On the abscissa the integrand may fall ever so slowly, which must not cost the other values.</summary>
    private static Mesh MeshOnEdge(Signal signal, double sigma, Complex[] points)
    {
        try
        {
            using var budget = Budget.Of(StepsOnEdge, default);
            return MeshFor(signal, sigma, points);
        }
        catch (TooLargeException)
        {
            return new(sigma, [], [], 0, 0, QuadratureFailure.NoDecayBy(0));
        }
    }

    /// <summary>The integral with its tail faded out, where two times of fading agree on it.</summary>
    private static Func<Complex, Estimate>? Tapered(Signal signal, Complex[] points, QuadratureFailure failure)
    {
        double sigma = points.Min(z => z.Real), middle = failure.Time / 16;
        if (signal.Landmarks.Any(time => time > middle / 16))
        {
            return null;
        }

        var late = MeshFor(new TaperedSignal(signal, middle), sigma, points);
        var early = MeshFor(new TaperedSignal(signal, middle / 2), sigma, points);
        return (late.Failure ?? early.Failure) is not null ? null : s =>
        {
            var (value, check) = (late.At(s), early.At(s));
            double error = value.Error + check.Error;
            return (value.Value - check.Value).Size() <= error
                ? new(value.Value, 2 * error)
                : Estimate.Withheld(failure.Reason);
        };
    }

    /// <summary>
    /// The mesh for the least Re s at which the integral converges, found by bisection, and the obstacle left of it.
    /// </summary>
    private static (Mesh? Mesh, double Sigma, QuadratureFailure? Failure) LeftmostMesh(
        Signal signal, Complex[] points, double? abscissa)
    {
        double[] lines = [.. points.Select(z => z.Real).Distinct().Order()];
        (Mesh? Mesh, double Sigma, QuadratureFailure? Failure) best = (null, double.PositiveInfinity, null);
        for (int low = 0, high = lines.Length, tries = 0; low < high; tries++)
        {
            // Most often all points converge, or all but those on the edge.
            int k = tries < 2 ? low : (low + high) / 2;
            var isOnEdge = lines[k] - abscissa <= EdgeShare * Math.Abs(lines[k]);
            var mesh = isOnEdge ? MeshOnEdge(signal, lines[k], points) : MeshFor(signal, lines[k], points);
            if (mesh.Failure is { Obstacle: Obstacle.NotIntegrable })
            {
                return (null, double.PositiveInfinity, mesh.Failure);
            }

            (best, low, high) = mesh.Failure is null
                ? ((mesh, lines[k], best.Failure), low, k)
                : ((best.Mesh, best.Sigma, mesh.Failure), k + 1, high);
        }

        return best;
    }
}
