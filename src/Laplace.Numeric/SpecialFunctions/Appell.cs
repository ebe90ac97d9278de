namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// Appell's F₁(a; b₁, b₂; c; x, y), for all x and y. On a cut x > 1 or y > 1 it is the limit from below, as ₂F₁ is.
/// </summary>
internal static class Appell<T> where T : struct, IComplex<T>
{
    // Inside this radius the double series is the cheapest way.
    private const double SeriesRadius = 0.7;

    // A step of the integral goes this share of the way to the nearest singularity, and no further than the integrand
    // takes to change by so many nats.
    private const double StepShare = 0.4, StepNats = 3;

    // How far below the real axis the path passes a singularity.
    private const double Detour = 0.5;

    public static Ball<T> F1(Ball<T> a, Ball<T> b1, Ball<T> b2, Ball<T> c, Ball<T> x, Ball<T> y)
    {
        if (Gamma<T>.IsPole(a) || Magnitude.Max(x.Bound, y.Bound) <= SeriesRadius)
        {
            return Series(a, c, [new(x, b1), new(y, b2)]);
        }

        if (y.ExactInteger() == 1)
        {
            // DLMF 16.16.1, by Gauss's sum.
            return Hypergeometric<T>.Of([a, b2], [c], y) * Hypergeometric<T>.Of([a, b1], [c - b2], x);
        }

        if (x.ExactInteger() == 1)
        {
            return F1(a, b2, b1, c, y, x);
        }

        if ((c - a).NearInteger() is <= 0 and int whole)
        {
            // Euler's transformation, after which the series ends.
            Binomial[] factors = [new(x / (x - 1), b1), new(y / (y - 1), b2)];
            return BallMath<T>.Pow(1 - x, -b1) * BallMath<T>.Pow(1 - y, -b2) * Series(a.Lift(whole), c, factors);
        }

        return Gamma<T>.Ratio([c], [a, c - a]) * EulerIntegral(a, c - a, [new(x, b1), new(y, b2)]);
    }

    /// <summary>Σ (a)ₙ/(c)ₙ · fₙ, where fₙ are the Taylor coefficients of the product of the binomials.</summary>
    private static Ball<T> Series(Ball<T> a, Ball<T> c, Binomial[] factors)
    {
        Ball<T> sum = 0, weight = a.Lift(1);
        double above = a.Bound.ToDouble(), below = c.Rough.Real;
        foreach (var (n, coefficient, bound, ratio) in Coefficients(factors))
        {
            sum += weight * coefficient;
            if ((a + n).IsZero || !sum.IsKnown)
            {
                return sum;
            }

            var fall = ratio * Math.Max(1, (above + n) / (below + n));
            if (below + n > 0 && fall < 1 && weight.Bound * bound / (1 - fall) is var tail && sum.Absorbs(tail))
            {
                return sum.Widen(tail);
            }

            weight = weight * (a + n) / (c + n);
        }

        return Ball<T>.Unknown;
    }

    /// <summary>
    /// ∫₀¹ u^(p−1) (1 − u)^(q−1) ∏(1 − wu)^(−e) du (DLMF 16.15.1), by Taylor steps. The two end pieces are integrated
    /// term by term, which continues the integral to all p and q.
    /// </summary>
    private static Ball<T> EulerIntegral(Ball<T> p, Ball<T> q, Binomial[] factors)
    {
        var onCut = factors.Any(factor => factor.Rate.IsReal && factor.Rate.Rough.Real > 1);
        var depth = factors.Select(factor => -(1 / factor.Rate.Rough).Imaginary / 2).Where(d => d > 0).Append(Detour);
        var corner = p.Lift(new(0.5, onCut ? -depth.Min() : 0));
        var mirrored = Array.ConvertAll(factors, factor => factor with { Rate = factor.Rate / (factor.Rate - 1) });
        var scale = factors.Aggregate(p.Lift(1), (product, factor) => product * factor.At(1));
        return FromZero(p, [new(p.Lift(1), 1 - q), .. factors], corner)
            + scale * FromZero(q, [new(p.Lift(1), 1 - p), .. mirrored], 1 - corner);
    }

