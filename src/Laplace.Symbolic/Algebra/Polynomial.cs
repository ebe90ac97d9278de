namespace Laplace.Symbolic.Algebra;

/// <summary>
/// A polynomial over the integers in any number of variables, which may be any expressions. It is an integer, or a
/// dense list of coefficients in its leading variable, each a polynomial in the later ones.
/// </summary>
internal sealed class Polynomial
{
    /// <summary>Dense arithmetic beyond this degree is too slow to be of use.</summary>
    public const int HighestDegree = 1000;

    // What an operation on two integers costs, with its allocation.
    private const int IntegerSteps = 4;

    // Integers up to this size are made once.
    private const int LargestShared = 64;

    private static readonly Polynomial[] Shared =
        [.. Enumerable.Range(-LargestShared, 2 * LargestShared + 1).Select(value => new Polynomial(value))];

    private Expr? expression;

    private Polynomial(BigInteger value) => (Value, Coefficients) = (value, []);

    private Polynomial(Expr variable, ImmutableArray<Polynomial> coefficients)
    {
        Budget.Charge(IntegerSteps * coefficients.Length);
        (Variable, Coefficients) = (variable, coefficients);
    }

    /// <summary>Null for an integer.</summary>
    public Expr? Variable { get; }

    /// <summary>From the constant term up. The last is not zero.</summary>
    public ImmutableArray<Polynomial> Coefficients { get; }

    public BigInteger Value { get; }

    public bool IsZero => Variable is null && Value.IsZero;

    public bool IsOne => Variable is null && Value.IsOne;

    public int Degree => Math.Max(Coefficients.Length - 1, 0);

    /// <summary>The lowest power of the leading variable.</summary>
    public int LeastPower
    {
        get
        {
            var power = 0;
            while (power < Degree && Coefficients[power].IsZero)
            {
                power++;
            }

            return power;
        }
    }

    public int Sign => Variable is null ? Value.Sign : Coefficients[^1].Sign;

    /// <summary>The largest coefficient in size.</summary>
    public BigInteger Height
    {
        get
        {
            var height = BigInteger.Abs(Value);
            foreach (var c in Coefficients)
            {
                height = BigInteger.Max(height, c.Height);
            }

            return height;
        }
    }

    public BigInteger IntegerContent
    {
        get
        {
            var gcd = BigInteger.Abs(Value);
            for (var k = Coefficients.Length - 1; k >= 0 && !gcd.IsOne; k--)
            {
                gcd = BigInteger.GreatestCommonDivisor(gcd, Coefficients[k].IntegerContent);
            }

            return gcd;
        }
    }

    /// <summary>The leading variable, and then those of each coefficient in turn.</summary>
    public List<Expr> Variables
    {
        get
        {
            var variables = new List<Expr>();
            GatherVariables(variables);
            return variables;
        }
    }

    public static implicit operator Polynomial(BigInteger value)
    {
        if (value >= -LargestShared && value <= LargestShared)
        {
            return Shared[(int)value + LargestShared];
        }

        Budget.Charge(IntegerSteps * (2 + value.GetBitLength() / 64));
        return new(value);
    }

    public static implicit operator Polynomial(int value) =>
        value is >= -LargestShared and <= LargestShared ? Shared[value + LargestShared] : new(value);

    public static Polynomial operator -(Polynomial x) => x.Map(c => -c);

    public static Polynomial operator -(Polynomial x, Polynomial y) => x + -y;

    public static Polynomial operator +(Polynomial x, Polynomial y) => Precedence(x, y) switch
    {
        _ when x.IsZero || y.IsZero => x.IsZero ? y : x,
        > 0 => y + x,
        < 0 => new(x.Variable!, x.Coefficients.SetItem(0, x.Coefficients[0] + y)),
        _ when x.Variable is null => x.Value + y.Value,
        _ => Termwise(x, y),
    };

