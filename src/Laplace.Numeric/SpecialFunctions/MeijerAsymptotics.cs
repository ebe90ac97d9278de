namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// G at large z for σ = q − p > 0 (Braaksma 1964). The integrand is that of G^{q,0}_{p,q} times
/// π^(m+n−q) Π_{j>m} sin π(b_j − s) / Π_{j≤n} sin π(a_j − s). That quotient is expanded in powers e^(iπks) above and
/// below the real axis. The powers that would make the integral diverge each give G^{q,0} at z e^(iπk), which is
/// exponential; the rest is algebraic.
/// </summary>
internal static class MeijerAsymptotics<T> where T : struct, IComplex<T>
{
    // Phases, in half turns, that differ by less than this count as equal.
    private const double PhaseSlack = 1e-9;

    /// <summary>Whether every G^{q,0} is needed within |phase| ≤ σπ, where it has one exponential.</summary>
    public static bool Covers(MeijerParameters<T> g, WoundPoint<T> z) =>
        Math.Abs(z.Phase) / Math.PI + (g.Q - g.M - g.N) <= g.Q - g.P + PhaseSlack;

    public static Ball<T> Of(MeijerParameters<T> g, WoundPoint<T> z)
    {
        var algebraic = MeijerResidues<T>.Sum(g.Inverted(), z.Inverted());
        if (!algebraic.IsKnown)
        {
            return algebraic;
        }

        // With real parameters on the positive axis, the two half-planes give conjugate terms.
        var upper = Exponentials(g, z, 1);
        bool conjugate = z.Phase == 0
            && z.Value.IsReal
            && Array.TrueForAll(g.A, a => a.IsReal)
            && Array.TrueForAll(g.B, b => b.IsReal);
        return algebraic + (conjugate ? upper.RealPart.Scale(1) : upper + Exponentials(g, z, -1));
    }

    /// <summary>
    /// The terms from the upper half-plane of s for the side +1, and the lower for −1. One on a Stokes line is halved.
    /// </summary>
    private static Ball<T> Exponentials(MeijerParameters<T> g, WoundPoint<T> z, int side)
    {
        int sines = g.Q - g.M - g.N;
        double room = sines - side * z.Phase / Math.PI;
        if (room < -PhaseSlack)
        {
            return 0;
        }

        var weights = FourierWeights(g, side, (int)((room + PhaseSlack) / 2) + 1, z.Value);
        Ball<T> sum = 0;
        for (int j = 0; j < weights.Length; j++)
        {
            if (weights[j].IsZero)
            {
                continue;
            }

            var term = weights[j] * Recessive(g, z, side * (2 * j - sines));
            sum += Math.Abs(room - 2 * j) < PhaseSlack ? term.Scale(-1) : term;
        }

        return sum;
    }

    /// <summary>
    /// The coefficients of e^(2icπjs) in the quotient of sines, with c = side and
    /// sin π(b − s) = e^(icπ(b−s)) (1 − e^(−2icπb) e^(2icπs)) / 2ic.
    /// </summary>
    private static Ball<T>[] FourierWeights(MeijerParameters<T> g, int side, int count, Ball<T> like)
    {
        Ball<T> phase = 0, fullTurn = (side < 0 ? -like.Pi : like.Pi).Scale(1).TimesI();
        foreach (var b in g.B.AsSpan(g.M))
        {
            phase += b;
        }

        foreach (var a in g.A.AsSpan(0, g.N))
        {
            phase -= a;
        }

        var weights = Jet<T>.Constant(Turn(phase, side, like) * BallMath<T>.Pow(fullTurn, g.M + g.N - g.Q), count);
        if (count == 1)
        {
            return weights;
        }

        foreach (var b in g.B.AsSpan(g.M))
        {
            var root = Turn(b.Scale(1), -side, like);
            for (int j = count - 1; j > 0; j--)
            {
                weights[j] -= root * weights[j - 1];
            }
        }

        foreach (var a in g.A.AsSpan(0, g.N))
        {
            var root = Turn(a.Scale(1), -side, like);
            for (int j = 1; j < count; j++)
            {
                weights[j] += root * weights[j - 1];
            }
        }

        return weights;
    }

