using static Laplace.Symbolic.Expressions.Function;

namespace Laplace.Symbolic.Expressions;

/// <summary>The elementary functions. exp and sqrt are powers, and have no entry.</summary>
internal static class Fn
{
    public static readonly Function Log = new(Head.Log, 1, Elementary.Log)
    {
        Aliases = "ln",
        Latex = @"\ln(#1)",
        Exact = x => ExactValues.Log(x[0]),
        Sign = RealOnPositives,
        Derivative = x => 1 / x[0],
    };

    public static readonly Function Abs = new(Head.Abs, 1, Elementary.Abs)
    {
        Latex = @"\left|#1\right|",
        Sympy = "Abs",
        Parity = Parity.Even,
        Exact = x => ExactValues.Abs(x[0]),
        Sign = x => Sign.Positive | (x[0].Sign & Sign.Zero),
        Derivative = x => Head.Sign.Of(x[0]),
    };

    public static readonly Function Re = new(Head.Re, 1, Elementary.Re)
    {
        Aliases = "real realpart",
        Latex = @"\operatorname{Re}(#1)",
        Exact = x => x[0].IsReal ? x[0] : x[0].HasI && (x[0] / I).IsReal ? Zero : null,
        Sign = _ => Sign.Real,
    };

    public static readonly Function Im = new(Head.Im, 1, Elementary.Im)
    {
        Aliases = "imag imagpart",
        Latex = @"\operatorname{Im}(#1)",
        Exact = x => x[0].IsReal ? Zero : null,
        Sign = _ => Sign.Real,
    };

    public static readonly Function Sin =
        Circular(Head.Sin, Elementary.Sin, Parity.Odd, x => Build.Cos(x), x => ExactValues.Sine(x, 0));
    public static readonly Function Cos =
        Circular(Head.Cos, Elementary.Cos, Parity.Even, x => -Build.Sin(x), x => ExactValues.Sine(x, 1));
    public static readonly Function Tan = Circular(
        Head.Tan,
        Elementary.Tan,
        Parity.Odd,
        x => Pow(Build.Cos(x), -2),
        x =>
            Ratio(Build.Sin(x), Build.Cos(x)));
    public static readonly Function Cot = Circular(Head.Cot, Elementary.Cot, Parity.Odd,
        x => -Pow(Build.Sin(x), -2), x => Ratio(Build.Cos(x), Build.Sin(x)), "cotan");
    public static readonly Function Sec = Circular(
        Head.Sec,
        Elementary.Sec,
        Parity.Even,
        x => Build.Sin(x) * Pow(Build.Cos(x), -2),
        x =>
            Ratio(One, Build.Cos(x)));
    public static readonly Function Csc = Circular(Head.Csc, Elementary.Csc, Parity.Odd,
        x => -Build.Cos(x) * Pow(Build.Sin(x), -2), x => Ratio(One, Build.Sin(x)), "cosec");

    public static readonly Function Sinh = Hyperbolic(Head.Sinh, Elementary.Sinh, Parity.Odd, Zero, x => Cosh!.Of(x));
    public static readonly Function Cosh = Hyperbolic(Head.Cosh, Elementary.Cosh, Parity.Even, One, x => Sinh.Of(x));
    public static readonly Function Tanh =
        Hyperbolic(Head.Tanh, Elementary.Tanh, Parity.Odd, Zero, x => Pow(Cosh.Of(x), -2));
    public static readonly Function Coth =
        Hyperbolic(Head.Coth, Elementary.Coth, Parity.Odd, Undefined, x => -Pow(Sinh.Of(x), -2));
    public static readonly Function Sech =
        Hyperbolic(Head.Sech, Elementary.Sech, Parity.Even, One, x => -Sinh.Of(x) * Pow(Cosh.Of(x), -2));
    public static readonly Function Csch = Hyperbolic(Head.Csch, Elementary.Csch, Parity.Odd, Undefined, x =>
        -Cosh.Of(x) * Pow(Sinh.Of(x), -2));

