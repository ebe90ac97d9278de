namespace Laplace.Symbolic.Tests;

/// <summary>Comparisons with formulas that were worked by hand or taken from a table.</summary>
internal static class Agreement
{
    /// <summary>
    /// The answer is a verified formula, with the values of the known one at two points and sample parameters.
    /// </summary>
    public static void AssertFormula(string known, Answer? answer, double point = 3.7)
    {
        var closed = Assert.IsType<ClosedForm>(answer);
        Assert.Null(closed.WhyUnverified);
        var both = Build.List([closed.Formula, Expr.Parse(known)]);
        var sample = new Assumptions(closed.Conditions).Sample(both.FreeSymbols(), 0)!;
        foreach (var at in (double[])[point, 0.93 * point])
        {
            sample[new("t")] = sample[new("s")] = sample[new("z")] = Expr.FromDouble(at);
            var (found, wanted) =
                (
                    closed.Formula.Replace(sample).Evaluate().Estimate.Value,
                    Expr.Parse(known).Replace(sample).Evaluate().Estimate.Value);
            Assert.True(
                (found - wanted).Magnitude <= 1e-11 * wanted.Magnitude + 1e-30,
                $"{closed.Formula} is not {known} at {at}.");
        }
    }

    /// <summary>The value is within its own error of the known constant, and that error is small.</summary>
    public static void AssertValue(string known, DecimalValue value, double relative = 1e-10)
    {
        var wanted = Expr.Parse(known).Evaluate().Estimate;
        Assert.True(value.HasValue, value.Reason);
        Assert.InRange((value.Estimate.Value - wanted.Value).Magnitude, 0, value.Estimate.Error + wanted.Error);
        Assert.InRange(value.Estimate.Error, 0, relative * wanted.Value.Magnitude + (known == "0" ? 1e-30 : 0));
    }

    public static DecimalValue At(this Answer answer, string point) =>
        Assert.IsAssignableFrom<Transformed>(answer).Evaluate([Expr.Parse(point)])[0];
}
