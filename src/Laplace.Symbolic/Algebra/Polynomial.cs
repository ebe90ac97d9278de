namespace Laplace.Symbolic.Algebra;

/// <summary>
/// A polynomial over the integers in any number of variables, which may be any expressions. It is an integer, or a
/// dense list of coefficients in its leading variable, each a polynomial in the later ones.
/// </summary>
internal sealed class Polynomial
{
    /// <summary>Dense arithmetic beyond this degree is too slow to be of use.</summary>
    public const int HighestDegree = 1000;

    private Polynomial(BigInteger value) => (Value, Coefficients) = (value, []);

    private Polynomial(Expr variable, ImmutableArray<Polynomial> coefficients) =>
        (Variable, Coefficients) = (variable, coefficients);

    /// <summary>Null for an integer.</summary>
    public Expr? Variable { get; }

    /// <summary>From the constant term up. The last is not zero.</summary>
    public ImmutableArray<Polynomial> Coefficients { get; }

    public BigInteger Value { get; }

    public bool IsZero => Variable is null && Value.IsZero;

    public bool IsOne => Variable is null && Value.IsOne;

    public int Degree => Math.Max(Coefficients.Length - 1, 0);

    public int Sign => Variable is null ? Value.Sign : Coefficients[^1].Sign;

    /// <summary>The largest coefficient in size.</summary>
    public BigInteger Height => Variable is null ? BigInteger.Abs(Value) : Coefficients.Max(c => c.Height);

    public BigInteger IntegerContent => Variable is null
        ? BigInteger.Abs(Value)
        : Coefficients.Aggregate(
            BigInteger.Zero, (gcd, c) => gcd.IsOne ? gcd : BigInteger.GreatestCommonDivisor(gcd, c.IntegerContent));

    public IEnumerable<Expr> Variables =>
        Variable is null ? [] : Coefficients.SelectMany(c => c.Variables).Prepend(Variable).Distinct();

    public static implicit operator Polynomial(BigInteger value) => new(value);

    public static implicit operator Polynomial(int value) => new(value);

    public static Polynomial operator -(Polynomial x) => x.Map(c => -c);

    public static Polynomial operator -(Polynomial x, Polynomial y) => x + -y;

    public static Polynomial operator +(Polynomial x, Polynomial y) => Precedence(x, y) switch
    {
        _ when x.IsZero || y.IsZero => x.IsZero ? y : x,
        > 0 => y + x,
        < 0 => new(x.Variable!, x.Coefficients.SetItem(0, x.Coefficients[0] + y)),
        _ when x.Variable is null => x.Value + y.Value,
        _ => Of(x.Variable, [.. Enumerable.Range(0, Math.Max(x.Degree, y.Degree) + 1).Select(k => x.At(k) + y.At(k))]),
    };

    public static Polynomial operator *(Polynomial x, Polynomial y) => Precedence(x, y) switch
    {
        _ when x.IsZero || y.IsOne => x,
        _ when y.IsZero || x.IsOne => y,
        > 0 => y * x,
        < 0 => new(x.Variable!, ImmutableArray.CreateRange(x.Coefficients, c => c * y)),
        _ when x.Variable is null => x.Value * y.Value,
        _ => Convolve(x, y),
    };

    /// <summary>Σ cₖ·variable^k, where the coefficients contain only later variables.</summary>
    public static Polynomial Of(Expr variable, ReadOnlySpan<Polynomial> coefficients) => coefficients switch
    {
        [] => 0,
        [var only] => only,
        [.. var rest, { IsZero: true }] => Of(variable, rest[..(rest.Length - CountTrailingZeros(rest))]),
        _ => new(variable, [.. coefficients]),
    };

    public static Polynomial Of(Expr variable) => new(variable, [0, 1]);

    /// <summary>Negative where x has the earlier variable, zero where both have the same.</summary>
    public static int Precedence(Polynomial x, Polynomial y) =>
        x.Variable is null ? (y.Variable is null ? 0 : 1)
        : y.Variable is null ? -1
        : Order.Compare(x.Variable, y.Variable);

