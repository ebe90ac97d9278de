namespace Laplace.Symbolic.Rules;

/// <summary>A formula that is put to the rules of one direction, as a whole or as one product.</summary>
internal readonly record struct Problem(Strategy Strategy, bool IsSum, Expr Formula);

/// <summary>The subproblems of one search, with their answers. It lives no longer than the search.</summary>
internal sealed class Memo
{
    /// <summary>
    /// Past this many restated subproblems no rule may restate another. The hardest entries of the classical tables
    /// need a tenth of it, and a search that finds nothing still ends in well under a second.
    /// </summary>
    private const int MostRestated = 600;

    /// <summary>The same for the steps, since a few subproblems with large coefficients can take as long.</summary>
    private const long MostSteps = Budget.StepsInSecond / 2;

    private readonly long start = Budget.Spent;
    private readonly Dictionary<(Problem, ImmutableArray<Expr> Facts, int Digits), Entry> known = [];
    private readonly List<Expr> misses = [];
    private int restated;

    public bool IsFull => restated > MostRestated || Budget.Spent - start > MostSteps;

    /// <summary>The products that no rule took, as they first came up.</summary>
    public IReadOnlyList<Expr> Misses => misses;

    /// <summary>
    /// A plain answer always stands. Any other is kept only for a search that has no rule left which it lacked.
    /// </summary>
    public Derivation? Solve(Problem problem, Search search, Func<Derivation?> solve)
    {
        var key = (problem, search.Assumptions.Facts, search.Digits);
        if (known.TryGetValue(key, out var entry)
            && (entry.Answer is { IsPlain: true } || entry.Restatements.All(search.Restatements.Contains)))
        {
            return entry.Answer;
        }

        restated += search.IsRestated ? 1 : 0;
        var answer = solve();
        known[key] = new(answer, search.Restatements);
        if (answer is null && !problem.IsSum && !search.IsRestated)
        {
            misses.Add(problem.Formula);
        }

        return answer;
    }

    private sealed record Entry(Derivation? Answer, ImmutableList<object> Restatements);
}
