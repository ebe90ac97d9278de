namespace Laplace.Symbolic.Tests;

/// <summary>Faults that are too small, too late or too special for a sample, and that structure must show.</summary>
public class ReasoningTests
{
    private static TransformOptions Assuming(string fact) => new() { Assumptions = [Expr.Parse(fact)] };

    private static string Text(IEnumerable<Expr> conditions) => string.Join(", ", conditions);

    // The root test gives each of them.
    [Theory]
    [InlineData("sum(2^(k*sin(k))*delta(t - k), k, 0, inf)", "log(2)")]
    [InlineData("sum((2 + cos(k))^k*heaviside(t - k), k, 0, inf)", "log(3)")]
    [InlineData("sum(2^(k*mod(k, 3))*delta(t - k), k, 0, inf)", "2*log(2)")]
    public void A_rate_that_oscillates_counts_at_its_highest(string f, string abscissa) => Assert.Equal(
        Expr.Parse(abscissa), Assert.IsType<ClosedForm>(LaplaceTransform.Forward(Expr.Parse(f))).Abscissa);

    [Fact]
    public void A_series_that_converges_nowhere_has_no_formula_and_no_value()
    {
        var answer = LaplaceTransform.Forward(Expr.Parse("sum(log(k + 2)^k*delta(t - k), k, 0, inf)"));
        Assert.False(Assert.IsType<Numerical>(answer).At(8).HasValue);
    }

    [Theory]
    [InlineData("factorial(10.5 - t)", "at 11.5")]
    [InlineData("binomial(10.5 - t, 1/2)", "at 11.5")]
    [InlineData("zeta(t/10)", "at 10,")]
    [InlineData("polylog(-1, t/100)", "at 100")]
    [InlineData("hyper([1, 1], [1/2], t/100)", "at 100")]
    [InlineData("lowergamma(50.5 - t, 1)", "at 50.5")]
    [InlineData("meijerg([[1], []], [[1], []], -t/100)", "at 100")]
    [InlineData("log(t + 3)^t", "faster than every exponential")]
    public void A_late_pole_or_late_growth_leaves_no_transform(string f, string reason) =>
        Assert.Contains(reason, Assert.IsType<NoTransform>(LaplaceTransform.Forward(Expr.Parse(f))).Reason);

    [Theory]
    [InlineData("exp(-sqrt(s))*log(-s)")]
    [InlineData("exp(-sqrt(s))*asin(s)")]
    [InlineData("exp(-sqrt(s))*Ei(25 - s)")]
    [InlineData("exp(-sqrt(s))*(1 + 1e-20*sqrt(1000 - s))")]
    [InlineData("1/s + 1e-20/sqrt(1000 - s)")]
    [InlineData("1/s + 1e-20*ellipk(s)")]
    public void A_cut_along_the_positive_axis_leaves_no_inverse(string image) =>
        Assert.Contains("branch cut", Assert.IsType<NoTransform>(LaplaceTransform.Inverse(Expr.Parse(image))).Reason);

    [Fact]
    public void Cuts_that_cancel_are_no_objection() =>
        Assert.IsNotType<NoTransform>(LaplaceTransform.Inverse(Expr.Parse("1/(sqrt(-s)*sqrt(1 - s))")));

    [Theory]
    [InlineData("sum(1/k^2 + 1e-25, k, 1, inf)")]
    [InlineData("sum((-1)^k/k + 1e-20/k, k, 1, inf)")]
    [InlineData("integral(exp(-x) + 1e-40/(1 + x), x, 0, inf)")]
    [InlineData("integral(1 + 1e-40/x, x, 0, 1)")]
    [InlineData("integral(x/(1 + x^2), x, -inf, inf)")]
    public void What_diverges_however_faintly_has_no_value(string formula) =>
        Assert.False(Expr.Parse(formula).Evaluate().HasValue);

    // The residue at s = 25 is e^(125 − 50) times that of the special function, and the next pole adds e^(−4) of it.
    [Theory]
    [InlineData("exp(-10*sqrt(s))*lowergamma(s - 25, 1)", 3.66481e32)]
    [InlineData("exp(-10*sqrt(s))*hyper([1], [s - 25], 1)", 9.96199e32)]
    [InlineData("exp(-10*sqrt(s))*meijerg([[1], []], [[1], []], -25/s)", -9.33310e33)]
    public void Inversion_finds_the_poles_of_special_functions(string image, double value) =>
        Assert.Equal(1, ((Transformed)LaplaceTransform.Inverse(Expr.Parse(image))).At(5).Value.Real / value, 1e-5);

