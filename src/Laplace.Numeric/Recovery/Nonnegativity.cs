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

        foreach (var (place, force) in Forces(free))
        {
            Vectors.AddScaled(coefficients, force, response.Row(place));
            cost -= force * free[place];
        }

        return cost;
    }

    private List<(int Place, double Force)> Forces(double[] free)
    {
        List<(int Place, double Force)> active = [];
        var (values, factor) = (free.ToArray(), new Matrix(MostSteps, MostSteps));
        for (var step = 0; step < MostSteps; step++)
        {
            var lowest = Array.IndexOf(values, values.Min());
            if (values[lowest] >= -Slight * values.Max() || active.Exists(pair => pair.Place == lowest))
            {
                break;
            }

            active.Add((lowest, 0));
            for (var factored = active.Count - 1; factored >= 0;)
            {
                factored = Advance(active, Holding(active, free, factor, factored));
            }

            free.CopyTo(values, 0);
            active.ForEach(pair => Vectors.AddScaled(values, pair.Force, covariance.Row(pair.Place)));
        }

        return active;
    }

    /// <summary>
    /// Moves the forces towards a target until one would pull. Drops that one and returns its index, or −1 on arrival.
    /// </summary>
    private static int Advance(List<(int Place, double Force)> active, double[] target)
    {
        var (share, blocked) = (1.0, -1);
        for (var i = 0; i < target.Length; i++)
        {
            if (target[i] < 0 && active[i].Force / (active[i].Force - target[i]) is var reach && reach < share)
            {
                (share, blocked) = (reach, i);
            }
        }

        for (var i = 0; i < target.Length; i++)
        {
            active[i] = (active[i].Place, active[i].Force + share * (target[i] - active[i].Force));
        }

        if (blocked >= 0)
        {
            active.RemoveAt(blocked);
        }

        return blocked;
    }

    /// <summary>
    /// The forces that hold the active places at zero, by a Cholesky factor whose first rows are already there.
    /// </summary>
    private double[] Holding(List<(int Place, double Force)> active, double[] free, Matrix factor, int factored)
    {
        var forces = new double[active.Count];
        for (var i = 0; i < forces.Length; i++)
        {
            var row = factor.Row(i);
            for (var j = 0; i >= factored && j <= i; j++)
            {
                var rest = covariance[active[i].Place, active[j].Place] - Vectors.Dot(row[..j], factor.Row(j));
                row[j] = j < i ? rest / factor[j, j] : Math.Sqrt(rest);
            }

            forces[i] = (-free[active[i].Place] - Vectors.Dot(row[..i], forces)) / row[i];
        }

        for (var i = forces.Length - 1; i >= 0; i--)
        {
            forces[i] /= factor[i, i];
            Vectors.AddScaled(forces.AsSpan(0, i), -forces[i], factor.Row(i)[..i]);
        }

        return forces;
    }
}
