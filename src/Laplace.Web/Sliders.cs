namespace Laplace.Web;

/// <summary>A slider for each parameter, which starts at a value that meets the conditions of the answer.</summary>
internal static class Sliders
{
    private const int Attempts = 200;

    /// <summary>A slider reaches so far from 0, in steps that take in halves and quarters.</summary>
    private const double Reach = 5, FineStep = 0.05;

    /// <summary>Plain values come first, and differ, since equal parameters are often a special case.</summary>
    private static readonly double[] Starts = [1, 2, 3, 0.5, 1.5, 4, 2.5, 0.25, -1, -2, -0.5];

    public static double[] Start(ImmutableArray<string> names, ImmutableArray<Expr> conditions)
    {
        var random = new Random(0);
        double[] InOrder(int first) => [.. names.Select((_, k) => Starts[(first + k) % Starts.Length])];
        var plain = Enumerable.Range(0, Starts.Length).Select(InOrder);
        var mixed = Enumerable.Range(0, Attempts).Select(_ => random.GetItems(Starts, names.Length));
        return plain.Concat(mixed).FirstOrDefault(values => Meet(names, values, conditions)) ?? InOrder(0);
    }

    public static bool Meet(ImmutableArray<string> names, double[] values, ImmutableArray<Expr> conditions)
    {
        var options = new TransformOptions { Values = ByName(names, values) };
        return conditions.All(condition => options.Decide(condition) == true);
    }

    public static Dictionary<string, Expr> ByName(ImmutableArray<string> names, double[] values) =>
        names.Zip(values).ToDictionary(pair => pair.First, pair => Expr.FromDouble(pair.Second));

    public static JsonObject Of(string name, double start, ImmutableArray<Expr> conditions)
    {
        var (symbol, facts) = (Expr.Symbol(name), new TransformOptions { Assumptions = conditions });
        var step = conditions.Contains(Expr.Call(Head.Integer, symbol)) ? 1 : FineStep;
        return new()
        {
            ["name"] = name,
            ["math"] = symbol.Format(Notation.MathML).Text,
            ["value"] = start,
            ["min"] = facts.Decide(symbol > 0) == true ? step : facts.Decide(symbol >= 0) == true ? 0 : -Reach,
            ["max"] = step == 1 ? 2 * Reach : Reach,
            ["step"] = step,
        };
    }
}
