namespace Laplace.Symbolic.Algebra;

/// <summary>
/// Simplifies products of gamma functions by recurrence, reflection and multiplication (DLMF 5.5.1, 5.5.3, 5.5.6).
/// </summary>
internal static class GammaRules
{
    /// <summary>
    /// Arguments further apart are not linked, since the rising factorial would be longer than the functions.
    /// </summary>
    private const int LongestShift = 24;

    /// <summary>
    /// Writes every Γ(x + n) through the one with the least n, and Γ of a number through one in (0, 1).
    /// </summary>
    public static Expr Align(Expr x)
    {
        if (!x.Calls(Head.Gamma))
        {
            return x;
        }

        var gammas =
            x.Nodes().Where(node => node is Call(Head.Gamma, _)).Select(node => node.Parts[0]).Distinct().ToArray();
        return x.Rewrite(node =>
        {
            if (node is not Call(Head.Gamma, [var argument]))
            {
                return node;
            }

            var least = argument is Number(var value)
                ? Num(value.FractionalPart)
                : gammas.Where(other => (argument - other).SmallInteger is >= 0 and <= LongestShift)
                    .MinBy(other => other.NumericTerm) ?? argument;
            return (argument - least).SmallInteger is >= -LongestShift and <= LongestShift and int shift
                ? Shifted(least, shift) * Gamma(least)
                : node;
        });
    }

    /// <summary>
    /// Applies reflection and multiplication within one product until neither lowers the number of gamma functions.
    /// </summary>
    public static Expr Merge(Expr product)
    {
        if (!product.Calls(Head.Gamma))
        {
            return product;
        }

        var gammas = product.Factors.Where(f => f.Base is Call(Head.Gamma, _) && f.Exponent.SmallInteger is not null)
            .Select(f => (Argument: f.Base.Parts[0], Side: f.Exponent.Coefficient.Sign)).ToArray();
        foreach (var (x, side) in gammas)
        {
            foreach (var (y, otherSide) in gammas.Where(other => other.Argument != x))
            {
                if (Relation(x, y, side == otherSide) is { } unity)
                {
                    return Merge(product * Pow(unity, side));
                }
            }

            var thirds = gammas.Where(
                other => other.Side == side && (3 * (other.Argument - x)).SmallInteger is 1 or 2).ToArray();
            if (thirds.Length == 2)
            {
                return Merge(product * Pow(
                    2 * Pi * Pow(3, OneHalf - 3 * x) * Gamma(3 * x) / Mul(thirds.Select(g => Gamma(g.Argument)))
                        / Gamma(x),
                    side));
            }
        }

        return product;
    }

    /// <summary>
    /// Takes linear factors and sines back into the gamma functions of a product, as in x·Γ(x) = Γ(x+1), while that
    /// shortens it.
    /// </summary>
    public static Expr Absorb(Expr product)
    {
        foreach (var factor in product.Factors)
        {
            if (factor is { Base: Call(Head.Gamma, [var x and not Number]), Exponent: Number power })
            {
                var reflected = x.IsInteger ? factor.Base : Pi / (Gamma(1 - x) * Sin((Pi * x).Expand()));
                foreach (var equal in (ReadOnlySpan<Expr>)[Gamma(x + 1) / x, Gamma(x - 1) * (x - 1), reflected])
                {
                    var moved = product * Pow(equal / factor.Base, power);
                    if (moved.Monic.Factors.Length < product.Monic.Factors.Length)
                    {
                        return Absorb(moved);
                    }
                }
            }
        }

        return product;
    }

    /// <summary>Γ(x + n)/Γ(x).</summary>
    private static Expr Shifted(Expr x, int n) => n >= 0 ? Rising(x, n) : 1 / Rising(x + n, -n);

    /// <summary>A form of 1 that removes Γ(x) from a numerator, and Γ(y) from the same side or the other.</summary>
    private static Expr? Relation(Expr x, Expr y, bool sameSide)
    {
        static int? Near(Expr gap) => gap.SmallInteger is >= -LongestShift and <= LongestShift and int n ? n : null;
        var duplication = Pow(2, 1 - 2 * x) * Sqrt(Pi);
        return sameSide switch
        {
            false when Near(y - x) is { } n => Gamma(y) / (Gamma(x) * Shifted(x, n)),
            false when x is not Number && Near(y - 2 * x) is { } n =>
                duplication * Gamma(y) / (Shifted(2 * x, n) * Gamma(x) * Gamma(x + OneHalf)),
            false when y is not Number && Near(x - 2 * y) is not null => 1 / Relation(y, x, sameSide)!,
            true when Near(x + y - 1) is { } n && !x.IsInteger =>
                Pi * Shifted(1 - x, n) / (Sin(Pi * x) * Gamma(x) * Gamma(y)),
            true when Near(y - x - OneHalf) is >= 0 and int n =>
                duplication * Gamma(2 * x) * Shifted(x + OneHalf, n) / (Gamma(x) * Gamma(y)),
            _ => null,
        };
    }
}
