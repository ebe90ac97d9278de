namespace Laplace.Symbolic.Expressions;

/// <summary>
/// The total order behind the canonical form. What leads comes first: terms in t or s before constants, high powers
/// before low, a before b. A product is compared factor by factor, and anything else as a product of one factor.
/// </summary>
internal static class Order
{
    public static Comparer<Expr> Leading { get; } = Comparer<Expr>.Create(Compare);

    public static int Compare(Expr x, Expr y)
    {
        if (ReferenceEquals(x, y))
        {
            return 0;
        }

        if (x is not (Product or Power) && y is not (Product or Power))
        {
            return CompareAtoms(x, y);
        }

        var left = x is Product ? x.Parts.AsSpan(x.Parts[0] is Number ? 1.. : ..)
            : x is Number ? []
            : new ReadOnlySpan<Expr>(in x);
        var right = y is Product ? y.Parts.AsSpan(y.Parts[0] is Number ? 1.. : ..)
            : y is Number ? []
            : new ReadOnlySpan<Expr>(in y);
        for (var k = 0; k < Math.Min(left.Length, right.Length); k++)
        {
            var order = Compare(left[k].Base, right[k].Base);
            if ((order = order != 0 ? order : Compare(left[k].Exponent, right[k].Exponent)) != 0)
            {
                return order;
            }
        }

        return left.Length != right.Length ? right.Length - left.Length : y.Coefficient.CompareTo(x.Coefficient);
    }

    private static int CompareAtoms(Expr x, Expr y)
    {
        var order = Rank(x) - Rank(y);
        order = order != 0 ? order : (x, y) switch
        {
            (Number a, Number b) => b.Value.CompareTo(a.Value),
            (Constant a, Constant b) => string.CompareOrdinal(a.Name, b.Name),
            (Symbol a, Symbol b) => a.Name == b.Name ? a.Traits - b.Traits : string.CompareOrdinal(a.Name, b.Name),
            (Call a, Call b) => string.CompareOrdinal(a.Function.Name, b.Function.Name),
            (Unknown a, Unknown b) => a.Name == b.Name ? b.Order - a.Order : string.CompareOrdinal(a.Name, b.Name),
            (Relation a, Relation b) => string.CompareOrdinal(a.Operator, b.Operator),
            _ => 0,
        };
        for (var k = 0; order == 0 && k < Math.Min(x.Parts.Length, y.Parts.Length); k++)
        {
            order = Compare(x.Parts[k], y.Parts[k]);
        }

        return order != 0 ? order : x.Parts.Length - y.Parts.Length;
    }

    private static int Rank(Expr x) => ((x.SymbolMask & Symbol.VariableBits) != 0 ? 0 : 8) + x switch
    {
        Symbol => 0,
        Sum => 1,
        Unknown => 2,
        Call => 3,
        ListOf => 4,
        Relation => 5,
        Constant => 6,
        _ => 7,
    };
}
