namespace Laplace.Symbolic.Verification;

/// <summary>The formulas in the parameters at whose change of sign a function may change its nature.</summary>
internal static class Thresholds
{
    /// <summary>
    /// An exponential polynomial and a rational function are analytic in their parameters, and have none.
    /// </summary>
    public static bool MayOccurIn(Expr x) => x.Contains(IsSensitive);

    /// <summary>
    /// The sums under a root or a function, the places where a function of the parameters alone jumps or bends, and
    /// the differences between the constants of the breakpoints, t = 0 among them.
    /// </summary>
    public static IEnumerable<Expr> In(Expr[] formulas)
    {
        var sums = formulas.SelectMany(x => x.Nodes()).Where(IsSensitive)
            .SelectMany(node => node is Power ? [node.Base] : node.Parts)
            .SelectMany(Constants)
            .SelectMany(constant => constant.Factors.Select(factor => factor.Base).OfType<Sum>());
        Expr[] marks = [.. formulas.SelectMany(x => Breakpoint.In(x, PlainT)).SelectMany(Marks).Distinct()];
        var gaps = marks.SelectMany((mark, k) => marks.Take(k).Select(other => mark - other));
        var corners = TrialValues.ParametersOf(formulas)
            .SelectMany(parameter => formulas.SelectMany(x => Corners(x, parameter)));
        return gaps.Concat(corners).Concat(sums).Concat(marks)
            .Where(margin => margin.SymbolMask != 0 && !margin.HasI)
            .Select(x => x.LooksNegative ? -x : x)
            .Distinct();
    }

    private static IEnumerable<Expr> Corners(Expr x, Symbol parameter) => x.Nodes()
        .Where(node => IsConstant(node) && node is Call { Function.Steps: not null } or Call(Head.Abs, _))
        .SelectMany(node => Breakpoint.In(node, parameter))
        .Where(corner => !corner.AtWholeNumbers && IsConstant(corner.Argument))
        .Select(corner => corner.Argument);

    private static bool IsSensitive(Expr x) => x.SymbolMask != 0
        && x is Call(not (Head.Sin or Head.Cos or Head.Sinh or Head.Cosh), _)
            or Power(not Constant, not Number({ IsInteger: true }));

    private static bool IsConstant(Expr x) => !x.Has(PlainT) && !x.Has(PlainS);

    /// <summary>The largest parts that are free of the variables. The constant terms of a sum count as one.</summary>
    private static IEnumerable<Expr> Constants(Expr x) => IsConstant(x) && x is not ListOf ? [x]
        : x is Sum
            ? x.Parts.Where(term => !IsConstant(term)).SelectMany(Constants).Append(Add(x.Parts.Where(IsConstant)))
        : x.Parts.SelectMany(Constants);

    /// <summary>The time or the period of a linear breakpoint; of any other, the sizes of its constants.</summary>
    private static IEnumerable<Expr> Marks(Breakpoint item) => item.Argument.Linear(PlainT) is var (slope, offset)
        ? [item.AtWholeNumbers ? 1 / slope : -offset / slope]
        : Constants(item.Argument).Append(One).Where(x => !x.IsZero).Select(x => x.LooksNegative ? -x : x);
}
