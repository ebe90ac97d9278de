namespace Laplace.Symbolic;

/// <summary>
/// A formula in <see cref="Build.T"/>, without parameters or impulses, as quadrature sees it, with its breakpoints.
/// </summary>
internal sealed class FormulaSignal : Signal
{
    // Breakpoints that differ by this share are one, reached by two roundings.
    private const double SameTime = 1e-14;

    // The points at which a curved breakpoint is read in search of a crossing.
    private const int ScanPoints = 12;

    private readonly Expr formula;
    private readonly Effort effort;
    private readonly (double Time, Expr Exact)[] roots;
    private readonly List<(Expr Slope, Expr Offset, double Rate, double Phase)> periodic = [];
    private readonly List<(Breakpoint Place, CompiledFormula Argument)> curved = [];
    private readonly Dictionary<double, CompiledFormula> damped = [];

    public FormulaSignal(Expr formula, Effort effort)
    {
        (this.formula, this.effort) = (formula, effort);
        var exact = new List<Expr>();
        foreach (var item in Breakpoint.In(formula, T))
        {
            switch (item.Argument.Linear(T))
            {
                case var (slope, offset) when item.AtWholeNumbers:
                    var sign = slope.IsNegative ? -1 : 1;
                    periodic.Add((sign * slope, sign * offset, sign * slope.Approximate().Real, sign * offset.Approximate().Real));
                    break;
                case var (slope, offset):
                    exact.Add(-offset / slope);
                    break;
                default:
                    AddCurved(item);
                    break;
            }
        }

        roots = [.. exact.Where(root => root.IsPositive).Select(root => (root.Approximate().Real, root)).OrderBy(root => root.Real)];
        Landmarks = Array.ConvertAll(roots, root => root.Time);
        ShortestScale = exact.Concat(roots.Zip(roots.Skip(1), (first, next) => next.Exact - first.Exact))
            .Select(span => span.Approximate().Magnitude).Concat(formula.Nodes().OfType<Product>().Select(ScaleOf))
            .Where(time => time > Tolerance.Underflow).Append(double.PositiveInfinity).Min();
        IsCostly = formula.Calls("sum", "integral");
    }

    public override bool IsCostly { get; }

    public override IReadOnlyList<double> Landmarks { get; }

    public override double ShortestScale { get; }

    /// <summary>The numbers of evenly spaced breakpoints in unit time.</summary>
    public IEnumerable<double> BreakRates => periodic.Select(line => line.Rate);

    /// <summary>Whether the landmarks are all the breakpoints there are.</summary>
    public bool HasOnlyLandmarks => periodic.Count == 0 && curved.Count == 0;

    public override Callable Damped(double sigma) =>
        damped.TryGetValue(sigma, out var known) ? known : damped[sigma] = new(Times(sigma), T, effort);

    public override Callable? Beside(double anchor, int side, double sigma) =>
        anchor == 0 ? Damped(sigma)
            : Exact(anchor) is { } exact ? new CompiledFormula(Times(sigma).Replace(T, exact + side * T), T, effort) : null;

    public override double? NextBreak(double from, double to)
    {
        var (after, first) = (from * (1 + SameTime), to);
        foreach (var (time, _) in roots)
        {
            if (time > after) first = Math.Min(first, time);
        }

        foreach (var (_, _, rate, phase) in periodic)
        {
            var next = (Math.Floor(rate * after + phase) + 1 - phase) / rate;
            first = rate > 0 ? Math.Min(first, next > after ? next : next + 1 / rate) : first;
        }

        // Each crossing shortens the range, and the closer readings may then show an earlier one.
        for (var scanned = double.NaN; scanned != first;)
        {
            scanned = first;
            foreach (var (item, argument) in curved) first = Crossing(argument, item.AtWholeNumbers, from, first) ?? first;
        }

        return first < to ? first : null;
    }

