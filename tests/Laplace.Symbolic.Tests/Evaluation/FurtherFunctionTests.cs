namespace Laplace.Symbolic.Tests;

public class FurtherFunctionTests
{
    [Theory]
    [InlineData("foxwright([], [[1/2, -1/2]], -30)", "exp(-225)/sqrt(pi)", "1e-111")]
    [InlineData("foxwright([], [[1, -1/2]], -3 + i)", "erfc(3/2 - i/2)", "1e-14")]
    [InlineData("foxwright([[1, 1]], [[1, 1/2]], -1000)", "exp(1e6)*erfc(1000)", "1e-16")]
    [InlineData("foxwright([[1, 2]], [], -3)", "sqrt(pi/12)*exp(1/12)*erfc(1/sqrt(12))", "1e-13")]
    [InlineData("foxwright([[1, 1], [1, 1]], [[2, 1]], -5)", "log(6)/5", "1e-13")]
    [InlineData("legendreq(1, 0, -1/2)", "-(log(1/3) - i*pi)/4 - 1", "1e-13")]
    [InlineData("legendrep(2, 1, 3)", "9*sqrt(8)", "1e-12")]
    [InlineData("LegendreP[1, 1, 1/2] + LegendreQ[1, 1/2]", "-sqrt(3)/2 + log(3)/4 - 1", "1e-13")]
    [InlineData("jacobi(2, -2, 1, 3)", "3", "1e-13")]
    [InlineData("appellf1(1, 1, 1, 2, 3, -5)", "(log(3) - i*pi)/8", "1e-13")]
    [InlineData("appellf1(1, 1, 1, 2, 3 + i, -5)", "(log(6) - log(-2 - i))/(8 + i)", "1e-13")]
    [InlineData("lambertw(-pi/2)", "i*pi/2", "1e-13")]
    [InlineData("lambertw(-log(2)/2)", "-log(2)", "1e-13")]
    [InlineData("rootsum(r^5, r, r^3 + 2*r + 1)", "10", "1e-12")]
    [InlineData("rootsum(exp(r), r, r*(r^2 + 1)^2)", "1 + 4*cos(1)", "1e-13")]
    [InlineData("positivezero(sin(x^2), x, 500)", "sqrt(500*pi)", "1e-12")]
    [InlineData("positivezero((x - 3)^2 - 1e-10, x, 2)", "3.00001", "1e-13")]
    [InlineData("positivezero(1 - 2*exp(-1e6*(x - 5)^2), x, 1)", "5 - sqrt(log(2))/1000", "1e-13")]
    [InlineData("positivezero(besselj(1/2, x)*besselj(1/2, 1.001*x), x, 6)", "3*pi", "1e-12")]
    [InlineData("sum(exp(-positivezero(sin(x), x, k)^2/1e4), k, 1, inf)", "(100/sqrt(pi) - 1)/2", "1e-12")]
    public void A_value_agrees_with_an_identity(string formula, string exact, string limit) =>
        Digits.Hold(exact, Expr.Parse(formula).Evaluate(), limit);

    /// <summary>The heat that a cylinder has lost, against its expansion at early times (Crank, 5.25).</summary>
    [Fact]
    public void A_series_of_modes_is_summed_at_an_early_time() => Assert.Equal(
        1 - 4e-3 / Math.Sqrt(Math.PI) + 1e-6 + 1e-9 / (3 * Math.Sqrt(Math.PI)),
        Expr.Parse(
            "sum(4*exp(-besseljzero(0, k)^2/1e6)/besseljzero(0, k)^2, k, 1, inf)").Evaluate().Estimate.Value.Real,
        1e-12);

    [Theory]
    [InlineData("-0.9")]
    [InlineData("1.01")]
    [InlineData("40")]
    public void The_two_ways_to_a_Bessel_zero_agree(string order) => Digits.Hold(
        $"positivezero(besselj({order}, x), x, 2)", Expr.Parse($"besseljzero({order}, 2)").Evaluate(), "1e-12");

    [Theory]
    [InlineData("positivezero(1 + x, x, 1)")]
    [InlineData("positivezero(sin(x)^2*cos(x/9), x, 1)")]
    [InlineData("positivezero(tan(x) + 1, x, 1)")]
    [InlineData("rootsum(r, r, sin(r))")]
    public void A_root_that_cannot_be_counted_is_withheld(string formula) =>
        Assert.NotNull(Expr.Parse(formula).Evaluate().Reason);

    [Theory]
    [InlineData("foxwright([[1, 1/3]], [[1/2, -1/4]], x)")]
    [InlineData("appellf1(1/2, 1/3, 1/4, 2, x, -3*x)")]
    [InlineData("rootsum(exp(r*x), r, r^3 + x*r + 1)")]
    [InlineData("positivezero(y*sin(y) - x*cos(y), y, 2)")]
    public void A_derivative_matches_a_difference_quotient(string formula)
    {
        var f = Expr.Parse(formula);
        var quotient = (f.Substitute("x", Expr.Parse("0.6 + 1e-9")) - f.Substitute("x", Expr.Parse("0.6 - 1e-9")))
            / Expr.Parse("2e-9");
        var derivative = f.Differentiate("x");
        Assert.False(derivative.Calls(Head.Diff));
        Assert.Equal(
            quotient.Evaluate().Estimate.Value.Real,
            derivative.Substitute("x", Expr.Parse("0.6")).Evaluate().Estimate.Value.Real,
            1e-12);
    }

    [Theory]
    [InlineData("rootsum(a*r, r, r^3 + a)", "rootsum(r*k, k, k^3 + r)")]
    [InlineData("positivezero(cos(r) - a, r, 1) + r", "positivezero(cos(k) - r, k, 1) + r")]
    public void A_bound_name_captures_nothing(string formula, string expected) =>
        Assert.Equal(Expr.Parse(expected), Expr.Parse(formula).Substitute("a", Expr.Parse("r")));
}