    public static Polynomial operator *(Polynomial x, Polynomial y) => Precedence(x, y) switch
    {
        _ when x.IsZero || y.IsOne => x,
        _ when y.IsZero || x.IsOne => y,
        > 0 => y * x,
        < 0 => new(x.Variable!, ImmutableArray.CreateRange(x.Coefficients, static (c, factor) => c * factor, y)),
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

    /// <summary>A power of a variable.</summary>
    public static Polynomial Of(Expr variable, int power = 1)
    {
        var coefficients = new Polynomial[power + 1];
        Array.Fill(coefficients, 0);
        coefficients[power] = 1;
        return Of(variable, coefficients);
    }

    /// <summary>Negative where x has the earlier variable, zero where both have the same.</summary>
    public static int Precedence(Polynomial x, Polynomial y) =>
        x.Variable is null ? (y.Variable is null ? 0 : 1)
        : y.Variable is null ? -1
        : Order.Compare(x.Variable, y.Variable);

    public Polynomial Pow(int exponent) => exponent switch
    {
        0 => 1,
        _ when exponent == 1 || IsOne => this,
        _ => exponent % 2 == 1 ? this * Pow(exponent - 1) : (this * this).Pow(exponent / 2),
    };

    /// <summary>The quotient, or null where the division leaves a remainder.</summary>
    public Polynomial? Over(Polynomial divisor)
    {
        var precedence = Precedence(this, divisor);
        if (IsZero || divisor.IsOne || precedence > 0 || Variable is null)
        {
            return IsZero || divisor.IsOne ? this
                : precedence == 0 && BigInteger.DivRem(Value, divisor.Value) is (var whole, { IsZero: true })
                    ? (Polynomial)whole : null;
        }

        ImmutableArray<Polynomial> below = precedence < 0 ? [divisor] : divisor.Coefficients;
        var (rest, quotient) =
            (Coefficients.AsSpan().ToArray(), new Polynomial[Math.Max(Coefficients.Length - below.Length + 1, 0)]);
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

        var remainder = rest.AsSpan(0, Math.Min(below.Length - 1, rest.Length));
        return CountTrailingZeros(remainder) == remainder.Length ? Of(Variable, quotient) : null;
    }

    /// <summary>The coefficients in any one variable, from the constant term up.</summary>
    public ImmutableArray<Polynomial> In(Expr variable)
    {
        var order = Variable is null ? 1 : Order.Compare(Variable, variable);
        if (order >= 0)
        {
            return order == 0 ? Coefficients : [this];
        }

        var rows = ImmutableArray.CreateRange(Coefficients, static (c, inner) => c.In(inner), variable);
        var (columns, column) = (ImmutableArray.CreateBuilder<Polynomial>(), new Polynomial[rows.Length]);
        for (int k = 0, length = 1; k < length; k++)
        {
            for (var j = 0; j < rows.Length; j++)
            {
                length = Math.Max(length, rows[j].Length);
                column[j] = k < rows[j].Length ? rows[j][k] : 0;
            }

            columns.Add(Of(Variable!, column));
        }

        return columns.ToImmutable();
    }

    public Polynomial Evaluate(Expr variable, BigInteger value)
    {
        var coefficients = In(variable);
        Polynomial sum = 0, point = value;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = sum * point + coefficients[k];
        }

        return sum;
    }

    /// <summary>The derivative by the leading variable.</summary>
    public Polynomial Derivative() =>
        Variable is null ? 0 : Of(Variable, [.. Coefficients.Select((c, k) => c * k).Skip(1)]);

    /// <summary>Applies a function that keeps zero to every integer coefficient.</summary>
    public Polynomial Map(Func<BigInteger, BigInteger> change) => Variable is null
        ? change(Value)
        : Of(Variable, ImmutableArray.CreateRange(Coefficients, static (c, each) => c.Map(each), change).AsSpan());

    /// <summary>The polynomial multiplied out.</summary>
    public Expr ToExpr() => Variable is null ? Num(Value) : expression ??= MultipliedOut(Variable);

    private Expr MultipliedOut(Expr variable)
    {
        var terms = new Operands();
        for (var k = Degree; k >= 0; k--)
        {
            var power = Coefficients[k].IsZero ? Zero : Build.Pow(variable, k);
            foreach (var term in Coefficients[k].ToExpr().Terms)
            {
                terms.Add(term * power);
            }
        }

        return Add(terms.Items);
    }

    private void GatherVariables(List<Expr> found)
    {
        if (Variable is not null && !found.Contains(Variable))
        {
            found.Add(Variable);
        }

        foreach (var c in Coefficients)
        {
            c.GatherVariables(found);
        }
    }

    private static Polynomial Termwise(Polynomial x, Polynomial y)
    {
        var sum = new Polynomial[Math.Max(x.Degree, y.Degree) + 1];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = x.At(k) + y.At(k);
        }

        return Of(x.Variable!, sum);
    }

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
