namespace Laplace.Symbolic.Course;

/// <summary>
/// The forms of a response with sin(t√D) and cos(t√D) in it. Such a formula is true for either sign of D, but is
/// written with real functions only for one.
/// </summary>
internal static class Damping
{
    /// <summary>The sign of a radicand is tried at so many points. It chooses a form, and never a result.</summary>
    private const int Trials = 96, TrialsWithinFacts = 8;

    /// <summary>Parameters are tried from 10^−Decades to 10^Decades, wide enough for the weights in a discriminant.</summary>
    private const int Decades = 3;

    /// <summary>The terms of a sine's series that a limit at D = 0 takes: enough for a pair of poles of order 4.</summary>
    private const int SeriesOrder = 8;

    private static readonly Symbol Root = Symbol.Marked("w");

    /// <summary>The formula with real functions wherever the sign of a radicand is settled.</summary>
    public static Expr Real(Expr f, Symbol t, Assumptions facts) => Radicands(f, t).Aggregate(
        f, (formula, radicand) => SignsOf(radicand, facts) == Sign.Negative ? Flipped(formula, radicand) ?? formula : formula);

    /// <summary>The three cases of a formula with one radicand of open sign; none for any other formula.</summary>
    public static ImmutableArray<DampingCase> Cases(Expr f, Symbol t, Assumptions facts)
    {
        if (Radicands(f, t).Where(radicand => SignsOf(radicand, facts) == (Sign.Positive | Sign.Negative)).ToArray()
            is not [var open] || Flipped(f, open) is not { } flipped)
        {
            return [];
        }

        var oscillates = WithRootNamed(f, open).CallsOn(Root, Head.Sin, Head.Cos);
        var (under, over, margin) = oscillates ? (f, flipped, open) : (flipped, f, -open);
        var (gain, loss) = margin is Sum
            ? (Add(margin.Parts.Where(term => !term.LooksNegative)), -Add(margin.Parts.Where(term => term.LooksNegative)))
            : (Zero, -margin);
        DampingCase[] critical = AtZero(f, open, t, facts) is { } limit
            ? [new("critically damped", new Relation(loss, "==", gain), limit)]
            : [];
        return
        [
            new("underdamped", new Relation(loss, "<", gain), under),
            .. critical,
            new("overdamped", new Relation(loss, ">", gain), over),
        ];
    }

    /// <summary>The sums under square roots in the frequencies of a formula.</summary>
    public static Expr[] Radicands(Expr f, Symbol t) => !f.Contains(IsRootOfSum) ? [] :
    [
        .. f.Nodes()
            .Where(node => node is Call(Head.Sin or Head.Cos or Head.Sinh or Head.Cosh, _) && node.Has(t))
            .SelectMany(wave => wave.Parts[0].Factors)
            .Where(factor => IsRootOfSum(factor) && !factor.Has(t))
            .Select(root => root.Base)
            .Distinct(),
    ];

    /// <summary>The signs that x takes at parameters that meet the facts, and are positive unless those say otherwise.</summary>
    public static Sign SignsOf(Expr x, Assumptions facts)
    {
        if (facts.SignOf(x) is (Sign.Positive or Sign.Negative) and var proved)
        {
            return proved;
        }

        var symbols = List([x, .. facts.Facts]).FreeSymbols();
        var usual = facts.And(facts.Consistent(symbols.Select(symbol => Greater(symbol, Zero))));
        var random = new Random(0);
        var spread = Enumerable.Range(0, Trials)
            .Select(_ => symbols.ToDictionary(
                symbol => symbol, _ => Expr.FromDouble(Math.Pow(10, Decades * (2 * random.NextDouble() - 1)))))
            .Where(values => facts.Facts.All(fact => Assumptions.HoldsAt(fact, values)));
        var signs = (Sign)0;
        foreach (var values in spread.Concat(Enumerable.Range(0, TrialsWithinFacts).Select(draw => usual.Sample(symbols, draw))))
        {
            var value = values is null ? 0 : x.Approximate(values).Real;
            signs |= value > 0 ? Sign.Positive : value < 0 ? Sign.Negative : 0;
            if (signs == (Sign.Positive | Sign.Negative))
            {
                break;
            }
        }
        return signs;
    }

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

    /// <summary>The limit as D goes to 0, from the series in √D; null where that leaves a pole.</summary>
    private static Expr? AtZero(Expr f, Expr radicand, Symbol t, Assumptions facts)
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
        var limit = Add(series.ExpandIn(Root).Terms.Where(term => !term.Has(Root) || !term.ExponentOf(Root).IsPositive));
        var critical = facts.Facts.Where(fact => fact is not Relation { Operator: "!=" })
            .Append(new Relation(radicand.Factors.First(factor => factor.Base is Sum).Base, "==", Zero));
        return limit.Has(Root) || (new Assumptions([.. critical]).Sample(limit.FreeSymbols(), 0) is { } values
            && Domain.IsUndefined(limit.Replace(values)))
                ? null
                : Modes.Shown(limit.Tidy(t), t);
    }
}
