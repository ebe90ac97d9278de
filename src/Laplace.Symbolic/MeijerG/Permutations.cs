namespace Laplace.Symbolic.MeijerG;

/// <summary>The orders of a list of parameters.</summary>
internal static class Permutations
{
    public static IEnumerable<ImmutableArray<Expr>> Of(ImmutableArray<Expr> items) => items.Length < 2
        ? [items]
        : items.Distinct().SelectMany(first => Of(items.Remove(first)).Select(rest => rest.Insert(0, first)));
}
