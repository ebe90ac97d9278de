namespace Laplace.Symbolic.Forward;

/// <summary>
/// Steps and floors: the two forms to which every corner and jump is reduced, and the times at which they switch.
/// </summary>
internal static class Switches
{
    /// <summary>More switching times than this in one period or one formula are left to quadrature.</summary>
    public const int MostTimes = 400;

    /// <summary>
    /// Writes abs, sign, min, max, mod, ceiling, piecewise and asin(sin x) and the like through heaviside and
    /// floor.
    /// </summary>
    public static Expr AsSteps(Expr f)
    {
        var stepped = f.Rewrite(AsStep);
        return stepped == f ? f : AsSteps(stepped);
    }

    private static Expr AsStep(Expr node) => node switch
    {
        _ when !node.Has(T) => node,
        Call(Head.Abs, [{ IsReal: true } x]) => x * (2 * Heaviside(x) - 1),
        Call(Head.Abs, [var x]) when ComplexParts.Of(x, T) is { Im.IsZero: false } z =>
            Sqrt(Trigonometry.Linearize(z.Re * z.Re + z.Im * z.Im, T)),
        Call(Head.Acos, [Call(Head.Cos, [var x])]) => Triangle(x),
        Call(Head.Asin, [Call(Head.Sin, [var x])]) => Triangle(x + Pi / 2) - Pi / 2,
        Call(Head.Atan, [Product([.., Call(Head.Sin, [var x])]) tangent]) when tangent == Sin(x) / Cos(x) =>
            x - Pi * Head.Floor.Of(x / Pi + OneHalf),
        Call { Function.Steps: { } steps } => steps(node.Parts),
        _ => node,
    };

    /// <summary>
    /// The distinct steps and floors of t, inner ones first. Those under an operator are not counted.
    /// </summary>
    public static IEnumerable<Expr> In(Expr f) =>
        !f.Has(T) || f is Call(Head.Integral or Head.Sum or Head.Caputo or Head.Diff, _) ? []
            : f.Parts.SelectMany(In).Concat(f is Call(Head.Heaviside or Head.Floor, _) ? [f] : []).Distinct();

    /// <summary>Whether a step or floor switches for ever.</summary>
    public static bool Repeats(Expr change) => change.CallsOn(T, Head.Sin, Head.Cos, Head.Floor);

    /// <summary>The real times at which a formula can change sign, or null where they cannot be found.</summary>
    public static List<Expr>? RootsOf(Expr x, Search search)
    {
        if (!x.Has(T) || x.IsPositive || x.IsNegative)
        {
            return [];
        }

        if (x is Product or Power)
        {
            var parts = x.Factors.Select(factor => RootsOf(factor.Base, search)).ToArray();
            return parts.Any(part => part is null) ? null : [.. parts.SelectMany(part => part!)];
        }

        if (x.Linear(T) is var (slope, offset))
        {
            return [-offset / slope];
        }

        if (!PartialFractions.IsRational(x, T))
        {
            return Solutions(x, Zero, search);
        }

        var fraction = Fraction.Of(x);
        var roots = Factoring.Of(fraction.Numerator * fraction.Denominator)
            .Select(part => Univariate.Of(part.Factor, T)).Where(p => p.Degree > 0)
            .Select(p => Roots.Exactly(p * p.Leading.Inverse, search)).ToArray();
        static bool IsInexact(Root root) => root.IsPair ? !root.Value.Im.IsReal : root.IsRounded;
        return roots.Any(found => found is null || found.Any(IsInexact))
            ? null
            : [.. roots.SelectMany(found => found!).Where(root => !root.IsPair).Select(root => root.Value.Re)];
    }

    /// <summary>
    /// The times in (0, end) at which a floor of a line, or a step of a shifted sinusoid, can switch.
    /// </summary>
    public static List<Expr>? RepeatedRoots(Expr change, Expr end, Dictionary<Symbol, Expr> sample)
    {
        var (argument, levels, period) = change is Call(Head.Floor, [var line])
            ? (line, [Zero], One)
            : Crossings(change.Parts[0]);
        if (argument?.Linear(T) is not var (slope, offset))
        {
            return null;
        }

        var times = new List<Expr>();
        foreach (var level in levels)
        {
            double Count(Expr time) => ((slope * time + offset - level) / period).Approximate(sample).Real;
            var first = Math.Floor(Math.Min(Count(Zero), Count(end)));
            var last = Math.Ceiling(Math.Max(Count(Zero), Count(end)));
            if (!(last - first < MostTimes) || ((offset - level) / period).Expand().SymbolMask != 0)
            {
                return null;
            }

            times.AddRange(Enumerable.Range((int)first, (int)(last - first) + 1)
                .Select(k => ((level + k * period - offset) / slope).Expand()));
        }

        return times;
    }

    private static Expr Triangle(Expr x) => Head.Abs.Of(Head.Mod.Of(x + Pi, 2 * Pi) - Pi);

    /// <summary>
    /// For a·sin u + b·cos u + c, the argument u and its values within one period at which that is zero.
    /// </summary>
    private static (Expr? Argument, Expr[] Levels, Expr Period) Crossings(Expr x)
    {
        var groups = Mul(x.Factors.Where(factor => factor.Has(T) && !factor.IsPositive))
            .ExpandIn(T).Collect(factor => factor.Has(T)).ToDictionary();
        if (groups.Keys.FirstOrDefault(key => key is Call(Head.Sin or Head.Cos, _))?.Parts[0] is not { } u
            || groups.Keys.Except([Sin(u), Cos(u), One]).Any())
        {
            return (null, [], One);
        }

        var a = groups.GetValueOrDefault(Sin(u), Zero);
        var b = groups.GetValueOrDefault(Cos(u), Zero);
        var c = groups.GetValueOrDefault(One, Zero);
        var phase = a.IsZero ? Pi / 2 : Head.Atan.Of(b / a);
        var height = -c * (a.IsZero ? 1 / b : Cos(phase) / a);
        return c.IsZero ? (u, [-phase], Pi)
            : height.SymbolMask != 0 ? (null, [], One)
            : height.Approximate().Magnitude >= 1 ? (u, [], 2 * Pi)
            : (u, [Head.Asin.Of(height) - phase, Pi - Head.Asin.Of(height) - phase], 2 * Pi);
    }

    /// <summary>Solves x = value by undoing one monotonic function after another.</summary>
    private static List<Expr>? Solutions(Expr x, Expr value, Search search) => x switch
    {
        _ when PartialFractions.IsRational(x, T) => RootsOf(x - value, search),
        Sum when x.Terms.Where(term => term.Has(T)).ToArray() is [var only] =>
            Solutions(only, value - (x - only), search),
        Sum when value.IsZero && x.Terms is [var first, var second]
            && first.Separate(T).Varying.IsPositive && first / second is Power or Product([_, Power]) =>
            Solutions(first / second, MinusOne, search),
        Product when x.Separate(T) is (var constant, not Product and var varying) =>
            Solutions(varying, value / constant, search),
        Power when x.IsPositive && !value.IsPositive => value.IsNegative || value.IsZero ? [] : null,
        Power({ IsPositive: true } @base, var exponent) when !@base.Has(T) =>
            Solutions(exponent, Log(value) / Log(@base), search),
        Power({ IsPositive: true } @base, var exponent) when !exponent.Has(T) =>
            Solutions(@base, Pow(value, 1 / exponent), search),
        Call(Head.Log, [var argument]) => Solutions(argument, Exp(value), search),
        _ => null,
    };
}
