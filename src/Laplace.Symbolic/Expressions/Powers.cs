namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The canonical form of a principal power. A law of exponents is applied only where the known signs justify it.
/// </summary>
internal static class Powers
{
    public static Expr Of(Expr @base, Expr exponent) => (@base, exponent) switch
    {
        _ when ReferenceEquals(@base, Undefined) || ReferenceEquals(exponent, Undefined) => Undefined,
        (_, { IsZero: true }) or ({ IsOne: true }, _) => One,
        (_, { IsOne: true }) => @base,
        ({ IsZero: true }, _) =>
            exponent.IsPositive ? Zero : exponent.IsNegative ? Undefined : new Power(@base, exponent),
        (Number(var value), _) => NumberPowers.Of(value, exponent),
        (Constant("e"), _) => Exponential(exponent),
        (Constant("i"), Number({ IsInteger: true } n)) => NumberPowers.Of(-1, Num(n / 2)),
        (Power(var inner, var first), _) => OfPower(inner, first, exponent),
        (Product, _) => OfProduct(@base, exponent),
        (Sum, _) => OfSum(@base, exponent),
        (Call(Head.Abs, [{ IsReal: true } x]), Number({ IsInteger: true, Numerator.IsEven: true })) => Of(x, exponent),
        _ => new Power(@base, exponent),
    };

    /// <summary>(x^a)^b = x^(ab) for whole b, or where a·arg(x) stays within (−π, π].</summary>
    private static Expr OfPower(Expr x, Expr a, Expr b) =>
        b.IsInteger || (x.IsNonNegative && a.IsReal) || (a is Number(var value) && value.Abs < 1)
        || (a == MinusOne && x.SymbolMask == 0 && x.Approximate() is { Imaginary: < 0 or > 0 } z
            && Math.Abs(z.Imaginary) > 1e-9 * z.Magnitude) ? Of(x, a * b)
        : x.IsReal && a is Number({ IsInteger: true, Numerator.IsEven: true }) ? Of(Head.Abs.Of(x), a * b)
        : new Power(new Power(x, a), b);

    /// <summary>(xy)^a = x^a y^a for whole a, or for x ≥ 0.</summary>
    private static Expr OfProduct(Expr product, Expr exponent)
    {
        if (exponent is Number({ IsInteger: true }))
        {
            return Mul(ImmutableArray.CreateRange(product.Parts, Of, exponent).AsSpan());
        }

        List<Expr> outside = [], inside = [];
        foreach (var factor in product.Parts)
        {
            if (factor.IsNonNegative)
            {
                outside.Add(Of(factor, exponent));
            }
            else if (factor is Number or Sum && factor.IsNegative)
            {
                outside.Add(Of(-factor, exponent));
                inside.Add(MinusOne);
            }
            else
            {
                inside.Add(factor);
            }
        }

        var rest = Mul(inside);
        return Mul([.. outside, rest is Product ? new Power(rest, exponent) : Of(rest, exponent)]);
    }

    private static Expr OfSum(Expr sum, Expr exponent)
    {
        var content = exponent is Number({ IsInteger: true }) && sum.LooksNegative
            ? -Sums.Content(sum)
            : Sums.Content(sum);
        return content.IsOne
            ? new Power(sum, exponent)
            : Of(Num(content), exponent) * new Power(Sums.Scale(sum, 1 / content), exponent);
    }

    /// <summary>e^(c·log x) = x^c, and e^(iπk/2) = i^k for whole k.</summary>
    private static Expr Exponential(Expr exponent)
    {
        if (exponent == MinusInfinity)
        {
            return Zero;
        }

        foreach (var term in exponent.HasI || exponent.Calls(Head.Log) ? exponent.Terms : [])
        {
            if (term.Factors.Count(f => f is Call(Head.Log, _)) == 1
                && term.Factors.First(f => f is Call(Head.Log, _)) is var log)
            {
                return Of(log.Parts[0], term / log) * Exp(exponent - term);
            }

            if (term is Product && term.Parts.Contains(I) && term.Parts.Contains(Pi)
                && term / (I * Pi) is var turns && (2 * turns).IsInteger)
            {
                return Of(MinusOne, turns) * Exp(exponent - term);
            }
        }

        return new Power(E, exponent);
    }
}
