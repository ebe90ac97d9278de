namespace Laplace.Symbolic.Expressions;

/// <summary>Multiplying out. The arguments of functions are left as they are.</summary>
internal static class Expansion
{
    /// <summary>No readable formula comes of a product with more terms than this.</summary>
    private const int MostTerms = 20_000;

    /// <summary>Multiplies out every product and whole power of a sum.</summary>
    public static Expr Expand(this Expr x) => x.Expand(_ => true);

    /// <summary>Multiplies out the sums that contain the variable.</summary>
    public static Expr ExpandIn(this Expr x, Symbol variable) => x.Expand(sum => sum.Has(variable));

    /// <summary>Multiplies out the sums that pass the test.</summary>
    public static Expr Expand(this Expr x, Func<Expr, bool> wanted) => x switch
    {
        Sum => x.Map(term => term.Expand(wanted)),
        Product or Power when x.Factors.Any(factor => IsOpen(factor, wanted)) =>
            x.Factors.Where(factor => IsOpen(factor, wanted)).Aggregate(
            Mul(x.Factors.Where(factor => !IsOpen(factor, wanted))),
            (product, factor) =>
                Times(product, factor.Base.Expand(wanted), factor.Exponent.SmallInteger ?? MostTerms, wanted)),
        _ => x,
    };

    /// <summary>
    /// The terms of a sum, gathered by their factors that pass the test: (those factors, the sum of the rest).
    /// </summary>
    public static List<(Expr Key, Expr Coefficient)> Collect(this Expr x, Func<Expr, bool> isKey) =>
    [
        .. x.Terms.GroupBy(term => Mul(term.Factors.Where(isKey)))
            .Select(group => (group.Key, Add(group.Select(term => Mul(term.Factors.Where(factor => !isKey(factor))))))),
    ];

    private static bool IsOpen(Expr factor, Func<Expr, bool> wanted) =>
        factor.Base is Sum && factor.Exponent is Number({ IsInteger: true, Sign: > 0 }) && wanted(factor.Base);

    private static Expr Times(Expr product, Expr sum, int count, Func<Expr, bool> wanted)
    {
        for (var k = 0; k < count; k++)
        {
            Budget.Check();
            if ((long)product.Terms.Length * sum.Terms.Length > MostTerms || count >= MostTerms)
            {
                throw new TooLargeException("The formula has too many terms when multiplied out.");
            }

            // Two roots of a sum multiply to the sum itself, which must be opened in turn.
            product = Add(product.Terms.SelectMany(left => sum.Terms.Select(right => (left * right).Expand(wanted))));
        }

        return product;
    }
}
