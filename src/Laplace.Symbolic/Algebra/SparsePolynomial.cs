namespace Laplace.Symbolic.Algebra;

/// <summary>
/// A Laurent polynomial over the rationals in eight variables, of which the first is i. It is for the few small terms
/// of everyday transforms, where it is far quicker than <see cref="Polynomial"/>. It has no gcd.
/// </summary>
internal sealed class SparsePolynomial : IEquatable<SparsePolynomial>
{
    public const int Variables = 8;

    // An exponent takes a signed byte of a monomial, so that monomials multiply by adding.
    private const int Bits = 8, HighestDegree = 127;
    private const long Signs = unchecked((long)0x8080808080808080);

    // Beyond so many products of terms, the general algebra is the better way.
    private const int MostProducts = 20_000;

    private readonly long[] monomials;
    private readonly Rational[] coefficients;

    // No exponent is larger in size.
    private readonly int height;

    private SparsePolynomial(long[] monomials, Rational[] coefficients, int height) =>
        (this.monomials, this.coefficients, this.height) = (monomials, coefficients, height);

    public static SparsePolynomial Zero { get; } = new([], [], 0);

    public static SparsePolynomial One { get; } = new([0], [1], 0);

    public static SparsePolynomial I { get; } = Variable(0);

    public int Count => monomials.Length;

    public bool IsZero => Count == 0;

    public bool HasI => Array.Exists(monomials, monomial => (monomial & 1) != 0);

    /// <summary>The polynomial with −i for i.</summary>
    public SparsePolynomial Conjugate =>
        new(monomials, [.. coefficients.Select((c, k) => (monomials[k] & 1) != 0 ? -c : c)], height);

    public static implicit operator SparsePolynomial(Rational value) => value.IsZero ? Zero : new([0], [value], 0);

    public static SparsePolynomial operator -(SparsePolynomial x) => x * (Rational)(-1);

    public static SparsePolynomial operator -(SparsePolynomial x, SparsePolynomial y) => x + -y;

    public static SparsePolynomial operator +(SparsePolynomial x, SparsePolynomial y)
    {
        if (x.IsZero || y.IsZero)
        {
            return x.IsZero ? y : x;
        }

        var (monomials, coefficients) = (new long[x.Count + y.Count], new Rational[x.Count + y.Count]);
        for (int j = 0, k = 0; j + k < monomials.Length;)
        {
            var place = j + k;
            var takesLeft = k == y.Count || (j < x.Count && x.monomials[j] <= y.monomials[k]);
            (monomials[place], coefficients[place]) =
                takesLeft ? (x.monomials[j], x.coefficients[j++]) : (y.monomials[k], y.coefficients[k++]);
        }

        return Merged(monomials, coefficients, Math.Max(x.height, y.height));
    }

    public static SparsePolynomial operator *(SparsePolynomial x, Rational factor)
    {
        if (factor.IsOne || factor.IsZero)
        {
            return factor.IsOne ? x : Zero;
        }

        var coefficients = new Rational[x.Count];
        for (var k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] = x.coefficients[k] * factor;
        }

