namespace Laplace.Host.Commands.Queries;

/// <summary>Points for a query that wants a picture or a file, and names none.</summary>
internal static class DefaultPoints
{
    private const int CurvePoints = 400;

    /// <summary>
    /// A function of time is shown for so many time constants, or for so many cycles where nothing decays.
    /// </summary>
    private const double TimeConstants = 6, Cycles = 4;

    /// <summary>A growing function is shown for so many time constants, lest its end flatten all before it.</summary>
    private const double Growths = 3;

    /// <summary>The span of time where nothing sets a scale.</summary>
    private const double PlainSpan = 10;

    /// <summary>Times after 0, since f may have no value there.</summary>
    public static Points ForInverse(Query query, Answer answer)
    {
        var span = Span(query, answer is ClosedForm closed ? closed.Formula : 1);
        return Points.Of(Even(0, span, CurvePoints)[1..]);
    }

    /// <summary>The first terms of a sequence: few enough to be marked one by one.</summary>
    public static Points ForSequence(int first)
    {
        const int Terms = 30;
        return Points.Of(Even(first, first + Terms, Terms));
    }

    /// <summary>A grid just right of the abscissa, tall enough for the rates of f.</summary>
    public static Points ForTransform(Query query, Expr f, Answer answer)
    {
        // At the top of the grid, e^(−st) turns by so many radians over the span of f. Re s runs between two shares of
        // that height.
        const double Radians = 60, Gap = 0.01, Width = 0.5;

        // A value by quadrature costs far more than one of a formula.
        const int FormulaSteps = 60, QuadratureSteps = 20;
        var steps = answer is ClosedForm ? FormulaSteps : QuadratureSteps;
        var reach = Math.Max(Radians / Span(query, f), 2 * Frequency(query, f));
        var abscissa = answer is ClosedForm { Abscissa: { } edge }
            ? ParameterOptions.Bind(query, edge).Approximate().Real
            : 0;
        var left = double.IsFinite(abscissa) ? abscissa : 0;
        return Grid(Even(left + Gap * reach, left + Width * reach, steps), Even(-reach, reach, 2 * steps));
    }

    /// <summary>
    /// A grid from which the samples can be recovered. With T their range, Im s goes in steps of π/T to half as far
    /// again as the Nyquist frequency, in 1,000 steps at most, and Re s stays so small that the last sample is still
    /// seen.
    /// </summary>
    public static Points ForSamples(Query query, double[] times)
    {
        const int MostSteps = 1000;
        const double Damping = 8, BeyondNyquist = 1.5;
        var range = times[^1] - times[0];
        var top = BeyondNyquist * Math.PI * (times.Length - 1) / range;

        // A picture alone can afford a finer grid than a file that is to be inverted.
        const int FileLines = 8, FileSteps = 60, PictureLines = 60, PictureSteps = 400;
        var (lines, leastSteps) = query.Has(Exports.Out) ? (FileLines, FileSteps) : (PictureLines, PictureSteps);
        var steps = (int)Math.Clamp(Math.Round(top * range / Math.PI), leastSteps, MostSteps);
        return Grid(Even(0, Damping / Math.Max(range, Math.Abs(times[^1])), lines), Even(0, top, steps));
    }

    /// <summary>The whole support, with some points for each number that the samples determine.</summary>
    public static Points ForRecovery((double From, double To) support, double freedom)
    {
        const int RoundSteps = 200, StepsForEachNumber = 2, MostRounds = 10;
        var rounds = (int)Math.Clamp(Math.Ceiling(StepsForEachNumber * freedom / RoundSteps), 1, MostRounds);
        return Points.Of(Even(support.From, support.To, rounds * RoundSteps));
    }

    /// <summary>
    /// Times in even ratios, from a little under the time scale of the largest s to the end of the support.
    /// </summary>
    public static Points Logarithmic((double From, double To) support, double largestS)
    {
        const double Finest = 0.3, LeastRatio = 100;
        var first = support.From > 0 ? support.From
            : support.From == 0 ? Math.Min(Finest / largestS, support.To / LeastRatio)
            : throw new ArgumentException("A logarithmic grid needs a support that starts at 0 or later.");
        var between = Even(0, 1, CurvePoints / 2)[1..^1].Select(power => first * Math.Pow(support.To / first, power));
        return Points.Of((double[])[first, .. between, support.To]);
    }

    /// <summary>How long f is worth watching.</summary>
    public static double Span(Query query, Expr f)
    {
        var scales = Timescales.Of(ParameterOptions.Bind(query, f), ParameterOptions.Variables(query).Time);
        var delay = scales.LatestDelay;
        var decay = scales.Rates.Select(rate => TimeConstants / rate).Append(0).Max();
        var cycles = scales.Frequencies.Select(frequency => Cycles * Math.Tau / frequency).Append(0).Max();
        if (scales.Growth > 0)
        {
            return delay + Math.Min(Growths / scales.Growth, cycles > 0 ? Growths * cycles : double.MaxValue);
        }

        var span = delay + (decay > 0 ? decay : cycles > 0 ? cycles : delay);
        return span > 0 && double.IsFinite(span) ? span : PlainSpan;
    }

    private static double Frequency(Query query, Expr f) => Timescales
        .Of(ParameterOptions.Bind(query, f), ParameterOptions.Variables(query).Time)
        .Frequencies.Append(0).Max();

    private static double[] Even(double from, double to, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(k => (from * (steps - k) + to * k) / steps)];

    private static Points Grid(double[] re, double[] im) =>
        Points.Of((from x in re from y in im select new Complex(x, y)).ToArray()) with { Grid = (re, im) };
}
