namespace Laplace.Symbolic.Analysis;

/// <summary>Where a formula of a complex variable can fail to be analytic.</summary>
internal static class Singularities
{
    private static Interval RightHalfPlane => new(-Math.PI / 2, Math.PI / 2);

    /// <summary>The first part that is analytic nowhere, such as abs(s); null where there is none.</summary>
    public static Expr? NonAnalyticPart(Expr x, Symbol s) =>
        x.Nodes()
            .Find(node =>
                node is Call(Head.Abs or Head.Re or Head.Im or Head.Sign or Head.Floor or Head.Ceiling or Head.Mod, _)
                && node.Has(s));

    /// <summary>
    /// Whether each function with a branch cut takes a real line in s, so that all cuts lie on the real axis.
    /// </summary>
    public static bool BranchesOnRealAxisOnly(Expr x, Symbol s) =>
        x.Nodes().Where(node => MayBranch(node, s)).All(node =>
            node is Power
                or Call(
                    Head.Log or Head.ExpInt or Head.Ei or Head.LowerGamma or Head.UpperGamma or Head.BesselK
                        or Head.BesselI,
                    _)
            && node.Parts.All(part => !part.Has(s)
                || (part.Monomial(s) is ({ IsReal: true }, Number({ Abs: var power })) && power <= 1)
                || part.Linear(s) is ({ IsReal: true }, { IsReal: true })));

    public static bool IsMeromorphic(Expr x, Symbol s) => !x.Contains(node => MayBranch(node, s));

    private static bool MayBranch(Expr node, Symbol s) => node switch
    {
        Power(var @base, var exponent) => !exponent.IsInteger && @base.Has(s),
        Call(
            Head.Sin or Head.Cos or Head.Tan or Head.Cot or Head.Sinh or Head.Cosh or Head.Tanh or Head.Coth or Head.Erf
                or Head.Erfc or Head.Erfi or Head.Gamma
                or Head.Digamma or Head.Polygamma or Head.Zeta or Head.Si or Head.Shi or Head.FresnelS or Head.FresnelC
                or Head.MittagLeffler,
            _) => false,
        _ => node is Call && node.Has(s),
    };

    /// <summary>
    /// The parts at whose zeros the formula has its poles and branch points, if they can have any with Re s &gt; 0.
    /// </summary>
    public static IEnumerable<Expr> OnTheRight(Expr x, Symbol s) => x.Nodes()
        .Where(node => node.Has(s))
        .SelectMany(Causes)
        .SelectMany(cause => cause.Factors.Select(factor => factor.Base))
        .Where(cause => cause.Has(s) && !HasNoZeroOnTheRight(cause, s))
        .Distinct();

    private static Expr[] Causes(Expr x) => x switch
    {
        Power(var @base, var exponent) when exponent.SmallInteger is not > 0 => [@base],
        Call(Head.Tanh or Head.Sech, [var z]) => [Head.Cosh.Of(z)],
        Call(Head.Coth or Head.Csch, [var z]) => [Head.Sinh.Of(z)],
        Call(Head.Tan or Head.Sec, [var z]) => [Cos(z)],
        Call(Head.Cot or Head.Csc, [var z]) => [Sin(z)],
        Call(Head.Atan or Head.Acot or Head.Asinh, [var z]) => [1 + z * z],
        Call(Head.Asin or Head.Acos or Head.Acosh or Head.Atanh or Head.Acoth, [var z]) => [1 - z, 1 + z],
        Call(Head.EllipK or Head.EllipE or Head.Polylog, [.., var z]) => [1 - z],
        Call(Head.Hyper, [var a, var b, var z]) when a.Parts.Length > b.Parts.Length => [1 - z],
        Call(Head.Gamma or Head.LogGamma or Head.Digamma or Head.Polygamma, [.., var z]) => [z],
        Call(Head.Zeta, [var order, var z]) => [order - 1, z],
        Call(
            Head.Log or Head.Ei or Head.Ci or Head.Chi or Head.ExpInt or Head.UpperGamma or Head.LowerGamma
                or Head.HyperU or Head.WhittakerW
                or Head.BesselK or Head.BesselY or Head.BesselJ or Head.BesselI,
            [.., var z]) => [z],
        _ => [],
    };

    /// <summary>
    /// K has no zero with Re z &gt; 0, and the zeros of I, sinh and cosh are imaginary (DLMF 10.42, 4.28).
    /// </summary>
    private static bool HasNoZeroOnTheRight(Expr x, Symbol s) => x switch
    {
        Call(Head.Gamma, _) => true,
        Call(Head.Sinh or Head.Cosh, [var z]) => IsRightward(z, s),
        Call(Head.BesselK, [{ IsReal: true }, var z]) => IsRightward(z, s),
        Call(Head.BesselI, [var order, var z]) when (order + 1).IsPositive => IsRightward(z, s),
        _ => Phase(x, s) is not null || Phase(-x, s) is not null,
    };

    private static bool IsRightward(Expr z, Symbol s) => Phase(z, s)?.Abs.High <= Math.PI / 2 + 1e-9;

    /// <summary>
    /// A range of the phase for Re s &gt; 0, where x is then never zero; null where none is known.
    /// Terms within one half-plane cannot cancel.
    /// </summary>
    private static Interval? Phase(Expr x, Symbol s)
    {
        const double HalfTurn = Math.PI + 1e-9;
        if (!x.Has(s))
        {
            return x.IsPositive ? new Interval(0, 0) : null;
        }

        var parts = x is Sum or Product ? x.Parts.Select(part => Phase(part, s)).ToArray() : [];
        return x switch
        {
            Symbol => RightHalfPlane,
            _ when parts.Contains(null) => null,
            Product => parts.Aggregate((a, b) => a + b),
            Sum when parts.OfType<Interval>().Aggregate((a, b) => a.Hull(b)) is var hull
                && hull.High - hull.Low <= HalfTurn => hull,
            Power(var @base, { SymbolMask: 0, IsReal: true } exponent)
                when Phase(@base, s) is { Abs.High: <= HalfTurn } phase =>
                phase * exponent.Approximate().Real,
            Call(Head.Tanh or Head.Coth, [var z]) when IsRightward(z, s) => RightHalfPlane,
            _ => null,
        };
    }
}
