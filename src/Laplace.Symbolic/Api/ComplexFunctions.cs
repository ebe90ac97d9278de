namespace Laplace.Symbolic.Api;

/// <summary>The elementary functions in the complex plane, on the evaluator's branches.</summary>
internal sealed class ComplexFunctions : INumberFunctions<Complex>
{
    /// <summary>The runtime's arctangent is a difference of logarithms, which cancel for a smaller argument.</summary>
    private const double SmallestForLogarithms = 0.01;

    public Complex From(Complex z) => z;

    public Complex ToComplex(Complex x) => x;

    public Func<Complex, Complex> Exp(Operand<Complex> u) => z => Complex.Exp(u.At(z));

    public Func<Complex, Complex> Sqrt(Operand<Complex> u) => z => Complex.Sqrt(AboveCut(u.At(z)));

    public Func<Complex, Complex> Pow(Operand<Complex> u, Operand<Complex> exponent) =>
        z => Complex.Exp(exponent.At(z) * Complex.Log(AboveCut(u.At(z))));

    public Func<Complex, Complex>? Call(Head head, Operand<Complex>[] arguments) => arguments is not [var u]
        ? null
        : head switch
        {
            Head.Log => z => Complex.Log(AboveCut(u.At(z))),
            Head.Abs => z => u.At(z).Magnitude,
            Head.Sin => z => Complex.Sin(u.At(z)),
            Head.Cos => z => Complex.Cos(u.At(z)),
            Head.Tan => z => Complex.Tan(u.At(z)),
            Head.Cot => z => 1 / Complex.Tan(u.At(z)),
            Head.Sec => z => 1 / Complex.Cos(u.At(z)),
            Head.Csc => z => 1 / Complex.Sin(u.At(z)),
            Head.Sinh => z => Complex.Sinh(u.At(z)),
            Head.Cosh => z => Complex.Cosh(u.At(z)),
            Head.Tanh => z => Complex.Tanh(u.At(z)),
            Head.Coth => z => 1 / Complex.Tanh(u.At(z)),
            Head.Sech => z => 1 / Complex.Cosh(u.At(z)),
            Head.Csch => z => 1 / Complex.Sinh(u.At(z)),
            Head.Atan => z => Atan(u.At(z)),
            _ => null,
        };

    public Func<Complex, Complex> Careful(CarefulFormula formula) => formula.At;

    /// <summary>The negative axis belongs to the upper side, so an imaginary part of −0 becomes +0.</summary>
    private static Complex AboveCut(Complex z) => z.Imaginary == 0 ? new(z.Real, 0) : z;

    /// <summary>The cuts lie on the imaginary axis, where the evaluator chooses the side.</summary>
    private static Complex Atan(Complex z) =>
        Math.Abs(z.Real) > SmallestForLogarithms ? Complex.Atan(z) : Fn.Atan.Numeric!.Quick([z]);
}
