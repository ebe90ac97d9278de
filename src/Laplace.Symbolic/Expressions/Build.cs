namespace Laplace.Symbolic.Expressions;

/// <summary>The vocabulary in which rules are written. Every file of the project imports it.</summary>
internal static class Build
{
    public static readonly Expr Zero = new Number(0),
        One = new Number(1),
        MinusOne = new Number(-1),
        OneHalf = new Number(Rational.Half);

    public static readonly Expr Pi = new Constant("pi"), E = new Constant("e"), I = new Constant("i"),
        EulerGamma = new Constant("eulergamma"), Infinity = new Constant("inf"), Undefined = new Constant("undefined");

    public static readonly Expr MinusInfinity = new Product([MinusOne, Infinity]);

    /// <summary>Time inside the engine.</summary>
    public static readonly Symbol T = new("t", Traits.Positive);

    /// <summary>
    /// The transform variable inside the engine. Formulas are derived for large real s, where the laws of powers hold,
    /// and extend to the half-plane by analytic continuation; the check at complex s confirms that the printed branches
    /// do.
    /// </summary>
    public static readonly Symbol S = new("s", Traits.Large);

    /// <summary>The two variables as users see them, with no traits.</summary>
    public static readonly Symbol PlainT = new("t"), PlainS = new("s");

    public static Expr Num(Rational value) =>
        value.IsZero ? Zero : value.IsOne ? One : value == -1 ? MinusOne : new Number(value);

    public static Expr Num(int numerator, int denominator) => Num((Rational)numerator / denominator);

    public static Expr Add(params ReadOnlySpan<Expr> terms) => Sums.Of(terms);

    public static Expr Add(IEnumerable<Expr> terms)
    {
        var all = Operands.Of(terms);
        return Sums.Of(all.Items);
    }

    public static Expr Mul(params ReadOnlySpan<Expr> factors) => Products.Of(factors);

    public static Expr Mul(IEnumerable<Expr> factors)
    {
        var all = Operands.Of(factors);
        return Products.Of(all.Items);
    }

    public static Expr Pow(Expr @base, Expr exponent) => Powers.Of(@base, exponent);

    public static Expr Sqrt(Expr x) => Pow(x, OneHalf);

    public static Expr Exp(Expr x) => Pow(E, x);

    public static Expr Log(Expr x) => Head.Log.Of(x);

    public static Expr Sin(Expr x) => Head.Sin.Of(x);

    public static Expr Cos(Expr x) => Head.Cos.Of(x);

    public static Expr Gamma(Expr x) => Head.Gamma.Of(x);

    /// <summary>1/Γ(x), which is zero at the poles.</summary>
    public static Expr OverGamma(Expr x) => x is Number({ IsInteger: true, Sign: <= 0 }) ? Zero : 1 / Gamma(x);

    /// <summary>The rising factorial x(x+1)…(x+n−1).</summary>
    public static Expr Rising(Expr x, int n) => Mul(Enumerable.Range(0, n).Select(k => x + k));

    public static Expr Factorial(int n) => Num(Rational.Factorial(n));

    public static Expr Heaviside(Expr x) => Head.Heaviside.Of(x);

    public static Expr Delta(Expr x, int order = 0) => Head.Delta.Of(x, order);

    public static Expr Greater(Expr left, Expr right) => new Relation(left, ">", right);

    public static Expr NonZero(Expr x) => new Relation(x, "!=", Zero);

    public static ListOf List(IEnumerable<Expr> items) => new([.. items]);
}
