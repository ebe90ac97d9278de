using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// Ψ(z) = Σ ∏Γ(a + Ak)/∏Γ(b + Bk) · z^k/k!, for real A and B. Where the series cancels or diverges it is the integral
/// (1/2πi) ∫ Γ(u) ∏Γ(a − Au)/∏Γ(b − Bu) · (−z)^(−u) du, whose residues at u = −k are the terms (Wright 1935).
/// </summary>
internal sealed class FoxWright<T>(FoxWright<T>.Factor[] upper, FoxWright<T>.Factor[] lower, Ball<T> z)
    where T : struct, IComplex<T>
{
    // The series is taken while it loses under this many nats, and needs under this many terms, for each bit.
    private const double LossForBit = 0.08, TermsForBit = 4;

    // A sum of the steps that is below this is zero but for their rounding.
    private const double Balanced = 1e-12;

    // Terms may dip and rise again, so their envelope is read up to this index, at places in this ratio.
    private const double LatestTerm = 1e9, LookRatio = 1.5;

    // The line lies no further right than this, where a double still resolves log Γ, nor beyond so many poles.
    private const double FurthestLine = 1e9;
    private const int MostResidues = 60;

    // The trapezoidal rule doubles its digits with each halving, so no precision needs more than this many.
    private const int MostHalvings = 12;

    // The logarithm of a size that no double holds, and the nats by which a line's integral may exceed its envelope.
    private const double LogUnderflow = -900, LineMargin = 50;

    private readonly double logZ = z.Mid.Size.Log2 * Math.Log(2);

    /// <summary>The terms fall like k!^(−Excess).</summary>
    private double Excess => 1 + lower.Sum(factor => factor.Rate) - upper.Sum(factor => factor.Rate);

    /// <summary>The integrand falls like e^(−Decay·|Im u|), by Stirling's formula.</summary>
    private double Decay =>
        Math.PI / 2 * (1 + upper.Sum(factor => Math.Abs(factor.Rate)) - lower.Sum(factor => Math.Abs(factor.Rate)))
        - Math.Abs((-z).Rough.Phase);

    /// <summary>The logarithm of the limit of the ratio of terms.</summary>
    private double LastLogRatio =>
        Excess > Balanced ? double.NegativeInfinity
        : Excess < -Balanced ? double.PositiveInfinity
        : logZ + upper.Sum(factor => factor.Entropy) - lower.Sum(factor => factor.Entropy);

    public Ball<T> Value()
    {
        if (z.IsZero)
        {
            return Quotient(0);
        }

        if (!upper.Concat(lower).All(factor => factor.Step.IsReal))
        {
            return Ball<T>.Unknown;
        }

        // A factor above with A < 0 adds poles on the left, whose residues are no terms of the series.
        var converges = LastLogRatio < 0;
        var hasIntegral = Decay > Balanced && upper.All(factor => factor.Rate >= 0);
        if (hasIntegral && !(converges && SeriesSuits()) && MellinBarnes() is { IsKnown: true } integral)
        {
            return integral;
        }

        return converges ? Series() : Ball<T>.Unknown;
    }

    private static Magnitude FromLog(double log) => Magnitude.Of(1, (long)Math.Ceiling(log / Math.Log(2)));

    /// <summary>log|Γ(x)|, on the left without the sine of the reflection formula.</summary>
    private static double SmoothLogGamma(double x) => x >= 0.5 ? GammaLn(x) : Math.Log(Math.PI) - GammaLn(1 - x);

    private Ball<T> Quotient(Ball<T> k) => Gamma<T>.Ratio(At(upper, k), At(lower, k));

    private static Ball<T>[] At(Factor[] factors, Ball<T> k) => Array.ConvertAll(factors, factor => factor.At(k));

    /// <summary>The logarithm of the size of the quotient, but for its zeros and poles.</summary>
    private double LogQuotient(double k)
    {
        var total = 0.0;
        foreach (var factor in upper)
        {
            total += SmoothLogGamma(factor.Place(k));
        }

        foreach (var factor in lower)
        {
            total += Math.PI * Math.Abs(factor.Start.Rough.Imaginary) - SmoothLogGamma(factor.Place(k));
        }

        return total;
    }

    private double LogTerm(double k) => LogQuotient(k) + k * logZ - GammaLn(k + 1);

    private double LogIntegrand(double u) => LogQuotient(-u) - u * logZ + GammaLn(u);

    private bool SeriesSuits()
    {
        var (first, last) = (LogTerm(0), TermsForBit * z.Bits);
        for (var k = 1.0; k < last; k *= LookRatio)
        {
            if (LogTerm(k) > first + LossForBit * z.Bits)
            {
                return false;
            }
        }

        return LogTerm(last) < first - z.Bits * Math.Log(2);
    }

    private Ball<T> Series()
    {
        Ball<T> sum = 0, power = z.Lift(1);
        for (var k = 0; Budget.Allows(k, sum, Budget.PowerWeight); k++)
        {
            var term = power * Quotient(z.Lift(k));
            sum += term;
            if (term.IsNegligibleIn(sum) && Tail(k + 1) is var tail && sum.Absorbs(tail) && KeepsFalling(k + 1))
            {
                return sum.Widen(tail + term.Bound);
            }

            power = power * z / (k + 1);
        }

        return Ball<T>.Unknown;
    }

    /// <summary>The geometric series over the envelope of the terms from the kth on.</summary>
    private Magnitude Tail(int k)
    {
        var size = LogTerm(k);
        var logRatio = Math.Max(LogTerm(k + 1) - size, LastLogRatio);
        return logRatio < 0 ? FromLog(size + 1) / (1 - Math.Exp(logRatio)) : double.PositiveInfinity;
    }

    private bool KeepsFalling(int from)
    {
        var level = LogTerm(from);
        for (var k = from * LookRatio; k < LatestTerm; k *= LookRatio)
        {
            if (LogTerm(k) > level)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The contour has the poles of Γ(u) on its left, and those of Γ(a − Au) with A > 0 on its right.
    /// </summary>
    private Ball<T> MellinBarnes()
    {
        var rising = Array.FindAll(upper, factor => factor.Rate > 0);
        if (rising is [])
        {
            return ThroughSaddle();
        }

        if (rising is [var only])
        {
            return BeyondPoles(only);
        }

        var right = rising.Min(factor => factor.Pole(0));
        return right > 0 ? Line(right / 2, right / 2, 0) : Ball<T>.Unknown;
    }

    /// <summary>With no poles on the right, the line goes where the integrand is least, and so cancels least.</summary>
    private Ball<T> ThroughSaddle()
    {
        var distance = 1.0;
        for (var stride = 1.0; stride * stride * distance > 1.0 / 16; stride /= 2)
        {
            double Next(int side) => distance * Math.Pow(2, side * stride);
            foreach (var side in (ReadOnlySpan<int>)[1, -1])
            {
                while (Next(side) is >= 0.5 and < FurthestLine
                    && LogIntegrand(Next(side)) < LogIntegrand(distance))
                {
                    distance = Next(side);
                }
            }
        }

        var size = LogIntegrand(distance);
        var isOutOfReach = T.HasWideRange ? 2 * distance > FurthestLine : size < LogUnderflow;
        return isOutOfReach && z.IsReal
            ? new(z.Lift(0).Mid, FromLog(size + LineMargin))
            : Line(distance, Math.Sqrt(distance) / 2, 0);
    }

    /// <summary>The residues at the simple poles of one factor are the expansion at infinity.</summary>
    private Ball<T> BeyondPoles(Factor factor)
    {
        double Between(int passed) =>
            (factor.Pole(passed) + (passed == 0 ? 0 : Math.Max(0, factor.Pole(passed - 1)))) / 2;
        Factor[] others = [.. upper.Where(other => other.Rate <= 0), new(z.Lift(0), z.Lift(-1))];
        Ball<T> residues = 0, weight = 1 / factor.Step;
        var log = BallMath<T>.Log(-z);
        for (var n = 0; Budget.Allows(n, residues, Budget.PowerWeight); n++)
        {
            if (factor.Pole(n) > 0)
            {
                var size = LogIntegrand(Between(n));
                if (n >= MostResidues || LogIntegrand(Between(n + 1)) >= size || residues.Absorbs(FromLog(size)))
                {
                    return Line(Between(n), factor.Pole(n) - Between(n), residues);
                }
            }

            var u = (factor.Start + n) / factor.Step;
            residues += weight * Gamma<T>.Ratio(At(others, -u), At(lower, -u)) * BallMath<T>.Exp(-u * log);
            weight = -weight / (n + 1);
        }

        return Ball<T>.Unknown;
    }

    /// <summary>The trapezoidal rule on Re u = c, with its step halved until the total no longer changes.</summary>
    /// <param name="c">The line.</param>
    /// <param name="width">A distance within which the integrand has no pole and no narrower peak.</param>
    /// <param name="residues">What the integral is added to.</param>
    private Ball<T> Line(double c, double width, Ball<T> residues)
    {
        var frequency = Math.Abs(LogIntegrand(c + width / 2) - LogIntegrand(c - width / 2)) / width;
        var step = Math.ScaleB(1, Math.ILogB(Math.Min(2 * width, Math.PI / frequency)));
        var log = BallMath<T>.Log(-z);
        var isSymmetric = log.IsReal && upper.Concat(lower).All(factor => factor.Start.IsReal);
        Ball<T> sum = Node(0), previous = Ball<T>.Unknown;
        for (var level = 0; level < MostHalvings && sum.IsKnown; level++, step /= 2)
        {
            var weight = step / z.Pi.Scale(1);
            var stride = level == 0 ? step : 2 * step;
            var rest = AddSide(step, stride, weight) + (isSymmetric ? default : AddSide(-step, -stride, weight));
            var total = residues + sum * weight;
            var change = (total.Mid - previous.Mid).Size;
            if (previous.IsKnown && (total.Absorbs(change) || change <= total.Radius))
            {
                return total.Widen(change + rest);
            }

            previous = total;
        }

        return Ball<T>.Unknown;

        // Adds the nodes on one side until they are negligible, and bounds the integral beyond them.
        Magnitude AddSide(double first, double stride, Ball<T> weight)
        {
            Magnitude last = default;
            for (var k = 0; Budget.Allows(k, sum, Budget.PowerWeight); k++)
            {
                var node = Node(first + k * stride);
                sum += isSymmetric ? node.RealPart.Scale(1) : node;
                var fall = (node.Bound / last).ToDouble();
                var rest = node.Bound * weight.Bound * (4 / (1 - fall));
                if (fall < 1 && (residues + sum * weight).Absorbs(rest))
                {
                    return rest;
                }

                last = node.Bound;
            }

            sum = Ball<T>.Unknown;
            return default;
        }

        // In logarithms, since far out each gamma function alone overflows.
        Ball<T> Node(double height)
        {
            var u = z.Lift(new(c, height));
            if (height == 0 && lower.Any(factor => factor.Place(-c) < 0.5))
            {
                return Gamma<T>.Ratio([u, .. At(upper, -u)], At(lower, -u)) * BallMath<T>.Exp(-u * log);
            }

            var exponent = Gamma<T>.Log(u) - u * log;
            exponent = upper.Aggregate(exponent, (total, factor) => total + Gamma<T>.Log(factor.At(-u)));
            exponent = lower.Aggregate(exponent, (total, factor) => total - Gamma<T>.Log(factor.At(-u)));
            var value = BallMath<T>.Exp(exponent);
            return height == 0 && isSymmetric ? value.RealPart : value;
        }
    }

    /// <summary>Γ(Start + Step·k).</summary>
    internal readonly record struct Factor(Ball<T> Start, Ball<T> Step)
    {
        public double Rate => Step.Rough.Real;

        /// <summary>A·log|A|, the factor's share in the radius of convergence.</summary>
        public double Entropy => Rate == 0 ? 0 : Rate * Math.Log(Math.Abs(Rate));

        public Ball<T> At(Ball<T> k) => k.IsZero ? Start : Start + Step * k;

        public double Place(double k) => Start.Rough.Real + Rate * k;

        /// <summary>The real part of the nth pole of Γ(Start − Step·u).</summary>
        public double Pole(int n) => (Start.Rough.Real + n) / Rate;
    }
}
