namespace Laplace.Symbolic.Rules;

/// <summary>What every rule may consult during one search for a formula.</summary>
/// <param name="Assumptions">The facts, over symbols with traits.</param>
/// <param name="Handbook">The table rows.</param>
internal sealed record Search(Assumptions Assumptions, Handbook Handbook)
{
    /// <summary>Rules that restate a problem may be chained this many times.</summary>
    private const int DeepestRestatement = 5;

    /// <summary>Whether polynomials times exponentials go through Meijer-G too.</summary>
    public bool AlwaysMeijerG { get; init; }

    /// <summary>The significant digits of roots that have no plain form.</summary>
    public int Digits { get; init; } = DecimalValue.PlainDigits;

    /// <summary>Whether the shift rule has just been applied, so that another shift would be a detour.</summary>
    public bool IsShifted { get; init; }

    public bool IsRestated => !Restatements.IsEmpty;

    /// <summary>The restatements made on the way here, each of which is tried once on a path.</summary>
    public ImmutableList<object> Restatements { get; private init; } = [];

    public Memo Memo { get; } = new();

    /// <summary>The search one restatement deeper, or null where that would go round in a circle.</summary>
    public Search? Restating(object rule)
    {
        Budget.Check();
        return Restatements.Count < DeepestRestatement && !Restatements.Contains(rule) && !Memo.IsFull
            ? this with { Restatements = Restatements.Add(rule), IsShifted = false }
            : null;
    }

    /// <summary>
    /// The derivation with the conditions that are still open, or null if one fails. Wholeness is never taken on trust.
    /// </summary>
    public Derivation? Provided(Derivation? derivation, params IEnumerable<Expr> conditions)
    {
        foreach (var condition in conditions)
        {
            derivation = Assumptions.Decide(condition) switch
            {
                true => derivation,
                null when derivation is not null && condition is Relation { Margin.IsReal: true }
                    && !condition.Has(T) && !condition.Has(S) =>
                    derivation with { Conditions = derivation.Conditions.Add(condition) },
                _ => null,
            };
        }

        return derivation;
    }
}
