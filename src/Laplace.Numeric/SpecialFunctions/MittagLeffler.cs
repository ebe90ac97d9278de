namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// E_{α,β}(z) = Σ z^k / Γ(αk + β), which is also the inverse Laplace transform of s^(α−β) / (s^α − z) at t = 1.
/// The series has terms as large as exp |z|^(1/α), and the expansion at infinity as small as its reciprocal.
/// </summary>
internal static class MittagLeffler<T> where T : struct, IComplex<T>
{
    // The parabola crosses the real axis here or further right. Its terms exceed the sum by about e to this power.
    private const double LeastVertex = 1.5;

    public static Ball<T> Of(Ball<T> alpha, Ball<T> beta, Ball<T> z)
    {
        if (z.IsZero)
        {
            return Gamma<T>.Reciprocal(beta);
        }

        if (alpha.IsZero)
        {
            return Gamma<T>.Reciprocal(beta) / (1 - z);
        }

        if (alpha.RealSign <= 0)
        {
            return Ball<T>.Unknown;
        }

        if (alpha.ExactInteger() == 1)
        {
            return Hypergeometric<T>.Regularized([alpha], [beta], z);
        }

        double a = alpha.Rough.Real, reach = Math.Pow(2, z.Mid.Size.Log2 / a);
        if (!alpha.IsReal || z.Bound <= 0.4 || a > 1 && reach < 2 * a)
        {
            return Series(alpha, beta, z);
        }

        if (reach > 0.7 * z.Bits + 2 * beta.Rough.Magnitude)
        {
            return Asymptotic(alpha, beta, z, reach);
        }

        // Each term of the series costs a gamma function and each node of the contour three exponentials.
        bool fewTerms = a > 0.1 && (T.HasWideRange || reach < 0.5) || z.Mid.Size <= 1 && beta.Rough.Magnitude > z.Bits;
        return fewTerms ? Series(alpha, beta, z) : Contour(alpha, beta, z);
    }

    private static Ball<T> Series(Ball<T> alpha, Ball<T> beta, Ball<T> z)
    {
        // With α = p/q, the gamma function q terms on follows from the recurrence.
        var ratio = T.HasWideRange ? SimpleRatio.Near(alpha.Rough) : null;
        var (p, q) = ratio is { Numerator: < 100 } found && (alpha - found.At<T>(z.Bits)).MayBeZero
            ? ((int)found.Numerator, (int)found.Denominator)
            : (0, int.MaxValue);
        var weights = new List<Ball<T>>();
        Ball<T> power = z.Lift(1), sum = 0, previous = 0;
        for (int k = 0; Budget.Allows(k, sum); k++, power *= z)
        {
            var place = alpha * k + beta;
            bool follows = k >= q && place.Rough.Real > p + 0.5;
            weights.Add(follows ? weights[k - q] / Gamma<T>.Rising(place - p, p) : Gamma<T>.Reciprocal(place));
            var term = power * weights[k];
            sum += term;

            // Γ is log-convex, so from here on the ratio of terms only falls.
            double fall = (term.Bound / previous.Bound).ToDouble();
            if (place.Rough.Real > alpha.Rough.Real && term.IsNegligibleIn(sum) && fall < 1)
            {
                return sum.Widen(term.Bound / (1 - fall));
            }

            if (term.Bound <= 1e-320 && !T.HasWideRange && place.Rough.Real > 2)
            {
                return sum.Widen(term.Bound * 2);
            }

            previous = term;
        }

        return Ball<T>.Unknown;
    }

    /// <summary>
    /// The residues, less Σ z^−k / Γ(β − αk). Those terms have zeros, so the cut is judged by their envelope Γ(αk + 1 −
    /// β).
    /// </summary>
    private static Ball<T> Asymptotic(Ball<T> alpha, Ball<T> beta, Ball<T> z, double reach)
    {
        Ball<T> sum = 0, inverse = 1 / z, power = inverse;
        foreach (var (_, residue) in Poles(alpha, beta, z))
        {
            sum += residue;
        }

        bool terminates = alpha.ExactInteger() is not null && beta.ExactInteger() is not null;
        for (int k = 1; Budget.Allows(k, sum); k++, power *= inverse)
        {
            var place = beta - alpha * k;
            double depth = 1 - place.Rough.Real;
            if (depth > 0.5)
            {
                if (terminates)
                {
                    return sum;
                }

                double log2 = (MathNet.Numerics.SpecialFunctions.GammaLn(depth)
                    + Math.PI * Math.Abs(beta.Rough.Imaginary)) / Math.Log(2);
                var envelope =
                    power.Bound * Magnitude.Of(2, (long)log2) * (2 + Math.Sqrt(depth) / Math.Min(alpha.Rough.Real, 1));
                if (sum.Absorbs(envelope) || depth > reach)
                {
                    return sum.Widen(envelope);
                }
            }

            sum -= power * Gamma<T>.Reciprocal(place);
        }

        return Ball<T>.Unknown;
    }

