namespace Laplace.Numeric.SpecialFunctions;

/// <summary>Named functions that are one short formula over pFq, U or ζ, and the complete elliptic integrals.</summary>
internal static class Classical<T> where T : struct, IComplex<T>
{
    // Inside this radius the polylogarithm's own series is the cheapest way.
    private const double PolylogRadius = 0.7;

    // A whole order n is evaluated as a pFq with n + 1 upper parameters.
    private const int HighestWholePolylog = 100;

    /// <summary>
    /// DLMF 18.5.12, for any degree. A whole degree goes through U, which has no trouble with a negative whole a.
    /// </summary>
    public static Ball<T> Laguerre(Ball<T> n, Ball<T> a, Ball<T> x) =>
        n.ExactInteger() is >= 0 and int whole && a.NearInteger() < 0
            ? Tricomi<T>.U(-n, a + 1, x) * Gamma<T>.Reciprocal(n + 1) * (whole % 2 == 0 ? 1 : -1)
            : a.IsZero ? Hypergeometric<T>.Of([-n], [x.Lift(1)], x)
            : Gamma<T>.Ratio([n + a + 1], [n + 1]) * Hypergeometric<T>.Regularized([-n], [a + 1], x);

    /// <summary>DLMF 14.3.1.</summary>
    public static Ball<T> Legendre(Ball<T> n, Ball<T> x) => OfJacobiKind(n, n + 1, x.Lift(1), x);

    /// <summary>DLMF 15.9.5.</summary>
    public static Ball<T> ChebyshevT(Ball<T> n, Ball<T> x) => OfJacobiKind(n, n, x.Lift(0.5), x);

    /// <summary>DLMF 15.9.6.</summary>
    public static Ball<T> ChebyshevU(Ball<T> n, Ball<T> x) => (n + 1) * OfJacobiKind(n, n + 2, x.Lift(1.5), x);

    /// <summary>2ⁿ U(−n/2, 1/2, x²) to the right, and elsewhere its even and odd parts (DLMF 13.2.42).</summary>
    public static Ball<T> Hermite(Ball<T> n, Ball<T> x)
    {
        Ball<T> even = -n.Scale(-1), odd = even + 0.5, square = x * x;
        if (x.RealSign > 0 && !IncompleteGamma<T>.IsNearImaginaryAxis(x))
        {
            return BallMath<T>.Pow(x.Scale(1), n) * Tricomi<T>.Scaled(even, odd, square, 0);
        }

        var evenPart = Gamma<T>.IsPole(odd)
            ? 0
            : Gamma<T>.Reciprocal(odd) * Hypergeometric<T>.Of([even], [x.Lift(0.5)], square);
        var oddPart = Gamma<T>.IsPole(even)
            ? 0
            : Gamma<T>.Reciprocal(even) * Hypergeometric<T>.Of([odd], [x.Lift(1.5)], square);
        return BallMath<T>.Pow(x.Lift(2), n) * BallMath<T>.Sqrt(x.Pi) * (evenPart - x.Scale(1) * oddPart);
    }

    /// <summary>D_n(z), by DLMF 12.7.2.</summary>
    public static Ball<T> ParabolicCylinder(Ball<T> n, Ball<T> z) =>
        BallMath<T>.Pow(z.Lift(2), -n.Scale(-1)) * BallMath<T>.Exp(-(z * z).Scale(-2))
        * Hermite(n, z / BallMath<T>.Sqrt(z.Lift(2)));

    /// <summary>DLMF 13.14.2.</summary>
    public static Ball<T> WhittakerM(Ball<T> k, Ball<T> m, Ball<T> z) =>
        BallMath<T>.Exp(-z.Scale(-1)) * BallMath<T>.Pow(z, m + 0.5)
        * Hypergeometric<T>.Of([Whole(m - k + 0.5)], [m.Scale(1) + 1], z);

    /// <summary>DLMF 13.14.3.</summary>
    public static Ball<T> WhittakerW(Ball<T> k, Ball<T> m, Ball<T> z) =>
        z.IsZero ? (Math.Abs(m.Rough.Real) < 0.5 ? z : Ball<T>.Unknown)
        : BallMath<T>.Exp(-z.Scale(-1)) * Tricomi<T>.Scaled(0.5 + m - k, 0.5 - m - k, z, k);

