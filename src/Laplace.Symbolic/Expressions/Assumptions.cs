namespace Laplace.Symbolic;

/// <summary>Facts about real parameters: relations, and <c>integer(n)</c>.</summary>
internal sealed record Assumptions(ImmutableArray<Expr> Facts)
{
    private const int Draws = 400;

    public static Assumptions None { get; } = new([]);

    public Assumptions And(params IEnumerable<Expr> facts) => new([.. Facts.Concat(facts).Distinct()]);

    /// <summary>Whether the condition holds, or null where the facts do not settle it.</summary>
    public bool? Decide(Expr condition) => condition switch
    {
        Relation relation => SignOf(relation.Margin) is var signs && (signs & ~relation.Accepted) == 0
            ? true
            : (signs & relation.Accepted) == 0 ? false : null,
        Call("integer", [var x]) => x.IsInteger || Facts.Contains(condition) ? true : x is Number ? false : null,
        _ => null,
    };

    public bool Proves(Expr condition) => Decide(condition) == true;

    /// <summary>The signs that x can have: its own, narrowed by each fact m &gt; 0 for which x − c·m has a known sign.</summary>
    public Sign SignOf(Expr x)
    {
        var signs = x.Sign;
        foreach (var fact in x.SymbolMask == 0 ? [] : Facts.OfType<Relation>())
        {
            var margin = fact.Margin;
            if (margin.Terms is [var lead, ..] && x.Terms.FirstOrDefault(term => term.Monic == lead.Monic) is { } like)
            {
                var ratio = like.Coefficient / lead.Coefficient;
                var (rest, scaled) = (x - Num(ratio) * margin, ratio.Sign > 0 ? Sign.Positive : Sign.Negative);
                signs &= fact.Operator switch
                {
                    "!=" => rest.IsZero ? ~Sign.Zero : Sign.Any,
                    "==" => rest.Sign,
                    _ when (rest.Sign & ~(scaled | Sign.Zero)) == 0 => scaled | (fact.Accepted & rest.Sign & Sign.Zero),
                    _ => Sign.Any,
                };
            }
        }

        // A whole number above −1 is not negative.
        return x is Sum && x.NumericTerm == -1 && x.IsInteger && SignOf(x + 1) == Sign.Positive ? signs & Sign.NonNegative : signs;
    }

    /// <summary>What the facts say of a symbol, as traits that the constructors can use.</summary>
    public Traits TraitsOf(Symbol symbol) =>
        symbol.Traits | Traits.Real | (Proves(SignalFn.Integer.Of(symbol)) ? Traits.Integer : 0)
        | SignOf(symbol) switch { Sign.Positive => Traits.Positive, Sign.NonNegative => Traits.NonNegative, _ => 0 };

    /// <summary>
    /// Moderate values for the symbols and those in the facts, at which all facts and traits hold; null if none is found.
    /// Draw 0 is positive and rises with the alphabet where it can, as people expect of a and b.
    /// Later draws take either sign where that is allowed.
    /// </summary>
    public Dictionary<Symbol, Expr>? Sample(IEnumerable<Symbol> symbols, int draw)
    {
        var all = List([.. symbols, .. Facts]).FreeSymbols();
        var bounds = Facts.OfType<Relation>().SelectMany(fact => fact.Parts)
            .Select(side => side.Approximate().Real).Where(double.IsFinite).ToArray();
        var random = new Random(draw);
        for (var attempt = 0; attempt < Draws; attempt++)
        {
            var values = new Dictionary<Symbol, Expr>();
            for (var k = 0; k < all.Length; k++)
            {
                var size = draw == 0 && attempt == 0
                    ? 0.43 + 1.5 * (k + 0.3 * random.NextDouble()) / all.Length
                    : 0.3 + 1.7 * random.NextDouble();
                var sign = (draw > 0 || attempt > Draws / 8) && !all[k].Is(Traits.NonNegative) && random.Next(2) == 0 ? -1 : 1;

                // Narrow or distant regions are reached from the numbers that bound them, in steps of every size.
                var far = attempt > Draws / 8 && bounds.Length > 0 && random.Next(2) == 0;
                var value = far
                    ? bounds[random.Next(bounds.Length)] + (random.Next(2) * 2 - 1) * size * Math.Pow(4, random.Next(-5, 3))
                    : sign * size;
                values[all[k]] = all[k].Is(Traits.Integer) || Facts.Contains(SignalFn.Integer.Of(all[k]))
                    ? Rounded(far ? value : sign * Math.Ceiling(2 * size + 1), 1)
                    : Rounded(value, far ? 1_000_000 : 1000);
            }

            foreach (var fact in Facts)
            {
                if (fact is Relation(Symbol symbol, "==", var value))
                {
                    values[symbol] = value.Replace(values);
                }
            }

            if (all.All(symbol => !symbol.Is(Traits.NonNegative) || values[symbol].IsPositive) && Facts.All(fact => HoldsAt(fact, values)))
            {
                return values;
            }
        }

        return null;
    }

    private static Expr Rounded(double value, int parts) => Math.Abs(value) < 1e9
        ? Num(new Rational((long)Math.Round(value * parts), parts))
        : Expr.FromDouble(parts == 1 ? Math.Round(value) : value);

    private static bool HoldsAt(Expr fact, Dictionary<Symbol, Expr> values) => fact is Relation { Operator: not "==" } relation
        ? relation.Margin.Approximate(values) is var margin && !Complex.IsNaN(margin)
            && (relation.Accepted & (margin.Imaginary == 0 ? Signs.Of(Math.Sign(margin.Real)) : Sign.NonReal)) != 0
        : None.Proves(fact.Replace(values));
}
