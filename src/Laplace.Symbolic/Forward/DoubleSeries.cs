namespace Laplace.Symbolic.Forward;

/// <summary>
/// A product that is no single G function: one factor is written as its power series, and each term goes through the
/// closure formula with the other. The factor must grow more slowly than every exponential, so that the series
/// converges on the whole half-plane.
/// </summary>
internal static class DoubleSeries
{
    public static Derivation? Of(Expr f, Search search)
    {
        var kernel = Kernel.Of(f);
        if (kernel.Logs > 0 || search.IsRestated || search.Restating(nameof(DoubleSeries)) is not { } deeper)
        {
            return null;
        }

        foreach (var factor in kernel.Rest.Factors.Length == 2 ? kernel.Rest.Factors : [])
        {
            if (Recognition.Of(factor, T, search)
                .FirstOrDefault(reading => reading.Rest.IsZero)?.Term is { G.Bm.Length: 1, Power.Sign: > 0 } term
                && term.Power < term.G.Q - term.G.P && term.Factor.Monomial(T) is not null)
            {
                var (k, (upper, lower, sign)) =
                    (Traversal.FreshSymbol("k", Traits.NonNegative | Traits.Integer, kernel.Whole), term.G.SeriesAt(0));
                var (a, b) = Series.Cancel(upper, lower);
                var ratio = Mul(a.Select(x => Gamma(x + k) / Gamma(x)))
                    / Mul(b.Append(One).Select(x => Gamma(x + k) / Gamma(x)));
                var series = Head.Sum.Of(
                    term.Factor * term.G.Residue(0) * ratio * Pow(sign, k) * Pow(term.Argument(T), term.G.Bm[0] + k),
                    k,
                    Zero,
                    Infinity);
                if (Operators.OfSum(kernel.Whole / factor * series, deeper, isSound: true) is { } image)
                {
                    return image.After("Write one factor as its power series", factor, series);
                }
            }
        }

        return null;
    }
}