    /// <summary>
    /// Li_s(z): its series, for whole s a pFq, and otherwise Jonquière's formula (DLMF 25.12.13, solved for Li).
    /// </summary>
    public static Ball<T> Polylog(Ball<T> s, Ball<T> z)
    {
        if (z.ExactInteger() == 1)
        {
            return (s - 1).RealSign > 0 ? Zeta<T>.Hurwitz(s, z) : Ball<T>.Unknown;
        }

        if (s.IsZero)
        {
            return z / (1 - z);
        }

        if (s.ExactInteger() == 1)
        {
            return -BallMath<T>.LogOnePlus(-z);
        }

        if (z.Bound <= PolylogRadius || z.Mid.Size <= 1 && s.Rough.Real > z.Bits / 8.0)
        {
            return PolylogSeries(s, z);
        }

        if (z.ExactInteger() == -1)
        {
            return (BallMath<T>.Pow(z.Lift(2), 1 - s) - 1) * Zeta<T>.Hurwitz(s, -z);
        }

        if (s.ExactInteger() is > 0 and <= HighestWholePolylog and int n)
        {
            return z
                * Hypergeometric<T>.Of(
                    [.. Enumerable.Repeat(z.Lift(1), n + 1)], [.. Enumerable.Repeat(z.Lift(2), n)], z);
        }

        Ball<T> order = 1 - s,
            shift = BallMath<T>.Log(-z).TimesI() / z.Pi.Scale(1),
            turn = BallMath<T>.ExpIPi(order.Scale(-1));
        var both = turn * Zeta<T>.Hurwitz(order, 0.5 - shift) + Zeta<T>.Hurwitz(order, 0.5 + shift) / turn;
        return Gamma<T>.Of(order) * BallMath<T>.Pow(z.Pi.Scale(1), -order) * both;
    }

    /// <summary>K(m) and E(m) by the arithmetic-geometric mean (DLMF 19.8.5 and 19.8.6).</summary>
    public static (Ball<T> K, Ball<T> E) Elliptic(Ball<T> m)
    {
        if (m.ExactInteger() == 1)
        {
            return (Ball<T>.Unknown, m);
        }

        Ball<T> a = m.Lift(1), b = BallMath<T>.Sqrt(1 - m), rest = 1 - m.Scale(-1);
        for (int step = 0; Budget.Allows(step, b); step++)
        {
            var gap = (a - b).Scale(-1);
            (a, b, rest) = ((a + b).Scale(-1), BallMath<T>.Sqrt(a * b), rest - (gap * gap).Scale(step));
            if (!gap.MayBeZero && !gap.IsNegligibleIn(a))
            {
                continue;
            }

            var k = m.Pi.Scale(-1) / a.Widen(gap.Bound * gap.Bound / a.Mid.Size);
            return (k, k * rest);
        }

        return (Ball<T>.Unknown, Ball<T>.Unknown);
    }

    /// <summary>₂F₁(−n, b; c; (1 − x)/2), which for whole n has the parity of n.</summary>
    private static Ball<T> OfJacobiKind(Ball<T> n, Ball<T> b, Ball<T> c, Ball<T> x)
    {
        if (n.ExactInteger() is not (>= 0 and int whole) || !(x.Bound <= 0.5))
        {
            return Hypergeometric<T>.Of([-n, b], [c], (1 - x).Scale(-1));
        }

        // Near 0 that series cancels; the quadratic transformations DLMF 15.8.27 and 15.8.28 give one in x².
        int half = whole / 2, odd = whole % 2;
        Ball<T> lower = x.Lift(0.5 + odd), upper = (b + odd).Scale(-1);
        var scale = Gamma<T>.Rising(lower, half) / Gamma<T>.Rising(c, half) * (half % 2 == 0 ? 1 : -1);
        return (odd == 1 ? x * scale : scale) * Hypergeometric<T>.Of([x.Lift(-half), upper], [lower], x * x);
    }

    /// <summary>A sum of rounded fractions that is a whole number but for the rounding.</summary>
    private static Ball<T> Whole(Ball<T> x) => x.NearInteger() is { } whole ? x.Lift(whole) : x;

    private static Ball<T> PolylogSeries(Ball<T> s, Ball<T> z)
    {
        Ball<T> power = z, sum = z;
        double size = z.Bound.ToDouble(), decay = s.Rough.Real;
        for (int k = 2; Budget.Allows(k, sum, Budget.PowerWeight); k++)
        {
            var term = (power *= z) * BallMath<T>.Pow(z.Lift(k), -s);
            sum += term;
            double ratio = size * Math.Pow(1 + 1.0 / k, Math.Max(-decay, 0));
            if (term.IsNegligibleIn(sum) && (ratio < 1 || decay > 2))
            {
                return sum.Widen(term.Bound * (decay > 2 ? k : 1 / (1 - ratio)));
            }
        }

        return Ball<T>.Unknown;
    }
}
