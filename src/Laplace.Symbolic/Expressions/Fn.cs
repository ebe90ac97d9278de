using static Laplace.Symbolic.Function;

namespace Laplace.Symbolic;

/// <summary>The elementary functions. exp and sqrt are powers, and have no entry.</summary>
internal static class Fn
{
    public static readonly Function Log = new("log", 1, Elementary.Log)
    {
        Aliases = "ln",
        Latex = @"\ln(#1)",
        Exact = x => ExactValues.Log(x[0]),
        Sign = RealOnPositives,
        Derivative = x => 1 / x[0],
    };

    public static readonly Function Abs = new("abs", 1, Elementary.Abs)
    {
        Latex = @"\left|#1\right|",
        Sympy = "Abs",
        Parity = Parity.Even,
        Exact = x => ExactValues.Abs(x[0]),
        Sign = x => Sign.Positive | (x[0].Sign & Sign.Zero),
        Derivative = x => SignalFn.Signum.Of(x[0]),
    };

    public static readonly Function Re = new("re", 1, Elementary.Re)
    {
        Aliases = "real realpart",
        Latex = @"\operatorname{Re}(#1)",
        Exact = x => x[0].IsReal ? x[0] : null,
        Sign = _ => Sign.Real,
    };

    public static readonly Function Im = new("im", 1, Elementary.Im)
    {
        Aliases = "imag imagpart",
        Latex = @"\operatorname{Im}(#1)",
        Exact = x => x[0].IsReal ? Zero : null,
        Sign = _ => Sign.Real,
    };

    public static readonly Function Sin = Circular("sin", Elementary.Sin, Parity.Odd, x => Build.Cos(x), x => ExactValues.Sine(x, 0));
    public static readonly Function Cos = Circular("cos", Elementary.Cos, Parity.Even, x => -Build.Sin(x), x => ExactValues.Sine(x, 1));
    public static readonly Function Tan = Circular("tan", Elementary.Tan, Parity.Odd, x => Pow(Build.Cos(x), -2), x =>
        Ratio(Build.Sin(x), Build.Cos(x)));
    public static readonly Function Cot = Circular("cot", Elementary.Cot, Parity.Odd,
        x => -Pow(Build.Sin(x), -2), x => Ratio(Build.Cos(x), Build.Sin(x)), "cotan");
    public static readonly Function Sec = Circular("sec", Elementary.Sec, Parity.Even, x => Build.Sin(x) * Pow(Build.Cos(x), -2), x =>
        Ratio(One, Build.Cos(x)));
    public static readonly Function Csc = Circular("csc", Elementary.Csc, Parity.Odd,
        x => -Build.Cos(x) * Pow(Build.Sin(x), -2), x => Ratio(One, Build.Sin(x)), "cosec");

    public static readonly Function Sinh = Hyperbolic("sinh", Elementary.Sinh, Parity.Odd, Zero, x => Cosh!.Of(x));
    public static readonly Function Cosh = Hyperbolic("cosh", Elementary.Cosh, Parity.Even, One, x => Sinh.Of(x));
    public static readonly Function Tanh = Hyperbolic("tanh", Elementary.Tanh, Parity.Odd, Zero, x => Pow(Cosh.Of(x), -2));
    public static readonly Function Coth = Hyperbolic("coth", Elementary.Coth, Parity.Odd, Undefined, x => -Pow(Sinh.Of(x), -2));
    public static readonly Function Sech = Hyperbolic("sech", Elementary.Sech, Parity.Even, One, x => -Sinh.Of(x) * Pow(Cosh.Of(x), -2));
    public static readonly Function Csch = Hyperbolic("csch", Elementary.Csch, Parity.Odd, Undefined, x =>
        -Cosh.Of(x) * Pow(Sinh.Of(x), -2));

