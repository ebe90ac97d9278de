namespace Laplace.Symbolic;

/// <summary>The points at which a property is tested: random ones, and the simple ones to which a failure is shrunk.</summary>
internal static class Probing
{
    private const int Count = 10;

    /// <summary>
    /// A real point, and then points at all angles up to 88° and at sizes over two decades, with real parts from sigma on.
    /// </summary>
    public static Complex[] RandomPoints(double sigma, double scale, Random random) => [.. Enumerable.Range(0, Count).Select(k =>
    {
        var real = sigma + (scale * (Math.Pow(12, random.NextDouble() * random.NextDouble()) - 1));
        var slope = k == 0 ? 0 : Math.Pow(100, (k - random.NextDouble()) / (Count - 1)) * 0.3;
        return new Complex(real, Math.Max(Math.Abs(real), scale) * slope * (random.Next(2) == 0 ? 1 : -1));
    })];

    /// <summary>Whole points from sigma on, the simplest first: real before complex, and small before large.</summary>
    public static Complex[] SimplePoints(double sigma) =>
        [.. ((int[])[0, 1, -1, 2, -2, 3, 5, -5, 10, 30])
            .SelectMany(im => Enumerable.Range(0, 2).Select(k => new Complex(Math.Ceiling(sigma) + k, im)))];

    /// <summary>The values, each replaced by the simplest at which the assumptions hold and the failure stays.</summary>
    public static Dictionary<Symbol,
        Expr> Shrink(Dictionary<Symbol, Expr> values, Assumptions assumptions, Func<Dictionary<Symbol, Expr>, bool> fails)
    {
        foreach (var symbol in values.Keys.ToArray())
        {
            values = ((Expr[])[One, 2, MinusOne, OneHalf, 3, -2])
                .Select(simple => new Dictionary<Symbol, Expr>(values) { [symbol] = simple })
                .FirstOrDefault(tried => assumptions.Facts.All(fact => Assumptions.None.Proves(fact.Replace(tried))) && fails(tried))
                    ?? values;
        }

        return values;
    }

    /// <summary>The function with as many of its terms and factors dropped as the failure allows.</summary>
    public static Expr Shrink(Expr f, Func<Expr, bool> fails) =>
        f is Sum or Product
            && f.Parts.Select((_, k) => f.With(f.Parts.RemoveAt(k))).OrderBy(x => x.Size).FirstOrDefault(fails) is { } smaller
            ? Shrink(smaller, fails)
            : f;

    /// <summary>The report of a counterexample, which <paramref name="outward"/> puts in the user's names.</summary>
    public static PropertyResult Failure(
        string name, Expr f, Dictionary<Symbol, Expr> values, string variable, Comparison wrong, Func<Expr, Expr> outward)
    {
        (f, variable) = (outward(f), outward(new Symbol(variable)).ToString());
        values = values.ToDictionary(pair => (Symbol)outward(pair.Key), pair => pair.Value);
        var where = (values.Count == 0 ? "" : $"{PairCheck.Text(values)}, ") + $"{variable} = {Comparison.Text(wrong.Point)}";
        return new(
            name,
            PropertyStatus.Fails,
            $"for f = {f} at {where}: expected {Comparison.Text(wrong.Expected.Value)}, found {Comparison.Text(wrong.Found.Value)}",
            new(f, values.ToDictionary(pair => pair.Key.Name, pair => pair.Value), wrong.Point, wrong.Expected.Value, wrong.Found.Value));
    }
}
