using Point = System.Collections.Generic.Dictionary<Laplace.Symbolic.Expressions.Symbol, Laplace.Symbolic.Expr>;

namespace Laplace.Symbolic.Course;

/// <summary>
/// The forms of a response with sin(t√D) and cos(t√D) in it. Such a formula is true for either sign of D, but is
/// written with real functions only for one.
/// </summary>
internal static class Damping
{
    /// <summary>The sign of a radicand is tried at so many points. It chooses a form, and never a result.</summary>
    private const int Trials = 96, TrialsWithinFacts = 8;

    /// <summary>
    /// Parameters are tried from 10^−Decades to 10^Decades, wide enough for the weights in a discriminant.
    /// </summary>
    private const int Decades = 3;

    /// <summary>
    /// The terms of a sine's series that a limit at D = 0 takes: enough for a pair of poles of order 4.
    /// </summary>
    private const int SeriesOrder = 8;

    /// <summary>A sum that is this small against its terms, at the end of a bisection, is zero there.</summary>
    private const double Cancelled = 1e-10;

    /// <summary>
    /// A limit is compared with the formula so near the edge, and at a time when the phase has reached so much, that
    /// the two differ by about 10⁻⁴. A wrong limit differs by its own size.
    /// </summary>
    private const double NearEdge = 1e-4, SmallPhase = 1e-2, LimitTolerance = 1e-2;

    private static readonly Symbol Root = Symbol.Marked("w");

    /// <summary>The formula with real functions wherever the sign of a radicand is settled.</summary>
    public static Expr Real(Expr f, Symbol t, Assumptions facts) => Radicands(f, t).Aggregate(
        f,
        (formula, radicand) =>
            (SignsOf(radicand, facts) == Sign.Negative ? Flipped(formula, radicand) : null) ?? formula);

    /// <summary>The three cases of a formula with one radicand of open sign; none for any other formula.</summary>
    /// <param name="f">The formula.</param>
    /// <param name="conditions">What it needs. That the radicand is not zero is among them.</param>
    /// <param name="t">Its variable.</param>
    /// <param name="facts">What is known of the parameters.</param>
    public static ImmutableArray<DampingCase> Cases(
        Expr f, ImmutableArray<Expr> conditions, Symbol t, Assumptions facts)
    {
        var known = facts.And(conditions.Where(condition => condition is not Relation { Operator: "!=" }));
        var open = Array.FindAll(Radicands(f, t), x => SignsOf(x, known) == (Sign.Positive | Sign.Negative));
        if (open is not [var radicand] || Flipped(f, radicand) is not { } flipped)
        {
            return [];
        }

        var oscillates = WithRootNamed(f, radicand).CallsOn(Root, Head.Sin, Head.Cos);
        var (under, over, margin) = oscillates ? (f, flipped, radicand) : (flipped, f, -radicand);
        var terms = margin.Expand().Terms;
        var gain = Add(terms.Where(term => !term.LooksNegative));
        var loss = -Add(terms.Where(term => term.LooksNegative));
        var edge = Edge(radicand, List([f, .. conditions]).FreeSymbols().Remove(t), known);
        var limit = edge is null ? null : AtZero(f, radicand, t, edge);
        var needs = limit is null ? conditions : conditions.RemoveAll(condition => FailsAt(condition, edge!(0)));

        DampingCase Case(string name, string comparison, Expr formula) =>
            new(name, new Relation(loss, comparison, gain), formula, needs);
        return limit is null
            ? [Case("underdamped", "<", under), Case("overdamped", ">", over)]
            : [Case("underdamped", "<", under), Case("critically damped", "==", limit), Case("overdamped", ">", over)];
    }

    /// <summary>The sums under square roots in the frequencies of a formula.</summary>
    public static Expr[] Radicands(Expr f, Symbol t) => !f.Contains(IsRootOfSum) ? [] :
    [
        .. f.Nodes()
            .Where(node => IsWave(node, t))
            .SelectMany(wave => wave.Parts[0].Factors)
            .Where(factor => IsRootOfSum(factor) && !factor.Has(t))
            .Select(root => root.Base)
            .Distinct(),
    ];

    /// <summary>
    /// The signs that x takes at parameters that meet the facts, and are positive unless those say otherwise.
    /// </summary>
    public static Sign SignsOf(Expr x, Assumptions facts)
    {
        if (facts.SignOf(x) is (Sign.Positive or Sign.Negative) and var proved)
        {
            return proved;
        }

        var (above, below) = Witnesses(x, [], facts);
        return (above is null ? 0 : Sign.Positive) | (below is null ? 0 : Sign.Negative);
    }

    /// <summary>
    /// Parameters at which x is positive, and others at which it is negative. Moderate ones come first.
    /// </summary>
    private static (Point? Above, Point? Below) Witnesses(Expr x, IEnumerable<Symbol> others, Assumptions facts)
    {
        var symbols = List([x, .. others, .. facts.Facts]).FreeSymbols();
        var usual = facts.And(facts.Consistent(symbols.Select(symbol => Greater(symbol, Zero))));
        var random = new Random(0);
        Expr Draw(int trial) => Expr.FromDouble(Math.Pow(10, Decades * (2 * random.NextDouble() - 1) * trial / Trials));
        var spread = Enumerable.Range(1, Trials)
            .Select(trial => symbols.ToDictionary(symbol => symbol, _ => Draw(trial)))
            .Where(values => facts.Facts.All(fact => Assumptions.HoldsAt(fact, values)));
        var drawn = Enumerable.Range(0, TrialsWithinFacts).Select(draw => usual.Sample(symbols, draw)).OfType<Point>();
        (Point? above, Point? below) = (null, null);
        foreach (var values in spread.Concat(drawn).TakeWhile(_ => above is null || below is null))
        {
            var value = x.Approximate(values).Real;
            above ??= value > 0 ? values : null;
            below ??= value < 0 ? values : null;
        }

        return (above, below);
    }

