namespace Laplace.FsCheck;

/// <summary>One case of a law.</summary>
/// <param name="F">The function.</param>
/// <param name="G">A second one, for the laws that take two.</param>
/// <param name="Constant">A positive weight or rate.</param>
/// <param name="Point">The value of s, or of t.</param>
/// <param name="Values">Positive values for the parameters of the functions.</param>
internal sealed record Trial(Expr F, Expr? G, Expr Constant, Expr Point, ImmutableSortedDictionary<string, Expr> Values)
{
    /// <summary>Sixteenths up to 2, which take in halves, whole numbers and equal values.</summary>
    private static readonly Gen<Expr> Positive = Gen.Choose(1, 32).Select(k => Expr.Rational(k, 16));

    /// <summary>The functions shrink one at a time.</summary>
    public static Arbitrary<Trial> Of(Arbitrary<Expr> functions, bool takesTwo, Gen<Expr> points)
    {
        var trials =
            from all in functions.Generator.ListOf(takesTwo ? 2 : 1)
            let names = Expr.List([.. all]).Names.Where(name => name != "t").ToArray()
            from values in Positive.ListOf(names.Length)
            from constant in Positive
            from point in points
            let byName = names.Zip(values, KeyValuePair.Create).ToImmutableSortedDictionary(StringComparer.Ordinal)
            select new Trial(all[0], all.ElementAtOrDefault(1), constant, point, byName);
        return Arb.From(trials, trial => functions.Shrinker(trial.F).Select(f => trial with { F = f })
            .Concat(trial.G is null ? [] : functions.Shrinker(trial.G).Select(g => trial with { G = g })));
    }

    public override string ToString()
    {
        var functions = G is null ? $"f = {F}" : $"f = {F}, g = {G}";
        return functions + string.Concat(Values.Select(pair => $", {pair.Key} = {pair.Value}"));
    }
}
