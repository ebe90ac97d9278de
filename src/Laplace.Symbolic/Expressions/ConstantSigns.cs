namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The sign of a formula without symbols, by enclosures of rising precision and a bound on algebraic numbers.
/// </summary>
internal static class ConstantSigns
{
    // An algebraic number that would need more bits to be shown zero is left undecided.
    private const int MostBits = 1 << 14;

    // The precisions at which a constant that doubles leave open is enclosed.
    private static ReadOnlySpan<int> Precisions => [256, 2048];

    /// <summary>One sign, or <paramref name="known"/> where no more can be shown.</summary>
    public static Sign Of(Expr x, Sign known)
    {
        // The sign is kept in the node, which other queries may share.
        using var exempt = Budget.Exempt();
        if (Clear(Enclose<HardwareComplex>(x, HardwareComplex.Precision), known) is { } sign)
        {
            return sign;
        }

        if (x.Contains(node => node is Call { Function.Numeric: null } or Unknown or Constant("inf")))
        {
            return known;
        }

        var ball = Ball<BigComplex>.Unknown;
        foreach (var bits in Precisions)
        {
            ball = Enclose<BigComplex>(x, bits);
            if (Clear(ball, known) is { } finer)
            {
                return finer;
            }

            if (!ball.IsKnown)
            {
                return known;
            }
        }

        return IsAlgebraicZero(x) ? Sign.Zero : known;
    }

    private static Sign? Clear<TNumber>(Ball<TNumber> ball, Sign known) where TNumber : struct, IComplex<TNumber> =>
        !ball.IsKnown || ball.MayBeZero ? null
        : ball.IsReal ? Signs.Of(ball.RealSign)
        : !ball.ImaginaryPart.MayBeZero ? Sign.NonReal
        : known & ~Sign.Zero;

    private static Ball<TNumber> Enclose<TNumber>(Expr x, int bits) where TNumber : struct, IComplex<TNumber>
    {
        Ball<TNumber> one = new(TNumber.From(Complex.One, bits), default);
        var parts = new Ball<TNumber>[x.Parts.Length];
        for (var k = 0; k < parts.Length; k++)
        {
            parts[k] = Enclose<TNumber>(x.Parts[k], bits);
            if (!parts[k].IsKnown)
            {
                return Ball<TNumber>.Unknown;
            }
        }

        return x switch
        {
            Number(var value) => value.ToBall<TNumber>(bits),
            Constant constant => constant.ToBall<TNumber>(bits),
            Sum => parts.Aggregate((a, b) => a + b),
            Product => parts.Aggregate(one, (a, b) => a * b),
            Power(Constant("e"), _) => BallMath<TNumber>.Exp(parts[1]),
            Power => BallMath<TNumber>.Pow(parts[0], parts[1]),
            Call { Function.Numeric: { } numeric } => numeric.Enclose<TNumber>(parts, isBrief: true),
            _ => Ball<TNumber>.Unknown,
        };
    }

    /// <summary>
    /// A number built from radicals that is not zero is at least 1/(l·u^(D−1)) in size, where D is the product of the
    /// degrees of its roots (Burnikel, Funke, Mehlhorn, Schirra and Schmitt 2001).
    /// </summary>
    private static bool IsAlgebraicZero(Expr x)
    {
        if (Heights(x) is not var (upper, lower))
        {
            return false;
        }

        var degree = x.Nodes().Where(node => node is Power || node == I)
            .Select(node =>
                node == I ? (Base: MinusOne, Degree: 2) : (node.Base, Degree: node.Exponent.Coefficient.Denominator))
            .GroupBy(root => root.Base, root => root.Degree)
            .Aggregate(1.0, (product, roots) =>
                product * (double)roots.Aggregate((a, b) => a * b / BigInteger.GreatestCommonDivisor(a, b)));
        var least = lower + (degree - 1) * upper + 1;
        var bits = 2 * (least + upper) + Precisions[0];
        return bits < MostBits
            && Enclose<BigComplex>(x, (int)bits) is { IsKnown: true } ball
            && ball.Bound.Log2 < -least;
    }

    /// <summary>
    /// x is U/L for algebraic integers whose conjugates have at most so many bits. Null for any other x.
    /// </summary>
    private static (double Upper, double Lower)? Heights(Expr x)
    {
        var parts = x is Sum or Product ? x.Parts.Select(Heights).ToArray() : [];
        return x switch
        {
            _ when parts.Contains(null) => null,
            Number(var value) => (value.Abs.Numerator.GetBitLength(), value.Denominator.GetBitLength()),
            Constant("i") => (0, 0),
            Product => (parts.Sum(part => part!.Value.Upper), parts.Sum(part => part!.Value.Lower)),
            Sum when parts.Sum(part => part!.Value.Lower) is var lower =>
                (parts.Max(part => part!.Value.Upper - part.Value.Lower) + lower + Math.Log2(parts.Length), lower),
            Power(var @base, Number(var exponent)) when Heights(@base) is var (upper, lower) =>
                exponent.Sign > 0 ? Raised(upper, lower, exponent) : Raised(lower, upper, -exponent),
            _ => null,
        };
    }

    /// <summary>The kth root of U/L is that of U·L^(k−1), over L.</summary>
    private static (double, double) Raised(double upper, double lower, Rational exponent)
    {
        var (power, root) = ((double)exponent.Numerator, (double)exponent.Denominator);
        return (power * (upper + (root - 1) * lower) / root, power * lower);
    }
}
