namespace Laplace.Host.Commands.Transforms;

/// <summary>The options that choose another transform than the plain one-sided one.</summary>
internal static class VariantOptions
{
    public static readonly Option Window = new("--window", "A:B", "Take f on [A, B) alone.");
    public static readonly Option Period = new("--period", "T", "Repeat f on [0, T) for ever.");
    public static readonly Option Bilateral = new("--bilateral", null, "The two-sided transform.");
    public static readonly Option Strip =
        new("--strip", "A:B", "With --bilateral: F converges for A < Re s < B. By default, around Re s = 0.");

    public static readonly ImmutableArray<Option> OfForward = [Window, Period, Bilateral],
        OfInverse = [Bilateral, Strip];

    /// <summary>The variants exclude one another, and none is for a matrix.</summary>
    public static void RequireAtMostOne(Query query, Expr formula, ImmutableArray<Option> variants)
    {
        var given = variants.Where(query.Has).Select(option => option.Name).ToArray();
        if (given.Length > (formula.IsList ? 0 : 1))
        {
            throw new ArgumentException(formula.IsList ? $"{given[0]} takes one function, not a matrix."
                : $"{given[0]} and {given[1]} cannot be given together.");
        }
    }
}
