namespace Laplace.Symbolic.Evaluation;

/// <summary>Levin's u-transform (DLMF 3.9.13), for terms that fall like a power of the index.</summary>
internal static class Levin<TNumber> where TNumber : struct, IComplex<TNumber>
{
    // The terms are probed at indices in this ratio, from the first to the last.
    private const double ProbeRatio = 16, FirstProbe = 4096, LastProbe = 1e290;

    // The change in the ratio of neighbours, and the share by which the power may change, in terms that have settled.
    private const double RatioDrift = 0.01, PowerDrift = 0.02;

    // A power must exceed the limit of convergence by this much to be told from it.
    private const double ConvergenceMargin = 0.01;

    // A ratio of neighbours this far from 1 belongs to terms that alternate or turn.
    private const double Turning = 0.5;

    // The error is taken as this many times what two approximations differ by.
    private const double Safety = 16;

    // The first terms are added as they are, since they may be zero or irregular.
    private const int PlainTerms = 4;

    // The logarithm of a ratio in doubles is no better than this.
    private const double LogNoise = 1e-12;

    /// <summary>
    /// Whether the terms fall like one power, with one sign or alternating, and fast enough for the series to converge.
    /// </summary>
    public static bool Suits(Func<double, Ball<TNumber>> term, int k)
    {
        double Power(double n) => (term(n).Mid.Size / term(2 * n).Mid.Size).Log2;
        var ratio = Ratio(term, k);
        var near = Power(ProbeRatio * k);
        var far = Power(ProbeRatio * ProbeRatio * k);
        var hasSettled = (ratio - Ratio(term, k + 1)).Size() < RatioDrift && Math.Abs(near - far) < PowerDrift * far;
        var leastPower = Turns(ratio) ? 0 : 1;
        return hasSettled && far > leastPower + ConvergenceMargin;
    }

    /// <summary>
    /// The transform of one order. Its error is the distance to that of two thirds the order, and what late terms add
    /// that the early ones do not foretell.
    /// </summary>
    public static Ball<TNumber> Sum(Func<double, Ball<TNumber>> term, int bits, Magnitude negligible)
    {
        var sum = Transform(term, bits / 4);
        var truncation = (sum.Mid - Transform(term, bits / 6).Mid).Size;
        return sum.Widen((truncation + Unforeseen(term, negligible)) * Safety);
    }

    private static Complex Ratio(Func<double, Ball<TNumber>> term, double k) => (term(k + 1) / term(k)).Rough;

    private static bool Turns(Complex ratio) => (ratio - 1).Size() > Turning;

    /// <summary>
    /// The transform takes the terms for k^(−p)·(c₀ + c₁/k + …), whose fall from one probe to the next settles
    /// steadily. Where it moves again, as that of e^(−εk)/k² does, so large a share of the tail is in doubt.
    /// </summary>
    private static Magnitude Unforeseen(Func<double, Ball<TNumber>> term, Magnitude negligible)
    {
        var turns = Turns(Ratio(term, FirstProbe));
        Magnitude doubt = default;
        var (lastFall, leastChange) = (double.NaN, double.PositiveInfinity);
        var near = term(FirstProbe);
        for (var k = FirstProbe; k < LastProbe; k *= ProbeRatio)
        {
            var far = term(k * ProbeRatio);
            var tail = turns ? near.Bound + far.Bound : (near.Bound + far.Bound * ProbeRatio) * k;
            var ratio = far / near;
            if (!ratio.IsKnown || tail <= negligible)
            {
                break;
            }

            var fall = Math.Log(ratio.Rough.Magnitude);
            var change = Math.Abs(fall - lastFall);
            var noise = LogNoise + Safety * (ratio.Radius / ratio.Mid.Size).ToDouble();
            doubt += change > leastChange + noise ? tail * Math.Min(change, 1) : default;
            leastChange = change < leastChange ? change : leastChange;
            (near, lastFall) = (far, fall);
        }

        return doubt;
    }

    private static Ball<TNumber> Transform(Func<double, Ball<TNumber>> term, int order)
    {
        Ball<TNumber> partial = 0, above = 0, below = 0;
        for (var k = 0; k < PlainTerms; k++)
        {
            partial += term(k);
        }

        var binomial = partial.Lift(1);
        for (var j = 0; j <= order; j++)
        {
            var next = term(PlainTerms + j);
            var weight = binomial * BallMath<TNumber>.Pow(next.Lift(PlainTerms + j + 1), order - 2) / next;
            partial += next;
            above += weight * partial;
            below += weight;
            binomial = binomial * (j - order) / (j + 1);
        }

        return above / below;
    }
}
