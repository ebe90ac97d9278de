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

        var flat = new List<Expr>(terms.Length + 2);
        foreach (var term in terms)
        {
            if (ReferenceEquals(term, Undefined))
            {
                return Undefined;
            }

            flat.AddRange(term is Sum ? term.Parts.AsSpan() : new ReadOnlySpan<Expr>(in term));
        }

        // The order compares coefficients last, so like terms end up side by side.
        flat.Sort(Order.Leading);
        var merged = ImmutableArray.CreateBuilder<Expr>(flat.Count);
        for (int first = 0, next; first < flat.Count; first = next)
        {
            var coefficient = flat[first].Coefficient;
            for (next = first + 1; next < flat.Count && AreLike(flat[first], flat[next]); next++)
            {
                coefficient += flat[next].Coefficient;
            }

            if (!coefficient.IsZero)
            {
                merged.Add(next == first + 1 ? flat[first] : WithCoefficient(flat[first], coefficient));
            }
        }

        return merged.Count switch { 0 => Zero, 1 => merged[0], _ => new Sum(merged.DrainToImmutable()) };
    }

    /// <summary>A number times an expression. It goes into each term of a sum.</summary>
    public static Expr Scale(Expr x, Rational factor) => x switch
    {
        _ when factor.IsOne || ReferenceEquals(x, Undefined) => x,
        _ when factor.IsZero => Zero,
        Sum => new Sum(ImmutableArray.CreateRange(x.Parts, term => WithCoefficient(term, term.Coefficient * factor))),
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

    private static bool AreLike(Expr x, Expr y) => Unscaled(in x).SequenceEqual(Unscaled(in y));

    private static ReadOnlySpan<Expr> Unscaled(in Expr term) =>
        term is Number ? []
        : term is Product ? term.Parts.AsSpan(term.Parts[0] is Number ? 1.. : ..)
        : new ReadOnlySpan<Expr>(in term);

    private static Expr WithCoefficient(Expr term, Rational coefficient) =>
        term is Number ? Num(coefficient)
        : coefficient.IsOne ? term.Monic
        : new Product([new Number(coefficient), .. Unscaled(in term)]);
}