        return new(x.monomials, coefficients, x.height);
    }

    /// <exception cref="TooLargeException">There are too many terms, or the degree is too high.</exception>
    public static SparsePolynomial operator *(SparsePolynomial x, SparsePolynomial y)
    {
        if (x.monomials is [0] || y.monomials is [0])
        {
            return x.monomials is [0] ? y * x.coefficients[0] : x * y.coefficients[0];
        }

        if (x.height + y.height > HighestDegree || (long)x.Count * y.Count > MostProducts)
        {
            throw new TooLargeException("The polynomials are too large.");
        }

        Budget.Spend(x.Count * y.Count * 8);
        var (monomials, coefficients) = (new long[x.Count * y.Count], new Rational[x.Count * y.Count]);
        for (int j = 0, place = 0; j < x.Count; j++)
        {
            for (var k = 0; k < y.Count; k++, place++)
            {
                var (monomial, coefficient) = (x.monomials[j] + y.monomials[k], x.coefficients[j] * y.coefficients[k]);
                var hasSquareOfI = (monomial & 2) != 0;
                (monomials[place], coefficients[place]) =
                    hasSquareOfI ? (monomial - 2, -coefficient) : (monomial, coefficient);
            }
        }

        Array.Sort(monomials, coefficients);
        return Merged(monomials, coefficients, x.height + y.height);
    }

    /// <summary>A power of a variable; of i, only the first.</summary>
    public static SparsePolynomial Variable(int index, int power = 1) => Math.Abs(power) <= HighestDegree
        ? new([(long)power << (Bits * index)], [1], Math.Abs(power))
        : throw new TooLargeException("The polynomials are too large.");

    public Rational CoefficientAt(int term) => coefficients[term];

    public int ExponentAt(int term, int variable) => (sbyte)(((monomials[term] + Signs) ^ Signs) >> (Bits * variable));

    public SparsePolynomial TermAt(int term) => new([monomials[term]], [coefficients[term]], height);

    /// <summary>The least and the greatest exponent of a variable.</summary>
    public (int Least, int Greatest) Exponents(int variable)
    {
        var (least, greatest) = IsZero ? (0, 0) : (HighestDegree, -HighestDegree);
        for (var k = 0; k < Count; k++)
        {
            (least, greatest) = (Math.Min(least, ExponentAt(k, variable)), Math.Max(greatest, ExponentAt(k, variable)));
        }

        return (least, greatest);
    }

    /// <summary>The coefficient of a power of a variable.</summary>
    public SparsePolynomial At(int variable, int power)
    {
        var (kept, weights, count) = (new long[Count], new Rational[Count], 0);
        for (var k = 0; k < Count; k++)
        {
            if (ExponentAt(k, variable) == power)
            {
                (kept[count], weights[count++]) = (monomials[k] - ((long)power << (Bits * variable)), coefficients[k]);
            }
        }

        return new(kept[..count], weights[..count], height);
    }

    /// <summary>The reciprocal of a single term.</summary>
    public SparsePolynomial Reciprocal() => HasI
        ? new([2 - monomials[0]], [-1 / coefficients[0]], height)
        : new([-monomials[0]], [1 / coefficients[0]], height);

    /// <summary>
    /// The term that divides all terms, and leaves whole and coprime coefficients, the last positive.
    /// </summary>
    public SparsePolynomial Content()
    {
        var (monomial, size) = (0L, 0);
        for (var variable = 1; variable < Variables; variable++)
        {
            var least = Exponents(variable).Least;
            (monomial, size) = (monomial + ((long)least << (Bits * variable)), Math.Max(size, Math.Abs(least)));
        }

        return new([monomial], [Rational.Gcd(coefficients) * coefficients[^1].Sign], size);
    }

    public SparsePolynomial Pow(int power) => power switch
    {
        0 => One,
        1 => this,
        _ => power % 2 == 1 ? this * Pow(power - 1) : (this * this).Pow(power / 2),
    };

    public bool Equals(SparsePolynomial? other) => other is not null
        && monomials.AsSpan().SequenceEqual(other.monomials)
        && coefficients.AsSpan().SequenceEqual(other.coefficients);

    public override bool Equals(object? obj) => Equals(obj as SparsePolynomial);

    public override int GetHashCode() => IsZero ? 0 : HashCode.Combine(Count, monomials[^1], coefficients[0]);

    /// <summary>Adds like terms, which stand side by side, in place.</summary>
    private static SparsePolynomial Merged(long[] monomials, Rational[] coefficients, int height)
    {
        var count = 0;
        for (int first = 0, next; first < monomials.Length; first = next)
        {
            var sum = coefficients[first];
            for (next = first + 1; next < monomials.Length && monomials[next] == monomials[first]; next++)
            {
                sum += coefficients[next];
            }

            if (!sum.IsZero)
            {
                (monomials[count], coefficients[count++]) = (monomials[first], sum);
            }
        }

        return count == monomials.Length
            ? new(monomials, coefficients, height)
            : new(monomials[..count], coefficients[..count], height);
    }
}
