namespace Laplace.Symbolic.Forward;

/// <summary>Functions of a whole n that are sums of about n exponentials or sinusoids.</summary>
internal static class FiniteSums
{
    public static Derivation? Of(Expr f, Search search)
    {
        var j = SeriesSums.Index(f);
        if ((Binomial(f, j) ?? DirichletKernel(f, j) ?? OfCosine(f, j)) is not { } sum)
        {
            return null;
        }

        // Over a power of t, the terms diverge at 0 one by one.
        var image = Transformation.Of(sum, search)
            ?? (Abscissas.IsIntegrableAtZero(f, search.Assumptions) == true
                ? Operators.OfSum(sum, search, isSound: true)
                : null);
        return image?.After("Write it as a finite sum", f, sum);
    }

    /// <summary>
    /// A whole power of a sum, or of a sinusoid: 2ⁿ cosⁿ x = Σ C(n, j) cos((n − 2j)x), and sin x = cos(x − π/2).
    /// </summary>
    private static Expr? Binomial(Expr f, Symbol j)
    {
        static bool IsWholePower(Expr x) => x.Has(T)
            && x is Power(Sum or Call(Head.Sin or Head.Cos, _), not Number and { IsInteger: true } n)
            && n.IsNonNegative;
        if (f.Factors.FirstOrDefault(IsWholePower) is not Power(var @base, var n) power)
        {
            return null;
        }

        var steady = @base.Parts.MinBy(part => part.Has(T))!;
        var term = @base switch
        {
            Call(Head.Cos, [var x]) => Cos((n - 2 * j) * x) / Pow(2, n),
            Call(_, [var x]) => Pow(MinusOne, j) * Cos((n - 2 * j) * x - n * Pi / 2) / Pow(2, n),
            _ => Pow(@base - steady, j) * Pow(steady, n - j),
        };
        return f / power * Head.Sum.Of(Head.Binomial.Of(n, j) * term, j, Zero, n);
    }

    /// <summary>
    /// sin(nx)/sin x = Σ cos((n − 1 − 2j)x) over j &lt; n. Over cos x the terms alternate, and the numerator is
    /// cos(nx) with an odd n or sin(nx) with an even one.
    /// </summary>
    private static Expr? DirichletKernel(Expr f, Symbol j) => (
        from below in f.Factors
        where below is Power(Call(Head.Sin or Head.Cos, _), { SmallInteger: -1 }) && below.Has(T)
        from above in f.Factors.OfType<Call>()
        where above.Head is Head.Sin or Head.Cos
        let x = below.Base.Parts[0]
        let n = (above.Parts[0] / x).Expand()
        let isOverSine = below.Base is Call(Head.Sin, _)
        where n is { IsInteger: true, IsNonNegative: true }
        where above.Head == Head.Sin ? isOverSine || (n / 2).IsInteger : !isOverSine && ((n - 1) / 2).IsInteger
        let angle = (n - 1 - 2 * j) * x
        let term = isOverSine ? Cos(angle) : Pow(MinusOne, j) * above.Head.Of(angle)
        select f / (above * below) * Head.Sum.Of(term, j, Zero, n - 1)).FirstOrDefault();

    /// <summary>
    /// Cₙ^(λ)(cos x) = Σ (λ)ⱼ (λ)ₙ₋ⱼ cos((n − 2j)x)/(j! (n − j)!), with Legendre's and Chebyshev's polynomials at
    /// λ = 1/2 and 1 (DLMF 18.5.11).
    /// </summary>
    private static Expr? OfCosine(Expr f, Symbol j)
    {
        static bool IsPolynomial(Expr x) => x.Has(T) && x is Call(
            Head.Legendre or Head.Gegenbauer or Head.ChebyshevU or Head.ChebyshevT,
            [{ IsInteger: true, IsNonNegative: true }, .., Call(Head.Cos, _)]);
        if (f.Factors.FirstOrDefault(IsPolynomial) is not Call(var family, [var n, .. var orders, var cosine]) call)
        {
            return null;
        }

        var (x, lambda) = (cosine.Parts[0], orders is [var order] ? order : family == Head.Legendre ? OneHalf : One);
        Expr Weight(Expr m) => Gamma(lambda + m) / (Gamma(lambda) * Gamma(m + 1));
        return f / call * (family == Head.ChebyshevT
            ? Cos(n * x)
            : Head.Sum.Of(Weight(j) * Weight(n - j) * Cos((n - 2 * j) * x), j, Zero, n));
    }
}
