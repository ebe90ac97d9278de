namespace Laplace.Symbolic.MeijerG;

/// <summary>
/// F = 2F1(a, b; c; 1 − x) as a G function of x, with no limit to take where c − a − b is whole. By their Mellin
/// transforms (DLMF 15.6.7), F Γ(a)Γ(b)Γ(c − a)Γ(c − b)/Γ(c) = G²²₂₂(x | 1 − a, 1 − b; 0, c − a − b), and
/// F |1 − x|^(c−1)/Γ(c) = G(x | c − a, c − b; 0, c − a − b), which is G²⁰₂₂ below x = 1 and G⁰²₂₂ above.
/// </summary>
internal static class GaussAboutOne
{
    /// <summary>Each way in which Weight · F is the call G.</summary>
    public static IEnumerable<(Expr Weight, Expr G)> AsMeijerG(HypergeometricTerm series, Symbol variable)
    {
        if ((series.Upper, series.Lower) is not ([var a, var b], [var c])
            || Factored.Together(1 - series.Argument) is not { IsPositive: true } x
            || x.Monomial(variable) is null)
        {
            yield break;
        }

        ImmutableArray<Expr> ends = [c - a, c - b], starts = [Zero, c - a - b];
        if (series.Factor.CallsOn(variable, Head.Heaviside))
        {
            yield return (Heaviside(1 - x) * Pow(1 - x, c - 1) / Gamma(c), new GParameters([], ends, starts, []).At(x));
            yield return (Heaviside(x - 1) * Pow(x - 1, c - 1) / Gamma(c), new GParameters(ends, [], [], starts).At(x));
        }
        else if (!a.IsInteger && !b.IsInteger || a.IsPositive && b.IsPositive)
        {
            yield return (Normalization(a, b, c), new GParameters([1 - a, 1 - b], [], starts, []).At(x));
        }
    }

    /// <summary>The term through one Gauss function, or null where it is none of the three.</summary>
    public static Expr? Named(GTerm term, Symbol variable, Search search)
    {
        var (g, x) = (term.G, term.Argument(variable));
        Expr Gauss(Expr a, Expr b, Expr c) => Series.Of([a.Expand(), b.Expand()], [c.Expand()], 1 - x, search);
        Expr OnOneSide(Expr gap, ImmutableArray<Expr> a, ImmutableArray<Expr> b) =>
            Heaviside(gap) * Pow(gap, -g.Nu - 1) * Pow(x, b[0]) * Gauss(a[0] - b[1], a[1] - b[1], -g.Nu) / Gamma(-g.Nu);
        var named = g switch
        {
            _ when g.P != 2 || g.Q != 2 || term.Terminates || !term.Scale.IsPositive => null,
            { An: [var a1, var a2], Bm: [var b1, _] } when variable != S || term.Power.Abs <= 2 =>
                Pow(x, b1)
                    * Normalization(1 - a1 + b1, 1 - a2 + b1, 2 + g.Nu)
                    * Gauss(1 - a1 + b1, 1 - a2 + b1, 2 + g.Nu),
            { An: [], Bq: [] } when variable != S => OnOneSide(1 - x, g.Ap, g.Bm),
            { Ap: [], Bm: [] } when variable != S => OnOneSide(x - 1, g.An, g.Bq),
            _ => null,
        };
        return named is null ? null : term.Factor * named;
    }

    private static Expr Normalization(Expr a, Expr b, Expr c) =>
        Gamma(a) * Gamma(b) * Gamma(c - a) * Gamma(c - b) / Gamma(c);
}
