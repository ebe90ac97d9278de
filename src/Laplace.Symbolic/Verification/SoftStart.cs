namespace Laplace.Symbolic.Verification;

/// <summary>
/// No quadrature follows a wave such as sin(c/t) to t = 0. The weight (1 − e^(−ht))ⁿ puts it out, and turns F into its
/// nth difference Σ (−1)^j C(n, j) F(s + jh). That hides only a polynomial in s, which an F that decays cannot hold.
/// </summary>
internal static class SoftStart
{
    /// <summary>With this power of the weight, only a few turns of the wave are large enough to count.</summary>
    private const int Order = 8;

    /// <summary>From h to this many times h, F must fall to the share that follows, as s^(−1/2) does.</summary>
    private const int FarOut = 1_000_000_000;

    private const double LeftFarOut = 1e-4;

    /// <summary>The weighted pair at these values, or the pair itself where it has no such wave.</summary>
    public static (Expr F, Expr Image) Of(Expr f, Expr image, Dictionary<Symbol, Expr> values)
    {
        var rates = from wave in f.Nodes().OfType<Call>()
                    where wave.Head is Head.Sin or Head.Cos or Head.BesselJ or Head.BesselY
                    let phase = wave.Parts[^1].Replace(PlainT, T).Monomial(T)
                    where phase?.Exponent.IsNegative == true
                    select Pow(Head.Abs.Of(phase.Value.Constant), 1 / phase.Value.Exponent);
        if (rates.FirstOrDefault() is not { } h || Impulses.OccurIn(f))
        {
            return (f, image);
        }

        var pinned = Differentiation.Pin(image);
        double Size(Expr s) => pinned.Replace(PlainS, s).Approximate(values).Magnitude;
        Expr Term(int j) => Pow(MinusOne, j) * Head.Binomial.Of(Order, j) * pinned.Replace(PlainS, PlainS + j * h);
        return Size(FarOut * h) <= LeftFarOut * Size(h)
            ? (f * Pow(1 - Exp(-h * PlainT), Order), Add(Enumerable.Range(0, Order + 1).Select(Term)))
            : (f, image);
    }
}
