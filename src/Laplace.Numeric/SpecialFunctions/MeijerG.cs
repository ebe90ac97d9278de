namespace Laplace.Numeric;

/// <summary>The Meijer G-function: the choice among its residues, its expansion at infinity and its differential equation.</summary>
internal static class MeijerG<T> where T : struct, IComplex<T>
{
    /// <summary>Inside this radius a series that converges on the unit disc is cheaper than the differential equation.</summary>
    public const double SeriesRadius = 0.87;

    /// <summary>G at z^(1/r), with the phase arg(z)/r not reduced.</summary>
    public static Ball<T> Of(MeijerParameters<T> g, Ball<T> z, Ball<T> r)
    {
        if (z.RealSign < 0 && !z.IsReal && z.ImaginaryPart.MayBeZero) return Ball<T>.Unknown;
        if (r.ExactInteger() == 1 || z.IsZero && r.RealSign > 0) return Of(g, new(z, 0));
        Ball<T> power = 1 / r, log = BallMath<T>.Log(z) * power;
        if (!log.IsKnown || !(Math.Abs(log.Rough.Imaginary) < Work.MostSteps)) return Ball<T>.Unknown;
        var value = power.NearInteger() is { } whole ? BallMath<T>.Pow(z, whole) : BallMath<T>.Exp(log);
        return Of(g, WoundPoint<T>.Near(value, log.Rough.Imaginary));
    }

    public static Ball<T> Of(MeijerParameters<T> g, WoundPoint<T> z)
    {
        g = g.Reduced();
        if (z.Value.MayBeZero) return z.Value.IsZero && (g.P <= g.Q || g.M > 0) ? MeijerResidues<T>.AtZero(g, z.Value) : Ball<T>.Unknown;
        if (g.P == g.Q) return Balanced(g, z);
        return g.P < g.Q ? Entire(g, z) : Entire(g.Inverted(), z.Inverted());
    }

    /// <summary>Whether z is large enough to try the expansion at infinity, whose smallest term is about exp(−σ |z|^(1/σ)).</summary>
    public static bool IsLarge(Ball<T> z, int sigma) => Exponent(z, sigma) > 0.6 * z.Bits;

    private static double Exponent(Ball<T> z, int sigma) => sigma * Math.Pow(2, z.Mid.Size.Log2 / sigma);

    /// <summary>For p &lt; q the residues always converge, but at large z they cancel.</summary>
    private static Ball<T> Entire(MeijerParameters<T> g, WoundPoint<T> z)
    {
        // With n = 0 there is no algebraic series, and the exponential ones lie twice as far apart.
        int sigma = g.Q - g.P;
        double exponent = Exponent(z.Value, sigma);
        bool large = IsLarge(z.Value, sigma) || g.N == 0 && sigma == 2 && exponent > 0.3 * z.Value.Bits;
        if (g.M == 0 || !large) return MeijerResidues<T>.Sum(g, z);
        if (!MeijerAsymptotics<T>.Covers(g, z)) return MeijerResidues<T>.Sum(g, z, asFunctions: true);

        // The rounding of the exponent alone costs its size in roundings; a wider ball means that the expansion was cut short.
        var far = MeijerAsymptotics<T>.Of(g, z);
        if (far.IsKnown && far.Radius <= far.Mid.Size * far.Mid.Epsilon * (256 + 8 * exponent)) return far;
        if (!T.HasWideRange && far.Bound <= 1e-305) return far;
        var near = MeijerResidues<T>.Sum(g, z);
        return near.IsKnown && near.Radius <= far.Radius ? near : far;
    }

    /// <summary>
    /// For p = q, with δ = m + n − p: within |phase| &lt; δπ the series inside and outside the unit circle are one function. For δ = 0
    /// they are two, and each holds on its side. Elsewhere G is the inner series, continued along the ray.
    /// </summary>
    private static Ball<T> Balanced(MeijerParameters<T> g, WoundPoint<T> z)
    {
        int delta = g.M + g.N - g.P;
        double halfTurns = z.Phase / Math.PI;
        if (z.Value.Mid.Size <= SeriesRadius) return MeijerResidues<T>.Sum(g, z);
        var beyond = BallMath<T>.Abs(z.Value) - 1;
        if (delta == 0 && beyond.MayBeZero && !IsOnAnAxis(z.Value)) return Ball<T>.Unknown;
        if (beyond.RealSign > 0 && (delta == 0 || -delta < halfTurns && halfTurns <= delta)) (g, z) = (g.Inverted(), z.Inverted());
        bool regular = Math.Abs(halfTurns) <= delta - 1;
        bool atOne = !regular && z.Value.ExactInteger() == g.Sign;
        return z.Value.Mid.Size <= SeriesRadius || atOne || g.M == 0 ? MeijerResidues<T>.Sum(g, z) : MeijerContinuation<T>.Of(g, z, regular);
    }

    private static bool IsOnAnAxis(Ball<T> z) => z.IsExact && (z.IsReal || z.RealSign == 0);
}
