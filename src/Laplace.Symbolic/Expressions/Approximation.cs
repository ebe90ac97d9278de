namespace Laplace.Symbolic.Expressions;

/// <summary>The numbers behind a formula, for choosing a form or an order. Answers use the Evaluation layer.</summary>
internal static class Approximation
{
    /// <summary>A value with no error estimate. NaN where a symbol has no value or a function no evaluator.</summary>
    public static Complex Approximate(this Expr x, IReadOnlyDictionary<Symbol, Expr>? values = null) => x switch
    {
        Number(var value) => value.ToDouble(),
        Constant(var name) => name switch
        {
            "pi" => Math.PI,
            "e" => Math.E,
            "i" => Complex.ImaginaryOne,
            "eulergamma" => MathNet.Numerics.Constants.EulerMascheroni,
            "inf" => double.PositiveInfinity,
            _ => Complex.NaN,
        },
        Symbol symbol => values?.GetValueOrDefault(symbol)?.Approximate() ?? Complex.NaN,
        Sum(var terms) => terms.Aggregate(Complex.Zero, (sum, term) => sum + term.Approximate(values)),
        Product(var factors) =>
            factors.Aggregate(Complex.One, (product, factor) => Times(product, factor.Approximate(values))),
        Power(Constant("e"), var exponent) => Elementary.Exp.Quick([exponent.Approximate(values)]),
        Power(var @base, var exponent) =>
            Elementary.Power.Quick([@base.Approximate(values), exponent.Approximate(values)]),
        Call { Function.Numeric: { } numeric } =>
            x.Parts.Select(part => part.Approximate(values)).ToArray() is var arguments
            && arguments.All(Complex.IsFinite)
            ? numeric.Quick(arguments)
            : Complex.NaN,
        _ => Complex.NaN,
    };

    public static Ball<TNumber> ToBall<TNumber>(this Rational x, int bits) where TNumber : struct, IComplex<TNumber>
    {
        var above = Whole<TNumber>(x.Numerator, bits);
        return x.IsInteger ? above
            : x.Denominator.IsPowerOfTwo ? above.Scale(1 - (int)x.Denominator.GetBitLength())
            : above / Whole<TNumber>(x.Denominator, bits);
    }

    public static Ball<TNumber> ToBall<TNumber>(this Constant x, int bits) where TNumber : struct, IComplex<TNumber> =>
        x.Name switch
        {
            "pi" => Whole<TNumber>(1, bits).Pi,
            "e" => BallMath<TNumber>.Exp(Whole<TNumber>(1, bits)),
            "i" => Whole<TNumber>(1, bits).TimesI(),
            "eulergamma" => Ball<TNumber>.Rounded(TNumber.From(Constants.EulerGamma(bits + 8), bits), default, 2),
            _ => Ball<TNumber>.Unknown,
        };

    private static Ball<TNumber> Whole<TNumber>(BigInteger n, int bits) where TNumber : struct, IComplex<TNumber> =>
        n.GetBitLength() <= HardwareComplex.Precision
            ? new(TNumber.From(new Complex((double)n, 0), bits), default)
            : Ball<TNumber>.From(BigFloat.Of(n, 0, (int)n.GetBitLength() + 1), bits);

    // Real factors are multiplied as such, so that an infinite one leaves no NaN in the imaginary part.
    private static Complex Times(Complex x, Complex y) =>
        x.Imaginary == 0 && y.Imaginary == 0 ? x.Real * y.Real : x * y;
}