    private static Ball<T> Turn(Ball<T> x, int side, Ball<T> like) =>
        BallMath<T>.ExpIPi(like.Lift(0) + (side < 0 ? -x : x));

    /// <summary>
    /// G^{q,0}_{p,q} at z e^(iπk) is (2π)^((σ−1)/2) σ^(−1/2) e^−x z^(λ/σ) (1 + c₁/x + …),
    /// with x = σ z^(1/σ) and λ = Σb − Σa + (1 − σ)/2.
    /// </summary>
    private static Ball<T> Recessive(MeijerParameters<T> g, WoundPoint<T> z, int halfTurns)
    {
        int sigma = g.Q - g.P;
        var lambda = z.Value.Lift((1 - sigma) / 2.0);
        foreach (var b in g.B)
        {
            lambda += b;
        }

        foreach (var a in g.A)
        {
            lambda -= a;
        }

        var x = sigma * z.Pow(sigma <= 2 ? lambda.Lift(1.0 / sigma) : lambda.Lift(1) / sigma, halfTurns);
        var scale = BallMath<T>.Sqrt(BallMath<T>.Pow(x.Pi.Scale(1), sigma - 1) / sigma);
        return scale * BallMath<T>.Exp(-x) * z.Pow(lambda / sigma, halfTurns) * Corrections(g, lambda, 1 / x);
    }

    /// <summary>
    /// The series 1 + c₁/x + …, from the equation Π(D − σb) y = (−x)^σ Π(D − σ(a − 1)) y with D = x d/dx. Each factor
    /// maps e^−x x^μ to (μ − β) e^−x x^μ − e^−x x^(μ+1), so the coefficients pass through the factors as through a
    /// pipeline.
    /// </summary>
    private static Ball<T> Corrections(MeijerParameters<T> g, Ball<T> lambda, Ball<T> inverse)
    {
        int sigma = g.Q - g.P;
        var rates = new Ball<T>[g.Q + g.P];
        for (int j = 0; j < g.Q; j++)
        {
            rates[j] = lambda + j - sigma * g.B[j];
        }

        for (int j = 0; j < g.P; j++)
        {
            rates[g.Q + j] = lambda + j - sigma * (g.A[j] - 1);
        }

        double largest = rates.Max(rate => rate.Rough.Magnitude);

        // What each stage adds to the current term.
        var added = new Ball<T>[rates.Length];
        Ball<T> term = lambda.Lift(1), sum = term, best = Ball<T>.Unknown;
        for (int k = 1; Budget.Allows(k, term); k++)
        {
            var previous = term;
            term = (Pass(rates.AsSpan(0, g.Q), added.AsSpan(0, g.Q), term, inverse, k)
                - Pass(rates.AsSpan(g.Q), added.AsSpan(g.Q), term, inverse, k)) / (sigma * k);

            // One coefficient may vanish by chance, so the error is taken from two.
            var size = term.Bound + previous.Bound * Magnitude.Min(inverse.Bound * (k + largest), 1);
            var cut = RatioSeries<T>.CutAt(sum, size, k);
            if (cut.Radius <= best.Radius)
            {
                best = cut;
            }

            if (k > g.Q && sum.Absorbs(size))
            {
                return best;
            }

            if (k > 2 * largest && cut.Radius >= best.Radius * 100)
            {
                break;
            }

            sum += term;
        }

        return RatioSeries<T>.CutShort(best);
    }

    /// <summary>Moves one side of the equation on to order k, and gives its share of the kth term.</summary>
    private static Ball<T> Pass(ReadOnlySpan<Ball<T>> rates, Span<Ball<T>> added, Ball<T> term, Ball<T> inverse, int k)
    {
        Ball<T> carried = 0, share = 0;
        for (int j = 0; j < rates.Length; j++)
        {
            var input = term + added[j];
            added[j] = carried * inverse;
            share += (rates[j] - k) * added[j];
            carried -= (rates[j] - (k - 1)) * input;
        }

        return share;
    }
}