    /// <summary>A line of parameters on which the radicand changes its sign at 0, found by bisection.</summary>
    private static Func<double, Point>? Edge(Expr radicand, IEnumerable<Symbol> symbols, Assumptions facts)
    {
        const int Halvings = 48;
        if (Witnesses(radicand, symbols, facts) is not ({ } above, { } below))
        {
            return null;
        }

        Point Between(double share) => above.ToDictionary(
            pair => pair.Key,
            pair => Expr.FromDouble(
                double.Lerp(below[pair.Key].Approximate().Real, pair.Value.Approximate().Real, share)));
        var (low, high) = (0.0, 1.0);
        for (var k = 0; k < Halvings; k++)
        {
            var middle = (low + high) / 2;
            (low, high) = radicand.Approximate(Between(middle)).Real < 0 ? (middle, high) : (low, middle);
        }

        return offset => Between(low + offset);
    }

    private static bool FailsAt(Expr condition, Point point) =>
        condition is Relation { Operator: "!=", Margin: var margin }
        && margin.Approximate(point).Magnitude
            <= Cancelled * margin.Expand().Terms.Sum(term => term.Approximate(point).Magnitude);

    private static bool IsRootOfSum(Expr x) => x is Power({ SymbolMask: not 0 } radicand, Number(var exponent))
        && exponent.Denominator == 2 && radicand.Factors.Any(factor => factor.Base is Sum);

    private static Expr WithRootNamed(Expr f, Expr radicand) =>
        f.Rewrite(node => IsRootOfSum(node) && node.Base == radicand ? Pow(Root, 2 * node.Exponent) : node);

    /// <summary>The formula for D &lt; 0, where √D = i√(−D), cos ix = cosh x and sin ix = i sinh x.</summary>
    private static Expr? Flipped(Expr f, Expr radicand)
    {
        var flipped = WithRootNamed(f, radicand).Replace(Root, I * Root).Rewrite(node => node switch
        {
            Call(Head.Sin, [var x]) when x.Has(Root) => I * Head.Sinh.Of(x / I),
            Call(Head.Cos, [var x]) when x.Has(Root) => Head.Cosh.Of(x / I),
            Call(Head.Sinh, [var x]) when x.Has(Root) => I * Sin(x / I),
            Call(Head.Cosh, [var x]) when x.Has(Root) => Cos(x / I),
            Sum when node.Parts.All(term => term.Factors.Contains(I)) => I * node.Map(term => term / I),
            _ => node,
        });
        return flipped.HasI ? null : flipped.Replace(Root, Sqrt(-radicand));
    }

    /// <summary>The limit as D goes to 0, from the series in √D; null where it is not found.</summary>
    private static Expr? AtZero(Expr f, Expr radicand, Symbol t, Func<double, Point> edge)
    {
        var series = WithRootNamed(f, radicand).Rewrite(node => node switch
        {
            _ when node == radicand || node == -radicand => (node == radicand ? 1 : -1) * Root * Root,
            Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, [var x]) wave when x.Has(Root) => Add(
                from k in Enumerable.Range(0, SeriesOrder)
                where k % 2 == (wave.Head is Head.Sin or Head.Sinh ? 1 : 0)
                select (wave.Head is Head.Sin or Head.Cos && k % 4 > 1 ? -1 : 1) * Pow(x, k) / Factorial(k)),
            _ => node,
        });
        var limit = Add(series.ExpandIn(Root).Terms.Where(term => !term.ExponentOf(Root).IsPositive));
        limit = limit.Has(Root) ? Add(limit.Collect(factor => factor.Has(Root)).Select(WithoutZero)) : limit;
        return !limit.Has(Root) && IsLimit(limit, f, radicand, t, edge) ? Modes.Shown(limit.Tidy(t), t) : null;

        static Expr WithoutZero((Expr Key, Expr Coefficient) power) =>
            power.Coefficient.Vanishes() ? Zero : power.Key * power.Coefficient;
    }

    private static bool IsLimit(Expr limit, Expr f, Expr radicand, Symbol t, Func<double, Point> edge)
    {
        var wave = f.Nodes().First(node => IsWave(node, t) && node.Contains(part => part.Base == radicand));
        var (near, at) = (edge(NearEdge), edge(0));
        var time = SmallPhase / wave.Parts[0].Derivative(t).Approximate(near).Magnitude;
        if (!double.IsFinite(time))
        {
            return false;
        }

        at[t] = near[t] = Expr.FromDouble(time);

        // Every part is switched on, and any initial value that is left open is given one.
        static Expr Plain(Expr x) =>
            Impulses.RegularPart(x).Rewrite(node => node is Call(Head.Heaviside, _) or Unknown ? One : node);
        var value = Plain(limit).Approximate(at);
        return (Plain(f).Approximate(near) - value).Magnitude <= LimitTolerance * value.Magnitude
            && Complex.IsFinite(value);
    }

    private static bool IsWave(Expr x, Symbol t) =>
        x is Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, _) && x.Has(t);
}
