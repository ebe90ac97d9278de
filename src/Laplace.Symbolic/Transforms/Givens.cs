namespace Laplace.Symbolic.Transforms;

/// <summary>
/// What the user has said of the parameters. An assumption that is a linear equation counts as a value.
/// </summary>
/// <param name="Values">The values, none of which contains a symbol that has one.</param>
/// <param name="Facts">The other assumptions, with those values in them.</param>
internal sealed record Givens(Dictionary<Symbol, Expr> Values, ImmutableArray<Expr> Facts)
{
    /// <exception cref="ArgumentException">An assumption is no relation, or cannot hold.</exception>
    public static Givens Of(TransformOptions options)
    {
        var (values, stated) = (options.Values.BySymbol(), options.Assumptions.IsDefault ? [] : options.Assumptions);
        Symbol[] variables = [new(options.TimeVariable), new(options.FrequencyVariable)];
        foreach (var equation in
            stated.OfType<Relation>().Where(fact => fact.Operator == "==" && !variables.Any(fact.Has)))
        {
            var margin = equation.Margin.Replace(values);
            var names = equation.Left.FreeSymbols().Concat(margin.FreeSymbols());
            if (names.FirstOrDefault(name => margin.Linear(name) is ({ SymbolMask: 0, IsZero: false }, _))
                is not { } symbol)
            {
                continue;
            }

            var (slope, offset) = margin.Linear(symbol)!.Value;
            values = values.ToDictionary(pair => pair.Key, pair => pair.Value.Replace(symbol, -offset / slope));
            values[symbol] = -offset / slope;
        }

        var facts = new List<Expr>();
        foreach (var assumption in stated)
        {
            if (assumption is not (Relation or Call(Head.Integer, _)))
            {
                throw new ArgumentException($"{assumption} is no assumption. Write one as a > 0 or integer(n).");
            }

            var fact = values.Count == 0 ? assumption : assumption.Replace(values);
            var verdict = new Assumptions([.. facts]).Decide(fact);
            if (verdict == false)
            {
                var others = fact.SymbolMask == 0 && options.Values.Count > 0 ? "the values given" : "the others";
                throw new ArgumentException($"The assumption {assumption} contradicts {others}.");
            }

            if (fact.SymbolMask != 0 && !(verdict == true && fact is Relation { Operator: "==" }))
            {
                facts.Add(fact);
            }
        }

        return new(values, [.. facts]);
    }

    public Expr Bind(Expr x) => Values.Count == 0 ? x : x.Replace(Values);
}
