namespace Laplace.Symbolic;

/// <summary>A value in doubles with no error estimate, for deciding signs and orderings. Answers use the Evaluation layer.</summary>
internal static class Approximation
{
    /// <summary>NaN where a symbol has no value or a function no evaluator.</summary>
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
        Product(var factors) => factors.Aggregate(Complex.One, (product, factor) => Times(product, factor.Approximate(values))),
        Power(Constant("e"), var exponent) => Elementary.Exp.Quick([exponent.Approximate(values)]),
        Power(var @base, var exponent) => Elementary.Power.Quick([@base.Approximate(values), exponent.Approximate(values)]),
        Call { Function.Numeric: { } numeric } =>
            x.Parts.Select(part => part.Approximate(values)).ToArray() is var arguments && arguments.All(Complex.IsFinite)
            ? numeric.Quick(arguments)
            : Complex.NaN,
        _ => Complex.NaN,
    };

    // Real factors are multiplied as such, so that an infinite one leaves no NaN in the imaginary part.
    private static Complex Times(Complex x, Complex y) => x.Imaginary == 0 && y.Imaginary == 0 ? x.Real * y.Real : x * y;
}
