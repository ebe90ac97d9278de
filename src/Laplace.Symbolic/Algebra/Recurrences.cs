namespace Laplace.Symbolic.Algebra;

/// <summary>Brings functions whose orders differ by whole numbers to a common basis, by their recurrences.</summary>
internal static class Recurrences
{
    private const int LongestRange = 8;

    /// <summary>
    /// Other forms of a formula: erf and erfc as one, and a family of Bessel or incomplete gamma functions over each
    /// basis near its orders.
    /// </summary>
    public static IEnumerable<Expr> Forms(Expr x, Symbol variable) =>
        x.HasCall ? OfErrorFunctions(x).Concat(OfIncompleteGammas(x)).Concat(OfOrders(x, variable)) : [];

    /// <summary>
    /// Bessel functions of a small half-whole order as elementary ones (DLMF 10.16.1, 10.39.1, 10.39.2).
    /// </summary>
    public static Expr Spherical(Expr x) => x.Rewrite(node =>
        node is Call(Head.BesselJ or Head.BesselY or Head.BesselI or Head.BesselK, [var order, var z]) call
        && (order + OneHalf).SmallInteger is > -LongestRange / 2 and < LongestRange / 2 and int steps
            ? Over(call.Function, -OneHalf, steps, z)
                .Rewrite(term => (term as Call)?.Function == call.Function ? OfOrderOneHalf(term) : term)
            : node);

    private static Expr OfOrderOneHalf(Expr bessel) => Sqrt(2 / Pi) / Sqrt(bessel.Parts[1]) * bessel switch
    {
        Call(Head.BesselJ, [var order, var z]) => order == OneHalf ? Sin(z) : Cos(z),
        Call(Head.BesselY, [var order, var z]) => order == OneHalf ? -Cos(z) : Sin(z),
        Call(Head.BesselI, [var order, var z]) => (order == OneHalf ? Head.Sinh : Head.Cosh).Of(z),
        _ => Pi / 2 * Exp(-bessel.Parts[1]),
    };

    private static IEnumerable<Expr> OfErrorFunctions(Expr x) =>
        from node in x.Nodes().Distinct()
        where node is Call(Head.Erf, _)
        let complement = Head.Erfc.Of(node.Parts)
        from form in x.Contains(complement.Equals)
            ? [x.Replace(node, 1 - complement), x.Replace(complement, 1 - node)]
            : (Expr[])[x.Replace(node, 1 - complement)]
        select form;

    private static IEnumerable<Expr> OfIncompleteGammas(Expr x) => x.Calls(Head.LowerGamma) && x.Calls(Head.UpperGamma)
        ? [
            x.Rewrite(
                node => node is Call(Head.LowerGamma, [var a, _]) ? Gamma(a) - Head.UpperGamma.Of(node.Parts) : node)
        ]
        : [];

    private static IEnumerable<Expr> OfOrders(Expr x, Symbol variable)
    {
        var family = x.Nodes().Where(node => node
            is Call(
                Head.BesselJ or Head.BesselY or Head.BesselI or Head.BesselK or Head.UpperGamma or Head.LowerGamma
                    or Head.ExpInt,
                _)
            && node.Has(variable))
            .Distinct().Cast<Call>()
            .GroupBy(call =>
                (call.Function, Argument: call.Parts[1], Class: call.Parts[0] - Num(call.Parts[0].NumericTerm.Floor)))
            .Where(group => group.Count() > 1).MaxBy(group => group.Count());
        var orders =
            family?.Select(call => (call.Parts[0] - family.Key.Class).SmallInteger ?? int.MaxValue / 2).ToArray();
        if (family is null || orders!.Max() - orders!.Min() > LongestRange)
        {
            return [];
        }

        var (function, z, offset) = family.Key;
        return Enumerable.Range(orders!.Min() - 1, orders!.Max() - orders!.Min() + 2).Select(lowest =>
            x.Rewrite(node => family.Contains(node)
                ? Over(function, offset + lowest, (node.Parts[0] - offset).SmallInteger!.Value - lowest, z)
                : node))
            .Where(form => form != x && form != Undefined);
    }

    /// <summary>
    /// The function of the order basis + steps, through those of the orders basis and, for Bessel functions, basis + 1.
    /// </summary>
    public static Expr Over(Function function, Expr basis, int steps, Expr z)
    {
        Expr At(int k) => Over(function, basis, k, z);
        var (nu, up) = (basis + steps, steps > 0);
        var term = Pow(z, up ? nu - 1 : nu) * Exp(-z) * (function.Head == Head.UpperGamma ? 1 : -1);

        // DLMF 10.6.1 and 10.29.1: C(ν+1) = p·(2ν/z)·C(ν) + q·C(ν−1).
        var (p, q) = function.Head switch { Head.BesselI => (-1, 1), Head.BesselK => (1, 1), _ => (1, -1) };
        return function.Head switch
        {
            _ when steps == 0 => function.Of(nu, z),
            Head.UpperGamma or Head.LowerGamma => up ? (nu - 1) * At(steps - 1) + term : (At(steps + 1) - term) / nu,
            Head.ExpInt => up ? (Exp(-z) - z * At(steps - 1)) / (nu - 1) : (Exp(-z) - nu * At(steps + 1)) / z,
            _ when steps == 1 => function.Of(nu, z),
            _ => (up ? p * 2 * (nu - 1) / z * At(steps - 1) + q * At(steps - 2)
                : q * (At(steps + 2) - p * 2 * (nu + 1) / z * At(steps + 1))).Expand(),
        };
    }
}
