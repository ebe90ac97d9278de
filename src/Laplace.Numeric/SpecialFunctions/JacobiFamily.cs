namespace Laplace.Numeric.SpecialFunctions;

/// <summary>The associated Legendre, Gegenbauer and Jacobi functions, of any degree.</summary>
internal static class JacobiFamily<T> where T : struct, IComplex<T>
{
    // Up to this whole degree the polynomial itself is taken, which has no poles in its parameters.
    private const int HighestPolynomial = 2000;

    /// <summary>DLMF 14.3.6, cut along x &lt; 1.</summary>
    public static Ball<T> LegendreP(Ball<T> nu, Ball<T> mu, Ball<T> x)
    {
        if (mu.ExactInteger() is > 0 and <= HighestPolynomial and int m)
        {
            // DLMF 14.9.13, which holds at x = ±1 too.
            var factor = Gamma<T>.Rising(nu - mu + 1, 2 * m);
            return factor.IsZero ? factor : factor * Edges(x, mu, mu).Scale(-m)
                * Hypergeometric<T>.Regularized([mu - nu, mu + nu + 1], [mu + 1], (1 - x).Scale(-1));
        }

        return Edges(x, mu, -mu) * Hypergeometric<T>.Regularized([-nu, nu + 1], [1 - mu], (1 - x).Scale(-1));
    }

    /// <summary>
    /// DLMF 14.3.7. That form has no value at 0 and takes the lower side of the cut left of it, so there it is
    /// 14.3.19 after Pfaff's transformation.
    /// </summary>
    public static Ball<T> LegendreQ(Ball<T> nu, Ball<T> mu, Ball<T> x)
    {
        var order = nu + mu + 1;
        var front = BallMath<T>.ExpIPi(mu) * Gamma<T>.Of(order) * BallMath<T>.Sqrt(x.Pi)
            * BallMath<T>.Pow(x.Lift(2), -nu - 1);
        if (x.IsReal && x.Rough.Real is > -1 and <= 0)
        {
            return front * Gamma<T>.Reciprocal(nu + 1.5) * Edges(x, -order - nu - 1, mu)
                * Hypergeometric<T>.Of([nu + 1, order], [(nu + 1).Scale(1)], 2 / (1 + x));
        }

        return front * Edges(x, mu, mu) * BallMath<T>.Pow(x, -order)
            * Hypergeometric<T>.Regularized([(order + 1).Scale(-1), order.Scale(-1)], [nu + 1.5], 1 / (x * x));
    }

    /// <summary>The recurrence DLMF 18.9.1 for a whole degree, and else 15.9.15 with the duplication formula.</summary>
    public static Ball<T> Gegenbauer(Ball<T> n, Ball<T> a, Ball<T> x)
    {
        if (n.ExactInteger() is not (>= 0 and <= HighestPolynomial and int degree))
        {
            var twice = a.Scale(1);
            return BallMath<T>.Pow(x.Lift(2), 1 - twice) * BallMath<T>.Sqrt(x.Pi)
                * Gamma<T>.Ratio([n + twice], [a, n + 1])
                * Hypergeometric<T>.Regularized([-n, n + twice], [a + 0.5], (1 - x).Scale(-1));
        }

        Ball<T> previous = 0, current = x.Lift(1);
        for (var k = 0; k < degree; k++)
        {
            var next = ((a + k) * x * current).Scale(1) - (a.Scale(1) + (k - 1)) * previous;
            (previous, current) = (current, next / (k + 1));
        }

        return current;
    }

    /// <summary>The finite sum DLMF 18.5.7 for a whole degree, and else 15.9.1.</summary>
    public static Ball<T> Jacobi(Ball<T> n, Ball<T> a, Ball<T> b, Ball<T> x)
    {
        Ball<T> top = n + a + b + 1, half = (x - 1).Scale(-1);
        if (n.ExactInteger() is not (>= 0 and <= HighestPolynomial and int degree))
        {
            return Gamma<T>.Ratio([n + a + 1], [n + 1]) * Hypergeometric<T>.Regularized([-n, top], [a + 1], -half);
        }

        Ball<T> sum = x.Lift(1), term = sum;
        for (var k = 0; k < degree; k++)
        {
            term = term * (top + k) * half / (k + 1);
            sum = sum * (a + (k + 1)) / (degree - k) + term;
        }

        return sum;
    }

    /// <summary>(x + 1)^(p/2) (x − 1)^(q/2).</summary>
    private static Ball<T> Edges(Ball<T> x, Ball<T> p, Ball<T> q) =>
        BallMath<T>.Pow(x + 1, p.Scale(-1)) * BallMath<T>.Pow(x - 1, q.Scale(-1));
}
