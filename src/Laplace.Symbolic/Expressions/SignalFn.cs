using static Laplace.Symbolic.Expressions.Function;

namespace Laplace.Symbolic.Expressions;

/// <summary>Functions that jump or switch, and the operators that are written as functions.</summary>
internal static class SignalFn
{
    /// <summary>The unit step, which is 1 at 0.</summary>
    public static readonly Function Heaviside = new(Head.Heaviside, 1, Elementary.Heaviside)
    {
        Aliases = "UnitStep unit_step step HeavisideTheta hstep",
        Latex = "u(#1)",
        Sympy = "Heaviside(#1, 1)",
        Wolfram = "UnitStep",
        Exact = x => x[0].IsNonNegative ? One : x[0].IsNegative ? Zero : null,
        Sign = _ => Sign.NonNegative,

    };

    /// <summary>delta(x, n), the nth derivative of the impulse.</summary>
    public static readonly Function Delta = new(Head.Delta, 2, null)
    {
        Optional = (1, 0),
        Variable = 0,
        Aliases = "dirac DiracDelta dirac_delta impulse",
        Latex = @"\delta^{(#2)}(#1) ; \delta(#1)",
        Sympy = "DiracDelta",
        Wolfram = "Derivative[#2][DiracDelta][#1] ; DiracDelta",
        Exact = x => x[0].SymbolMask == 0 && (x[0].IsPositive || x[0].IsNegative) ? Zero : null,
        Derivative = x => Delta!.Of(x[0], x[1] + 1),
    };

    public static readonly Function Signum = new(Head.Sign, 1, Elementary.Sign)
    {
        Aliases = "sgn signum",
        Latex = @"\operatorname{sgn}(#1)",
        Parity = Parity.Odd,
        Exact = x => x[0].IsPositive ? One : x[0].IsNegative ? MinusOne : null,
        Sign = KeepsSign,
        Steps = x => 2 * Build.Heaviside(x[0]) - 1,
    };

    public static readonly Function Floor = new(Head.Floor, 1, Elementary.Floor)
    {
        Latex = @"\left\lfloor #1\right\rfloor",
        Exact = x => ExactValues.Floor(x[0]),
        Sign = x => x[0].IsNonNegative ? Sign.NonNegative : RealOnReals(x),
    };

    public static readonly Function Ceiling = new(Head.Ceiling, 1, Elementary.Ceiling)
    {
        Aliases = "ceil",
        Latex = @"\left\lceil #1\right\rceil",
        Exact = x =>
            x[0].SymbolMask == 0 || x[0].IsInteger ? ExactValues.Floor(-x[0]) is { } floor ? -floor : null : null,
        Sign = RealOnReals,
        Steps = x => -Floor.Of(-x[0]),
    };

    public static readonly Function Mod = new(Head.Mod, 2, Elementary.Mod)
    {
        Variable = 0,
        Sympy = "Mod",
        Exact = x =>
            x[1].IsZero ? Undefined : x[0] / x[1] is { SymbolMask: 0 } ratio && ExactValues.Floor(ratio) is Number floor
                ? x[0] - x[1] * floor
                : null,
        Sign = x => x[0].IsReal && x[1].IsPositive ? Sign.NonNegative : RealOnReals(x),
        Steps = x => x[0] - x[1] * Floor.Of(x[0] / x[1]),
    };

    public static readonly Function Min = Extreme(Head.Min, Elementary.Min, "Min", -1);

    public static readonly Function Max = Extreme(Head.Max, Elementary.Max, "Max", 1);

    /// <summary>piecewise(value, condition, …, otherwise); without the last it is zero otherwise.</summary>
    public static readonly Function Piecewise = new(Head.Piecewise, Variadic, null)
    {
        Exact = ExactValues.Piecewise,
        Sign = x => RealOnReals([.. x.Where((_, k) => k % 2 == 0)]),
        Steps = StepsOfPiecewise,
    };

    /// <summary>sum(term, index, first, last).</summary>
    public static readonly Function Sum = new(Head.Sum, 4, null)
    {
        Scope = 2,
        Latex = @"\sum_{#2=#3}^{#4} #1",
        Sympy = "Sum(#1, (#2, #3, #4))",
        Wolfram = "Sum[#1, {#2, #3, #4}]",
        Exact = x => x[0].IsZero ? Zero : null,
    };

    /// <summary>integral(integrand, variable, from, to).</summary>
    public static readonly Function Integral = new(Head.Integral, 4, null)
    {
        Scope = 2,
        Aliases = "integrate int",
        Latex = @"\int_{#3}^{#4} #1 \,d#2",
        Sympy = "Integral(#1, (#2, #3, #4))",
        Wolfram = "Integrate[#1, {#2, #3, #4}]",
        Exact = x => x[0].IsZero || x[2] == x[3] ? Zero : null,
    };

    /// <summary>diff(f, variable, order): a derivative that is left unevaluated.</summary>
    public static readonly Function Diff = new(Head.Diff, 3, null)
    {
        Optional = (2, 1),
        Aliases = "derivative",
        Latex = @"\frac{d^{#3}}{d#2^{#3}}\left(#1\right) ; \frac{d}{d#2}\left(#1\right)",
        Sympy = "Derivative(#1, (#2, #3))",
        Wolfram = "D[#1, {#2, #3}]",
    };

    /// <summary>caputo(f, order): the Caputo derivative by time.</summary>
    public static readonly Function Caputo =
        new(Head.Caputo, 2, null) { Latex = @"{}^{C}\!D^{#2} #1", Wolfram = "CaputoD[#1, {t, #2}]" };

    /// <summary>integer(n): the condition that n is whole.</summary>
    public static readonly Function Integer = new(Head.Integer, 1, null)
    {
        Latex = @"#1 \in \mathbb{Z}",
        Sympy = "Eq(#1, floor(#1))",
        Wolfram = "Element[#1, Integers]",
    };

    public static ImmutableArray<Function> All =>
        [Heaviside, Delta, Signum, Floor, Ceiling, Mod, Min, Max, Piecewise, Sum, Integral, Diff, Caputo, Integer];

    /// <summary>The larger or smaller of two; more arguments are nested.</summary>
    private static Function Extreme(Head head, NumericFunction numeric, string capital, int direction) =>
        new(head, 2, numeric)
        {
            Latex = $@"\{head.Name}(#1, #2)",
            Sympy = capital,
            Exact = x => x[0] == direction * Infinity || x[1] == -direction * Infinity ? x[0]
                : x[0].IsInfinite || x[1].IsInfinite ? x[1]
                : (direction * (x[0] - x[1])).IsNonNegative ? x[0]
                : (direction * (x[1] - x[0])).IsNonNegative ? x[1]
                : null,
            Sign = x => RealOnReals(x) == Sign.Real ? x[0].Sign | x[1].Sign : Sign.Any,
            Steps = x => x[1] + (x[0] - x[1]) * Build.Heaviside(direction * (x[0] - x[1])),
        };

    private static Expr StepsOfPiecewise(ImmutableArray<Expr> x) => x switch
    {
        [] => Zero,
        [var otherwise] => otherwise,
        _ => Indicator(x[1]) * x[0] + (1 - Indicator(x[1])) * StepsOfPiecewise(x[2..]),
    };

    private static Expr Indicator(Expr condition) => condition switch
    {
        Relation(_, "==", _) => Zero,
        Relation(_, "!=", _) => One,
        Relation relation => Build.Heaviside(relation.Margin),
        _ => Undefined,
    };
}
