namespace Laplace.Symbolic;

/// <summary>The searches for a formula, over plain symbols.</summary>
internal static class FormulaSearch
{
    public static Outcome Forward(Expr f, SearchOptions options, CancellationToken cancel) => new Outcome.NotFound("No rule applies.");

    public static Outcome Inverse(Expr image, SearchOptions options, CancellationToken cancel) => new Outcome.NotFound("No rule applies.");
}
