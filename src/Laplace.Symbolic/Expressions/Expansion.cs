namespace Laplace.Symbolic.Expressions;

/// <summary>Multiplying out. The arguments of functions are left as they are.</summary>
internal static class Expansion
{
    /// <summary>No readable formula comes of a product with more terms than this.</summary>
    private const int MostTerms = 20_000;

    /// <summary>Multiplies out every product and whole power of a sum.</summary>
    public static Expr Expand(this Expr x) => HasOpenSum(x) ? x.Expand(_ => true) : x;

    /// <summary>Multiplies out the sums that contain the variable.</summary>
    public static Expr ExpandIn(this Expr x, Symbol variable) =>
        HasOpenSum(x) ? x.Expand(sum => sum.Has(variable)) : x;

    /// <summary>Multiplies out the sums that pass the test.</summary>
    public static Expr Expand(this Expr x, Func<Expr, bool> wanted) => HasOpenSum(x) ? Opened(x, wanted) : x;

    /// <summary>
    /// The terms of a sum, gathered by their factors that pass the test: (those factors, the sum of the rest).
    /// </summary>
    public static List<(Expr Key, Expr Coefficient)> Collect(this Expr x, Func<Expr, bool> isKey)
    {
        var terms = ImmutableArray.CreateRange(x.Terms, static (term, test) => term.Part(test, Passes), isKey);
        return terms.Length == 1
            ? [(terms[0].Passing, terms[0].Failing)]
            : [.. terms.GroupBy(term => term.Passing, term => term.Failing).Select(group => (group.Key, Add(group)))];
    }

    private static bool Passes(Expr x, Func<Expr, bool> test) => test(x);

    private static bool IsWholePowerOfSum(Expr factor) =>
        factor.Base is Sum && factor.Exponent is Number({ IsInteger: true, Sign: > 0 });

    /// <summary>Whether a term has a factor that could be multiplied out.</summary>
    private static bool HasOpenSum(Expr x)
    {
        foreach (var part in x is Sum or Product ? x.Parts : [])
        {
            if (x is Sum ? HasOpenSum(part) : IsWholePowerOfSum(part))
            {
                return true;
            }
        }

        return x is Power && IsWholePowerOfSum(x);
    }

    private static Expr Opened(Expr x, Func<Expr, bool> wanted)
    {
        if (x is Sum)
        {
            return x.Map(term => term.Expand(wanted));
        }

        var open = x.Factors.RemoveAll(factor => !IsWholePowerOfSum(factor) || !wanted(factor.Base));
        var product = open.IsEmpty ? x : Mul(x.Factors.RemoveAll(open.Contains).AsSpan());
        foreach (var factor in open)
        {
            product = Times(product, factor.Base.Expand(wanted), factor.Exponent.SmallInteger ?? MostTerms, wanted);
        }

        return product;
    }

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
            var terms = new Operands();
            foreach (var left in product.Terms)
            {
                foreach (var right in sum.Terms)
                {
                    terms.Add((left * right).Expand(wanted));
                }
            }

            product = Add(terms.Items);
        }

        return product;
    }
}
