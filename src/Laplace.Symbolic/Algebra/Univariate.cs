namespace Laplace.Symbolic.Algebra;

/// <summary>A polynomial in one variable over the field of the parameters, from the constant term up.</summary>
internal sealed class Univariate
{
    public Univariate(IEnumerable<Fraction> coefficients)
        : this(coefficients.ToArray().AsSpan())
    {
    }

    public Univariate(params ReadOnlySpan<Fraction> coefficients)
    {
        while (coefficients is [.. var lower, { IsZero: true }])
        {
            coefficients = lower;
        }

        Coefficients = [.. coefficients];
    }

    public ImmutableArray<Fraction> Coefficients { get; }

    /// <summary>−1 for zero.</summary>
    public int Degree => Coefficients.Length - 1;

    public Fraction Leading => Coefficients[^1];

    public Fraction this[int power] => power <= Degree ? Coefficients[power] : 0;

    public static Univariate operator +(Univariate x, Univariate y)
    {
        var sum = new Fraction[Math.Max(x.Degree, y.Degree) + 1];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = x[k] + y[k];
        }

        return new(sum.AsSpan());
    }

    public static Univariate operator -(Univariate x, Univariate y) => x + y * -1;

    public static Univariate operator *(Univariate x, Fraction factor) =>
        factor.IsOne ? x : new(ImmutableArray.CreateRange(x.Coefficients, static (c, by) => c * by, factor).AsSpan());

    public static Univariate operator *(Univariate x, Univariate y)
    {
        var product = new Fraction[Math.Max(x.Degree + y.Degree + 1, 0)];
        for (var n = 0; n < product.Length; n++)
        {
            Budget.Check();
            product[n] = 0;
            for (var k = Math.Max(0, n - y.Degree); k <= Math.Min(n, x.Degree); k++)
            {
                product[n] += x[k] * y[n - k];
            }
        }

        return new(product.AsSpan());
    }

    public static Univariate operator /(Univariate x, Univariate y) => x.DivRem(y).Quotient;

    public static Univariate operator %(Univariate x, Univariate y) => x.DivRem(y).Remainder;

    public static Univariate Of(Polynomial polynomial, Expr variable) =>
        new(polynomial.In(variable).Select(c => (Fraction)c));

    public (Univariate Quotient, Univariate Remainder) DivRem(Univariate divisor)
    {
        if (Degree < divisor.Degree)
        {
            return (new(), this);
        }

        var (rest, quotient) = (Coefficients.AsSpan().ToArray(), new Fraction[Degree - divisor.Degree + 1]);
        for (var k = quotient.Length - 1; k >= 0; k--)
        {
            Budget.Check();
            quotient[k] = rest[k + divisor.Degree] / divisor.Leading;
            for (var j = 0; j < divisor.Degree; j++)
            {
                rest[k + j] -= quotient[k] * divisor[j];
            }
        }

        return (new(quotient.AsSpan()), new(rest.AsSpan(0, divisor.Degree)));
    }

    /// <summary>The inverse modulo a coprime polynomial, by Euclid's algorithm with monic remainders.</summary>
    /// <exception cref="DivideByZeroException">The two share a root.</exception>
    public Univariate InverseMod(Univariate modulus)
    {
        var (r0, r1, u0, u1) = (modulus, this % modulus, new Univariate(), new Univariate(1));
        while (r1.Degree > 0)
        {
            (r1, u1) = (r1 * r1.Leading.Inverse, u1 * r1.Leading.Inverse);
            var (quotient, remainder) = r0.DivRem(r1);
            (r0, r1, u0, u1) = (r1, remainder, u1, u0 - quotient * u1);
        }

        return u1 * r1[0].Inverse;
    }

    public Univariate Derivative() => new(Coefficients.Select((c, k) => c * k).Skip(1));

    /// <summary>p(x + shift).</summary>
    public Univariate Shifted(Fraction shift) =>
        Coefficients.Reverse()
            .Aggregate(new Univariate(), (sum, c) => sum * new Univariate(shift, 1) + new Univariate(c));

    public Expr ToExpr(Expr variable) => Add(Coefficients.Select((c, k) => c.ToExpr() * Pow(variable, k)));
}
