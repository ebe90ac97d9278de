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

    public static TimeScales Of(Expr f, FormulaSignal structure, Expr image)
    {
        var (rates, frequency) = (new List<double>(), 0.0);
        foreach (var node in f.Nodes())
        {
            var argument =
                node switch { Power(Constant("e"), var x) => x, Call(not Head.Heaviside, [.., var x]) => x, _ => null };
            if (argument?.Linear(T)?.Slope.Approximate() is { } slope
                && slope.Size() is > 0 and < double.PositiveInfinity and var rate)
            {
                rates.Add(rate);
                frequency = Math.Max(frequency, node is Power ? Math.Abs(slope.Imaginary) : rate);
            }
        }

        var delay = structure.Landmarks.Concat(structure.BreakRates.Select(rate => 1 / rate)).Concat(DelaysIn(image))
            .Where(double.IsFinite).Append(0).Max();
        var slowest = rates.Append(1).Min();
        return new(slowest, rates.Append(slowest).Max(),
            structure.BreakRates.Select(rate => rate * RadiansInPanel).Append(frequency).Max(), delay);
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
        select Math.Pow(
            -part.Constant.Approximate().Real * part.Exponent.Approximate().Real, 1 / part.Exponent.Approximate().Real);

    /// <summary>
    /// How far right of the abscissa the nearest points lie: near enough to see the slowest rate and the latest delay,
    /// and far enough that few oscillations are integrated and e^(αt) stays in the range of a double. Haste widens it,
    /// and so shortens the integral.
    /// </summary>
    public double Gap(double abscissa, double haste = 1)
    {
        var wanted = Math.Max(Slowest * 0.4871, Math.Max(Frequency / 24, Math.Abs(abscissa) / 20));
        return Math.Max(Math.Min(wanted * haste, 4 / Delay), Frequency / 2000);
    }
}