    public Polynomial Pow(int exponent) => exponent == 0 ? 1 : exponent % 2 == 1
        ? this * Pow(exponent - 1)
        : (this * this).Pow(exponent / 2);

    /// <summary>The quotient, or null where the division leaves a remainder.</summary>
    public Polynomial? Over(Polynomial divisor)
    {
        var precedence = Precedence(this, divisor);
        if (IsZero || divisor.IsOne || precedence > 0 || Variable is null)
        {
            return IsZero || divisor.IsOne ? this
                : precedence == 0 && BigInteger.DivRem(Value, divisor.Value) is (var whole, { IsZero: true })
                    ? new Polynomial(whole) : null;
        }

        ImmutableArray<Polynomial> below = precedence < 0 ? [divisor] : divisor.Coefficients;
        var (rest, quotient) =
            (Coefficients.ToArray(), new Polynomial[Math.Max(Coefficients.Length - below.Length + 1, 0)]);
        for (var k = quotient.Length - 1; k >= 0; k--)
        {
            if (rest[k + below.Length - 1].Over(below[^1]) is not { } digit)
            {
                return null;
            }

            quotient[k] = digit;
            for (var j = 0; j < below.Length - 1; j++)
            {
                rest[k + j] -= digit * below[j];
            }
        }

        return rest.Take(below.Length - 1).All(c => c.IsZero) ? Of(Variable, quotient) : null;
    }

    /// <summary>The coefficients in any one variable, from the constant term up.</summary>
    public ImmutableArray<Polynomial> In(Expr variable)
    {
        var order = Variable is null ? 1 : Order.Compare(Variable, variable);
        if (order >= 0)
        {
            return order == 0 ? Coefficients : [this];
        }

        var rows = Coefficients.Select(c => c.In(variable)).ToArray();
        return [.. Enumerable.Range(0, rows.Max(row => row.Length))
            .Select(k => Of(Variable!, [.. rows.Select(row => k < row.Length ? row[k] : 0)]))];
    }

    public Polynomial Evaluate(Expr variable, BigInteger value) =>
        In(variable).Reverse().Aggregate((Polynomial)0, (sum, c) => sum * value + c);

    /// <summary>The derivative by the leading variable.</summary>
    public Polynomial Derivative() =>
        Variable is null ? 0 : Of(Variable, [.. Coefficients.Select((c, k) => c * k).Skip(1)]);

    /// <summary>Applies a function that keeps zero to every integer coefficient.</summary>
    public Polynomial Map(Func<BigInteger, BigInteger> change) => Variable is null
        ? change(Value)
        : Of(Variable, [.. Coefficients.Select(c => c.Map(change))]);

    /// <summary>The polynomial multiplied out.</summary>
    public Expr ToExpr() => Variable is null
        ? Num(Value)
        : Add(
            Coefficients.SelectMany(
                (c, k) => c.IsZero ? [] : c.ToExpr().Terms.Select(term => term * Build.Pow(Variable, k))));

    private static int CountTrailingZeros(ReadOnlySpan<Polynomial> coefficients)
    {
        var count = 0;
        while (count < coefficients.Length && coefficients[^(count + 1)].IsZero)
        {
            count++;
        }

        return count;
    }

    private static Polynomial Convolve(Polynomial x, Polynomial y)
    {
        if (x.Degree + y.Degree > HighestDegree)
        {
            throw new TooLargeException($"A polynomial has a degree above {HighestDegree}.");
        }

        Budget.Check();
        var product = new Polynomial[x.Degree + y.Degree + 1];
        Array.Fill(product, 0);
        for (var j = 0; j <= x.Degree; j++)
        {
            for (var k = 0; k <= y.Degree && !x.Coefficients[j].IsZero; k++)
            {
                product[j + k] += x.Coefficients[j] * y.Coefficients[k];
            }
        }

        return Of(x.Variable!, product);
    }

    private Polynomial At(int power) => power < Coefficients.Length ? Coefficients[power] : 0;
}
