namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The Meijer G-function: the choice among its residues, its expansion at infinity and its differential equation.
/// </summary>
internal static class MeijerG<T> where T : struct, IComplex<T>
{
    /// <summary>
    /// Inside this radius a series that converges on the unit disc is cheaper than the differential equation.
    /// </summary>
    public const double SeriesRadius = 0.87;

    // A series that peaks later than this term is slower than separating its poles.
    private const double LatestPeak = 500;

    /// <summary>G at z^(1/r), with the phase arg(z)/r not reduced.</summary>
    public static Ball<T> Of(MeijerParameters<T> g, Ball<T> z, Ball<T> r)
    {
        if (z.StraddlesCut)
        {
            return Ball<T>.Unknown;
        }

        if (r.ExactInteger() == 1 || z.IsZero && r.RealSign > 0)
        {
            return Of(g, new(z, 0));
        }

        Ball<T> power = 1 / (r + z.Lift(0)), log = BallMath<T>.Log(z) * power;
        if (!log.IsKnown || !(Math.Abs(log.Rough.Imaginary) < Budget.LongestLoop))
        {
            return Ball<T>.Unknown;
        }

        var value = power.NearInteger() is { } whole ? BallMath<T>.Pow(z, whole) : BallMath<T>.Exp(log);
        if (z.ExactInteger() == 1)
        {
            value = z;
        }

        return Of(g, WoundPoint<T>.Near(value, log.Rough.Imaginary), IsFourthRootOfOne(z) && r.IsReal);
    }

    /// <summary>G at a point that may be known to lie on the unit circle although its ball does not show it.</summary>
    public static Ball<T> Of(MeijerParameters<T> g, WoundPoint<T> z, bool onCircle = false)
    {
        // A collision of poles that a denominator cancels has a limit that depends on the way there, so it has no
        // value.
        if (!z.Value.IsKnown || !MeijerResidues<T>.Exist(g))
        {
            return Ball<T>.Unknown;
        }

        g = g.Reduced();
        if (z.Value.MayBeZero)
        {
            return z.Value.IsZero && (g.P <= g.Q || g.M > 0) ? MeijerResidues<T>.AtZero(g, z.Value) : Ball<T>.Unknown;
        }

        if (g.P == g.Q)
        {
            return Balanced(g, z, onCircle || IsFourthRootOfOne(z.Value));
        }

        return g.P < g.Q ? Entire(g, z) : Entire(g.Inverted(), z.Inverted());
    }

    /// <summary>
    /// Whether z is large enough to try the expansion at infinity, whose smallest term is about exp(−gap · σ
    /// |z|^(1/σ)).
    /// Double-doubles try it as early as doubles do, since they are mostly asked for a double's digits.
    /// </summary>
    public static bool IsLarge(Ball<T> z, int sigma, double gap = 1) =>
        gap * Exponent(z, sigma) > (T.HasWideRange ? 0.7 * z.Bits : 0.55 * HardwareComplex.Precision);

    private static bool IsFourthRootOfOne(Ball<T> z) =>
        z.ExactInteger() is 1 or -1 || z.TimesI().ExactInteger() is 1 or -1;

    /// <summary>σ |z|^(1/σ), the size of the exponent in the expansion at infinity.</summary>
    private static double Exponent(Ball<T> z, int sigma) => sigma * Math.Pow(2, z.Mid.Size.Log2 / sigma);

    /// <summary>For p &lt; q the residues always converge, but at large z they cancel.</summary>
    private static Ball<T> Entire(MeijerParameters<T> g, WoundPoint<T> z)
    {
        int sigma = g.Q - g.P;
        if (g is { M: 2, P: 1, Q: 2 } && z.Turns == 0 && z.Value.RealSign > 0 && Tricomi<T>.IsFar(z.Value))
        {
            return Confluent(g, z.Value);
        }

        // With n = 0 there is no algebraic series, and the nearest other solution is the next exponential.
        if (!IsLarge(z.Value, sigma, g.N == 0 && sigma > 1 ? 2 * Math.Sin(Math.PI / sigma) : 1))
        {
            return MeijerResidues<T>.Sum(g, z);
        }

        if (MeijerResidues<T>.HighestOrder(g) == 0)
        {
            return MeijerResidues<T>.Sum(g, z);
        }

        double exponent = Exponent(z.Value, sigma);
        if (!MeijerAsymptotics<T>.Covers(g, z))
        {
            return exponent > LatestPeak ? Separated(g, z) : MeijerResidues<T>.Sum(g, z, asFunctions: true);
        }

        // The rounding of the exponent alone costs its size in roundings; a wider ball means that the expansion was cut
        // short.
        var far = MeijerAsymptotics<T>.Of(g, z);
        bool sharp = far.Radius <= far.Mid.Size * far.Mid.Epsilon * (256 + 8 * exponent) || far.Underflows;
        return far.IsKnown && (sharp || T.HasWideRange) ? far : Ball<T>.Narrower(far, MeijerResidues<T>.Sum(g, z));
    }