    // The first adds θ₃(0, 1/e) to ζ(2), the second ψ′(10⁶) to −log 2, and the third is Li₂(e^(−ε)).
    [Theory]
    [InlineData("sum(1/k^2 + exp(-(k - 10^6)^2), k, 1, inf)", "3.4175712716748786")]
    [InlineData("sum((-1)^k/k + heaviside(k - 10^6)/k^2, k, 1, inf)", "polygamma(1, 10^6) - log(2)")]
    [InlineData("sum(exp(-k/10^12)/k^2, k, 1, inf)", "pi^2/6 - (1 + log(10^12))/10^12")]
    public void An_accelerated_sum_is_right_within_its_error_or_withheld(string series, string value)
    {
        var found = Expr.Parse(series).Evaluate().Estimate;
        var expected = Expr.Parse(value).Evaluate().Estimate;
        Assert.True(!found.HasValue || (found.Value - expected.Value).Magnitude <= found.Error + expected.Error);
    }

    [Theory]
    [InlineData("min(a, 20)*t", "a/s^2")]
    [InlineData("min(t, a)", "(1 - exp(-min(a, 50)*s))/s^2")]
    [InlineData("1", "1/s + heaviside(a - 1000)/s")]
    [InlineData("sum(delta(t - k), k, 0, 100)", "1/(1 - exp(-s))")]
    [InlineData("1", "1/s + exp(-(s - 300)^2)")]
    [InlineData("1 + exp(t^2 - 10^6)", "1/s")]
    [InlineData("1 + 1e-60*exp(t)", "1/s")]
    [InlineData("1 + 1e-60*exp(t)*sin(3*t)", "1/s")]
    public void A_pair_that_is_wrong_out_of_sight_fails(string f, string image) =>
        Assert.Equal(PropertyStatus.Fails, Verifier.Pair(Expr.Parse(f), Expr.Parse(image)).Status);

    [Fact]
    public void A_bounded_parameter_is_tried_over_its_whole_range() => Assert.Equal(
        PropertyStatus.Fails,
        Verifier.Pair(Expr.Parse("heaviside(t - a)"), Expr.Parse("exp(-a*s)/s"), Assuming("a > -1")).Status);

    [Theory]
    [InlineData("[[0, a], [0, 0]]", "a != 0")]
    [InlineData("[[0, 1, a, 0], [-1, 0, 0, a], [0, 0, 0, 1], [0, 0, -1, 0]]", "a != 0")]
    [InlineData("[[1, a], [0, 1]]", "")]
    public void A_resonance_needs_its_coupling(string matrix, string conditions)
    {
        var verdict = MatrixTransform.StabilityOf(Expr.Parse(matrix));
        Assert.Equal((Stability.Unstable, conditions), (verdict.Kind, Text(verdict.Conditions)));
    }

    [Theory]
    [InlineData("(s^2 + a)/((s^2 + 1)*(s + 1))", "a != 1")]
    [InlineData("(s + a)/(s*(s + 1))", "a != 0")]
    public void A_pole_on_the_axis_must_not_be_cancelled(string image, string conditions)
    {
        var verdict = RationalAnalysis.Of(Expr.Parse(image)).Stability;
        Assert.Equal((Stability.Marginal, conditions), (verdict.Kind, Text(verdict.Conditions)));
    }

    [Theory]
    [InlineData("abs(x*y)", "x*y < 0", "-x*y", "x > 0, y < 0")]
    [InlineData("sqrt(x^2)", "x^3 < 0", "-x", "x < 0")]
    [InlineData("sqrt(x^2)", "exp(x) < 1", "-x", "x < 0")]
    public void A_default_sign_yields_to_the_facts(string formula, string fact, string result, string conditions)
    {
        var simplified = Expr.Parse(formula).Simplify(Assuming(fact));
        Assert.Equal((Expr.Parse(result), conditions), (simplified.Formula, Text(simplified.Conditions)));
    }

    [Fact]
    public void A_fact_about_a_logarithm_does_not_lead_in_a_circle()
    {
        var facts = new Assumptions([Expr.Parse("a > 0"), Expr.Parse("b >= 1"), Expr.Parse("b + 1 > log(b)/a")]);
        Assert.True(facts.Proves(Expr.Parse("log(b)/a >= 0")));
    }
}
