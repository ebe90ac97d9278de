namespace Laplace.Symbolic.Forward;

/// <summary>
/// The transform of a function whose switches repeat with a period P. In the nth period f(nP + t) is a sum of terms n^j
/// c^n φ(t), and Σ n^j (c e^(−sP))^n is rational. A periodic f is the case j = 0, c = 1; staircases and damped waves
/// are the others.
/// </summary>
internal static class Periodic
{
    private static readonly Symbol N = Symbol.Marked("n", Traits.NonNegative | Traits.Integer);

    public static Derivation? Of(Expr f, Search search)
    {
        // A step that comes once starts or stops a repeating part: the part beyond the last of them repeats.
        if (Switches.In(f).FirstOrDefault(change => !Switches.Repeats(change)) is { } once)
        {
            return once.Parts[0].Linear(T) is var (slope, offset)
                && -offset / slope is { IsPositive: true } time && search.Restating(once) is { } deeper
                ? Restarted(
                    f.Replace(once, slope.IsPositive ? 0 : 1), f.Replace(once, slope.IsPositive ? 1 : 0), time, deeper)
                : null;
        }

        var period =
            Switches.In(f).Select(PeriodOf).Aggregate((x, y) => x is null || y is null ? null : CommonMultiple(x, y));
        return period is null ? null : Over(f, period, search);
    }

    /// <summary>Σ n^j r^n over n ≥ 0 is (r·d/dr)^j of 1/(1 − r).</summary>
    public static Expr GeometricSum(int power, Expr ratio)
    {
        var r = Symbol.Marked("r");
        return Factored.Of(Enumerable.Range(0, power).Aggregate(1 / (1 - r), (sum, _) => r * sum.Derivative(r)))
            .Replace(r, ratio);
    }

    /// <summary>A product as n^j · c^n, or null.</summary>
    public static (int Power, Expr Ratio)? AsGeometric(Expr product, Symbol n)
    {
        var power = product.ExponentOf(n);
        var rest = product / Pow(n, power);
        return power.SmallInteger is >= 0 and int j
            && rest.Factors.All(f => !f.Base.Has(n) && f.Exponent.Linear(n) is not null)
            ? (j, rest.Replace(n, One) / rest.Replace(n, Zero))
            : null;
    }

    private static Derivation? Restarted(Expr before, Expr after, Expr time, Search search)
    {
        var head = Partition.Of(before, time, search) is { } partition ? Pieces.Of(partition, search) : null;
        return head is null
            ? null
            : Derivation.Sum([head, Transformation.Of(after.Replace(T, T + time), search)?.Times(Exp(-time * S))]);
    }

    private static Derivation? Over(Expr f, Expr period, Search search)
    {
        if (Partition.Of(f, period, search) is not { } first
            || Partition.Of(Advanced(f, period), period, search) is not { } nth)
        {
            return null;
        }

        // Each piece is sorted by its dependence on n, and each sort is transformed over one period.
        var sorted = nth.Pieces.Select(piece => Separated(piece.Formula)).ToArray();
        var sum = Derivation.Sum(sorted.SelectMany(terms => terms.Keys).Distinct().Select(key =>
        {
            var once =
                nth with
                {
                    Pieces = [
                        .. nth.Pieces.Select(
                            (piece, k) => piece with { Formula = sorted[k].GetValueOrDefault(key, Zero) }),
                    ],
                };
            if (key.Has(T) || Pieces.Of(once, search) is not { } part)
            {
                return null;
            }

            if (AsGeometric(key, N) is not var (power, ratio))
            {
                var k = Traversal.FreshSymbol("k", N.Traits, f);
                return part.Times(
                    Head.Sum.Of(key.Replace(N, k) * Exp(-k * period * S), k, Zero, Infinity)) with
                { Abscissa = Zero };
            }

            var rate =
                Head.Re.Of(Log(Mul(
                    ratio.Factors.Select(
                        f => f.Base == E ? Exp(ComplexParts.RealPart(f.Exponent)) : Head.Abs.Of(f))))) / period;
            var total = part.Times(key.Replace(N, Zero) is { IsZero: false } start ? start : One)
                .Times(GeometricSum(power, ratio * Exp(-period * S)));
            return total.Map(Shortened) with { Abscissa = rate };
        }));
        return search.Provided(sum, nth.Conditions)
            ?.After(
                $"The switches repeat with period {period}, so transform one period first",
                f,
                first.Pieces is [var only]
                    ? only.Formula
                    : null)
                .Then($"Later periods add a geometric series in {Exp(-period * S)}", null, null);
    }

