using static Laplace.Symbolic.Tests.Agreement;

namespace Laplace.Symbolic.Tests;

public class LinearSystemTests
{
    private static readonly TransformOptions Numeric = new() { Method = TransformMethod.Numeric };

    [Theory]
    [InlineData("[0 1; -2 -3]", 0, 1, "e^(-t) - e^(-2t)")]
    [InlineData("[[a,1,0],[0,a,1],[0,0,a]]", 0, 2, "t^2 e^(a t)/2")]
    [InlineData("[0 w; -w 0]", 1, 0, "-sin(w t)")]
    public void The_exponential_of_a_small_matrix_is_exact(string matrix, int row, int column, string entry) =>
        AssertFormula(entry, MatrixTransform.Exponential(Expr.Parse(matrix))[row][column]);

    [Fact]
    public void The_resolvent_is_the_inverse() =>
        AssertFormula("-2/(s^2 + 3s + 2)", MatrixTransform.Resolvent(Expr.Parse("[0 1; -2 -3]"))[1][0]);

    [Fact]
    public void A_large_defective_matrix_gets_values_within_their_errors()
    {
        // One Jordan block: the kth diagonal of e^(tA) is t^k e^(−t)/k!, and that of the resolvent is (s + 1)^(−k−1).
        var block = Build.List(
            Enumerable.Range(0, 30)
                .Select(
                    i => Build.List(Enumerable.Range(0, 30).Select(j => (Expr)(j == i ? -1 : j == i + 1 ? 1 : 0)))));
        AssertValue("12^10 exp(-12)/10!", MatrixTransform.Exponential(block)[2][12].At("12"));
        AssertValue("(1 + i)^(-4)", MatrixTransform.Resolvent(block)[0][3].At("i"));
        Assert.False(MatrixTransform.Resolvent(block)[0][3].At("-1").HasValue);
        Assert.Equal(Stability.Stable, MatrixTransform.StabilityOf(block).Kind);
    }

    [Fact]
    public void A_long_rotation_keeps_its_digits() =>
        AssertValue("sin(1000)", MatrixTransform.Exponential(Expr.Parse("[0 1; -1 0]"), Numeric)[0][1].At("1000"));

    [Theory]
    [InlineData("[0 1; -2 -3]", Stability.Stable, Stability.Stable)]
    [InlineData("[0 1; -1 0.001]", Stability.Unstable, Stability.Unstable)]
    [InlineData("[0 1; -1 0]", Stability.Marginal, Stability.Undecided)]
    [InlineData("[0 0; 0 0]", Stability.Marginal, Stability.Undecided)]
    [InlineData("[0 1; 0 0]", Stability.Unstable, Stability.Undecided)]
    [InlineData("[0 1 1 0; -1 0 0 1; 0 0 0 1; 0 0 -1 0]", Stability.Unstable, Stability.Undecided)]
    public void Stability_is_exact_for_a_small_matrix_and_never_guessed(
        string matrix, Stability exact, Stability numeric) =>
            Assert.Equal((exact, numeric),
                (
                    MatrixTransform.StabilityOf(Expr.Parse(matrix)).Kind,
                    MatrixTransform.StabilityOf(Expr.Parse(matrix), Numeric).Kind));

    [Fact]
    public void Rouths_test_agrees_with_the_roots()
    {
        var random = new Random(3);
        var analyses = Enumerable.Range(0, 150).Select(_ =>
            RationalAnalysis.Of(1 / Enumerable.Range(0, random.Next(1, 6)).Aggregate(Build.One, (p, _) =>
                p * Expr.Parse("s") + random.Next(0, 7)))).ToArray();
        Assert.All(analyses, analysis => Assert.Equal(
            analysis.Poles.Max(pole => pole.Value.Approximate().Real switch
            {
                < -1e-12 => Stability.Stable,
                < 1e-12 when pole.Multiplicity == 1 => Stability.Marginal,
                _ => Stability.Unstable,
            }),
            analysis.Stability.Kind));
        Assert.Equal(3, analyses.DistinctBy(analysis => analysis.Stability.Kind).Count());
    }

    [Fact]
    public void A_gain_gets_its_stable_range() =>
        Assert.Equal(["K < 6", "K > 0"],
            RationalAnalysis.Of(Expr.Parse("K/(s^3 + 3s^2 + 2s + K)")).Stability.Conditions
                .Select(x => x.ToString())
                .Order());

    [Theory]
    [InlineData("(s + 3)/(s(s^2 + 2s + 5))", "0", "3/5")]
    [InlineData("(s^2 + 4s + 1)/(s + 1)^2", "2", "0")]
    [InlineData("s/(s^2 + 4)", "1", null)]
    [InlineData("1/(s(s - 1))", "0", null)]
    [InlineData("1/s^2", "0", null)]
    public void A_final_value_is_given_only_where_it_exists(string image, string initial, string? final)
    {
        var analysis = RationalAnalysis.Of(Expr.Parse(image));
        Assert.Equal((initial, final), (analysis.InitialValue.ToString(), analysis.FinalValue?.ToString()));
    }

    [Fact]
    public void A_shared_factor_is_neither_a_pole_nor_a_zero()
    {
        var analysis = RationalAnalysis.Of(Expr.Parse("(s^2 - 1)/((s - 1)(s^2 + 2s + 5)^2)"));
        Assert.Equal([new(-1, 1)], analysis.Zeros.ToArray());
        Assert.Equal([new(Expr.Parse("-1 + 2i"), 2), new(Expr.Parse("-1 - 2i"), 2)], analysis.Poles.ToArray());
    }
}
