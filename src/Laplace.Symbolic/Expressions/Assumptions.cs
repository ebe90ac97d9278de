namespace Laplace.Symbolic.Expressions;

/// <summary>Facts about real parameters: relations, and <c>integer(n)</c>.</summary>
internal sealed record Assumptions(ImmutableArray<Expr> Facts)
{
    // The attempts at a sample. The first of them keep to moderate values, and for draw 0 to positive ones.
    private const int Attempts = 400, ModerateAttempts = 50;

    // The sizes of a moderate value, at which nothing is tiny or huge. Those that rise start from no round number.
    private const double LeastSize = 0.3, SizeRange = 1.7, FirstRising = 0.43, RisingRange = 1.5, RisingJitter = 0.3;

    // A value beside a bound lies a moderate size times a power of 4 from it, with an exponent in this range.
    private const int LeastOffsetPower = -5, GreatestOffsetPower = 2;

    // A sample is a whole number of these parts, so that it prints briefly. One beside a bound needs finer parts.
    private const int PlainParts = 1000, FineParts = 1_000_000;

    // Up to this size the number of parts fits a long.
    private const double LargestRounded = 1e9;

    public static Assumptions None { get; } = new([]);

    private (Relation Fact, Expr Margin)[] Inequalities => field ??=
    [
        .. Facts.OfType<Relation>()
            .Select(fact => (Fact: fact, fact.Margin))
            .Where(item => item.Fact.Operator != "!=" && (item.Margin.Sign & ~item.Fact.Accepted) != 0),
    ];

    /// <summary>The facts whose terms are all symbols, from which no question leads to another.</summary>
    private Assumptions Linear => field ??= Without(fact =>
        fact is Relation { Operator: not "!=", Margin: var margin }
        && margin.Terms.Any(term => term.SymbolMask != 0 && term.Monic is not Symbol));

    public Assumptions And(params IEnumerable<Expr> facts) =>
        facts.ToArray() is [_, ..] more ? new([.. Facts.Concat(more).Distinct()]) : this;

    /// <summary>Whether the condition holds, or null where the facts do not settle it.</summary>
    public bool? Decide(Expr condition) => condition switch
    {
        Relation relation => SignOf(relation.Margin) is var signs && (signs & ~relation.Accepted) == 0
            ? true
            : (signs & relation.Accepted) == 0 ? false : null,
        Call(Head.Integer, [var x]) => IsWhole(x),
        _ => null,
    };

    public bool Proves(Expr condition) => Decide(condition) == true;

    /// <summary>The signs that x can have, by those of its parts and by the linear consequences of the facts.</summary>
    public Sign SignOf(Expr x)
    {
        var signs = x.Sign;
        if (x.SymbolMask == 0 || signs is Sign.Positive or Sign.Negative)
        {
            return signs;
        }

        signs &= ByParts(x);
        var related = Related(x);
        if (signs.HasFlag(Sign.NonReal)
            || (related.Length == 0 && !x.Terms.Any(term => term.SymbolMask != 0 && term.Monic.IsInteger)))
        {
            return Narrowest(signs & ~Excluded(x), signs);
        }

        if (x is not Sum && !x.Monic.IsInteger && Array.TrueForAll(related, fact => fact.Margin is not Sum))
        {
            // The facts give the sign of this very term, and there is nothing to eliminate.
            var stated = related.Aggregate(
                signs, (known, fact) => known & Signs.Times(fact.Accepted, Signs.Of(SignOfRatio(x, fact.Margin))));
            return Narrowest(stated & ~Excluded(x), signs);
        }

        bool Allows(Expr y, bool orZero) => LinearFacts.Allow(y, orZero, related, SignOfTerm);
        var possible = (signs.HasFlag(Sign.Positive) && Allows(x, false) ? Sign.Positive : 0)
            | (signs.HasFlag(Sign.Negative) && Allows(-x, false) ? Sign.Negative : 0)
            | (signs.HasFlag(Sign.Zero) && Allows(x, true) && Allows(-x, true) ? Sign.Zero : 0);
        return Narrowest(possible & ~Excluded(x), signs);
    }

    private static int SignOfRatio(Expr term, Expr like) => term.Coefficient.Sign * like.Coefficient.Sign;

    /// <summary>Facts that contradict one another leave no sign, and then say nothing.</summary>
    private static Sign Narrowest(Sign narrowed, Sign wide) => narrowed == 0 ? wide : narrowed;

    /// <summary>Zero, where a fact says that a multiple of x is not zero.</summary>
    private Sign Excluded(Expr x) =>
        !x.IsZero && Facts.Any(fact => fact is Relation { Operator: "!=", Margin: { IsZero: false } margin }
            && Sums.Scale(margin, x.Terms[0].Coefficient / margin.Terms[0].Coefficient) == x) ? Sign.Zero : 0;

