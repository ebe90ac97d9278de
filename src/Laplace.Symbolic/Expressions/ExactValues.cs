namespace Laplace.Symbolic.Expressions;

/// <summary>Values of functions at special arguments. Each gives null where the call should stay as it is.</summary>
internal static class ExactValues
{
    /// <summary>Factorials and finite sums are written out up to this length.</summary>
    public const int LargestCount = 2000;

    public static Expr? Log(Expr x) => x switch
    {
        { IsOne: true } => Zero,
        { IsZero: true } => Undefined,
        Constant("e") => One,
        Constant("i") => I * Pi / 2,
        Number({ Sign: < 0 }) => Build.Log(-x) + I * Pi,
        Number({ Numerator.IsOne: true }) => -Build.Log(1 / x),
        Power({ IsPositive: true } @base, { IsReal: true } exponent) => exponent * Build.Log(@base),
        _ => null,
    };

    public static Expr? Abs(Expr x) => x switch
    {
        { IsNonNegative: true } => x,
        { IsNegative: true } => -x,
        Constant("i") => One,
        Sum when Sums.Content(x) is { IsOne: false } content => Num(content) * Head.Abs.Of(Sums.Scale(x, 1 / content)),
        Power({ IsReal: true } @base, Number exponent) => Pow(Head.Abs.Of(@base), exponent),
        Product(var factors) when factors.Any(f => f.IsPositive) =>
            Mul(factors.Where(f => f.IsPositive)) * Head.Abs.Of(Mul(factors.Where(f => !f.IsPositive))),
        _ => null,
    };

    /// <summary>sin(x + quarters·π/2), where x holds a multiple of π/2 or is a multiple of π/6 or π/4.</summary>
    public static Expr? Sine(Expr x, int quarters)
    {
        if (x.IsZero)
        {
            return quarters;
        }

        foreach (var term in x.Terms.Where(term => term.Factors.Contains(Pi)))
        {
            var (turns, rest) = (term / Pi, x - term);
            if (turns is Number(var value) && ((2 * value).IsInteger || rest.IsZero))
            {
                return rest.IsZero
                    ? SineOfTurns(value, quarters)
                    : Rotated(rest, (int)((2 * value).Numerator % 4) + quarters + 4);
            }

            if (turns.IsInteger)
            {
                return Pow(MinusOne, turns) * Rotated(rest, quarters);
            }
        }

        return null;
    }

    /// <summary>The angle in [0, π/2] with an exact value at which the function is x.</summary>
    public static Expr? Angle(Expr x, Func<Expr, Expr> function) =>
        x.SymbolMask != 0
            ? null
            : ((int[])[0, 2, 3, 4, 6]).Select(k => Pi * Num(k, 12)).FirstOrDefault(angle => function(angle) == x);

    public static Expr? Floor(Expr x)
    {
        const double Clear = 1e-9, Largest = 1e6;
        if (x is Number || x.IsInteger)
        {
            return x is Number number ? Num(number.Value.Floor) : x;
        }

        if (x.SymbolMask == 0 && x.Approximate() is { Imaginary: 0, Real: > -Largest and < Largest and var value }
            && Math.Abs(value - Math.Round(value)) > Clear)
        {
            return (int)Math.Floor(value);
        }

        var whole =
            Add(x.Terms.Select(term => term is Number(var number) ? Num(number.Floor) : term.IsInteger ? term : Zero));
        return whole.IsZero ? null : whole + Head.Floor.Of(x - whole);
    }

    /// <summary>
    /// Drops the branches whose conditions are known to fail, and those after one that is known to hold.
    /// </summary>
    public static Expr? Piecewise(ImmutableArray<Expr> x)
    {
        for (var k = 1; k < x.Length; k += 2)
        {
            if (Assumptions.None.Decide(x[k]) is { } holds)
            {
                return Head.Piecewise.Of(holds ? x[..k] : x.RemoveRange(k - 1, 2));
            }
        }

        return x switch { [] => Zero, [var only] => only, _ => null };
    }

