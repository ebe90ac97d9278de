namespace Laplace.Numeric.SpecialFunctions;

/// <summary>The Hurwitz zeta function and the derivatives of log Γ, by Euler–Maclaurin summation.</summary>
internal static class Zeta<T> where T : struct, IComplex<T>
{
    /// <summary>The whole steps to the right that take x to the given distance from the negative real axis.</summary>
    public static int StepsToReach(Complex x, double distance) => Math.Abs(x.Imaginary) < distance
        ? (int)Math.Clamp(
            Math.Ceiling(Math.Sqrt(distance * distance - x.Imaginary * x.Imaginary) - x.Real), 0, int.MaxValue)
        : 0;

    /// <summary>
    /// ζ(s, a) = Σ (a + k)^−s, by DLMF 25.11.5 and 25.11.43; for a = 1 and Re s below 0, by the reflection 25.4.2.
    /// </summary>
    public static Ball<T> Hurwitz(Ball<T> s, Ball<T> a)
    {
        if (s.Rough.Real < -1 && a.ExactInteger() == 1)
        {
            return BallMath<T>.SinCosPi(s.Scale(-1)).Sin * BallMath<T>.Pow(s.Pi.Scale(1), s) / s.Pi * Gamma<T>.Of(1 - s)
                * Hurwitz(1 - s, a);
        }

        int steps = StepsToReach(a.Rough, Bernoulli<T>.Reach(a.Bits) + s.Rough.Magnitude / 2);
        bool steep = s.IsReal && s.Rough.Real > 2;
        if (steps >= Budget.LongestLoop && !steep)
        {
            return Ball<T>.Unknown;
        }

        Ball<T> sum = 0;
        for (int k = 0; k < steps; k++)
        {
            var term = BallMath<T>.Pow(a + k, -s);
            if (!Budget.Allows(k, term, Budget.PowerWeight))
            {
                return Ball<T>.Unknown;
            }

            sum += term;
            if (steep && a.IsReal && a.Rough.Real + k > 0 && term * (a + k) is var tail && tail.IsNegligibleIn(sum))
            {
                return sum.Widen(tail.Bound);
            }
        }

        Ball<T> far = a + steps, power = BallMath<T>.Pow(far, -s);
        return sum + power * (far / (s - 1) + 0.5 + Corrections(s, far));
    }

    /// <summary>ψ(x) by DLMF 5.11.2, and to the left by the reflection 5.5.4.</summary>
    public static Ball<T> Digamma(Ball<T> x)
    {
        if (x.Rough.Real < -1 && Math.Abs(x.Rough.Imaginary) < Bernoulli<T>.Reach(x.Bits))
        {
            var (sin, cos) = BallMath<T>.SinCosPi(x);
            return Digamma(1 - x) - x.Pi * cos / sin;
        }

        int steps = StepsToReach(x.Rough, Bernoulli<T>.Reach(x.Bits));
        Ball<T> far = x + steps, sum = 0;
        for (int k = steps - 1; k >= 0; k--)
        {
            sum += 1 / (x + k);
        }

        return BallMath<T>.Log(far) - (sum + (0.5 + Corrections(x.Lift(1), far)) / far);
    }

    /// <summary>ψ⁽ⁿ⁾(x) = (−1)^(n+1) n! ζ(n + 1, x), for whole n from 0.</summary>
    public static Ball<T> Polygamma(Ball<T> order, Ball<T> x) => order.NearInteger() switch
    {
        0 => Digamma(x),
        > 0 and int n => Gamma<T>.Of(x.Lift(n + 1)) * Hurwitz(x.Lift(n + 1), x) * (n % 2 == 0 ? -1 : 1),
        _ => Ball<T>.Unknown,
    };

    /// <summary>Σ B₂ₖ/(2k)! · (s)₂ₖ₋₁ · far^(1−2k).</summary>
    private static Ball<T> Corrections(Ball<T> s, Ball<T> far)
    {
        Ball<T> inverse = 1 / far, square = inverse * inverse, factor = s * inverse.Scale(-1), sum = 0;
        for (int k = 1; Budget.Allows(k, factor) && k < far.Bits; k++)
        {
            var term = Bernoulli<T>.Even(k, far.Bits) * factor;
            if (term.Bound <= far.Mid.Epsilon)
            {
                return sum.Widen(term.Bound * 4);
            }

            sum += term;
            factor *= (s + (2 * k - 1)) * (s + 2 * k) * square / ((2.0 * k + 1) * (2 * k + 2));
        }

        return Ball<T>.Unknown;
    }
}
