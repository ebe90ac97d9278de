namespace Laplace.Symbolic;

/// <summary>
/// The response of a transfer function G(s) to a unit step, and the figures by which control engineers judge it. They
/// are located on samples of the response and refined by bisection.
/// </summary>
public sealed class StepResponse
{
    /// <summary>The customary levels: the rise runs from 10% to 90%, and a response within 2% has settled.</summary>
    private const double RiseStart = 0.1, RiseEnd = 0.9, Band = 0.02;

    /// <summary>A swing that the samples put above this share of the band is looked at closely.</summary>
    private const double NearlyBand = 0.98;

    /// <summary>A decaying mode is watched for so many time constants, and a growing one for so many.</summary>
    private const double Decays = 8, Growths = 3;

    /// <summary>An oscillation that does not decay is watched for so many cycles.</summary>
    private const double Cycles = 6;

    private const int LeastSamples = 400, MostSamples = 100_000, SamplesInCycle = 16, Halvings = 40;

    /// <summary>
    /// Where the poles are not known, the span starts so long, in delays or in units, and grows so often.
    /// </summary>
    private const int FirstSpan = 10, Widening = 3, MostWidenings = 4;

    private StepResponse(Answer response) => Response = response;

    /// <summary>The inverse of G(s)/s.</summary>
    public Answer Response { get; }

    /// <summary>G without its dead time, where that is rational; null otherwise.</summary>
    public Expr? RationalPart { get; private init; }

    /// <summary>The τ of a factor e^(−τs) of G; zero where there is none.</summary>
    public Expr DeadTime { get; private init; } = Zero;

    /// <summary>A time by which the response has settled, or has shown that it does not.</summary>
    public double Span { get; private set; }

    /// <summary>G(0); null where the response does not settle.</summary>
    public double? FinalValue { get; private set; }

    /// <summary>The time from 10% to 90% of the final value. This and the next two need one that is not zero.</summary>
    public double? RiseTime { get; private set; }

    /// <summary>By how many percent the peak passes the final value.</summary>
    public double? Overshoot { get; private set; }

    /// <summary>The time after which the response stays within 2% of the final value.</summary>
    public double? SettlingTime { get; private set; }

    /// <summary>The step response of a transfer function with real coefficients.</summary>
    /// <exception cref="ArgumentException">The input is bad, or a parameter has no value.</exception>
    public static StepResponse Of(Expr system, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        var scope = new Scope(options, cancel);
        var (g, s) = (scope.Bind(Expr.Scalar(system)), scope.Frequency);
        Evaluator.RequireValues(g, s);
        var delay = -(g.ExponentOf(E).Linear(s)?.Slope ?? Zero);
        var plain = g * Exp(delay * s);
        var step = new StepResponse(scope.Inverse(g / s))
        {
            DeadTime = delay,
            RationalPart = PartialFractions.IsRational(plain, s) ? plain : null,
        };
        if (step.Response is Transformed response)
        {
            var final = scope.AtZero(g, s).Estimate is { HasValue: true } gain ? gain.Value.Real : double.NaN;
            step.Watch(g, final, times => Array.ConvertAll(
                response.At([.. times.Select(t => new Complex(t, 0))], cancel),
                value => value.HasValue ? value.Value.Real : double.NaN), scope);
        }

        return step;
    }

    /// <summary>The response and its figures.</summary>
    public override string ToString() => SettlingTime is null
        ? $"{Response}"
        : FormattableString.Invariant(
            $"{Response}; rise {RiseTime:G4}, overshoot {Overshoot:G4}%, settling {SettlingTime:G4}");

    private static double Crossing(Func<double, bool> hasPassed, double before, double after)
    {
        for (var k = 0; k < Halvings; k++)
        {
            var middle = (before + after) / 2;
            (before, after) = hasPassed(middle) ? (before, middle) : (middle, after);
        }

        return after;
    }

    /// <summary>The span that the poles ask for, and the fastest oscillation that outlasts a part of it.</summary>
    private static (double Span, double Frequency) ScalesOf(Complex[] poles, bool isStable)
    {
        var growth = poles.Append(double.MinValue).Max(p => p.Real);
        var turning = Array.FindAll(poles, p => p.Imaginary > 0);
        var period = turning.Where(p => p.Real >= growth).Select(p => Math.Tau / p.Imaginary).Append(0).Max();
        var slowest = poles.Where(p => p.Real < 0).Select(p => -Decays / p.Real).Append(0).Max();
        var span = isStable ? slowest
            : growth > 0 ? Math.Min(Growths / growth, period > 0 ? Cycles * Growths * period : double.MaxValue)
            : Math.Max(Cycles * period, slowest);
        return (span > 0 ? span : FirstSpan, turning.Select(p => p.Imaginary).Append(0).Max());
    }