    /// <summary>
    /// The breakpoint at this time as an exact constant. That of a curved breakpoint is guessed among plain forms, and confirmed.
    /// </summary>
    public Expr? Exact(double time)
    {
        bool IsIt(Expr candidate) => Math.Abs(candidate.Approximate().Real - time) <= 16 * SameTime * time;
        return roots.Select(root => root.Exact)
            .Concat(periodic.Select(line => (Expr.FromDouble(Math.Round(line.Rate * time + line.Phase)) - line.Offset) / line.Slope))
            .Concat(PlainForms(time).Where(IsIt).Where(guess => curved.Any(item =>
                item.Place.Argument.Replace(T, guess) is var value && (value.IsZero || (item.Place.AtWholeNumbers && value.IsInteger)))))
            .FirstOrDefault(IsIt);
    }

    private static IEnumerable<Expr> PlainForms(double x)
    {
        // Every fraction with a denominator up to 10, or of 100 or 1,000, is a whole number of these parts.
        const int Parts = 63_000;
        static Expr Fraction(double y) => Expr.FromDouble(Math.Round(y * Parts)) / Parts;
        yield return Fraction(x);
        yield return Fraction(x / Math.PI) * Pi;
        yield return Sqrt(Fraction(x * x));
    }

    /// <summary>
    /// The time from τ at which c·(t − τ)^k is 1 in size. Any other product is taken to vary as c·t does, or as c/t where c is small.
    /// </summary>
    private static double ScaleOf(Product product)
    {
        var size = product.Parts.Aggregate(1.0, (c, factor) => factor.SymbolMask == 0 ? c * factor.Approximate().Magnitude : c);
        var varying = product.Parts.Where(factor => factor.SymbolMask != 0).ToArray();
        return varying is [{ Exponent: Number(var k) } only] && only.Base.Linear(T) is var (slope, _)
            ? Math.Pow(size, -1 / k.ToDouble()) / slope.Approximate().Magnitude
            : varying is [] ? double.NaN
            : varying.Any(factor => factor.Exponent.LooksNegative && factor.Base != E) ? Math.Min(size, 1 / size)
            : 1 / size;
    }

    /// <summary>The damping joins the exponential of each term that has one, so that neither overflows alone.</summary>
    private Expr Times(double sigma)
    {
        if (sigma == 0) return formula;
        var damping = Exp(Expr.FromDouble(-sigma) * T);
        var terms = formula.Terms.ToLookup(term => term.Factors.Any(factor => factor.Base == E));
        return Add(terms[true].Select(term => term * damping)) + damping * Add(terms[false]);
    }

    /// <summary>The turning points of the argument are breakpoints too, so that no narrow pulse lies between two readings.</summary>
    private void AddCurved(Breakpoint item)
    {
        curved.Add((item, new(item.Argument, T, effort)));
        var slope = item.Argument.Calls("sum", "integral") ? Zero : item.Argument.Derivative(T);
        if (!item.AtWholeNumbers && slope.Has(T) && !slope.IsPositive && !slope.IsNegative
            && !slope.Calls("delta", "diff"))
            curved.Add((new(slope, false), new(slope, T, effort)));
    }

    private static double? Crossing(CompiledFormula argument, bool atWholeNumbers, double from, double to)
    {
        double Side(double x) => atWholeNumbers ? Math.Floor(x) : x < 0 ? -1 : 1;
        double Reading(double t) => argument.At(t, Tolerance.FirstPass) is var (x, error) && Side(x.Real - error) == Side(x.Real + error)
            ? x.Real
            : argument.At(t, new(Tolerance.Rounding, 1e-22)).Value.Real;
        double low = from, side = double.NaN, margin = Math.Max(1e-12 * (to - from), 64 * SameTime * to);
        for (var k = 0; k <= ScanPoints && to - from > 4 * margin; k++)
        {
            // Uneven steps cannot all match a period.
            var high = from + margin + (to - from - 2 * margin) * k * (k + 1.618 * ScanPoints) / (2.618 * ScanPoints * ScanPoints);
            var (value, error) = argument.At(high, Tolerance.FirstPass);
            if (!(Side(value.Real - error) == Side(value.Real + error)) || !double.IsFinite(error)) continue;
            if (!double.IsNaN(side) && Side(value.Real) != side)
            {
                for (double middle; (middle = (low + high) / 2) > low && middle < high;)
                    (low, high) = Side(Reading(middle)) == side ? (middle, high) : (low, middle);
                return high;
            }

            (low, side) = (high, Side(value.Real));
        }

        return null;
    }
}
