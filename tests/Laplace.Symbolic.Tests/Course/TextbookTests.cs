namespace Laplace.Symbolic.Tests;

public class TextbookTests
{
    [Theory]
    [InlineData("(s^2+3)/((s+1)(s+2)(s+3))", "2*exp(-t) - 7*exp(-2*t) + 6*exp(-3*t)")]
    [InlineData("1/((s+1)(s+3))", "(exp(-t) - exp(-3*t))/2")]
    [InlineData("exp(-2s)/((s+1)(s+2))", "(exp(-(t - 2)) - exp(-2*(t - 2)))*heaviside(t - 2)")]
    public void An_inverse_shows_its_modes(string image, string text) =>
        Assert.Equal(Expr.Parse(text).Expand(), Inverse(image).Formula.Expand());

    [Fact]
    public void Two_compartments_have_no_cosine()
    {
        var answer = Inverse("(s + c)/((s + a + b)(s + c) - b c)");
        Assert.False(answer.Formula.Calls(Head.Sin, Head.Cos));
        Assert.Empty(Textbook.DampingCases(answer));
    }

    /// <summary>Each case is compared with the inverse of the image with the values put in first.</summary>
    [Theory]
    [InlineData("1/(s (p + s + 1/s))")]
    [InlineData("4/(s (s^2 + 2 p s + 4))")]
    [InlineData("(s + 3)/(s^2 + p s + 1)^2")]
    [InlineData("exp(-s) s/(p s^2 + 2 s + 1)")]
    public void Each_damping_case_holds_where_it_says(string image)
    {
        var cases = Textbook.DampingCases(Inverse(image));
        Assert.Equal(["underdamped", "critically damped", "overdamped"], cases.Select(item => item.Name));
        foreach (var p in (Expr[])[Expr.Rational(1, 2), 1, 2, 3])
        {
            var options = new TransformOptions { Values = new Dictionary<string, Expr> { ["p"] = p } };
            var own = Assert.Single(cases, item => options.Decide(item.Condition) == true);
            var formula = own.Formula.Substitute("p", p);
            var expected = Inverse(image, options).At(2.3).Value;
            Assert.All(own.OtherConditions, condition => Assert.True(options.Decide(condition)));
            Assert.False(formula.HasI);
            Assert.Equal(expected.Real, formula.Substitute("t", 2.3).Approximate().Real, 1e-12);
        }
    }

    [Theory]
    [InlineData("exp(-t/4) sin(sqrt(2) t)/3", "0.3333*exp(-0.25*t)*sin(1.414*t)")]
    [InlineData("sqrt(pi) t^(1/3)/3", "0.3333*sqrt(pi)*t^(1/3)")]
    [InlineData("cos(sqrt(2) (t - 1/3)) u(t - 1/3)", "cos(1.414*(t - 1/3))*heaviside(t - 1/3)")]
    [InlineData("2^(n/2) sin(n acos(1/3))", "1.414^n*sin(1.231*n)")]
    public void Weights_and_rates_are_rounded(string formula, string text) =>
        Assert.Equal(text, Textbook.InDecimals(Expr.Parse(formula), 4).Format(Notation.Text, decimals: true).Text);

    [Fact]
    public void Weights_that_cancel_keep_the_digits_they_lose()
    {
        var answer = Inverse("1/(s^3 (s + 0.0003))");
        var rounded = Textbook.InDecimals(answer.Formula).Substitute("t", 1).Evaluate().Estimate.Value.Real;
        Assert.Equal(1 / 6.0 - 0.0003 / 24 + 0.0003 * 0.0003 / 120, rounded, 1e-12);
    }

    /// <summary>
    /// The overshoot of a second-order lag is exp(−πζ/√(1 − ζ²)), and a first-order one rises in log 9.
    /// </summary>
    [Fact]
    public void A_step_response_has_the_figures_of_the_textbook()
    {
        var second = StepResponse.Of(Expr.Parse("3/(s^2 + s + 1)"));
        var first = StepResponse.Of(Expr.Parse("-exp(-2s)/(s + 1)"));
        Assert.Equal(3, second.FinalValue!.Value, 1e-12);
        Assert.Equal(100 * Math.Exp(-Math.PI / Math.Sqrt(3)), second.Overshoot!.Value, 1e-6);
        Assert.Equal(Math.Log(9), first.RiseTime!.Value, 1e-9);
        Assert.Equal(2 + Math.Log(50), first.SettlingTime!.Value, 1e-9);
        Assert.Equal(0, first.Overshoot);
    }

    [Theory]
    [InlineData("1/(s - 1)")]
    [InlineData("1/(s^2 + 1)")]
    [InlineData("1/s")]
    [InlineData("3 exp(-s)/(s + 3 exp(-s))")]
    public void A_response_that_does_not_settle_has_no_figures(string system) =>
        Assert.Null(StepResponse.Of(Expr.Parse(system)).FinalValue);

    private static ClosedForm Inverse(string image, TransformOptions? options = null) =>
        Assert.IsType<ClosedForm>(LaplaceTransform.Inverse(Expr.Parse(image), options));
}
