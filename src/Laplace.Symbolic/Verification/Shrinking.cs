namespace Laplace.Symbolic.Verification;

/// <summary>Makes a failing case as simple as the failure allows, and reports it.</summary>
internal static class Shrinking
{
    /// <summary>
    /// The values, each replaced by the simplest at which the assumptions hold and the failure stays.
    /// </summary>
    public static Dictionary<Symbol, Expr> Shrink(
        Dictionary<Symbol, Expr> values, Assumptions assumptions, Func<Dictionary<Symbol, Expr>, bool> fails)
    {
        foreach (var symbol in values.Keys.ToArray())
        {
            values = ((Expr[])[One, 2, MinusOne, OneHalf, 3, -2])
                .Select(simple => new Dictionary<Symbol, Expr>(values) { [symbol] = simple })
                .FirstOrDefault(tried => assumptions.AreMetBy(tried) && fails(tried), values);
        }

        return values;
    }

    /// <summary>The function with as many of its terms and factors dropped as the failure allows.</summary>
    public static Expr Shrink(Expr f, Func<Expr, bool> fails)
    {
        var withOneDropped = f is Sum or Product ? f.Parts.Select((_, k) => f.With(f.Parts.RemoveAt(k))) : [];
        return withOneDropped.OrderBy(x => x.Size).FirstOrDefault(fails) is { } smaller ? Shrink(smaller, fails) : f;
    }

    /// <summary>The report of a counterexample.</summary>
    public static PropertyResult Failure(
        string name, Expr f, Dictionary<Symbol, Expr> values, string variable, Comparison wrong)
    {
        var where =
            (values.Count == 0 ? "" : $"{TrialValues.Text(values)}, ") + $"{variable} = {Comparison.Text(wrong.Point)}";
        return new(
            name,
            PropertyStatus.Fails,
            $"for f = {f} at {where}: expected {Comparison.Text(wrong.Expected.Value)}, "
                + $"found {Comparison.Text(wrong.Found.Value)}",
            new(
                f,
                values.ToDictionary(pair => pair.Key.Name, pair => pair.Value),
                wrong.Point,
                wrong.Expected.Value,
                wrong.Found.Value));
    }
}
