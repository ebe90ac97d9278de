namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The canonical form of a product: flat, powers of one base merged, numbers gathered in front. A sum gives up its
/// numeric content and its sign, so that 2(s+1)/x and (2s+2)/x are the same.
/// </summary>
internal static class Products
{
    public static Expr Of(ReadOnlySpan<Expr> factors)
    {
        switch (factors)
        {
            case [var only]: return only;
            case [Number x, var y]: return Sums.Scale(y, x.Value);
            case [var x, Number y]: return Sums.Scale(x, y.Value);
        }

        Rational coefficient = 1;
        var flat = new Operands();
        foreach (var factor in factors)
        {
            if (ReferenceEquals(factor, Undefined))
            {
                return Undefined;
            }

            Gather(factor, ref flat, ref coefficient);
        }

        if (coefficient.IsZero)
        {
            return Zero;
        }

        flat.Sort(static (x, y) => Order.Compare(x.Base, y.Base));
        var sorted = flat.Items;
        return (MergeLikeBases(sorted) ?? MergeOppositeBases(sorted)) is { } merged
            ? Of([Num(coefficient), .. merged])
            : sorted switch
            {
                [] => Num(coefficient),
                [var only] => Sums.Scale(only, coefficient),
                _ => new Product(coefficient.IsOne ? ImmutableArray.Create(sorted) : [Num(coefficient), .. sorted]),
            };
    }

    private static void Gather(Expr factor, ref Operands flat, ref Rational coefficient)
    {
        switch (factor)
        {
            case Number number:
                coefficient *= number.Value;
                break;
            case Product:
                coefficient *= factor.Coefficient;
                flat.Add(factor.Parts.AsSpan(factor.Parts[0] is Number ? 1.. : ..));
                break;
            case Sum:
                var content = factor.LooksNegative ? -Sums.Content(factor) : Sums.Content(factor);
                coefficient *= content;
                flat.Add(Sums.Scale(factor, 1 / content));
                break;
            default:
                flat.Add(factor);
                break;
        }
    }

    /// <summary>x^a · x^b = x^(a+b), which holds on the principal branch. Null where no two bases are equal.</summary>
    private static List<Expr>? MergeLikeBases(ReadOnlySpan<Expr> sorted)
    {
        List<Expr>? merged = null;
        for (int first = 0, next; first < sorted.Length; first = next)
        {
            var exponent = sorted[first].Exponent;
            for (next = first + 1; next < sorted.Length && sorted[next].Base == sorted[first].Base; next++)
            {
                exponent += sorted[next].Exponent;
            }

            merged ??= next > first + 1 ? [.. sorted[..first]] : null;
            merged?.Add(next > first + 1 ? Pow(sorted[first].Base, exponent) : sorted[first]);
        }

        return merged;
    }

    /// <summary>(x − 1)^n · (1 − x)^a = (−1)^n (1 − x)^(n+a) for whole n. Null where there is no such pair.</summary>
    private static List<Expr>? MergeOppositeBases(ReadOnlySpan<Expr> factors)
    {
        foreach (var root in factors)
        {
            if (root is Power(Sum { LooksNegative: true }, _)
                && factors.Length > 1
                && MergedWithOpposite(root, [.. factors]) is { } merged)
            {
                return merged;
            }
        }

        return null;
    }

    private static List<Expr>? MergedWithOpposite(Expr root, Expr[] factors)
    {
        var opposite = -root.Base;
        return Array.Find(factors, f => f.Base == opposite && f.Exponent is Number({ IsInteger: true })) is { } whole
            ? [
                .. factors.Where(f => f != root && f != whole),
                Pow(MinusOne, whole.Exponent),
                Pow(root.Base, root.Exponent + whole.Exponent),
            ]
            : null;
    }
}