    /// <summary>
    /// The inequalities that share a term with x, or with one that does, and say more than the traits.
    /// </summary>
    private Relation[] Related(Expr x)
    {
        if (Inequalities.Length == 0)
        {
            return [];
        }

        var related = new List<Relation>();
        var terms = new HashSet<Expr>(x.Terms.Where(term => term.SymbolMask != 0).Select(term => term.Monic));
        for (var count = -1; count < related.Count;)
        {
            count = related.Count;
            foreach (var (fact, margin) in Inequalities)
            {
                if (related.Contains(fact) || !margin.Terms.Any(term => terms.Contains(term.Monic)))
                {
                    continue;
                }

                related.Add(fact);
                terms.UnionWith(margin.Terms.Where(term => term.SymbolMask != 0).Select(term => term.Monic));
            }
        }

        return [.. related];
    }

    /// <summary>
    /// A question about the parts of a term could lead back to a fact that contains the term, so those are left out.
    /// </summary>
    private Sign SignOfTerm(Expr term)
    {
        bool ContainsTerm(Expr fact) => fact is Relation { Operator: not "!=", Margin.Terms: var terms }
            && terms.Any(other => other.Monic == term);
        return term is Symbol || term.SymbolMask == 0 ? ByParts(term) : Without(ContainsTerm).ByParts(term);
    }

    /// <summary>The signs that follow from those of the operands. Parameters are real.</summary>
    private Sign ByParts(Expr x) => x.Sign & x switch
    {
        { SymbolMask: 0 } => Sign.Any,
        Symbol => Sign.Real,
        Sum => x.Parts.Aggregate(Sign.Zero, (signs, term) => Signs.Plus(signs, ByParts(term))),
        Product([Number, Symbol]) => Sign.Real,
        Product => x.Parts.Aggregate(Sign.Positive, (signs, factor) => Signs.Times(signs, SignOfFactor(factor))),
        Power(var @base, var exponent) => Signs.OfPower(SignOfFactor(@base), exponent, SignOfFactor(exponent)),
        Call(Head.Log, [var u]) when SignOfFactor(u) == Sign.Positive => SignOfFactor(u - 1),
        Call { Function.Sign: { } rule } => rule([.. x.Parts.Select(StandIn)]),
        _ => Sign.Any,
    };

    private Sign SignOfFactor(Expr x) => x switch
    {
        Symbol when Inequalities.Any(item => item.Margin.Has((Symbol)x)) => Linear.SignOf(x),

        // A fact that contains the sum as a part would lead back here, so it is left out.
        Sum => Without(
            fact => fact is Relation { Margin: var margin } && margin != x && margin.Contains(x.Equals)).SignOf(x),
        _ => Narrowest(ByParts(x) & ~Excluded(x), x.Sign),
    };

    private Assumptions Without(Func<Expr, bool> dropped) =>
        Facts.Any(dropped) ? new([.. Facts.Where(fact => !dropped(fact))]) : this;

    /// <summary>A symbol whose traits tell the signs of x, for a function's rule to read.</summary>
    private Expr StandIn(Expr x) => x is Relation or ListOf ? x : SignOfFactor(x) switch
    {
        Sign.Positive => Symbol.Marked("x", Traits.Positive),
        Sign.Negative => -Symbol.Marked("x", Traits.Positive),
        Sign.NonNegative => Symbol.Marked("x", Traits.NonNegative),
        var signs => signs.HasFlag(Sign.NonReal) ? x : Symbol.Marked("x", Traits.Real),
    };

    private bool? IsWhole(Expr x)
    {
        if (x.IsInteger || Facts.Contains(Head.Integer.Of(x)))
        {
            return true;
        }

        var rest = x - Num(x.NumericTerm);
        var isRestWhole = rest.Terms.All(term => term.IsInteger
            || (term.Coefficient.IsInteger && Facts.Contains(Head.Integer.Of(term.Monic))));
        return isRestWhole ? x.NumericTerm.IsInteger : null;
    }

    /// <summary>Each condition in turn that is open beside the facts and those taken before it.</summary>
    public ImmutableArray<Expr> Consistent(IEnumerable<Expr> wishes) =>
        wishes.Aggregate(
            ImmutableArray<Expr>.Empty, (taken, wish) => And(taken).LeavesOpen(wish) ? taken.Add(wish) : taken);

