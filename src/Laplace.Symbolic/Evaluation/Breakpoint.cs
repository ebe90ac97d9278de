namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A place where a formula may jump, bend or be singular: where the argument is zero, or where it is any whole number.
/// </summary>
internal sealed record Breakpoint(Expr Argument, bool AtWholeNumbers)
{
    /// <summary>A formula whose zeros are the places.</summary>
    public Expr Vanishing => AtWholeNumbers ? Sin(Pi * Argument) : Argument;

    public static IEnumerable<Breakpoint> WithPeaks(Expr formula, Symbol variable) =>
        In(formula, variable).Union(Peaks(formula, variable));

    /// <summary>The breakpoints that depend on the variable.</summary>
    public static IEnumerable<Breakpoint> In(Expr formula, Symbol variable)
    {
        var found = new List<Breakpoint>();
        Collect(formula, variable, found);
        return found.SelectMany(item => item.AtWholeNumbers ? [item] : ZerosOf(item.Argument))
            .Where(item => item.Argument.Has(variable)).Distinct();
    }

    /// <summary>
    /// The places where a smooth formula of one variable may have a narrow peak: the zeros and the turning points of
    /// the arguments that range widely, and the turning points of divisors and of high powers.
    /// </summary>
    public static IEnumerable<Breakpoint> Peaks(Expr formula, Symbol variable)
    {
        // An argument that varies by less than this, or a base by a smaller factor, makes no peak that a panel could
        // miss.
        const double Wide = 30;
        var ranges = new Ranges(variable);
        Enclosure RangeOf(Expr x) =>
            ranges.Of(x, Interval.Line.Above(variable.IsPositive ? 0 : double.NegativeInfinity));
        bool IsWide(Interval range) => !(range.High - range.Low < Wide);
        bool IsCurved(Expr x) =>
            x.Has(variable)
            && x.Monomial(variable) is null
            && x.Linear(variable) is null
            && !x.Calls(Head.Sum, Head.Integral);
        bool IsHighPower(Expr x) =>
            x.Base.Has(variable) && x.Exponent is Number(var power) && power.Abs.ToDouble() > Wide;
        Expr[] Places(Expr node) => node switch
        {
            Power(_, var exponent) when IsCurved(exponent) && IsWide(RangeOf(exponent).Re) =>
                [exponent.Slope(variable)],
            Product(var factors) when factors.Any(IsHighPower) =>
                [Add(factors.Where(factor => factor.Has(variable)).Select(factor => factor.Slope(variable) / factor))],
            Power(var @base, var exponent)
                when IsCurved(@base) && (exponent.SmallInteger is not > 0 || IsHighPower(node))
                    && IsWide(RangeOf(node).LogSize * (Wide / Math.Log(Wide))) => [@base.Slope(variable)],
            Call(not (Head.Sin or Head.Cos or Head.Heaviside or Head.Floor or Head.Delta), [.., var z])
                and Call { Function: { Numeric: not null, Steps: null } }
                when IsCurved(z) && IsWide(RangeOf(z).Re) => [z, z.Slope(variable)],
            _ => [],
        };
        return formula.Nodes().Distinct().SelectMany(Places)
            .Where(place =>
                !place.Calls(Head.Diff) && !place.HasI && place.FreeSymbols() is [var only] && only == variable)
            .SelectMany(ZerosOf).Where(item => item.Argument.Has(variable)).Distinct();
    }

    /// <summary>The one value of the variable at which a linear argument is zero.</summary>
    public Expr? Root(Symbol variable) =>
        !AtWholeNumbers && Argument.Linear(variable) is var (slope, offset) ? -offset / slope : null;

    private static IEnumerable<Breakpoint> ZerosOf(Expr x) => x switch
    {
        _ when x.IsPositive || x.IsNegative => [],
        Product(var factors) => factors.SelectMany(ZerosOf),
        Power(var @base, Number) => ZerosOf(@base),
        Call(Head.Abs, [var z]) => ZerosOf(z),
        Call(Head.Sin, [var z]) => [new(z / Pi, true)],
        Call(Head.Cos, [var z]) => [new(z / Pi - OneHalf, true)],
        _ => [new(x, false)],
    };

    private static void Collect(Expr x, Symbol variable, List<Breakpoint> found)
    {
        if (!x.Has(variable))
        {
            return;
        }

        if (x is Call(var binder and (Head.Sum or Head.Integral), [var body, Symbol bound, var from, var to]))
        {
            Expr[] last = to.Has(variable) ? [] : [to];
            var inner = In(body, variable).Concat(In(body, bound));
            found.AddRange(inner.SelectMany(item =>
                !item.Argument.Has(bound) ? [item]
                : binder == Head.Sum ? item.OverIndex(bound).Concat(item.AtLimits(bound, last))
                : item.AtLimits(bound, from, to)));
            Collect(List([from, to]), variable, found);
            return;
        }

        found.AddRange(Own(x, variable));
        foreach (var part in x.Parts)
        {
            Collect(part, variable, found);
        }
    }

    private static IEnumerable<Breakpoint> Own(Expr x, Symbol variable) => x switch
    {
        Call(Head.Floor or Head.Ceiling, [var z]) => [new(z, true)],
        Call(Head.Mod, [var z, var period]) => [new(z / period, true)],
        Call(Head.Min or Head.Max, [var a, var b]) => [new(a - b, false)],
        Call(Head.Tan or Head.Sec, [var z]) => [new(z / Pi - OneHalf, true)],
        Call(Head.Cot or Head.Csc, [var z]) => [new(z / Pi, true)],
        Call(Head.Asin or Head.Acos or Head.Acosh or Head.Atanh or Head.Acoth or Head.EllipK or Head.EllipE, [var z]) =>
            [new(z - 1, false), new(z + 1, false)],
        Call(Head.Heaviside or Head.Sign or Head.Abs or Head.Acot or Head.Atan2, [var z, ..]) => [new(z, false)],
        Call(Head.Log or Head.Coth or Head.Csch or Head.Ei or Head.Ci or Head.Chi, [var z]) => [new(z, false)],
        Call(Head.Zeta or Head.Polylog or Head.Hyper, _) =>
            SingularPoint.Of(x)
                .Where(point => point.Set == SingularSet.Zero)
                .Select(point => new Breakpoint(point.Value, false)),
        Relation relation => [new(relation.Margin, false)],
        Power(var @base, var exponent) when exponent.SmallInteger is not > 0 => [new(@base, false)],

        // A shifted variable marks the centre of whatever is built on it, such as a narrow peak.
        Sum when x.Linear(variable) is not null => [new(x, false)],
        _ => [],
    };

    /// <summary>p + q·k is zero for some whole k where −p/q is whole.</summary>
    private IEnumerable<Breakpoint> OverIndex(Symbol index) => Root(index) is { } root ? [new(root, true)] : [];

    private IEnumerable<Breakpoint> AtLimits(Symbol bound, params Expr[] limits) =>
        limits.Where(limit => !limit.Contains(Infinity.Equals))
            .Select(limit => this with { Argument = Argument.Replace(bound, limit) });
}
