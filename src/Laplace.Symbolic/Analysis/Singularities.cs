namespace Laplace.Symbolic;

/// <summary>Where a formula of a complex variable can fail to be analytic.</summary>
internal static class Singularities
{
    private static Interval RightHalfPlane => new(-Math.PI / 2, Math.PI / 2);

    /// <summary>The first part that is analytic nowhere, such as abs(s); null where there is none.</summary>
    public static Expr? NonAnalyticPart(Expr x, Symbol s) =>
        x.Nodes().Find(node => node is Call("abs" or "re" or "im" or "sign" or "floor" or "ceiling" or "mod", _) && node.Has(s));

    /// <summary>Whether each function with a branch cut takes a real line in s, so that all cuts lie on the real axis.</summary>
    public static bool BranchesOnRealAxisOnly(Expr x, Symbol s) => x.Nodes().Where(node => MayBranch(node, s)).All(node =>
        node is Power or Call("log" or "expint" or "Ei" or "lowergamma" or "uppergamma" or "besselk" or "besseli", _)
        && node.Parts.All(part => !part.Has(s)
            || (part.Monomial(s) is ({ IsReal: true }, Number({ Abs: var power })) && power <= 1)
            || part.Linear(s) is ({ IsReal: true }, { IsReal: true })));

    public static bool IsMeromorphic(Expr x, Symbol s) => !x.Contains(node => MayBranch(node, s));

    private static bool MayBranch(Expr node, Symbol s) => node switch
    {
        Power(var @base, var exponent) => !exponent.IsInteger && @base.Has(s),
        Call("sin" or "cos" or "tan" or "cot" or "sinh" or "cosh" or "tanh" or "coth" or "erf" or "erfc" or "erfi" or "gamma"
            or "digamma" or "polygamma" or "zeta" or "Si" or "Shi" or "fresnels" or "fresnelc" or "mittagleffler", _) => false,
        _ => node is Call && node.Has(s),
    };

    /// <summary>The parts at whose zeros the formula has its poles and branch points, if they can have any with Re s &gt; 0.</summary>
    public static IEnumerable<Expr> OnTheRight(Expr x, Symbol s) => x.Nodes()
        .Where(node => node.Has(s))
        .SelectMany(Causes)
        .SelectMany(cause => cause.Factors.Select(factor => factor.Base))
        .Where(cause => cause.Has(s) && !HasNoZeroOnTheRight(cause, s))
        .Distinct();

    private static Expr[] Causes(Expr x) => x switch
    {
        Power(var @base, var exponent) when exponent.SmallInteger is not > 0 => [@base],
        Call("tanh" or "sech", [var z]) => [Fn.Cosh.Of(z)],
        Call("coth" or "csch", [var z]) => [Fn.Sinh.Of(z)],
        Call("tan" or "sec", [var z]) => [Cos(z)],
        Call("cot" or "csc", [var z]) => [Sin(z)],
        Call("atan" or "acot" or "asinh", [var z]) => [1 + z * z],
        Call("asin" or "acos" or "acosh" or "atanh" or "acoth", [var z]) => [1 - z, 1 + z],
        Call("ellipk" or "ellipe" or "polylog", [.., var z]) => [1 - z],
        Call("hyper", [var a, var b, var z]) when a.Parts.Length > b.Parts.Length => [1 - z],
        Call("gamma" or "loggamma" or "digamma" or "polygamma", [.., var z]) => [z],
        Call("zeta", [var order, var z]) => [order - 1, z],
        Call("log" or "Ei" or "Ci" or "Chi" or "expint" or "uppergamma" or "lowergamma" or "hyperu" or "whittakerw"
            or "besselk" or "bessely" or "besselj" or "besseli", [.., var z]) => [z],
        _ => [],
    };

    /// <summary>K has no zero with Re z &gt; 0, and the zeros of I, sinh and cosh are imaginary (DLMF 10.42, 4.28).</summary>
    private static bool HasNoZeroOnTheRight(Expr x, Symbol s) => x switch
    {
        Call("gamma", _) => true,
        Call("sinh" or "cosh", [var z]) => IsRightward(z, s),
        Call("besselk", [{ IsReal: true }, var z]) => IsRightward(z, s),
        Call("besseli", [var order, var z]) when (order + 1).IsPositive => IsRightward(z, s),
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
        if (!x.Has(s)) return x.IsPositive ? new Interval(0, 0) : null;
        var parts = x is Sum or Product ? x.Parts.Select(part => Phase(part, s)).ToArray() : [];
        return x switch
        {
            Symbol => RightHalfPlane,
            _ when parts.Contains(null) => null,
            Product => parts.Aggregate((a, b) => a + b),
            Sum when parts.OfType<Interval>().Aggregate((a, b) => a.Hull(b)) is var hull && hull.High - hull.Low <= HalfTurn => hull,
            Power(var @base, { SymbolMask: 0, IsReal: true } exponent) when Phase(@base, s) is { Abs.High: <= HalfTurn } phase =>
                phase * exponent.Approximate().Real,
            Call("tanh" or "coth", [var z]) when IsRightward(z, s) => RightHalfPlane,
            _ => null,
        };
    }
}
