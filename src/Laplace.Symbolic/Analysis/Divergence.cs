namespace Laplace.Symbolic.Analysis;

/// <summary>
/// Sums and integrals that are shown to diverge by the leading term of their asymptotic form, however small its
/// coefficient. A false answer means "not shown".
/// </summary>
internal static class Divergence
{
    /// <summary>Whether the sum or the integral of f over all large x diverges.</summary>
    public static bool AtInfinity(Expr f, Symbol x) => IsShown(f.Replace(x, Large));

    /// <summary>With x = place ± 1/y, the integral on that side of the place is that of f/y² over large y.</summary>
    public static bool Beside(Expr f, Symbol x, Expr place, int side) =>
        IsShown(f.Replace(x, place + side / Large) / (Large * Large));

    private static Symbol Large { get; } = Symbol.Marked("large", Traits.Positive);

    private static bool IsShown(Expr f)
    {
        var expansion = new AsymptoticExpansion(Large, Assumptions.None);
        if (expansion.Of(f) is not { Terms: [var lead, ..] } form || lead.Amplitude.SymbolMask != 0)
        {
            return false;
        }

        // Other symbols may take complex values, which only growth beyond every exponential is sure to survive.
        var isRobust = f.FreeSymbols().Length <= 1 || lead.Size.Parts is [{ OutgrowsLines: true }, ..];
        return isRobust && Abscissas.IsIntegrable(lead.Size, Assumptions.None) == false && expansion.IsAttained(form);
    }
}
