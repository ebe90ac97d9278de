namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A formula in <see cref="Build.T"/>, without parameters or impulses, as quadrature sees it, with its breakpoints.
/// </summary>
internal sealed class FormulaSignal : Signal
{
    private const double SameTime = CurvedBreakpoint.SameTime;

    // How far beyond a quiet time a check looks for more, as a ratio; and the latest time at which values do.
    private const double RoughReach = 64, LatestTime = 1e100;

    private readonly Expr formula;
    private readonly EvaluationContext context;
    private readonly (double Time, Expr Exact)[] roots;
    private readonly List<(Expr Slope, Expr Offset, double Rate, double Phase)> periodic = [];
    private readonly List<CurvedBreakpoint> curved = [];
    private readonly Ranges ranges = new(T);
    private readonly Lazy<(double, bool)?> edge;
    private readonly Dictionary<double, CompiledFormula> damped = [];

    public FormulaSignal(Expr formula, EvaluationContext context)
    {
        (this.formula, this.context) = (formula, context);
        var exact = new List<Expr>();
        foreach (var item in Breakpoint.WithPeaks(formula, T))
        {
            switch (item.Argument.Linear(T))
            {
                case var (slope, offset) when item.AtWholeNumbers:
                    var sign = slope.IsNegative ? -1 : 1;
                    var (rate, phase) = (sign * slope, sign * offset);
                    periodic.Add((rate, phase, rate.Approximate().Real, phase.Approximate().Real));
                    break;
                case var (slope, offset):
                    exact.Add(-offset / slope);
                    break;
                default:
                    AddCurved(item);
                    break;
            }
        }

        roots = [.. exact.Where(root => root.IsPositive)
            .Select(root => (root.Approximate().Real, root))
            .OrderBy(root => root.Real)];
        Landmarks = Array.ConvertAll(roots, root => root.Time);
        ShortestScale = exact.Concat(roots.Zip(roots.Skip(1), (first, next) => next.Exact - first.Exact))
            .Select(span => span.Approximate().Magnitude).Concat(formula.Nodes().OfType<Product>().Select(ScaleOf))
            .Where(time => time > Tolerance.Underflow).Append(double.PositiveInfinity).Min();
        IsCostly = formula.Calls(Head.Sum, Head.Integral);
        edge = new(() => Abscissas.Edge(formula), LazyThreadSafetyMode.PublicationOnly);
    }

    public override bool IsCostly { get; }

    public override (double Abscissa, bool Converges)? Edge => edge.Value;

    public override IReadOnlyList<double> Landmarks { get; }

    public override double ShortestScale { get; }

    /// <summary>The numbers of evenly spaced breakpoints in unit time.</summary>
    public IEnumerable<double> BreakRates => periodic.Select(line => line.Rate);

    /// <summary>Whether the landmarks are all the breakpoints there are.</summary>
    public bool HasOnlyLandmarks => periodic.Count == 0 && curved.Count == 0;

    public override Callable Damped(double sigma) =>
        damped.TryGetValue(sigma, out var known) ? known : damped[sigma] = new(Times(sigma), T, context);

    public override Callable? Beside(double anchor, int side, double sigma) =>
        anchor == 0 ? Damped(sigma)
            : Exact(anchor) is { } exact ? new CompiledFormula(Times(sigma).Replace(T, exact + side * T), T, context)
            : null;

    public override double? Resumption(double time, double sigma, Magnitude level)
    {
        // A function without gates or peaks has no pause for a check to be misled by.
        if (IsCostly || (context.IsRough && HasOnlyLandmarks))
        {
            return null;
        }

        var integrand = Times(sigma);
        (double, double) Lower(double t) => Damped(sigma).At(t, Tolerance.FirstPass) is { HasValue: true } sample
            && sample.Value.Size() > Math.Max(2 * sample.Error, Tolerance.Underflow)
                ? (t, Math.Log(sample.Value.Size() - sample.Error))
                : (t, ranges.Over(integrand, t, t).LogSize.Low);
        return TailSearch.Find(
            (from, to) => ranges.Over(integrand, from, to).LogSize.High,
            Lower,
            time,
            context.IsRough ? RoughReach * time : LatestTime,
            level.Log2 * Math.Log(2));
    }

    public override double? NextBreak(double from, double to)
    {
        var (after, first) = (from * (1 + SameTime), to);
        foreach (var (time, _) in roots)
        {
            if (time > after)
            {
                first = Math.Min(first, time);
            }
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
            foreach (var item in curved)
            {
                first = item.First(from, first) ?? first;
            }
        }

        return first < to ? first : null;
    }

    /// <summary>
    /// The breakpoint at this time as an exact constant. That of a curved breakpoint is guessed among plain forms, and
    /// confirmed.
    /// </summary>
    public Expr? Exact(double time)
    {
        // The time has been through a few more roundings than a breakpoint has.
        const double Slack = 16 * SameTime;
        bool IsIt(Expr candidate) => Math.Abs(candidate.Approximate().Real - time) <= Slack * time;
        bool IsOn(CurvedBreakpoint item, Expr guess)
        {
            var value = item.Place.Argument.Replace(T, guess);
            return value.IsZero || (item.Place.AtWholeNumbers && value.IsInteger);
        }

        var onLines = periodic.Select(line =>
            (Expr.FromDouble(Math.Round(line.Rate * time + line.Phase)) - line.Offset) / line.Slope);
        var onCurves = PlainForms(time).Where(IsIt).Where(guess => curved.Any(item => IsOn(item, guess)));
        return roots.Select(root => root.Exact).Concat(onLines).Concat(onCurves).FirstOrDefault(IsIt);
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
    /// The time from τ at which c·(t − τ)^k is 1 in size. Any other product is taken to vary as c·t does, or as c/t
    /// where c is small.
    /// </summary>
    private static double ScaleOf(Product product)
    {
        var size = product.Parts.Aggregate(
            1.0, (c, factor) => factor.SymbolMask == 0 ? c * factor.Approximate().Magnitude : c);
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
        if (sigma == 0)
        {
            return formula;
        }

        var damping = Exp(Expr.FromDouble(-sigma) * T);
        var terms = formula.Terms.ToLookup(term => term.Factors.Any(factor => factor.Base == E));
        return Add(terms[true].Select(term => term * damping)) + damping * Add(terms[false]);
    }

    /// <summary>The turning points of the argument are breakpoints too, since it may touch zero there.</summary>
    private void AddCurved(Breakpoint item)
    {
        curved.Add(new(item, context));
        var slope = curved[^1].Slope;
        if (!item.AtWholeNumbers && slope is not null && slope.Has(T) && !slope.IsPositive && !slope.IsNegative)
        {
            curved.Add(new(new(slope, false), context));
        }
    }
}
