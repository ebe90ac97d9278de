namespace Laplace.Numeric.Recovery;

/// <summary>
/// Moves a member's signals to the nearest ones that are not negative at a set of places, nearest in the sense of the
/// regularised fit. With H the posterior covariance at those places, the dual problem is min ½·μᵀHμ + μᵀf over μ ≥ 0,
/// solved by Lawson and Hanson's active set.
/// </summary>
internal sealed class Nonnegativity
{
    private const int MostPlaces = 400;

    // Later steps mend only slight dips, which are cut off when the signal is evaluated.
    private const int MostSteps = 60;

    // Neighbouring places are almost the same constraint; this share of H's diagonal keeps their equations solvable.
    private const double Softness = 1e-8;

    // A dip under this share of the signal's height is left alone.
    private const double Slight = 1e-4;

    private readonly Matrix basis, response, covariance;

    public Nonnegativity(Member member, TimeMesh mesh)
    {
        var stride = (mesh.Nodes.Length + MostPlaces - 1) / MostPlaces;
        basis = member.Family.Basis([.. mesh.Nodes.Where((_, i) => i % stride == 0)]);
        var root = member.Ridge.CovarianceRoot(member.Level.Strength);
        var whitened = basis * root.Transposed();
        (response, covariance) = (whitened * root, whitened * whitened.Transposed());
        for (var i = 0; i < covariance.Rows; i++)
        {
            covariance[i, i] *= 1 + Softness;
        }
    }

    /// <summary>
    /// About the log of the chance that the member's posterior is nowhere negative, from how far a few of its draws
    /// must move.
    /// A rough member needs luck at many places, so it loses weight.
    /// </summary>
    public static double LogChance(Member member, TimeMesh mesh, int seed)
    {
        const int Draws = 16;
        var (constraint, random, mean) = (new Nonnegativity(member, mesh), new Random(seed), member.Mean());
        return -Enumerable.Range(0, Draws).Average(_ =>
        {
            var signal =
                member.Ridge.Deviation(member.Level.Strength, member.Level.Amplitude, member.Level.Noise, random);
            Vectors.AddScaled(signal, 1, mean);
            return constraint.Impose(signal) / (2 * Math.Pow(member.Level.Noise, 2));
        });
    }

    /// <summary>Moves a signal, and returns how much that adds to the fit's objective.</summary>
    public double Impose(Span<double> coefficients)
    {
        var (free, cost) = (new double[basis.Rows], 0.0);
        for (var i = 0; i < free.Length; i++)
        {
            free[i] = Vectors.Dot(basis.Row(i), coefficients);
        }

        var forces = new NonnegativeQuadratic(covariance, 0, MostSteps)
            .Solve(Array.ConvertAll(free, value => -value), Slight * Math.Max(0, free.Max()));
        foreach (var (place, force) in forces.Index().Where(pair => pair.Item > 0))
        {
            Vectors.AddScaled(coefficients, force, response.Row(place));
            cost -= force * free[place];
        }

        return cost;
    }
}
