namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// G for p = q on and beyond the unit circle, by Taylor steps of its differential equation (DLMF 16.21.1) from a point
/// inside.
/// In x = ±z and θ = x d/dx it reads Π(θ − b) y = x Π(θ + 1 − a) y, and is singular at 0 and 1. The state is v₀ = y and
/// v_{j+1} = (θ + 1 − a_j) v_j; each v_j is itself a G, with a₀ … a_{j−1} lowered by one.
/// </summary>
internal static class MeijerContinuation<T> where T : struct, IComplex<T>
{
    // The series at the start and each step then take about as many terms as there are bits.
    private const double StartRadius = 0.6, StepShare = 0.4;

    // A path that must pass x = 1 starts this far round from the real axis.
    private const double DetourAngle = 0.8;

    // Enough to come within 1e-200 of the singular point, or to reach 1e150.
    private const int MostSteps = 1_000;

    /// <summary>
    /// The value reached along a ray; a ray through x = 1 passes below it. Where G is known to be regular there, the
    /// steps ignore that point: they never reach beyond it, so the singular solutions that rounding brings in grow only
    /// like a power.
    /// </summary>
    public static Ball<T> Of(MeijerParameters<T> g, WoundPoint<T> z, bool regular)
    {
        var x = g.Sign < 0 ? -z.Value : z.Value;
        double angle = x.Rough.Phase;
        bool passesOne = x.Mid.Size >= 1 && Math.Abs(angle) < DetourAngle && !regular;
        if (!regular && (x - 1).MayBeZero || passesOne && !x.IsReal && x.ImaginaryPart.MayBeZero)
        {
            return Ball<T>.Unknown;
        }

        bool detour = passesOne && !(x.IsReal && (x - 1).RealSign < 0);
        double startAngle = detour ? (x.ImaginarySign > 0 ? DetourAngle : -DetourAngle) : angle;
        var centre = x.Lift(
            x.IsReal && !detour ? StartRadius * x.RealSign : Complex.FromPolarCoordinates(StartRadius, startAngle));
        var state = InitialState(g, WoundPoint<T>.Near(g.Sign < 0 ? -centre : centre, z.Phase));
        var alpha = Array.ConvertAll(g.A, a => 1 - a);
        var mixture = InNewtonBasis(g.B, alpha);
        for (int step = 0; step < MostSteps && state[0].IsKnown; step++)
        {
            var clearance = regular ? centre.Mid.Size : Magnitude.Min(centre.Mid.Size, (1 - centre).Mid.Size);
            double share = (clearance * StepShare / (x - centre).Mid.Size).ToDouble();
            var next = share >= 1 ? x : new(centre.Mid + (x.Mid - centre.Mid) * share, default);
            state = Step(state, alpha, mixture, centre, next - centre, regular);
            if (share >= 1)
            {
                return state[0];
            }

            centre = next;
        }

        return Ball<T>.Unknown;
    }

    private static Ball<T>[] InitialState(MeijerParameters<T> g, WoundPoint<T> start)
    {
        var state = new Ball<T>[g.P];
        Ball<T>[] lowered = [.. g.A];
        for (int j = 0; j < g.P; lowered[j++] -= 1)
        {
            var value = MeijerResidues<T>.Sum(g with { A = lowered }, start);
            state[j] = j > g.N && (j - g.N) % 2 == 1 ? -value : value;
        }

        return state;
    }

    /// <summary>The c with Π(θ − b) = Σ c_j Π_{i&lt;j} (θ + α_i).</summary>
    private static Ball<T>[] InNewtonBasis(Ball<T>[] b, Ball<T>[] alpha)
    {
        var c = Jet<T>.Constant(1, b.Length);
        foreach (var root in b)
        {
            for (int j = c.Length - 1; j >= 0; j--)
            {
                c[j] = (j > 0 ? c[j - 1] : 0) - (alpha[j] + root) * c[j];
            }
        }

        return c;
    }

    /// <summary>Sums the Taylor series of x v_j′ = v_{j+1} − α_j v_j, closed by (1 − x) v_p = −Σ c_j v_j.</summary>
    private static Ball<T>[] Step(
        Ball<T>[] state, Ball<T>[] alpha, Ball<T>[] mixture, Ball<T> centre, Ball<T> h, bool regular)
    {
        int order = state.Length, quiet = 0;
        Ball<T>[] term = [.. state, 0], sum = [.. state];
        Ball<T> reach = h / centre, toOne = 1 / (1 - centre);
        for (int n = 0; Budget.Allows(n, term[0]); n++)
        {
            Ball<T> closing = h * term[order], factor = reach / (n + 1);
            for (int j = 0; j < order; j++)
            {
                closing -= mixture[j] * term[j];
            }

            term[order] = closing * toOne;
            bool small = true;
            for (int j = 0; j < order; j++)
            {
                term[j] = factor * (term[j + 1] - (alpha[j] + n) * term[j]);
                sum[j] += term[j];
                small &= term[j].IsNegligibleIn(sum[j]) || regular && term[j].MayBeZero;
            }

            quiet = small ? quiet + 1 : 0;
            if (quiet <= order)
            {
                continue;
            }

            for (int j = 0; j < order; j++)
            {
                sum[j] = sum[j].Widen(term[j].Bound * 4);
            }

            return sum;
        }

        return [Ball<T>.Unknown];
    }
}