    /// <summary>
    /// G^{2,0}_{1,2} and G^{2,1}_{1,2} are U (DLMF 13.4.17, 13.4.18), whose recurrence bridges series and expansion.
    /// </summary>
    private static Ball<T> Confluent(MeijerParameters<T> g, Ball<T> z)
    {
        Ball<T> first = g.A[0] - g.B[0], second = g.A[0] - g.B[1];
        return g.N == 0
            ? BallMath<T>.Exp(-z) * Tricomi<T>.Scaled(first, second, z, g.B[0] - second)
            : Gamma<T>.Ratio([1 - first, 1 - second], []) * Tricomi<T>.Scaled(1 - first, 1 - second, z, g.A[0] - 1);
    }

    /// <summary>
    /// The residues as a sum of pFq. Multiple poles are first pulled apart by a small amount, in both directions: the
    /// mean is good to second order, and the difference bounds its error.
    /// </summary>
    private static Ball<T> Separated(MeijerParameters<T> g, WoundPoint<T> z)
    {
        int order = MeijerResidues<T>.HighestOrder(g);
        if (order <= 1)
        {
            return MeijerResidues<T>.Sum(g, z, asFunctions: true);
        }

        Ball<T> up = Moved(1), down = Moved(-1);
        return (up + down).Scale(-1).Widen((up - down).Bound);

        Ball<T> Moved(int sign)
        {
            var step = z.Value.Lift(sign).Scale(-z.Value.Bits / (order + 1));
            return MeijerResidues<T>.Sum(
                g with { B = [.. g.B.Select((b, j) => j < g.M ? b + step * (j + 1) : b)] }, z, asFunctions: true);
        }
    }

    /// <summary>
    /// For p = q, with δ = m + n − p: within |phase| &lt; δπ the series inside and outside the unit circle are one
    /// function. For δ = 0 they are two, and each holds on its side. Elsewhere G is the inner series, continued along
    /// the ray.
    /// </summary>
    private static Ball<T> Balanced(MeijerParameters<T> g, WoundPoint<T> z, bool onCircle)
    {
        int delta = g.M + g.N - g.P;
        double halfTurns = z.Phase / Math.PI;
        if (z.Value.Mid.Size <= SeriesRadius)
        {
            return MeijerResidues<T>.Sum(g, z);
        }

        var beyond = onCircle ? 0 : BallMath<T>.Abs(z.Value) - 1;
        if (delta == 0 && beyond.MayBeZero && !beyond.IsExact)
        {
            return Ball<T>.Unknown;
        }

        if (beyond.RealSign > 0 && (delta == 0 || -delta < halfTurns && halfTurns <= delta))
        {
            (g, z) = (g.Inverted(), z.Inverted());
        }

        // Each pFq is continued by a G with δ = 1, so those must not come this way.
        if (delta != 1 && z.Value.Mid.Size >= 1 / SeriesRadius && MeijerResidues<T>.HighestOrder(g) <= 1)
        {
            return MeijerResidues<T>.Sum(g, z, asFunctions: true);
        }

        bool regular = Math.Abs(halfTurns) <= delta - 1;
        bool atOne = !regular && z.Value.ExactInteger() == g.Sign;
        return z.Value.Mid.Size <= SeriesRadius || atOne || g.M == 0
            ? MeijerResidues<T>.Sum(g, z)
            : MeijerContinuation<T>.Of(g, z, regular);
    }
}
