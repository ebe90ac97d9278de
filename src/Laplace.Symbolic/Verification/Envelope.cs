namespace Laplace.Symbolic.Verification;

/// <summary>How fast a function grows, as late samples of its size tell it.</summary>
internal sealed class Envelope(FormulaSignal signal, TimeScales scales)
{
    // The rate is read after so many decay times of the gap, and so many delays. Neither is round, to miss zeros of f.
    private const double DecayTimesToRate = 21.7, DelaysToRate = 4.1;

    // Where doubles overflow there, the time is halved at most so often.
    private const int MostHalvings = 60;

    // A first look for growth is taken after so many decay times of the gap and so many delays, but before σt passes
    // the third number, so that doubles serve.
    private const double DecayTimesToLook = 100, DelaysToLook = 3, MostExponent = 200;

    // A rise of the logarithm by less than this may be an oscillation.
    private const double LeastRise = 0.1;

    // Growth is confirmed so late that a rate of a three-hundredth of the gap has raised the logarithm past the third
    // number, which no power of t does.
    private const double DecayTimesToConfirm = 3.71e4, DelaysToConfirm = 1e3, LeastLateLogarithm = 100;

    // Powers of t and oscillation bend the line of the logarithm by less than this much, and this share of it.
    private const double MostBend = 40, MostRelativeBend = 1e-4;

    // The shares of a time at which f is read, of which not all can be zeros.
    private static readonly double[] Shares = [0.93, 0.971, 1];

    /// <summary>The rate of exponential growth, at the latest times at which f fits a double.</summary>
    public double Rate()
    {
        var plain = signal.Damped(0);
        var time = Math.Max(DecayTimesToRate / scales.Gap(0), DelaysToRate * scales.Delay);
        for (var halvings = 0; halvings < MostHalvings; halvings++, time /= 2)
        {
            var late = LogAt(plain, time);
            var rate = double.IsFinite(late) ? (late - LogAt(plain, time / 2)) * 2 / time : double.NaN;
            if (double.IsFinite(rate))
            {
                return rate;
            }
        }

        return 0;
    }

    /// <summary>
    /// Whether log|f(t) e^(−σt)| rises in a straight line at very late times, as that of no power and no e^(√t) does.
    /// </summary>
    public bool Outgrows(double sigma, double gap)
    {
        if (signal.IsCostly)
        {
            return false;
        }

        // Late values may need long floats, so they are asked for only if the function rises while doubles serve.
        var damped = signal.Damped(sigma);
        var withinDoubles = Math.Min(DecayTimesToLook / gap, MostExponent / Math.Abs(sigma));
        var early = Math.Max(withinDoubles, DelaysToLook * scales.Delay);
        var isRising = LogAt(damped, early) - LogAt(damped, early / 2) > LeastRise;
        var late = Math.Max(DecayTimesToConfirm / gap, DelaysToConfirm * scales.Delay);
        if (!isRising || Growth.LogSize(damped, late) is not (> LeastLateLogarithm and var first))
        {
            return false;
        }

        var second = Growth.LogSize(damped, 2 * late);
        return Math.Abs(second - 2 * first) < MostBend + MostRelativeBend * second;
    }

    /// <summary>
    /// The logarithm of the largest of a few values just before a time; infinite where one overflows.
    /// </summary>
    private static double LogAt(Callable g, double time)
    {
        // It keeps the logarithm of zero finite.
        const double Floor = 1e-300;
        double Bound(double share) => g.At(time * share, Tolerance.FirstPass) is { HasValue: true } sample
            ? sample.Value.Size() + sample.Error
            : double.PositiveInfinity;
        return Math.Log(Floor + Shares.Max(Bound));
    }
}