    /// <summary>Γ at whole and half-whole numbers.</summary>
    public static Expr? Gamma(Expr x) => (2 * x).SmallInteger switch
    {
        null or > 2 * LargestCount or < -2 * LargestCount => null,
        int twice when twice % 2 == 0 => twice <= 0 ? Undefined : Factorial(twice / 2 - 1),
        int twice => Sqrt(Pi) * (twice > 0 ? Rising(OneHalf, twice / 2) : 1 / Rising(x, (1 - twice) / 2)),
    };

    /// <summary>ψ(1) = −γ, ψ(1/2) = −γ − 2 log 2, and ψ(x+1) = ψ(x) + 1/x (DLMF 5.4.12, 5.4.13, 5.5.2).</summary>
    public static Expr? Digamma(Expr x) => Recurred(x, -EulerGamma, -EulerGamma - 2 * Build.Log(2), y => 1 / y);

    /// <summary>ψ⁽ⁿ⁾(x) = (−1)^(n+1) n! ζ(n+1, x) (DLMF 25.11.12).</summary>
    public static Expr? Polygamma(Expr order, Expr x) => order.SmallInteger switch
    {
        0 => Head.Digamma.Of(x),
        > 0 and < LargestCount and int n
            when Recurred(x, Riemann(n + 1), (Pow(2, n + 1) - 1) * Riemann(n + 1), y => -Pow(y, -n - 1)) is { } zeta =>
            Pow(MinusOne, n + 1) * Factorial(n) * zeta,
        _ => null,
    };

    public static Expr? Zeta(Expr order, Expr x) => (order.SmallInteger, x.IsOne) switch
    {
        (0, _) => OneHalf - x,
        (1, _) => Undefined,
        (-1, _) => -(x * x - x + Num(1, 6)) / 2,
        (2, true) => Pow(Pi, 2) / 6,
        (4, true) => Pow(Pi, 4) / 90,
        _ => null,
    };

    /// <summary>W(w·e^w) = w for w ≥ −1.</summary>
    public static Expr? LambertW(Expr x)
    {
        var w = x.Factors.FirstOrDefault(factor => factor.Base == E)?.Exponent ?? Zero;
        return (w + 1).IsNonNegative && w * Exp(w) == x ? w : null;
    }

    private static Expr Riemann(int order) => Head.Zeta.Of(order, One);

    /// <summary>f at a whole or half-whole x, from f(1), f(1/2) and f(y+1) − f(y).</summary>
    private static Expr? Recurred(Expr x, Expr atOne, Expr atHalf, Func<Expr, Expr> step)
    {
        const int Furthest = 100;
        if ((2 * x).SmallInteger is not (> -Furthest and < Furthest and var twice))
        {
            return null;
        }

        var (start, value) = twice % 2 == 0 ? (One, atOne) : (OneHalf, atHalf);
        var count = (x - start).SmallInteger!.Value;
        return count >= 0 ? value + Add(Enumerable.Range(0, count).Select(k => step(start + k)))
            : value - Add(Enumerable.Range(0, -count).Select(k => step(x + k)));
    }

    private static Expr Rotated(Expr x, int quarters) =>
        (quarters % 4 < 2 ? 1 : -1) * (quarters % 2 == 0 ? Sin(x) : Cos(x));

    /// <summary>sin(π·turns + quarters·π/2), by way of an angle in the first quadrant.</summary>
    private static Expr? SineOfTurns(Rational turns, int quarters)
    {
        var total = turns + new Rational(quarters, 2);
        var (sign, angle) = (total.Floor.IsEven ? 1 : -1, total.FractionalPart > Rational.Half
            ? 1 - total.FractionalPart
            : total.FractionalPart);
        return Num(12 * angle).SmallInteger switch
        {
            0 => Zero,
            2 => sign * OneHalf,
            3 => sign * Sqrt(2) / 2,
            4 => sign * Sqrt(3) / 2,
            6 => sign,
            _ when turns.Sign > 0 && turns < Rational.Half => null,
            _ => sign * (quarters == 0 ? Sin(Pi * Num(angle)) : Cos(Pi * Num(Rational.Half - angle))),
        };
    }
}