    public static readonly Function Asin = Arc(Head.Asin, Elementary.Asin, Parity.Odd, x => 1 / Sqrt(1 - x * x), x =>
        ExactValues.Angle(x, Build.Sin));
    public static readonly Function Acos = Arc(Head.Acos, Elementary.Acos, Parity.None, x => -1 / Sqrt(1 - x * x), x =>
        ExactValues.Angle(x, Build.Cos) ?? (ExactValues.Angle(-x, Build.Cos) is { } angle ? Pi - angle : null));
    public static readonly Function Atan = Arc(Head.Atan, Elementary.Atan, Parity.Odd,
        x => 1 / (1 + x * x), x => ExactValues.Angle(x, y => Tan.Of(y)), KeepsSign);
    public static readonly Function Acot = Arc(Head.Acot, Elementary.Acot, Parity.None,
        x => -1 / (1 + x * x), x => ExactValues.Angle(x, y => Cot.Of(y)), RealOnReals);
    public static readonly Function Asinh =
        Arc(Head.Asinh, Elementary.Asinh, Parity.Odd, x => 1 / Sqrt(1 + x * x), _ => null, KeepsSign);
    public static readonly Function Acosh = Arc(
        Head.Acosh,
        Elementary.Acosh,
        Parity.None,
        x => 1 / (Sqrt(x - 1) * Sqrt(x + 1)),
        x => x.IsOne
            ? Zero
            : null);
    public static readonly Function Atanh =
        Arc(Head.Atanh, Elementary.Atanh, Parity.Odd, x => 1 / (1 - x * x), _ => null);
    public static readonly Function Acoth =
        Arc(Head.Acoth, Elementary.Acoth, Parity.None, x => 1 / (1 - x * x), _ => null);

    public static readonly Function Atan2 = new(Head.Atan2, 2, Elementary.Atan2)
    {
        Aliases = "arctan2",
        Wolfram = "ArcTan[#2, #1]",
        Exact = x => x[1].IsPositive ? Atan.Of(x[0] / x[1]) : null,
        Sign = RealOnReals,
        DerivativeBySecond = x => x[1] / (x[0] * x[0] + x[1] * x[1]),
        Derivative = x => -x[0] / (x[0] * x[0] + x[1] * x[1]),
    };

    public static ImmutableArray<Function> All =>
        [Log, Abs, Re, Im, Sin, Cos, Tan, Cot, Sec, Csc, Sinh, Cosh, Tanh, Coth,
            Sech, Csch, Asin, Acos, Atan, Acot, Asinh, Acosh, Atanh, Acoth, Atan2];

    private static Function Circular(Head head, NumericFunction numeric, Parity parity,
        Func<Expr, Expr> derivative, Func<Expr, Expr?> exact, string aliases = "") =>
        new(head, 1, numeric)
        {
            Aliases = aliases,
            Latex = $@"\{head.Name}(#1)",
            Parity = parity,
            Exact = x => exact(x[0]),
            Sign = RealOnReals,
            Derivative = x => derivative(x[0]),
        };

    private static Function Hyperbolic(
        Head head, NumericFunction numeric, Parity parity, Expr atZero, Func<Expr, Expr> derivative) =>
            new(head, 1, numeric)
            {
                Aliases = head switch { Head.Coth => "cotanh", Head.Csch => "cosech", _ => "" },
                Latex = head is Head.Sech or Head.Csch ? null : $@"\{head.Name}(#1)",
                Parity = parity,
                Exact = x => x[0].IsZero ? atZero : null,
                Sign = x => parity == Parity.Even && x[0].IsReal ? Sign.Positive : KeepsSign(x),
                Derivative = x => derivative(x[0]),
            };

    private static Function Arc(
        Head head, NumericFunction numeric, Parity parity, Func<Expr, Expr> derivative,
            Func<Expr, Expr?> exact, Func<ImmutableArray<Expr>, Sign>? sign = null) =>
        new(head, 1, numeric)
        {
            Aliases = $"arc{head.Name[1..]} ar{head.Name[1..]}"
                + head switch { Head.Acot => " arccotan", Head.Acoth => " arcotanh", _ => "" },
            Latex = head is Head.Asin or Head.Acos or Head.Atan ? $@"\arc{head.Name[1..]}(#1)" : null,
            Wolfram = $"Arc{char.ToUpperInvariant(head.Name[1])}{head.Name[2..]}",
            Parity = parity,
            Exact = x => exact(x[0]),
            Sign = sign,
            Derivative = x => derivative(x[0]),
        };

    /// <summary>The quotient, where sine and cosine both have exact values.</summary>
    private static Expr? Ratio(Expr above, Expr below) =>
        List([above, below]).Contains(x => x is Call) ? null : above / below;
}