    private void Watch(Expr g, double final, Func<double[], double[]> valuesAt, Scope scope)
    {
        var analysis = RationalPart is null ? null : RationalAnalysis.Of(RationalPart, scope.Options, scope.Cancel);
        var delays = g.Nodes()
            .Select(node => -node.ExponentOf(E).Linear(scope.Frequency)?.Slope.Approximate().Real ?? 0);
        var isStable = analysis?.Stability.Kind is null or Stability.Stable;
        var (span, frequency) = analysis is null
            ? (FirstSpan * (delays.Max() > 0 ? delays.Max() : 1), 0)
            : ScalesOf([.. analysis.Poles.Select(pole => pole.Value.Approximate())], isStable);
        var start = DeadTime.Approximate().Real;
        Span = start + span;
        for (var k = 0; isStable && double.IsFinite(final) && k <= MostWidenings; k++, span *= Widening)
        {
            var count = (int)Math.Clamp(SamplesInCycle * frequency * span / Math.Tau, LeastSamples, MostSamples);

            // The samples crowd towards the start, where fast modes act.
            double[] times =
                [.. Enumerable.Range(1, 2 * count).Select(j => start + span * Math.Pow(j / (2.0 * count), 2))];
            var values = valuesAt(times);
            var size = final != 0 ? Math.Abs(final) : values.Max(Math.Abs);
            double Deviation(Range range) => values[range].Max(value => Math.Abs(value - final));
            if (Deviation(^(count / 4)..) < Band * size / 2 && !values.Any(double.IsNaN))
            {
                (Span, FinalValue) = (start + span, final);
                Measure(
                    [start, .. times], [0, .. values.Select(value => value / final)], t => valuesAt([t])[0] / final);
                return;
            }

            isStable = analysis is not null || Deviation(^(count / 4)..) < Deviation(..count);
        }
    }

    /// <summary>Finds the figures from samples of the response, in units of its final value.</summary>
    private void Measure(double[] times, double[] values, Func<double, double> valueAt)
    {
        if (FinalValue == 0)
        {
            return;
        }

        double Reaching(double level)
        {
            var k = Array.FindIndex(values, value => value >= level);
            return Crossing(t => valueAt(t) >= level, times[k - 1], times[k]);
        }

        RiseTime = Reaching(RiseEnd) - Reaching(RiseStart);

        double Deviation(double t) => Math.Abs(valueAt(t) - 1);
        double Peak(Func<double, double> height, int k)
        {
            var (from, to) = (times[k - 1], times[Math.Min(k + 1, times.Length - 1)]);
            var nudge = (to - from) / LeastSamples;
            return Crossing(t => height(t + (nudge / 2)) <= height(t - (nudge / 2)), from, to);
        }

        // A later swing may leave the band between two samples.
        var last = Array.FindLastIndex(values, value => Math.Abs(value - 1) > Band);
        var (outside, inside) = Enumerable.Range(last + 1, times.Length - last - 2).Reverse()
            .Where(k => SwingAt(values, k) > NearlyBand * Band)
            .Select(k => (Peak: Peak(Deviation, k), Next: times[k + 1]))
            .FirstOrDefault(swing => Deviation(swing.Peak) > Band, (Peak: times[last], Next: times[last + 1]));
        SettlingTime = Crossing(t => Deviation(t) <= Band, outside, inside);

        var top = Array.IndexOf(values, values.Max());
        Overshoot = 100 * Math.Max(0, Math.Max(values[top], valueAt(Peak(valueAt, top))) - 1);
    }

    /// <summary>The amplitude of the sinusoid about 1 through three samples; 0 unless the middle is a turn.</summary>
    private static double SwingAt(double[] values, int k)
    {
        var (before, at, after) = (values[k - 1] - 1, values[k] - 1, values[k + 1] - 1);
        var cosine = (before + after) / (2 * at);
        return (at - before) * at > 0 && (at - after) * at >= 0 && Math.Abs(cosine) < 1
            ? double.Hypot(at, (after - before) / (2 * Math.Sqrt(1 - (cosine * cosine))))
            : 0;
    }
}
