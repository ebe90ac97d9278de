namespace Laplace.Numeric.SpecialFunctions;

/// <summary>
/// The confluent function U(a, b, z), behind the Bessel, error, incomplete gamma and Whittaker functions. The working
/// form is U*(a, c, z) = z^a U(a, a − c + 1, z) ~ ₂F₀(a, c;; −1/z), which is symmetric in a and c and tends to 1.
/// </summary>
internal static class Tricomi<T> where T : struct, IComplex<T>
{
    // Miller's recurrence is lengthened this many times before the series takes over.
    private const int MillerAttempts = 3;

    // A ball within this many roundings is not worth a second method.
    private const double SharpRoundings = 1024;

    public static Ball<T> U(Ball<T> a, Ball<T> b, Ball<T> z)
    {
        var c = a - b + 1;
        if (!z.IsZero)
        {
            return Scaled(a, c, z, -a);
        }

        if (a.ExactInteger() is <= 0 and int whole)
        {
            return Gamma<T>.Rising(c, -whole);
        }

        return (1 - b).RealSign > 0 ? Gamma<T>.Ratio([1 - b], [c]) : Ball<T>.Unknown;
    }

    /// <summary>Whether U has a better way at z than power series.</summary>
    public static bool IsFar(Ball<T> z) => SuitsRecurrence(z) || MeijerG<T>.IsLarge(z, 1);

    /// <summary>z^power · U*(a, c, z). The power is taken here because at tiny z it may cancel the z^a.</summary>
    public static Ball<T> Scaled(Ball<T> a, Ball<T> c, Ball<T> z, Ball<T> power)
    {
        var series = new RatioSeries<T>([a, c], [z.Lift(1)], -1 / z);

        // A parameter that is whole only within its error ends the series only if no exact one does.
        int degree = Math.Min(Degree(a.ExactInteger()), Degree(c.ExactInteger()));
        if (degree == int.MaxValue)
        {
            degree = Math.Min(Degree(a.NearInteger()), Degree(c.NearInteger()));
        }

        if (degree < int.MaxValue)
        {
            return BallMath<T>.Pow(z, power) * series.Polynomial(degree + 1);
        }

        if (z.StraddlesCut)
        {
            return Ball<T>.Unknown;
        }

        var far = MeijerG<T>.IsLarge(z, 1) ? series.Sum() : Ball<T>.Unknown;
        bool settled = IsSharp(far) || T.HasWideRange && far.IsKnown;
        if (!settled && SuitsRecurrence(z))
        {
            far = Ball<T>.Narrower(far, Miller(a, c, z));
        }

        var value = far.IsKnown ? BallMath<T>.Pow(z, power) * far : far;
        return settled || IsSharp(far) ? value : Ball<T>.Narrower(value, ByResidues(a, c, z, power));
    }

    /// <summary>
    /// Whether z is far enough from 0 and the negative axis: the recurrence takes (bits log 2)² / (2 Re √z)² steps.
    /// </summary>
    private static bool SuitsRecurrence(Ball<T> z) => z.Mid.Size.ToDouble() + z.Rough.Real >= z.Bits / 15.0;

    private static int Degree(int? parameter) => parameter <= 0 ? -parameter.Value : int.MaxValue;

    private static bool IsSharp(Ball<T> x) => x.IsKnown && x.Radius <= x.Mid.Size * x.Mid.Epsilon * SharpRoundings;

    /// <summary>
    /// DLMF 13.4.17 and 13.4.18: on each side of the imaginary axis, the G whose series does not alternate.
    /// </summary>
    private static Ball<T> ByResidues(Ball<T> a, Ball<T> c, Ball<T> z, Ball<T> power)
    {
        Ball<T>[] b = [power + a, power + c];
        return z.RealSign < 0
            ? BallMath<T>.Exp(z) * MeijerResidues<T>.Sum(new(2, 0, [power + a + c], b), new(z, 0))
            : Gamma<T>.Ratio([], [a, c]) * MeijerResidues<T>.Sum(new(2, 1, [power + 1], b), new(z, 0));
    }

    /// <summary>
    /// U(a + k, b, z) is the minimal solution of DLMF 13.3.7, and Σ (a)_k (c)_k / k! · U(a + k, b, z) = z^−a (Temme
    /// 1983).
    /// The terms of that sum fall like exp(−2 Re √(kz)), and the last one bounds the error.
    /// </summary>
    private static Ball<T> Miller(Ball<T> a, Ball<T> c, Ball<T> z)
    {
        double rootSquared = (z.Mid.Size.ToDouble() + z.Rough.Real) / 2;
        double nats = z.Bits * Math.Log(2) + 4 + Math.Min(Math.Max(z.Rough.Real, 0) / 2, z.Bits)
            + 2 * Math.Max((a + c).Rough.Real - 1, 0);
        double length = nats * nats / (4 * rootSquared) + 4 + Math.Max(0, -Math.Min(a.Rough.Real, c.Rough.Real));
        for (int attempt = 0; attempt < MillerAttempts && length < Budget.LongestLoop; attempt++, length *= 2)
        {
            var (sum, last) = Recur(a, c, z + a + c - 1, (int)length);
            var tail = last * (4 + 2 * length / rootSquared);
            if (!sum.IsKnown || tail <= sum.Radius * 8)
            {
                return 1 / sum.Widen(tail);
            }
        }

        return Ball<T>.Unknown;
    }

    /// <summary>
    /// The normalising sum by Horner's rule, and its last term. At step k, coupled is (a + k)(c + k) U(a + k + 1) / U(a
    /// + k).
    /// This is the hottest loop of all, so it runs on bare numbers and carries their errors to first order, in units of
    /// ε.
    /// </summary>
    private static (Ball<T> Sum, Magnitude Last) Recur(Ball<T> a, Ball<T> c, Ball<T> middle, int length)
    {
        var epsilon = middle.Mid.Epsilon;
        double aError = (a.Radius / epsilon).ToDouble(), cError = (c.Radius / epsilon).ToDouble();
        double middleError = (middle.Radius / epsilon).ToDouble();
        double roundings = middle.IsReal && a.IsReal ? 1 : 2.5, coupledError = 0, sumError = 0;
        T coupled = 0, sum = 1;
        Magnitude last = 1;
        for (int k = length; k >= 0; k--)
        {
            if (!Budget.Allows(k, middle))
            {
                return (Ball<T>.Unknown, last);
            }

            T left = a.Mid + k, right = c.Mid + k, diagonal = middle.Mid + 2 * (k + 1), below = diagonal - coupled;
            coupled = left * right / below;
            double doubt = (middleError + coupledError + diagonal.Size.ToDouble()) / below.Size.ToDouble(),
                size = coupled.Size.ToDouble();
            if (!(epsilon * doubt <= RatioSeries<T>.FirstOrder))
            {
                return (Ball<T>.Unknown, last);
            }

            coupledError =
                size * (doubt + aError / left.Size.ToDouble() + cError / right.Size.ToDouble() + 3 + 2 * roundings);
            sumError = (size * sumError + (coupledError + (2 + roundings) * size) * sum.Size.ToDouble()) / (k + 1) + 1;
            sum = 1 + coupled / (k + 1) * sum;
            last *= size / (k + 1);
        }

        return (new(sum, epsilon * sumError), last);
    }
}
