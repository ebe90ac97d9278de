namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// Takes the exponential growth out of K, I, sinh, cosh, gamma and erfc, so that it cancels in the exponent. A quotient
/// then neither overflows nor loses a digit for each decade of its argument. The results are for a tape alone.
/// </summary>
internal static class ExponentialScaling
{
    // e^z·K(order, z) and e^(−z)·I(order, z), under names that nobody can type.
    private const string ScaledK = "besselk°", ScaledI = "besseli°";

    // e^a·erfc(z).
    private const string ExpErfc = "erfc°";

    // Where terms grow unlike, the one that is largest at this s is taken out.
    private const int Far = 1_000_000_000;

    public static Expr Of(Expr image, Symbol s)
    {
        if (!image.Calls(Head.BesselK, Head.BesselI, Head.Sinh, Head.Cosh, Head.Gamma))
        {
            return image;
        }

        var (exponent, rest) = Split(image, s);

        // The canonical form would take c^z out of the exponent again.
        return exponent.Has(s) ? new Power(E, exponent) * rest : Exp(exponent) * rest;
    }

    /// <summary>A product with its exponential joined to the erfc beside it; null where it has no such pair.</summary>
    public static Expr? WithErfcJoined(Expr product)
    {
        static bool HasErfc(Expr x) => x is Call(Head.Erfc, _) || (x is Sum or Product && x.Parts.Any(HasErfc));
        if (!product.Calls(Head.Erfc)
            || product.Factors.FirstOrDefault(f => f is Power(Constant("e"), { SymbolMask: not 0 })) is not { } growth
            || product.Factors.FirstOrDefault(HasErfc) is not { } partner)
        {
            return null;
        }

        var joined = partner is Sum
            ? Add(partner.Parts.Select(term => term * growth))
            : new Unknown(ExpErfc, 0, List([growth.Exponent, partner.Parts[0]]));
        return Mul(product.Factors.Remove(growth).Replace(partner, joined).AsSpan());
    }

    /// <summary>The evaluator of a scaled function; null for any other name.</summary>
    public static NumericFunction? FunctionOf(string name) => name switch
    {
        ScaledK => Special.ScaledBesselK,
        ScaledI => Special.ScaledBesselI,
        ExpErfc => Special.ExpErfc,
        _ => null,
    };

    /// <summary>x = e^Exponent · Rest.</summary>
    private static (Expr Exponent, Expr Remainder) Split(Expr x, Symbol s)
    {
        static bool IsRightward(Expr z) => !z.LooksNegative && !z.HasI;
        bool IsCurved(Expr z) => IsRightward(z) && !PartialFractions.IsRational(z, s);
        Expr HalfCosh(Expr z) => (1 + Exp(-2 * z)) / 2;
        switch (x)
        {
            case var _ when !x.Has(s):
                return (Zero, x);
            case Call(Head.BesselK, [{ SymbolMask: 0 }, var z]) when IsRightward(z):
                return (-z, new Unknown(ScaledK, 0, List(x.Parts)));
            case Call(Head.BesselI, [{ SymbolMask: 0 }, var z]) when IsRightward(z):
                return (z, new Unknown(ScaledI, 0, List(x.Parts)));
            case Call(Head.Cosh, [var z]) when IsCurved(z):
                return (z, HalfCosh(z));
            case Call(Head.Sinh, [var z]) when IsCurved(z):
                return (z, Head.Tanh.Of(z) * HalfCosh(z));
            case Call(Head.Gamma, [var z]) when IsRightward(z):
                return (Head.LogGamma.Of(z), One);
            case Power(Number({ Sign: > 0 }) @base, var exponent):
                return (exponent * Log(@base), One);
            case Power(Constant("e"), var exponent):
                return (Of(exponent, s), One);
            case Power(var @base, { SmallInteger: not null } power):
                var (inner, rest) = Split(@base, s);
                return (inner * power, Pow(rest, power));
            case Product(var factors):
                var parts = factors.Select(factor => Split(factor, s)).ToArray();
                return (Add(parts.Select(part => part.Exponent)), Mul(parts.Select(part => part.Remainder)));
            case Sum(var summands):
                var terms = summands.Select(term => Split(term, s)).ToArray();
                var far = new Dictionary<Symbol, Expr> { [s] = Far };
                var largest = terms.All(term => term.Exponent == terms[0].Exponent)
                    ? terms[0].Exponent
                    : terms.MaxBy(term => term.Exponent.Approximate(far).Real).Exponent;
                return (largest, Add(terms.Select(term => Exp(term.Exponent - largest) * term.Remainder)));
            default:
                return (Zero, x);
        }
    }
}
