namespace Laplace.Symbolic.Expressions;

/// <summary>The canonical form of a sum: flat, like terms merged, the leading term first.</summary>
internal static class Sums
{
    public static Expr Of(ReadOnlySpan<Expr> terms)
    {
        switch (terms)
        {
            case [var only]: return only;
            case [Number x, Number y]: return Num(x.Value + y.Value);
            case [{ IsZero: true }, var y]: return y;
            case [var x, { IsZero: true }]: return x;
        }

        var flat = new Operands();
        foreach (var term in terms)
        {
            if (ReferenceEquals(term, Undefined))
            {
                return Undefined;
            }

            flat.Add(term is Sum ? term.Parts.AsSpan() : new ReadOnlySpan<Expr>(in term));
        }

        // The order compares coefficients last, so like terms end up side by side.
        flat.Sort(Order.Compare);
        var sorted = flat.Items;
        var count = 0;
        for (int first = 0, next; first < sorted.Length; first = next)
        {
            var coefficient = sorted[first].Coefficient;
            for (next = first + 1; next < sorted.Length && AreLike(sorted[first], sorted[next]); next++)
            {
                coefficient += sorted[next].Coefficient;
            }

            if (!coefficient.IsZero)
            {
                sorted[count++] = next == first + 1 ? sorted[first] : WithCoefficient(sorted[first], coefficient);
            }
        }

        return count switch { 0 => Zero, 1 => sorted[0], _ => new Sum(ImmutableArray.Create(sorted[..count])) };
    }

    /// <summary>A number times an expression. It goes into each term of a sum.</summary>
    public static Expr Scale(Expr x, Rational factor) => x switch
    {
        _ when factor.IsOne || ReferenceEquals(x, Undefined) => x,
        _ when factor.IsZero => Zero,
        Sum => new Sum(ImmutableArray.CreateRange(
            x.Parts, static (term, c) => WithCoefficient(term, term.Coefficient * c), factor)),
        _ => WithCoefficient(x, x.Coefficient * factor),
    };

    /// <summary>The positive number whose removal leaves the coefficients whole and coprime.</summary>
    public static Rational Content(Expr sum)
    {
        Rational content = 0;
        foreach (var term in sum.Terms)
        {
            content = Rational.Gcd(content, term.Coefficient);
        }

        return content;
    }

    private static bool AreLike(Expr x, Expr y)
    {
        var left = Unscaled(in x);
        var right = Unscaled(in y);
        var areLike = left.Length == right.Length;
        for (var k = 0; areLike && k < left.Length; k++)
        {
            areLike = left[k] == right[k];
        }

        return areLike;
    }

    private static ReadOnlySpan<Expr> Unscaled(in Expr term) =>
        term is Number ? []
        : term is Product ? term.Parts.AsSpan(term.Parts[0] is Number ? 1.. : ..)
        : new ReadOnlySpan<Expr>(in term);

    private static Expr WithCoefficient(Expr term, Rational coefficient) =>
        term is Number ? Num(coefficient)
        : coefficient.IsOne ? term.Monic
        : new Product([Num(coefficient), .. Unscaled(in term)]);
}
