namespace Laplace.Symbolic.Algebra;

/// <summary>A quotient of coprime polynomials: the field in which coefficients with parameters are computed.</summary>
internal sealed class Fraction
{
    private Fraction(Polynomial numerator, Polynomial denominator) =>
        (Numerator, Denominator) = denominator.Sign < 0 ? (-numerator, -denominator) : (numerator, denominator);

    public Polynomial Numerator { get; }

    public Polynomial Denominator { get; }

    public bool IsZero => Numerator.IsZero;

    public bool IsOne => Numerator.IsOne && Denominator.IsOne;

    /// <exception cref="DivideByZeroException">The fraction is zero.</exception>
    public Fraction Inverse => IsZero ? throw new DivideByZeroException() : new(Denominator, Numerator);

    public static implicit operator Fraction(Polynomial value) => new(value, 1);

    public static implicit operator Fraction(int value) => new(value, 1);

    public static implicit operator Fraction(Rational value) => new(value.Numerator, value.Denominator);

    public static Fraction operator -(Fraction x) => new(-x.Numerator, x.Denominator);

    public static Fraction operator -(Fraction x, Fraction y) => x + -y;

    public static Fraction operator +(Fraction x, Fraction y)
    {
        if (x.IsZero || y.IsZero)
        {
            return x.IsZero ? y : x;
        }

        if (x.Denominator.IsOne && y.Denominator.IsOne)
        {
            return x.Numerator + y.Numerator;
        }

        // Only a factor that the denominators share can cancel (Henrici).
        var shared = PolynomialGcd.Of(x.Denominator, y.Denominator);
        var (left, right) = (x.Denominator.Over(shared)!, y.Denominator.Over(shared)!);
        var numerator = x.Numerator * right + y.Numerator * left;
        var common = PolynomialGcd.Of(numerator, shared);
        return numerator.IsZero ? 0 : new Fraction(numerator.Over(common)!, left * y.Denominator.Over(common)!);
    }

    public static Fraction operator *(Fraction x, Fraction y)
    {
        if (x.IsZero || y.IsZero)
        {
            return 0;
        }

        if (x.IsOne || y.IsOne)
        {
            return x.IsOne ? y : x;
        }

        var (first, second) =
            (PolynomialGcd.Of(x.Numerator, y.Denominator), PolynomialGcd.Of(y.Numerator, x.Denominator));
        return new(
            x.Numerator.Over(first)! * y.Numerator.Over(second)!,
            x.Denominator.Over(second)! * y.Denominator.Over(first)!);
    }

    public static Fraction operator /(Fraction x, Fraction y) => x * y.Inverse;

    /// <summary>
    /// The expression as a rational function of whatever in it is not a sum, a product or a whole power.
    /// </summary>
    public static Fraction Of(Expr x) => new Generators(x).Read(x);

    public Fraction Pow(int exponent) =>
        exponent < 0 ? Inverse.Pow(-exponent) : new(Numerator.Pow(exponent), Denominator.Pow(exponent));

    /// <summary>The numerator over the denominator, both multiplied out.</summary>
    public Expr ToExpr() => Numerator.ToExpr() / Denominator.ToExpr();
}
