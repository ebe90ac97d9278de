namespace Laplace.Symbolic.Api;

/// <summary>The elementary functions on the real line.</summary>
internal sealed class RealFunctions : INumberFunctions<double>
{
    /// <summary>An imaginary part below this share of the real one is the rounding of a real value.</summary>
    private const double ImaginaryRounding = 1e-14;

    public static double RealOrNaN(Complex z) =>
        Math.Abs(z.Imaginary) <= ImaginaryRounding * Math.Abs(z.Real) ? z.Real : double.NaN;

    public double From(Complex z) => RealOrNaN(z);

    public Complex ToComplex(double x) => x;

    public Func<double, double> Exp(Operand<double> u) => x => Math.Exp(u.At(x));

    public Func<double, double> Sqrt(Operand<double> u) => x => Math.Sqrt(u.At(x));

    public Func<double, double> Pow(Operand<double> u, Operand<double> exponent) =>
        x => Math.Pow(u.At(x), exponent.At(x));

    public Func<double, double>? Call(Head head, Operand<double>[] arguments) => arguments switch
    {
        [var u] => Unary(head, u),
        [var u, var v] => Binary(head, u, v),
        _ => null,
    };

    public Func<double, double> Careful(CarefulFormula formula) => formula.Real;

    private static Func<double, double>? Unary(Head head, Operand<double> u) => head switch
    {
        Head.Log => x => Math.Log(u.At(x)),
        Head.Abs => x => Math.Abs(u.At(x)),
        Head.Sin => x => Math.Sin(u.At(x)),
        Head.Cos => x => Math.Cos(u.At(x)),
        Head.Tan => x => Math.Tan(u.At(x)),
        Head.Cot => x => 1 / Math.Tan(u.At(x)),
        Head.Sec => x => 1 / Math.Cos(u.At(x)),
        Head.Csc => x => 1 / Math.Sin(u.At(x)),
        Head.Sinh => x => Math.Sinh(u.At(x)),
        Head.Cosh => x => Math.Cosh(u.At(x)),
        Head.Tanh => x => Math.Tanh(u.At(x)),
        Head.Coth => x => 1 / Math.Tanh(u.At(x)),
        Head.Sech => x => 1 / Math.Cosh(u.At(x)),
        Head.Csch => x => 1 / Math.Sinh(u.At(x)),
        Head.Asin => x => Math.Asin(u.At(x)),
        Head.Acos => x => Math.Acos(u.At(x)),
        Head.Atan => x => Math.Atan(u.At(x)),
        Head.Asinh => x => Math.Asinh(u.At(x)),
        Head.Acosh => x => Math.Acosh(u.At(x)),
        Head.Atanh => x => Math.Atanh(u.At(x)),
        Head.Floor => x => Math.Floor(u.At(x)),
        Head.Ceiling => x => Math.Ceiling(u.At(x)),
        Head.Heaviside => x => u.At(x) switch { >= 0 => 1, < 0 => 0, _ => double.NaN },
        Head.Sign => x => u.At(x) switch { > 0 => 1, < 0 => -1, var zeroOrNaN => zeroOrNaN },
        _ => null,
    };

    private static Func<double, double>? Binary(Head head, Operand<double> u, Operand<double> v) => head switch
    {
        Head.Min => x => Math.Min(u.At(x), v.At(x)),
        Head.Max => x => Math.Max(u.At(x), v.At(x)),
        Head.Mod => x => Mod(u.At(x), v.At(x)),
        _ => null,
    };

    /// <summary>The remainder with the sign of the divisor.</summary>
    private static double Mod(double x, double y) => x - y * Math.Floor(x / y);
}
