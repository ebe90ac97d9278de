namespace Laplace.Numeric.SpecialFunctions;

/// <summary>The gamma function, its reciprocal and its logarithm.</summary>
internal static class Gamma<T> where T : struct, IComplex<T>
{
    // Up to this many steps of the recurrence cost less, and err less, than Stirling's series.
    private const int ShortShift = 60;

    // Further from the real axis, the sine in the reflection formula would overflow before the value does.
    private const double SteepReflection = 20;

    public static Ball<T> Of(Ball<T> x) => x.Rough.Real > ShortShift ? BallMath<T>.Exp(Log(x)) : 1 / Reciprocal(x);

    public static Ball<T> Reciprocal(Ball<T> x)
    {
        if (IsPole(x))
        {
            return x.Lift(0);
        }

        Ball<T> value = default;
        ReciprocalJet(x, new(ref value));
        return value;
    }

    public static bool IsPole(Ball<T> x) => x.IsExact && x.RealSign <= 0 && x.Mid.Equals(T.Floor(x.Mid));

    /// <summary>The jet of 1/Γ(x + ε), less the factor ε where x is a pole of Γ.</summary>
    public static void ReciprocalJet(Ball<T> x, Span<Ball<T>> jet)
    {
        double nearest = Math.Round(x.Rough.Real);
        var offset = x - nearest;
        bool tabulated = GammaNearOne<T>.Covers(offset, jet.Length),
            near = Math.Abs(nearest) <= Math.Max(ShortShift, x.Bits);
        if (jet.Length == 1 && !IsPole(x) && !(near && (tabulated || offset.Scale(1).ExactInteger() is not null)))
        {
            jet[0] = ReciprocalByStirling(x);
        }
        else if (!near && nearest > 0)
        {
            JetFromPolygamma(x, ReciprocalByStirling(x), jet);
        }
        else if (!(-nearest < Budget.LongestLoop))
        {
            jet.Fill(Ball<T>.Unknown);
        }
        else
        {
            ShiftFromOne(offset, (int)nearest, tabulated, jet);
        }
    }

    /// <summary>ΠΓ(above) / ΠΓ(below). Where poles meet, the limit as all arguments move alike.</summary>
    public static Ball<T> Ratio(ReadOnlySpan<Ball<T>> above, ReadOnlySpan<Ball<T>> below)
    {
        int poles = 0;
        foreach (var x in above)
        {
            poles += IsPole(x) ? 1 : 0;
        }

        foreach (var x in below)
        {
            poles -= IsPole(x) ? 1 : 0;
        }

        if (poles != 0)
        {
            return poles < 0 ? 0 : Ball<T>.Unknown;
        }

        Ball<T> ratio = 1, factor = default;
        for (int i = 0; i < above.Length + below.Length; i++)
        {
            ReciprocalJet(i < above.Length ? above[i] : below[i - above.Length], new(ref factor));
            ratio = i < above.Length ? ratio / factor : ratio * factor;
        }

        return ratio;
    }

    public static Ball<T> Binomial(Ball<T> n, Ball<T> k) => k.ExactInteger() is >= 0 and <= ShortShift and int whole
        ? Rising(n - (whole - 1), whole) * Reciprocal(k + 1)
        : Ratio([n + 1], [k + 1, n - k + 1]);

    /// <summary>The branch of log Γ that is analytic off the negative axis, and on it the limit from above.</summary>
    public static Ball<T> Log(Ball<T> x)
    {
        if (x.ExactInteger() is 1 or 2)
        {
            return x.Lift(0);
        }

        if (x.RealSign < 0)
        {
            if (x.StraddlesCut)
            {
                return Ball<T>.Unknown;
            }

            // The reflection formula, with log sin πx continued from x = 1/2.
            int side = x.ImaginarySign < 0 ? -1 : 1;
            var turned = side < 0 ? -x : x;
            var logSine =
                BallMath<T>.Log(1 - BallMath<T>.ExpIPi(turned.Scale(1))) - (x.Pi * (turned - 0.5 * side)).TimesI();
            return BallMath<T>.Log(x.Pi.Scale(1)) - logSine - Log(1 - x);
        }

        var (log, product, steps) = Stirling(x);
        if (steps == 0)
        {
            return log;
        }

        var logProduct = BallMath<T>.Log(product);
        double phase = 0;
        for (int k = 0; k < steps && !x.IsReal; k++)
        {
            phase += (x.Rough + k).Phase;
        }

        double turns = Math.Round((phase - logProduct.Rough.Imaginary) / Math.Tau);
        return log - logProduct - (x.Pi * (2 * turns)).TimesI();
    }