    /// <summary>
    /// Linear reasoning misses that x³ &lt; 0 rules out x &gt; 0, so beside such facts it takes a sample.
    /// </summary>
    private bool LeavesOpen(Expr wish) => Decide(wish) is null
        && (ReferenceEquals(Linear, this) || And(wish).Sample([], 0) is not null || Sample([], 0) is null);

    /// <summary>What the facts say of a symbol, as traits that the constructors can use.</summary>
    public Traits TraitsOf(Symbol symbol) =>
        symbol.Traits | Traits.Real | (Proves(Head.Integer.Of(symbol)) ? Traits.Integer : 0)
        | SignOf(symbol) switch { Sign.Positive => Traits.Positive, Sign.NonNegative => Traits.NonNegative, _ => 0 };

    /// <summary>
    /// Moderate values for the symbols and those in the facts, at which all facts and traits hold; null if none is
    /// found.
    /// Draw 0 is positive and rises with the alphabet where it can, as people expect of a and b.
    /// Later draws take either sign where that is allowed.
    /// </summary>
    public Dictionary<Symbol, Expr>? Sample(IEnumerable<Symbol> symbols, int draw)
    {
        var all = List([.. symbols, .. Facts]).FreeSymbols();
        var bounds = Facts.OfType<Relation>().SelectMany(fact => fact.Parts)
            .Select(side => side.Approximate().Real).Where(double.IsFinite).ToArray();
        var random = new Random(draw);
        Expr ValueOf(int k, int attempt)
        {
            var size = draw == 0 && attempt == 0
                ? FirstRising + RisingRange * (k + RisingJitter * random.NextDouble()) / all.Length
                : LeastSize + SizeRange * random.NextDouble();
            var mayBeNegative = (draw > 0 || attempt > ModerateAttempts) && !all[k].Is(Traits.NonNegative);
            var sign = mayBeNegative && random.Next(2) == 0 ? -1 : 1;
            var isWhole = all[k].Is(Traits.Integer) || Facts.Contains(Head.Integer.Of(all[k]));
            if (attempt <= ModerateAttempts || bounds.Length == 0 || random.Next(2) != 0)
            {
                return isWhole ? Rounded(sign * Math.Ceiling(2 * size + 1), 1) : Rounded(sign * size, PlainParts);
            }

            // Narrow or distant regions are reached from the numbers that bound them, in steps of every size.
            var bound = bounds[random.Next(bounds.Length)];
            var side = random.Next(2) * 2 - 1;
            var offset = size * Math.Pow(4, random.Next(LeastOffsetPower, GreatestOffsetPower + 1));
            return Rounded(bound + side * offset, isWhole ? 1 : FineParts);
        }

        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var values = new Dictionary<Symbol, Expr>();
            for (var k = 0; k < all.Length; k++)
            {
                values[all[k]] = ValueOf(k, attempt);
            }

            foreach (var fact in Facts)
            {
                if (fact is Relation { Operator: "==" } equation && Solved(equation) is var (symbol, value))
                {
                    values[symbol] = value.Replace(values);
                }
            }

            if (all.All(symbol => !symbol.Is(Traits.NonNegative) || values[symbol].IsPositive)
                && values.Values.All(value => value.IsReal)
                && Facts.All(fact => HoldsAt(fact, values)))
            {
                return values;
            }
        }

        return null;
    }

    /// <summary>
    /// An equation solved for a symbol that occurs in one term only, with the positive root of a power.
    /// </summary>
    private static (Symbol Symbol, Expr Value)? Solved(Relation equation)
    {
        foreach (var symbol in equation.Margin.FreeSymbols().Reverse())
        {
            if (equation.Margin.Terms.Where(term => term.Has(symbol)).ToArray() is [var only]
                && only.Monomial(symbol) is var (constant, exponent))
            {
                return (symbol, Pow((only - equation.Margin) / constant, 1 / exponent));
            }
        }

        return null;
    }

    private static Expr Rounded(double value, int parts) => Math.Abs(value) < LargestRounded
        ? Num(new Rational((long)Math.Round(value * parts), parts))
        : Expr.FromDouble(parts == 1 ? Math.Round(value) : value);

    /// <summary>Whether all facts are proved at exact values.</summary>
    public bool AreMetBy(Dictionary<Symbol, Expr> values) => Facts.All(fact => None.Proves(fact.Replace(values)));

    public static bool HoldsAt(Expr fact, Dictionary<Symbol, Expr> values)
    {
        if (fact is not Relation { Operator: not "==" } relation)
        {
            return None.Proves(fact.Replace(values));
        }

        var margin = relation.Margin.Approximate(values);
        return !Complex.IsNaN(margin)
            && relation.Accepted.HasFlag(margin.Imaginary == 0 ? Signs.Of(Math.Sign(margin.Real)) : Sign.NonReal);
    }
}
