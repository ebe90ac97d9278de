namespace Laplace.Symbolic.Rules;

/// <summary>The ordered rules of one direction, and the way in which the search runs through them.</summary>
internal sealed class Strategy(params Rule[] rules)
{
    private readonly ILookup<(bool TakesSums, Stage Stage), Rule> byStage =
        rules.ToLookup(rule => (rule.TakesSums, rule.Stage));

    public Derivation? OfSum(Expr sum, Search search) => Solve(sum, isSum: true, search);

    public Derivation? OfProduct(Expr product, Search search) => Solve(product, isSum: false, search);

    /// <summary>What the rules for products give without leading to another problem.</summary>
    public IEnumerable<Derivation?> Directly(Expr product, Search search) =>
        First(Candidates(product, isSum: false, Stage.Decisive, search)) is { } decided
            ? [decided]
            : Candidates(product, isSum: false, Stage.Direct, search);

    private Derivation? Solve(Expr x, bool isSum, Search search) => search.Memo.Solve(new(this, isSum, x), search, () =>
    {
        // A formula for any order may have no value at a whole one.
        var hasWholeOrder = x.Contains(node => node is Symbol { IsInteger: true });
        bool HasValues(Derivation? found) =>
            !hasWholeOrder
            || found is null
            || Domain.Conditions(found.Formula, search.Assumptions, x, T, S) is not null;
        IEnumerable<Derivation?> At(Stage stage) => Candidates(x, isSum, stage, search).Where(HasValues);
        return First(At(Stage.Decisive))
            ?? Derivation.Best(At(Stage.Direct), At(Stage.Restating))
            ?? First(At(Stage.LastResort));
    });

    private IEnumerable<Derivation?> Candidates(Expr x, bool isSum, Stage stage, Search search) =>
        byStage[(isSum, stage)].Where(rule => rule.Guard(x)).SelectMany(rule => rule.Apply(x, search));

    private static Derivation? First(IEnumerable<Derivation?> candidates) =>
        candidates.FirstOrDefault(candidate => candidate is not null && candidate.Formula != Undefined);
}
