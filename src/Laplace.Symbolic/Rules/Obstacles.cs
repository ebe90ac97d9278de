namespace Laplace.Symbolic.Rules;

/// <summary>Shapes for which a search would try every rule in vain.</summary>
internal static class Obstacles
{
    /// <summary>
    /// Whether a transform is divided by functions K of whole order, as those of wells are. The logarithm in them
    /// leaves an integral along the cut, which has no name. A user's table may give it one.
    /// </summary>
    public static bool IsOverLogarithmicBessel(Expr image, Search search)
    {
        static bool IsDivisor(Expr factor) => factor.Exponent.LooksNegative && factor.CallsOn(S, Head.BesselK);
        static bool IsOtherFunction(Expr node) =>
            node is Call and not Call(Head.BesselK, [{ SmallInteger: not null }, _]) && node.Has(S);
        if (!image.Factors.Any(IsDivisor) || image.Contains(IsOtherFunction))
        {
            return false;
        }

        var mayCancel = image.Factors.Any(factor => factor.Base is Sum && factor.CallsOn(S, Head.BesselK));
        return (!mayCancel || Factored.Together(image).Factors.Any(IsDivisor))
            && !search.Handbook.PairsOf(Head.BesselK.Name, S).Any(row => row.Image.Key.Factors.Any(IsDivisor));
    }
}
