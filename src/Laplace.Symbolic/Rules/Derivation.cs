namespace Laplace.Symbolic.Rules;

/// <summary>The machinery behind a formula, in rising order of what is reported.</summary>
internal enum Route
{
    Elementary,
    Rational,
    Table,
    MeijerG,
}

/// <summary>A formula with what it needs and how it was reached.</summary>
internal sealed record Derivation(Expr Formula)
{
    private const int ObscurityOfI = 40;

    /// <summary>What a reader would give in length to be rid of a less familiar name.</summary>
    private static readonly Dictionary<Head, int> Obscurity =
        new()
        {
            [Head.MittagLeffler] = 12,
            [Head.Hyper] = 60,
            [Head.MeijerG] = 115,
            [Head.Sum] = 90,
            [Head.LegendreP] = 12,
            [Head.LegendreQ] = 12,
            [Head.RootSum] = 60,
            [Head.FoxWright] = 80,
            [Head.Integral] = 120,
        };

    public ImmutableList<Expr> Conditions { get; init; } = [];

    public ImmutableList<DerivationStep> Steps { get; init; } = [];

    public Route Route { get; init; }

    /// <summary>Where the forward integral converges. Undefined where it is not known.</summary>
    public Expr Abscissa { get; init; } = MinusInfinity;

    /// <summary>The line right of which the formula's principal branches are known to hold.</summary>
    public Expr BranchLine { get; init; } = MinusInfinity;

    /// <summary>
    /// The terms of f that are not integrable at 0. The formula is then Hadamard's finite part, which is linear, so
    /// they may yet cancel.
    /// </summary>
    public Expr Divergence { get; init; } = Zero;

    public bool IsRounded { get; init; }

    /// <summary>The length of the formula, with a surcharge for each obscure name in it.</summary>
    public int Score => Cost.Of(Formula) + Surcharge;

    public bool IsPlain => Surcharge == 0;

    public int Surcharge => (Formula.HasI ? ObscurityOfI : 0)
        + (Formula.HasCall ? Obscurity.Sum(name => Formula.Calls(name.Key) ? name.Value : 0) : 0);

    /// <summary>The sum, or null if any part is missing. Later parts are not computed after that.</summary>
    public static Derivation? Sum(IEnumerable<Derivation?> parts)
    {
        var all = new List<Derivation>();
        foreach (var part in parts)
        {
            if (part is null)
            {
                return null;
            }

            all.Add(part);
        }

        return all is [var only] ? only : all.Aggregate(
            new Derivation(Add(all.Select(part => part.Formula))),
            (sum, part) => sum.Using(part) with { Divergence = sum.Divergence + part.Divergence });
    }

    /// <summary>
    /// The first candidate that is short and plain, or else the best of all. The costly ones are tried only while no
    /// candidate is free of obscure names.
    /// </summary>
    public static Derivation? Best(IEnumerable<Derivation?> candidates, IEnumerable<Derivation?>? costly = null)
    {
        const int ShortEnough = 45;
        Derivation? best = null;
        void Consider(IEnumerable<Derivation?> sequence, Func<Derivation, bool> suffices)
        {
            using var next = sequence.GetEnumerator();
            while (!(best is not null && suffices(best)) && next.MoveNext())
            {
                best = next.Current is { } candidate
                    && (best is null || candidate.Score < best.Score)
                    && !Domain.IsUndefined(candidate.Formula)
                    ? candidate
                    : best;
            }
        }

        Consider(candidates, found => found.Score <= ShortEnough);
        Consider(costly ?? [], found => found.Surcharge <= Obscurity[Head.MittagLeffler]);
        return best;
    }

    /// <summary>The larger of two abscissas.</summary>
    public static Expr Rightmost(Expr x, Expr y) => (x, y) switch
    {
        _ when x == MinusInfinity || y == MinusInfinity => x == MinusInfinity ? y : x,
        (Call(Head.Max, [var first, var second]), _) => Rightmost(first, y) is var merged and not Call(Head.Max, _)
            ? Head.Max.Of(merged, second)
            : Head.Max.Of(first, Rightmost(second, y)),
        _ when Head.Max.Of(x, y) is var larger and not Call(Head.Max, _) => larger,
        _ => Cost.Least(Head.Max.Of(x, y), (x + y) / 2 + Head.Abs.Of((x - y) / 2)),
    };

    /// <summary>This formula, resting on another one as well.</summary>
    public Derivation Using(Derivation other) => this with
    {
        Conditions = Conditions.AddRange(other.Conditions),
        Steps = Steps.AddRange(other.Steps),
        Route = other.Route > Route ? other.Route : Route,
        Abscissa = Rightmost(Abscissa, other.Abscissa),
        BranchLine = Rightmost(BranchLine, other.BranchLine),
        IsRounded = IsRounded || other.IsRounded,
    };

    public Derivation Map(Func<Expr, Expr> change) => this with { Formula = change(Formula) };

    /// <summary>The same with a value for a symbol, in every part.</summary>
    public Derivation With(Symbol symbol, Expr value)
    {
        Expr At(Expr x) => x.Replace(symbol, value);
        return this with
        {
            Formula = At(Formula),
            Conditions = Conditions.ConvertAll(At),
            Steps = Steps.ConvertAll(step => step.Map(At)),
            Abscissa = At(Abscissa),
            BranchLine = At(BranchLine),
            Divergence = At(Divergence),
        };
    }

    public Derivation Times(Expr factor) => factor.IsOne ? this
        : this with { Formula = factor * Formula, Divergence = factor * Divergence };

    /// <summary>Adds a step at the end.</summary>
    public Derivation Then(string explanation, Expr? before, Expr? after) =>
        this with { Steps = Steps.Add(new(explanation, before, after)) };

    /// <summary>Adds a step at the start.</summary>
    public Derivation After(string explanation, Expr? before, Expr? after) =>
        this with { Steps = Steps.Insert(0, new(explanation, before, after)) };
}