    /// <summary>The rising factorial x (x + 1) … (x + count − 1).</summary>
    public static Ball<T> Rising(Ball<T> x, int count)
    {
        var product = x.Lift(1);
        for (int k = 0; k < count; k++)
        {
            if (!Budget.Allows(k, product))
            {
                return Ball<T>.Unknown;
            }

            product *= x + k;
        }

        return product;
    }

    /// <summary>The jet at nearest + offset, by Γ(x + 1) = xΓ(x) from the jet at 1 + offset.</summary>
    private static void ShiftFromOne(Ball<T> offset, int nearest, bool tabulated, Span<Ball<T>> jet)
    {
        if (tabulated)
        {
            GammaNearOne<T>.Reciprocal(offset, jet);
        }
        else
        {
            JetFromPolygamma(1 + offset, ReciprocalNearOne(offset), jet);
        }

        for (int k = nearest; k <= 0; k++)
        {
            Jet<T>.MultiplyByLinear(jet, offset + k);
        }

        if (nearest <= 1)
        {
            return;
        }

        var product = Jet<T>.Constant(1, jet.Length);
        for (int k = 1; k < nearest; k++)
        {
            Jet<T>.MultiplyByLinear(product, offset + k);
        }

        Jet<T>.Divide(jet, product);
    }

    private static Ball<T> ReciprocalNearOne(Ball<T> offset) => offset.Scale(1).ExactInteger() switch
    {
        0 => offset.Lift(1),
        1 => 2 / BallMath<T>.Sqrt(offset.Pi),
        -1 => 1 / BallMath<T>.Sqrt(offset.Pi),
        _ => ReciprocalByStirling(1 + offset),
    };

    /// <summary>The logarithmic derivative of 1/Γ(x + ε) is −ψ(x) + Σ (−ε)^k ζ(k + 1, x).</summary>
    private static void JetFromPolygamma(Ball<T> x, Ball<T> value, Span<Ball<T>> jet)
    {
        var slope = new Ball<T>[jet.Length - 1];
        for (int k = 0; k < slope.Length; k++)
        {
            slope[k] = k == 0 ? -Zeta<T>.Digamma(x) : Zeta<T>.Hurwitz(x.Lift(k + 1), x);
        }

        Jet<T>.Reflect(slope);
        Jet<T>.FromLogDerivative(value, slope, jet.Length).CopyTo(jet);
    }

    private static Ball<T> ReciprocalByStirling(Ball<T> x)
    {
        if (x.RealSign < 0)
        {
            return Math.Abs(x.Rough.Imaginary) > SteepReflection
                ? BallMath<T>.Exp(-Log(x))
                : BallMath<T>.SinCosPi(x).Sin * Of(1 - x) / x.Pi;
        }

        var (log, product, _) = Stirling(x);
        return BallMath<T>.Exp(-log) * product;
    }

    /// <summary>For Re x ≥ 0: log Γ(x + steps) by DLMF 5.11.1, and the rising factorial that leads back to x.</summary>
    private static (Ball<T> Log, Ball<T> Product, int Steps) Stirling(Ball<T> x)
    {
        int steps = Zeta<T>.StepsToReach(x.Rough, Bernoulli<T>.Reach(x.Bits));
        Ball<T> far = x + steps, power = 1 / far, square = power * power;
        Ball<T> lead = (far - 0.5) * BallMath<T>.Log(far) - far + BallMath<T>.Log(x.Pi.Scale(1)).Scale(-1), sum = 0;
        for (int k = 1; Budget.Allows(k, power) && k < x.Bits; k++, power *= square)
        {
            var term = Bernoulli<T>.Even(k, x.Bits) * power / (2.0 * k * (2 * k - 1));
            if (term.Bound <= far.Mid.Epsilon)
            {
                return (lead + sum.Widen(term.Bound * 4), Rising(x, steps), steps);
            }

            sum += term;
        }

        return (Ball<T>.Unknown, 1, 0);
    }
}