    /// <summary>
    /// The roots of s^α = z on the principal sheet, as logarithms, with the residues e^s s^(1−β) / α.
    /// </summary>
    private static IEnumerable<(Ball<T> Log, Ball<T> Residue)> Poles(Ball<T> alpha, Ball<T> beta, Ball<T> z)
    {
        double phase = new WoundPoint<T>(z, 0).Phase, edge = Math.PI * Math.Min(alpha.Rough.Real, Budget.LongestLoop);
        for (int turn = (int)Math.Floor((-edge - phase) / Math.Tau) + 1; phase + Math.Tau * turn <= edge; turn++)
        {
            var log = new WoundPoint<T>(z, turn).Log() / alpha;
            yield return (log, BallMath<T>.Exp(BallMath<T>.Exp(log) + (1 - beta) * log) / alpha);
        }
    }

    /// <summary>
    /// The trapezoidal rule on the parabola s = μ(1 + iu)² (Weideman and Trefethen 2007). A pole at u adds its residue
    /// times 1/(1 − e^(−2πiu/h)), on whichever side it lies. What is left is the branch point's error e^(−2π/h), gauged
    /// by every other node.
    /// </summary>
    private static Ball<T> Contour(Ball<T> alpha, Ball<T> beta, Ball<T> z)
    {
        double margin = 4 + 2 * Math.Abs(beta.Rough.Real),
            vertex = Math.Max(LeastVertex, beta.Rough.Real - alpha.Rough.Real);

        // The step is a short binary fraction, so that every node is exact.
        double step =
            Math.ScaleB(Math.Floor((1 << 20) * Math.Tau / (z.Bits * Math.Log(2) + 2 * margin + 2 * vertex)), -20);
        Ball<T> mu = z.Lift(vertex), logMu = BallMath<T>.Log(mu), all = 0, even = 0;
        bool symmetric = z.IsReal && beta.IsReal;
        for (int k = 0; ; k++)
        {
            if (!Budget.Allows(k, all, 3 * Budget.PowerWeight))
            {
                return Ball<T>.Unknown;
            }

            Ball<T> up = Node(k * step), term = k == 0 ? up : symmetric ? up.RealPart.Scale(1) : up + Node(-k * step);
            all += term;
            if (k % 2 == 0)
            {
                even += term;
            }

            if (k * step > 2 && up.IsNegligibleIn(all) && term.IsNegligibleIn(all))
            {
                break;
            }
        }

        var weight = mu * step / z.Pi;
        Ball<T> fine = all.Widen(all.Mid.Size * all.Mid.Epsilon * 2) * weight, coarse = even * weight.Scale(1);
        foreach (var (log, residue) in Poles(alpha, beta, z))
        {
            var lag = BallMath<T>.Exp(z.Pi * (1 - BallMath<T>.Exp((log - logMu).Scale(-1))) / step);
            (fine, coarse) = (fine + residue / (1 - lag * lag), coarse + residue / (1 - lag));
        }

        var gain = Magnitude.Of(1, (long)(-Math.PI / step / Math.Log(2)));
        return fine.Widen(((fine - coarse).Mid.Size + all.Bound * weight.Bound * gain) * gain * Math.Exp(margin));

        Ball<T> Node(double u)
        {
            Ball<T> root = z.Lift(new(1, u)), log = logMu + BallMath<T>.Log(root).Scale(1);
            return root * BallMath<T>.Exp(mu * root * root + (alpha - beta) * log) / (BallMath<T>.Exp(alpha * log) - z);
        }
    }
}
