namespace Laplace.Symbolic.Verification;

/// <summary>
/// The rates that occur on either side of a pair, from which a check takes the distances between its points.
/// </summary>
/// <param name="Slowest">The least rate, and at most 1.</param>
/// <param name="Fastest">The greatest rate, and at least the slowest.</param>
/// <param name="Frequency">The greatest rate at which the function may oscillate.</param>
/// <param name="Delay">The latest time at which something begins.</param>
internal sealed record TimeScales(double Slowest, double Fastest, double Frequency, double Delay)
{
    // An evenly spaced breakpoint costs a panel, as do this many radians of a sine.
    private const double RadiansInPanel = 12;

    // The wanted gap as a share of the slowest rate, which is no round one, so that no point falls on a pole.
    private const double ShareOfSlowest = 0.4871;

    // The integrand should fall by e within so many radians of an oscillation, and must within the second number.
    private const double WantedRadians = 24, MostRadians = 2000;

    // The abscissa is at most so many gaps, so that e^(αt) stays in the range of a double while the integrand dies
    // away.
    private const double MostGapsInAbscissa = 20;

    // The last delay is damped by at most e to this power, so that what begins there is seen.
    private const double MostDampingOfDelay = 4;

    /// <summary>The greatest distance from the abscissa at which the last delay still shows.</summary>
    public double WidestGap => MostDampingOfDelay / Delay;

    public static TimeScales Of(Expr f, FormulaSignal structure, Expr image)
    {
        var rates = new List<double>();
        var frequency = 0.0;
        foreach (var node in f.Nodes())
        {
            var argument = node switch
            {
                Power(Constant("e"), var exponent) => exponent,
                Call(not Head.Heaviside, [.., var last]) => last,
                _ => null,
            };
            var slope = argument?.Linear(T)?.Slope.Approximate() ?? 0;
            if (slope.Size() is > 0 and < double.PositiveInfinity and var rate)
            {
                rates.Add(rate);
                frequency = Math.Max(frequency, node is Power ? Math.Abs(slope.Imaginary) : rate);
            }
        }

        var periods = structure.BreakRates.Select(rate => 1 / rate);
        var delay = structure.Landmarks.Concat(periods).Concat(DelaysIn(image)).Where(double.IsFinite).Append(0).Max();
        var slowest = rates.Append(1).Min();
        var fastest = rates.Append(slowest).Max();
        frequency = structure.BreakRates.Select(rate => rate * RadiansInPanel).Append(frequency).Max();
        return new(slowest, fastest, frequency, delay);
    }

    /// <summary>The sizes of s at which one term of a sum in F takes over from another.</summary>
    public static IEnumerable<double> RatesIn(Expr image) =>
        from sum in image.Nodes().OfType<Sum>()
        let terms = sum.Parts.Select(term => term.Monomial(PlainS))
            .Where(term => term?.Exponent is Number)
            .Select(term => term!.Value)
            .ToArray()
        from pair in terms.Zip(terms.Skip(1))
        let ratio = (pair.Second.Constant / pair.First.Constant).Approximate().Magnitude
        let rate = Math.Pow(ratio, 1 / (pair.First.Exponent - pair.Second.Exponent).Approximate().Real)
        where rate is > 0 and < double.PositiveInfinity
        select rate;

    /// <summary>
    /// The times at which what the exponentials in F stand for begins: τ for e^(−τs), and k² for e^(−k√s).
    /// </summary>
    private static IEnumerable<double> DelaysIn(Expr image) =>
        from node in image.Nodes()
        where node.IsExponentialIn(PlainS)
        from term in node.Exponent.Terms
        let part = term.Monomial(PlainS) ?? (term.Linear(PlainS)?.Slope ?? Zero, One)
        where part.Exponent is Number(var power) && power.Sign > 0 && power <= 1 && part.Constant.IsNegative
        let order = part.Exponent.Approximate().Real
        select Math.Pow(-part.Constant.Approximate().Real * order, 1 / order);

    /// <summary>
    /// How far right of the abscissa the nearest points lie: near enough to see the slowest rate and the latest delay,
    /// and far enough that few oscillations are integrated. More damping widens it, and so shortens the integral.
    /// </summary>
    public double Gap(double abscissa, double damping = 1)
    {
        var forShortIntegral = Math.Max(Frequency / WantedRadians, Math.Abs(abscissa) / MostGapsInAbscissa);
        var wanted = Math.Max(Slowest * ShareOfSlowest, forShortIntegral);
        return Math.Max(Math.Min(wanted * damping, WidestGap), Frequency / MostRadians);
    }
}
