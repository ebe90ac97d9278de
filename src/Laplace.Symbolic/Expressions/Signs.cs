namespace Laplace.Symbolic;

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

/// <summary>What follows about signs and wholeness from the traits of the symbols. A false answer means "not known".</summary>
internal static class Signs
{
    /// <summary>A sum of constants has a known sign if this share of its largest term survives, far above rounding.</summary>
    private const double Decisive = 1e-9;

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
            Call("floor" or "ceiling", [var argument]) => argument.IsReal,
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
        Power(var @base, var exponent) => OfPower(@base, exponent),
        Sum => OfSum(x),
        Call call => Sharpen(call, call.Function.Sign?.Invoke(call.Parts) ?? Sign.Any, 1),
        _ => Sign.Any,
    };

    public static Sign Of(int sign) => sign > 0 ? Sign.Positive : sign < 0 ? Sign.Negative : Sign.Zero;

    private static Sign Times(Sign x, Sign y) => ((x | y) & Sign.NonReal) != 0
        ? Sign.Any & ~(((x | y) & Sign.Zero) ^ Sign.Zero)
        : ((x | y) & Sign.Zero) | (x.HasFlag(Sign.Positive) ? y & ~Sign.Zero : 0) | (x.HasFlag(Sign.Negative)
            ? Opposite(y) & ~Sign.Zero : 0);

    private static Sign Opposite(Sign x) =>
        (x & (Sign.Zero | Sign.NonReal)) | (x.HasFlag(Sign.Positive) ? Sign.Negative : 0) | (x.HasFlag(Sign.Negative) ? Sign.Positive : 0);

    private static Sign OfPower(Expr @base, Expr exponent)
    {
        var zero = exponent.IsNegative ? 0 : @base.Sign & Sign.Zero;
        return zero | exponent switch
        {
            _ when @base.IsNonNegative && exponent.IsReal => Sign.Positive,
            Number({ IsInteger: true } n) when @base.IsReal => n.Numerator.IsEven ? Sign.Positive : @base.Sign & ~Sign.Zero,
            _ when @base.IsReal && exponent.IsInteger => Sign.Positive | Sign.Negative,
            _ => Sign.Any & ~Sign.Zero,
        };
    }

    private static Sign OfSum(Expr sum)
    {
        var all = sum.Parts.Aggregate((Sign)0, (signs, term) => signs | term.Sign);
        if (all.HasFlag(Sign.NonReal) || all.HasFlag(Sign.Negative | Sign.Positive))
        {
            return all.HasFlag(Sign.NonReal) ? Sign.Any
                : (sum.SymbolMask & Symbol.LargeBit) != 0 ? Leading(sum)?.Sign ?? Sign.Real
                : sum.SymbolMask != 0 ? Sign.Real
                : Sharpen(sum, Sign.Real, sum.Parts.Max(term => term.Approximate().Magnitude));
        }

        return sum.Parts.Any(term => !term.Sign.HasFlag(Sign.Zero)) ? all & ~Sign.Zero : all;
    }

    /// <summary>The sign of a constant from its numerical value, where that is clear.</summary>
    private static Sign Sharpen(Expr x, Sign known, double scale) =>
        x.SymbolMask == 0 && x.Approximate() is { Imaginary: 0, Real: var value } && Math.Abs(value) > Decisive * scale
            ? Of(Math.Sign(value))
            : known;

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
            Sum when parts.Where(part => part!.Value.Order == top).Aggregate((Sign)0, (signs, part) => signs | part!.Value.Sign)
                is (Sign.Positive or Sign.Negative) and var sign => (top, sign),
            _ => null,
        };
    }
}