    /// <summary>∫ u^(p−1) ∏(1 − wu)^(−e) du along the straight line from 0 to the end.</summary>
    private static Ball<T> FromZero(Ball<T> p, Binomial[] factors, Ball<T> end)
    {
        factors = Array.ConvertAll(factors, factor => factor with { Rate = factor.Rate * end });
        var place = Math.Min(1, Reach(factors));
        var total = BallMath<T>.Pow(p.Lift(place), p) * Piece(p, factors, p.Lift(place));
        for (var count = 0; place < 1; count++)
        {
            if (!Budget.Allows(count, total, Budget.PowerWeight))
            {
                return Ball<T>.Unknown;
            }

            var u = p.Lift(place);
            Binomial[] local = [new(-1 / u, 1 - p), .. factors.Select(factor => factor.About(u))];
            var next = Math.Min(1, place + Reach(local));
            if (!(next > place))
            {
                return Ball<T>.Unknown;
            }

            var height = factors.Aggregate(BallMath<T>.Pow(u, p - 1), (product, factor) => product * factor.At(u));
            total += height * (next - u) * Piece(p.Lift(1), local, next - u);
            place = next;
        }

        return BallMath<T>.Pow(end, p) * total;
    }

    private static double Reach(Binomial[] factors) => Math.Min(
        StepShare / factors.Max(factor => factor.Rate.Bound.ToDouble()),
        StepNats / factors.Sum(factor => (factor.Rate.Bound * factor.Exponent.Bound).ToDouble()));

    /// <summary>∫₀¹ v^(p−1) f(length·v) dv = Σ fₙ lengthⁿ/(p + n).</summary>
    private static Ball<T> Piece(Ball<T> p, Binomial[] factors, Ball<T> length)
    {
        Ball<T> sum = 0;
        var scaled = Array.ConvertAll(factors, factor => factor with { Rate = factor.Rate * length });
        foreach (var (n, coefficient, bound, ratio) in Coefficients(scaled))
        {
            sum += coefficient / (p + n);
            var tail = bound / ((1 - ratio) * (p.Rough.Real + n));
            if (!sum.IsKnown || (p.Rough.Real + n > 0 && ratio < 1 && sum.Absorbs(tail)))
            {
                return sum.Widen(tail);
            }
        }

        return Ball<T>.Unknown;
    }

    /// <summary>
    /// The Taylor coefficients of f = ∏(1 − wu)^(−e), from u·f′ = Σ e·wu·f/(1 − wu). With each comes the coefficient of
    /// a majorant, and a bound on the ratio of that from there on.
    /// </summary>
    private static IEnumerable<(int N, Ball<T> Value, Magnitude Bound, double Ratio)> Coefficients(Binomial[] factors)
    {
        var widest = factors.Max(factor => factor.Rate.Bound.ToDouble());
        var order = factors.Sum(factor => (factor.Exponent.Bound * factor.Rate.Bound).ToDouble());
        var parts = new Ball<T>[factors.Length];
        var value = factors[0].Rate.Lift(1);
        Magnitude bound = 1;
        for (var n = 0; Budget.Allows(n, value, factors.Length); n++)
        {
            var ratio = (order + n * widest) / (n + 1);
            yield return (n, value, bound, Math.Max(ratio, widest));
            Ball<T> slope = 0;
            for (var k = 0; k < parts.Length; k++)
            {
                parts[k] = factors[k].Rate * (value + parts[k]);
                slope += factors[k].Exponent * parts[k];
            }

            value = slope / (n + 1);
            bound *= ratio;
        }
    }

    /// <summary>(1 − Rate·u)^(−Exponent).</summary>
    private readonly record struct Binomial(Ball<T> Rate, Ball<T> Exponent)
    {
        public Ball<T> At(Ball<T> u) => BallMath<T>.Pow(1 - Rate * u, -Exponent);

        /// <summary>The same function of the distance from u, over its value there.</summary>
        public Binomial About(Ball<T> u) => this with { Rate = Rate / (1 - Rate * u) };
    }
}