    /// <summary>One fraction; (1 − x)/(1 + x) and its inverse, with x an exponential, as tanh and coth.</summary>
    private static Expr Shortened(Expr image)
    {
        var joined = Factored.Of(image);
        var named = joined.Factors.Where(f => f.Base is Sum([Power(Constant("e"), _), { IsOne: true }])).Select(f =>
            joined / f * Pow(2 - f.Base, f.Exponent) * Pow(
                (f.Exponent.LooksNegative ? Head.Tanh : Head.Coth).Of(-f.Base.Parts[0].Exponent / 2),
                Head.Abs.Of(f.Exponent)));
        return Cost.Least([image, joined, .. named.Where(form => !form.Contains(node => node.IsExponentialIn(S)))]);
    }

    /// <summary>f(t + nP), in which a floor has risen by whole steps and a wave under a step is where it was.</summary>
    private static Expr Advanced(Expr f, Expr period) => f switch
    {
        _ when !f.Has(T) => f,
        Call(Head.Floor, [var line]) => f + N * (line.Linear(T)!.Value.Slope * period),
        Call(Head.Heaviside, _) => f,
        _ => f == T ? T + N * period : f.Map(part => Advanced(part, period)),
    };

    /// <summary>The function of t that goes with each function of n, after waves and powers have been parted.</summary>
    private static Dictionary<Expr, Expr> Separated(Expr f)
    {
        var apart = f.Rewrite(node => node switch
        {
            Call(Head.Sin or Head.Cos, [var angle]) when angle.Has(N) =>
                node.With([angle.Expand()]) is var wave && wave.CallsOn(N, Head.Sin, Head.Cos)
                ? Trigonometry.InExponentials(node)
                : wave,
            _ => node,
        }).Expand(sum => sum.Has(N));

        var terms = apart.Terms.Select(term => term.Factors.Select(factor =>
            !factor.Base.Has(N) && factor.Exponent.Linear(N) is var (slope, offset) && !slope.Has(T)
                ? (InN: Pow(factor.Base, slope.Expand() * N), InT: Pow(factor.Base, offset))
                : (InN: factor, InT: One)).ToArray());
        return terms.GroupBy(parts => Mul(parts.Select(part => part.InN)), parts => Mul(parts.Select(part => part.InT)))
            .ToDictionary(group => group.Key, Add);
    }

    private static Expr? PeriodOf(Expr change)
    {
        if (change is Call(Head.Floor, [var line]))
        {
            return line.Linear(T) is var (slope, _) ? 1 / Head.Abs.Of(slope) : null;
        }

        // A step repeats if its argument does, apart from a positive factor: that is tried on a period common to its
        // waves and floors.
        var argument = Mul(change.Parts[0].Factors.Where(factor => !factor.IsPositive));
        var period = argument.Nodes().Where(node => node is Call(Head.Sin or Head.Cos or Head.Floor, _) && node.Has(T))
            .Select(node =>
                node.Parts[0].Linear(T) is var (slope, _)
                    ? (node is Call(Head.Floor, _) ? One : 2 * Pi) / Head.Abs.Of(slope)
                    : null)
            .Aggregate((x, y) => x is null || y is null ? null : CommonMultiple(x, y));
        Expr Spread(Expr x) => x.Rewrite(node => node is Call ? node.Map(part => part.Expand()) : node);
        return period is not null && (Spread(argument.Replace(T, T + period)) - Spread(argument)).Vanishes()
            ? period
            : null;
    }

    private static Expr? CommonMultiple(Expr x, Expr y) =>
        x / y is Number(var ratio) && ratio.Denominator < Switches.MostTimes
            ? x * Num(ratio.Denominator)
            : null;
}
