namespace Laplace.Symbolic.Tests;

internal static class Digits
{
    /// <summary>The printed error covers the distance from the exact constant, and is below the limit.</summary>
    public static void Hold(string exact, DecimalValue found, string limit)
    {
        Assert.True(found.HasValue, found.Reason);
        double Share(string x, string of) => Expr.Parse($"abs({x})/({of})").Evaluate().Estimate.Value.Real;
        var miss = $"{found.Re} + ({found.Im})*i - ({exact})";
        Assert.True(
            found.Error == "0" ? Expr.Parse(miss) == 0 : Share(miss, found.Error!) <= 1,
            $"{found} ± {found.Error} is not {exact}");
        Assert.True(Share(found.Error!, limit) <= 1, $"The error {found.Error} is above {limit}");
    }

    public static DecimalValue DecimalAt(this Answer answer, string point) =>
        Assert.IsAssignableFrom<Transformed>(answer).Evaluate([Expr.Parse(point)])[0];
}
