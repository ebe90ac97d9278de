namespace Laplace.Symbolic.Analysis;

/// <summary>Where a formula of a complex variable can fail to be analytic.</summary>
internal static class Singularities
{
    // The ranges of phases are open, so one that ends on a limit passes. This covers its outward rounding.
    private const double PhaseSlack = 1e-9;

    private static Interval RightHalfPlane => new(-Math.PI / 2, Math.PI / 2);

    /// <summary>The first part that is analytic nowhere, such as abs(s); null where there is none.</summary>
    public static Expr? NonAnalyticPart(Expr x, Symbol s) => x.Nodes().Find(node => node.Has(s)
        && node is Call(Head.Abs or Head.Re or Head.Im or Head.Sign or Head.Floor or Head.Ceiling or Head.Mod, _));

    /// <summary>
    /// Whether each function with a branch cut takes a real line in s, so that all cuts lie on the real axis.
    /// </summary>
    public static bool BranchesOnRealAxisOnly(Expr x, Symbol s)
    {
        static bool HasRealCut(Expr node) => node is Power
            or Call(Head.Log or Head.ExpInt or Head.Ei or Head.LowerGamma or Head.UpperGamma, _)
            or Call(Head.BesselK or Head.BesselI, _);
        bool IsRealOnAxisOnly(Expr part) => !part.Has(s)
            || (part.Monomial(s) is ({ IsReal: true }, Number({ Abs: var power })) && power <= 1)
            || part.Linear(s) is ({ IsReal: true }, { IsReal: true });
        return x.Nodes()
            .Where(node => MayBranch(node, s))
            .All(node => HasRealCut(node) && node.Parts.All(IsRealOnAxisOnly));
    }

    /// <summary>Whether enclosures rule out every pole, branch point and cut within a box.</summary>
    public static bool IsAnalyticIn(Expr x, Symbol s, Enclosure box)
    {
        var ranges = new Ranges(s);
        bool IsAvoided(SingularPoint point)
        {
            var range = ranges.Of(point.Value, box);
            var isOffNegativeAxis = range.Re.Low > 0 || !range.Im.ContainsZero;
            return point is { Set: SingularSet.Zero, HasCut: false } ? !range.MayBeZero : isOffNegativeAxis;
        }

        return !x.Calls(Head.Sum, Head.Integral, Head.Diff) && SingularPoint.In(x, s).All(IsAvoided);
    }

    public static bool IsMeromorphic(Expr x, Symbol s) => !x.Contains(node => MayBranch(node, s));

    private static bool MayBranch(Expr node, Symbol s) => node switch
    {
        Power(var @base, var exponent) => !exponent.IsInteger && @base.Has(s),
        Call(Head.Sin or Head.Cos or Head.Tan or Head.Cot, _) => false,
        Call(Head.Sinh or Head.Cosh or Head.Tanh or Head.Coth, _) => false,
        Call(Head.Gamma or Head.Digamma or Head.Polygamma or Head.Zeta or Head.MittagLeffler, _) => false,
        Call(Head.Erf or Head.Erfc or Head.Erfi or Head.Si or Head.Shi or Head.FresnelS or Head.FresnelC, _) => false,
        _ => node is Call && node.Has(s),
    };

    /// <summary>
    /// The parts at whose zeros the formula has its poles and branch points, if they can have any with Re s &gt; 0.
    /// </summary>
    public static IEnumerable<Expr> OnTheRight(Expr x, Symbol s) => SingularPoint.In(x, s)
        .SelectMany(point => point.Value.Factors.Select(factor => factor.Base))
        .Where(cause => cause.Has(s) && !HasNoZeroOnTheRight(cause, s))
        .Distinct();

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

    private static bool IsRightward(Expr z, Symbol s) => Phase(z, s)?.Abs.High <= Math.PI / 2 + PhaseSlack;

    /// <summary>
    /// A range of the phase for Re s &gt; 0, where x is then never zero; null where none is known.
    /// Terms within one half-plane cannot cancel.
    /// </summary>
    private static Interval? Phase(Expr x, Symbol s)
    {
        const double HalfTurn = Math.PI + PhaseSlack;
        static Interval? WithinHalfTurn(Interval phase) => phase.High - phase.Low <= HalfTurn ? phase : null;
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
            Sum => WithinHalfTurn(parts.OfType<Interval>().Aggregate((a, b) => a.Hull(b))),
            Power(var @base, { SymbolMask: 0, IsReal: true } exponent)
                when Phase(@base, s) is { Abs.High: <= HalfTurn } phase =>
                phase * exponent.Approximate().Real,
            Call(Head.Tanh or Head.Coth, [var z]) when IsRightward(z, s) => RightHalfPlane,
            _ => null,
        };
    }
}
