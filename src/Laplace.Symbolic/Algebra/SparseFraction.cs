namespace Laplace.Symbolic.Algebra;

/// <summary>A sparse polynomial over powers of others, none of which contains i. Nothing is cancelled.</summary>
internal readonly record struct SparseFraction(
    SparsePolynomial Numerator, ImmutableArray<(SparsePolynomial Factor, int Power)> Divisors)
{
    public static implicit operator SparseFraction(SparsePolynomial x) => new(x, []);

    public static SparseFraction operator -(SparseFraction x) => x with { Numerator = -x.Numerator };

    public static SparseFraction operator +(SparseFraction x, SparseFraction y)
    {
        if (x.Numerator.IsZero || y.Numerator.IsZero)
        {
            return x.Numerator.IsZero ? y : x;
        }

        var common = Joined(x, y, Math.Max);
        return new(x.Over(common) + y.Over(common), common);
    }

    public static SparseFraction operator *(SparseFraction x, SparseFraction y) =>
        new(x.Numerator * y.Numerator, Joined(x, y, static (a, b) => a + b));

    public SparseFraction Pow(int power) =>
        new(Numerator.Pow(power), ImmutableArray.CreateRange(Divisors, part => (part.Factor, part.Power * power)));

    private static ImmutableArray<(SparsePolynomial, int)> Joined(
        SparseFraction x, SparseFraction y, Func<int, int, int> power)
    {
        if (x.Divisors.IsEmpty || y.Divisors.IsEmpty)
        {
            return x.Divisors.IsEmpty ? y.Divisors : x.Divisors;
        }

        var all = ImmutableArray.CreateBuilder<(SparsePolynomial, int)>();
        foreach (var (factor, own) in x.Divisors)
        {
            all.Add((factor, power(own, y.PowerOf(factor))));
        }

        foreach (var part in y.Divisors)
        {
            if (x.PowerOf(part.Factor) == 0)
            {
                all.Add(part);
            }
        }

        return all.ToImmutable();
    }

    private int PowerOf(SparsePolynomial divisor)
    {
        foreach (var (factor, power) in Divisors)
        {
            if (factor.Equals(divisor))
            {
                return power;
            }
        }

        return 0;
    }

    /// <summary>The numerator over a multiple of the denominator.</summary>
    private SparsePolynomial Over(ImmutableArray<(SparsePolynomial Factor, int Power)> common)
    {
        var numerator = Numerator;
        foreach (var (factor, power) in common)
        {
            numerator *= factor.Pow(power - PowerOf(factor));
        }

        return numerator;
    }
}
