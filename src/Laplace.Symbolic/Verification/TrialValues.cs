namespace Laplace.Symbolic.Verification;

/// <summary>The values of the parameters at which a claim is tried.</summary>
internal static class TrialValues
{
    // Sets of parameter values: those that are looked at, and those that are tried.
    private const int Candidates = 10, MostDraws = 3, MostThresholds = 4;

    public const string NoneFound = "No values of the parameters were found that meet the assumptions and conditions.";

    public static Symbol[] ParametersOf(params Expr[] formulas) =>
        [.. List(formulas).FreeSymbols().Where(symbol => symbol.Name is not ("t" or "s"))];

    public static string Text(Dictionary<Symbol, Expr> values) =>
        string.Join(", ", values.Select(pair => $"{pair.Key.Name} = {Printer.Print(pair.Value, decimals: true)}"));

    /// <summary>
    /// The parameters whose sign the facts leave open, each taken as positive where that is consistent.
    /// </summary>
    public static Expr[] PositiveDefaults(Symbol[] parameters, Assumptions assumptions)
    {
        var chosen = new List<Expr>();
        foreach (var fact in assumptions.Consistent(parameters.Select(symbol => Greater(symbol, Zero))))
        {
            if (assumptions.And([.. chosen, fact]).Sample(parameters, 0) is not null)
            {
                chosen.Add(fact);
            }
        }

        return [.. chosen];
    }

    /// <summary>The same for the parameters that have no bound. One that has is meant over all of its range.</summary>
    public static Expr[] PositiveUnlessBounded(Symbol[] parameters, Assumptions assumptions)
    {
        bool IsBounded(Symbol symbol) => assumptions.Facts.Any(fact =>
            fact is Relation { Operator: not "!=" } && fact.FreeSymbols() is [var only] && only == symbol);
        return PositiveDefaults([.. parameters.Where(symbol => !IsBounded(symbol))], assumptions);
    }

    /// <summary>
    /// The first draw, and then those that show most of what it does not: a negative value, or two values in the other
    /// order.
    /// </summary>
    public static IEnumerable<Dictionary<Symbol, Expr>> Draws(Symbol[] parameters, Assumptions assumptions)
    {
        if ((parameters.Length == 0 ? [] : assumptions.Sample(parameters, 0)) is not { } first)
        {
            yield break;
        }

        yield return first;
        var unsigned = parameters.Where(symbol => !assumptions.Proves(new Relation(symbol, ">=", Zero))).ToArray();
        if (unsigned.Length == 0 && parameters.Length < 2)
        {
            yield break;
        }

        var seen = Features(first, parameters).ToHashSet();

        // One new sign outweighs any number of new orders.
        (int Signs, int Orders) Novelty((Symbol Symbol, Symbol? Below)[] features)
        {
            var unseen = features.Except(seen).ToArray();
            return (unseen.Count(feature => feature.Below is null), unseen.Length);
        }

        var others = Enumerable.Range(1, Candidates).Select(draw => assumptions.Sample(parameters, draw))
            .TakeWhile(values => values is not null)
            .Select(values => (Values: values!, Features: Features(values!, parameters).ToArray())).ToArray();
        for (var draws = 1; draws < (unsigned.Length == 0 ? 2 : MostDraws) && others.Length > 0; draws++)
        {
            var (values, features) = others.MaxBy(other => Novelty(other.Features));
            if (seen.IsSupersetOf(features))
            {
                break;
            }

            seen.UnionWith(features);
            yield return values;
        }
    }

    /// <summary>
    /// Values across each threshold of the formulas from the first draw, with the side that this draw is on. Then,
    /// where the formulas are not elementary, values that are whole and equal, and zeros, as far as the facts allow
    /// them.
    /// </summary>
    public static IEnumerable<(Dictionary<Symbol, Expr> Values, Expr? Boundary)> Awkward(
        Symbol[] parameters, Assumptions assumptions, params Expr[] formulas)
    {
        if (parameters.Length == 0
            || !formulas.Any(Thresholds.MayOccurIn)
            || assumptions.Sample(parameters, 0) is not { } first)
        {
            yield break;
        }

        List<Dictionary<Symbol, Expr>> tried = [first];
        foreach (var margin in Thresholds.In(formulas).Where(margin => margin.FreeSymbols().All(first.ContainsKey)))
        {
            var side = margin.Approximate(first).Real > 0 ? margin : -margin;
            var across = Relations.Solved(Greater(Zero, side));
            if (tried.Count > MostThresholds
                || assumptions.Decide(across) == false
                || tried.Any(values => Assumptions.HoldsAt(across, values)))
            {
                continue;
            }

            if (assumptions.And(across).Sample(parameters, 0) is not { } draw)
            {
                continue;
            }

            tried.Add(draw);
            yield return (draw, Relations.Solved(Greater(side, Zero)));
        }

        foreach (var preferred in (int[][])[[1, 2, 3], [0, -1]])
        {
            Dictionary<Symbol, Expr> WithWhole(Dictionary<Symbol, Expr> draw, Symbol symbol) => preferred
                .Select(whole => new Dictionary<Symbol, Expr>(draw) { [symbol] = whole })
                .FirstOrDefault(assumptions.AreMetBy, draw);
            var values = parameters.Aggregate(first, WithWhole);
            if (values != first)
            {
                yield return (values, null);
            }
        }
    }

    public static IEnumerable<Dictionary<Symbol, Expr>> AcrossThresholds(
        Symbol[] parameters, Assumptions assumptions, params Expr[] formulas) =>
        Awkward(parameters, assumptions, formulas).Where(draw => draw.Boundary is not null).Select(draw => draw.Values);

    /// <summary>
    /// Each parameter that is negative, with null, and each that is smaller in size than another, with that one.
    /// </summary>
    private static IEnumerable<(Symbol Symbol, Symbol? Below)> Features(
        Dictionary<Symbol, Expr> values, Symbol[] parameters)
    {
        var numbers = Array.ConvertAll(parameters, symbol => values[symbol].Approximate().Real);
        for (var j = 0; j < numbers.Length; j++)
        {
            if (numbers[j] < 0)
            {
                yield return (parameters[j], null);
            }

            for (var k = 0; k < numbers.Length; k++)
            {
                if (Math.Abs(numbers[j]) < Math.Abs(numbers[k]))
                {
                    yield return (parameters[j], parameters[k]);
                }
            }
        }
    }
}