    public static readonly Function Asin = Arc("sin", Elementary.Asin, Parity.Odd, x => 1 / Sqrt(1 - x * x), x =>
        ExactValues.Angle(x, Build.Sin));
    public static readonly Function Acos = Arc("cos", Elementary.Acos, Parity.None, x => -1 / Sqrt(1 - x * x), x =>
        ExactValues.Angle(x, Build.Cos));
    public static readonly Function Atan = Arc("tan", Elementary.Atan, Parity.Odd,
        x => 1 / (1 + x * x), x => ExactValues.Angle(x, y => Tan.Of(y)), KeepsSign);
    public static readonly Function Acot = Arc("cot", Elementary.Acot, Parity.None,
        x => -1 / (1 + x * x), x => ExactValues.Angle(x, y => Cot.Of(y)), RealOnReals);
    public static readonly Function Asinh = Arc("sinh", Elementary.Asinh, Parity.Odd, x => 1 / Sqrt(1 + x * x), _ => null, KeepsSign);
    public static readonly Function Acosh = Arc("cosh", Elementary.Acosh, Parity.None, x => 1 / (Sqrt(x - 1) * Sqrt(x + 1)), x => x.IsOne
        ? Zero
        : null);
    public static readonly Function Atanh = Arc("tanh", Elementary.Atanh, Parity.Odd, x => 1 / (1 - x * x), _ => null);
    public static readonly Function Acoth = Arc("coth", Elementary.Acoth, Parity.None, x => 1 / (1 - x * x), _ => null);

    public static readonly Function Atan2 = new("atan2", 2, Elementary.Atan2)
    {
        Aliases = "arctan2",
        Wolfram = "ArcTan[#2, #1]",
        Exact = x => x[1].IsPositive ? Atan.Of(x[0] / x[1]) : null,
        Sign = RealOnReals,
        DerivativeByFirst = x => x[1] / (x[0] * x[0] + x[1] * x[1]),
        Derivative = x => -x[0] / (x[0] * x[0] + x[1] * x[1]),
    };

    public static ImmutableArray<Function> All =>
        [Log, Abs, Re, Im, Sin, Cos, Tan, Cot, Sec, Csc, Sinh, Cosh, Tanh, Coth,
            Sech, Csch, Asin, Acos, Atan, Acot, Asinh, Acosh, Atanh, Acoth, Atan2];

    private static Function Circular(string name, NumericFunction numeric, Parity parity,
        Func<Expr, Expr> derivative, Func<Expr, Expr?> exact, string aliases = "") =>
        new(name, 1, numeric)
        {
            Aliases = aliases,
            Latex = $@"\{name}(#1)",
            Parity = parity,
            Exact = x => exact(x[0]),
            Sign = RealOnReals,
            Derivative = x => derivative(x[0]),
        };

    private static Function Hyperbolic(string name, NumericFunction numeric, Parity parity, Expr atZero, Func<Expr, Expr> derivative) =>
        new(name, 1, numeric)
        {
            Aliases = name switch { "coth" => "cotanh", "csch" => "cosech", _ => "" },
            Latex = name is "sech" or "csch" ? null : $@"\{name}(#1)",
            Parity = parity,
            Exact = x => x[0].IsZero ? atZero : null,
            Sign = x => parity == Parity.Even && x[0].IsReal ? Sign.Positive : KeepsSign(x),
            Derivative = x => derivative(x[0]),
        };

    private static Function Arc(
        string of, NumericFunction numeric, Parity parity, Func<Expr, Expr> derivative,
            Func<Expr, Expr?> exact, Func<ImmutableArray<Expr>, Sign>? sign = null) =>
        new("a" + of, 1, numeric)
        {
            Aliases = $"arc{of} ar{of}" + of switch { "cot" => " arccotan", "coth" => " arcotanh", _ => "" },
            Latex = of is "sin" or "cos" or "tan" ? $@"\arc{of}(#1)" : null,
            Wolfram = $"Arc{char.ToUpperInvariant(of[0])}{of[1..]}",
            Parity = parity,
            Exact = x => exact(x[0]),
            Sign = sign,
            Derivative = x => derivative(x[0]),
        };

    /// <summary>The quotient, where sine and cosine both have exact values.</summary>
    private static Expr? Ratio(Expr above, Expr below) => List([above, below]).Contains(x => x is Call) ? null : above / below;
}
