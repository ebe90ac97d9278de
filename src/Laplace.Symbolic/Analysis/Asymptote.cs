namespace Laplace.Symbolic.Analysis;

/// <summary>A formula as its variable grows: its largest terms, and the order of what is left.</summary>
/// <param name="Terms">In falling order of size.</param>
/// <param name="Rest">Below every term; null where nothing is left.</param>
internal sealed record Asymptote(ImmutableArray<Asymptote.Term> Terms, Scale? Rest)
{
    // Enough to see what is left where the first terms cancel.
    private const int MostTerms = 4;

    /// <summary>The form of a function that is zero from some point on.</summary>
    public static Asymptote Nothing { get; } = new([], null);

    /// <summary>The order of the whole; null where it is zero from some point on.</summary>
    public Scale? Size => Terms.IsEmpty ? Rest : Terms[0].Size;

    /// <summary>The form with nothing kept but its order.</summary>
    public Asymptote Bound => new([], Size);

    /// <summary>The form without its largest term.</summary>
    public Asymptote Tail => this with { Terms = Terms[1..] };

    /// <summary>A constant, or a bounded function that does not settle.</summary>
    public static Asymptote Bounded(Expr amplitude) => Of(Scale.Unit, amplitude);

    public static Asymptote Of(Scale size, Expr amplitude) =>
        amplitude.IsZero ? Nothing : new([new(size, amplitude)], null);

    /// <summary>
    /// The least σ that is known to make f·e^(−σx) fall for every larger σ. It may be ±∞, and is null where it is open.
    /// </summary>
    public Expr? Rate(Assumptions facts) => Size switch
    {
        null => MinusInfinity,
        { Parts: [{ OutgrowsLines: true } first, ..] } => facts.SignOf(first.Coefficient) switch
        {
            Sign.Positive => Infinity,
            Sign.Negative => MinusInfinity,
            _ => null,
        },
        var size => size.Rate,
    };

    public Asymptote Plus(Asymptote other, Assumptions facts) =>
        Collected([.. Terms, .. other.Terms], [Rest, other.Rest], facts);

    public Asymptote Times(Asymptote other, Assumptions facts) =>
        Size is null || other.Size is null ? Nothing : Collected(
            Terms.SelectMany(x => other.Terms.Select(y => new Term(x.Size + y.Size, x.Amplitude * y.Amplitude))),
            [Rest is null ? null : Rest + other.Size, other.Rest is null ? null : other.Rest + Size],
            facts);

    /// <summary>
    /// Like terms are added. Terms that cannot be ranked, and those beyond the first few, go to the rest.
    /// </summary>
    private static Asymptote Collected(IEnumerable<Term> terms, Scale?[] rests, Assumptions facts)
    {
        Budget.Check();
        Scale? rest = null;
        void Discard(Scale? size) => rest = size is null ? rest : rest?.Max(size, facts) ?? size;
        Array.ForEach(rests, Discard);
        var ranked = new List<Term>();
        foreach (var like in terms.GroupBy(term => term.Size, term => term.Amplitude))
        {
            var amplitude = Add(like);
            if (like.Count() > 1 && amplitude.Vanishes())
            {
                continue;
            }

            var trends = ranked.ConvertAll(term => (term.Size - like.Key).Trend(facts));
            if (trends.Any(trend => trend is null or 0))
            {
                Discard(like.Key);
            }
            else
            {
                ranked.Insert(trends.Count(trend => trend > 0), new(like.Key, amplitude));
            }
        }

        while (ranked.Count > MostTerms
            || (ranked.Count > 0 && rest is not null && !((ranked[^1].Size - rest).Trend(facts) > 0)))
        {
            Discard(ranked[^1].Size);
            ranked.RemoveAt(ranked.Count - 1);
        }

        return new([.. ranked], rest);
    }

    /// <summary>
    /// Exactly Amplitude · Size. The amplitude is a constant, or a bounded function that does not settle.
    /// </summary>
    public sealed record Term(Scale Size, Expr Amplitude);
}
