namespace Laplace.Symbolic.Expressions;

/// <summary>A set of signs that a value may have.</summary>
[Flags]
internal enum Sign : byte
{
    Negative = 1,
    Zero = 2,
    Positive = 4,
    NonReal = 8,
    NonNegative = Zero | Positive,
    Real = Negative | NonNegative,
    Any = Real | NonReal,
}

/// <summary>
/// What follows about signs and wholeness from the traits of the symbols. A false answer means "not known".
/// </summary>
internal static class Signs
{
    extension(Expr x)
    {
        public bool IsPositive => x.Sign == Sign.Positive;

        public bool IsNegative => x.Sign == Sign.Negative;

        public bool IsNonNegative => (x.Sign & ~Sign.NonNegative) == 0;

        public bool IsReal => (x.Sign & Sign.NonReal) == 0;

        /// <summary>Whether the value is negative, or has no known sign and a minus in front.</summary>
        public bool SeemsNegative => x.IsNegative || (!x.IsPositive && x.LooksNegative);

        public bool IsInteger => x switch
        {
            Number number => number.Value.IsInteger,
            Symbol symbol => symbol.Is(Traits.Integer),
            Sum or Product => x.Parts.All(part => part.IsInteger),
            Power(var @base, var exponent) => @base.IsInteger && exponent.IsInteger && exponent.IsNonNegative,
            Call(Head.Floor or Head.Ceiling, [var argument]) => argument.IsReal,
            _ => false,
        };
    }

    public static Sign Of(Expr x) => x switch
    {
        Number number => Of(number.Value.Sign),
        Constant(var name) => name == "i" ? Sign.NonReal : name == "undefined" ? Sign.Any : Sign.Positive,
        Symbol symbol => symbol.Is(Traits.Positive) ? Sign.Positive : symbol.Is(Traits.NonNegative) ? Sign.NonNegative
            : symbol.Is(Traits.Real) ? Sign.Real : Sign.Any,
        Product => x.Parts.Aggregate(Sign.Positive, (sign, factor) => Times(sign, factor.Sign)),
        Power(var @base, var exponent) => OfPower(@base.Sign, exponent, exponent.Sign),
        Sum => OfSum(x),
        Call call => Sharpened(call, call.Function.Sign?.Invoke(call.Parts) ?? Sign.Any),
        _ => Sign.Any,
    };

    public static Sign Of(int sign) => sign > 0 ? Sign.Positive : sign < 0 ? Sign.Negative : Sign.Zero;

    public static Sign Times(Sign x, Sign y) => ((x | y) & Sign.NonReal) != 0
        ? Sign.Any & ~(((x | y) & Sign.Zero) ^ Sign.Zero)
        : ((x | y) & Sign.Zero) | (x.HasFlag(Sign.Positive) ? y & ~Sign.Zero : 0) | (x.HasFlag(Sign.Negative)
            ? Opposite(y) & ~Sign.Zero : 0);

    private static Sign Opposite(Sign x) =>
        (x & (Sign.Zero | Sign.NonReal)) | (x.HasFlag(Sign.Positive) ? Sign.Negative : 0)
        | (x.HasFlag(Sign.Negative) ? Sign.Positive : 0);

    public static Sign OfPower(Sign @base, Expr exponent, Sign ofExponent)
    {
        var zero = ofExponent == Sign.Negative ? 0 : @base & Sign.Zero;
        var isReal = !@base.HasFlag(Sign.NonReal);
        return zero | exponent switch
        {
            _ when (@base & ~Sign.NonNegative) == 0 && !ofExponent.HasFlag(Sign.NonReal) => Sign.Positive,
            Number({ IsInteger: true } n) when isReal && @base != Sign.Zero =>
                n.Numerator.IsEven ? Sign.Positive : @base & ~Sign.Zero,
            _ when isReal && exponent.IsInteger => Sign.Positive | Sign.Negative,
            _ => Sign.Any & ~Sign.Zero,
        };
    }

    /// <summary>The signs of a sum of two values.</summary>
    public static Sign Plus(Sign x, Sign y) => (x | y) switch
    {
        var all when all.HasFlag(Sign.NonReal) => Sign.Any,
        var all when all.HasFlag(Sign.Negative | Sign.Positive) => Sign.Real,
        var all => (all & ~Sign.Zero) | (x & y & Sign.Zero),
    };

    private static Sign OfSum(Expr sum)
    {
        var signs = sum.Parts.Aggregate(Sign.Zero, (total, term) => Plus(total, term.Sign));
        return signs == Sign.Real && (sum.SymbolMask & Symbol.LargeBit) != 0
            ? Leading(sum)?.Sign ?? signs
            : Sharpened(sum, signs);
    }

    private static Sign Sharpened(Expr x, Sign known) =>
        x.SymbolMask != 0 || known is Sign.Positive or Sign.Negative ? known : ConstantSigns.Of(x, known);

    /// <summary>The order and sign of growth in a large symbol; null where the leading terms might cancel.</summary>
    private static (Rational Order, Sign Sign)? Leading(Expr x)
    {
        if ((x.SymbolMask & Symbol.LargeBit) == 0 || x is Symbol)
        {
            return ((x.SymbolMask & Symbol.LargeBit) == 0 ? 0 : 1, x.Sign);
        }

        var parts = x.Parts.Select(Leading).ToArray();
        if (parts.Any(part => part is null))
        {
            return null;
        }

        var orders = parts.Select(part => part!.Value.Order).ToArray();
        var top = orders.Max();
        return x switch
        {
            Product => (orders.Aggregate((a, b) => a + b), x.Sign),
            Power(_, Number(var exponent)) => (orders[0] * exponent, x.Sign),
            Sum when parts.Where(part => part!.Value.Order == top)
                .Aggregate((Sign)0, (signs, part) => signs | part!.Value.Sign)
                is (Sign.Positive or Sign.Negative) and var sign => (top, sign),
            _ => null,
        };
    }
}
