using static Laplace.Symbolic.Tests.Agreement;

namespace Laplace.Symbolic.Tests;

public class DistributionTests
{
    private const string LogNormal = "exp(-log(t)^2/2)/(t sqrt(2pi))";

    [Theory]
    [InlineData("1/(1+s)^3", "2", "1 - 5exp(-2)")]
    [InlineData("1/(1+s)^3", "-1", "0")]
    [InlineData("exp(-3s/(s+1))", "0", "exp(-3)")]
    [InlineData("exp(2(exp(-s) - 1))", "1", "3exp(-2)")]
    [InlineData("delta(t)/2 + exp(-t)/2", "1", "1 - exp(-1)/2")]
    [InlineData(LogNormal, "2", "erfc(-log(2)/sqrt(2))/2")]
    public void The_distribution_function_counts_atoms(string law, string at, string value) =>
        AssertValue(value, Of(law).Cdf().At(at));

    [Theory]
    [InlineData("1/(1+s)^3", "200", "20201 exp(-200)")]
    [InlineData("exp(-sqrt(s))", "10^20", "erf(1/(2*10^10))")]
    [InlineData(LogNormal, "1000", "erfc(log(1000)/sqrt(2))/2")]
    public void The_tail_keeps_its_relative_accuracy(string law, string at, string value) =>
        AssertValue(value, Of(law).Survival().At(at));

    [Fact]
    public void The_tail_keeps_its_relative_accuracy_without_a_formula() => AssertValue(
        "uppergamma(5/2, 60)/gamma(5/2)",
        Distribution.FromTransform(Expr.Parse("(1+s)^(-5/2)"), new() { Method = TransformMethod.Numeric })
            .Survival()
            .At("60"));

    [Theory]
    [InlineData("2/(s+2)", "1 - 10^(-30)", "15 log(10)")]
    [InlineData("2/(s+2)", "10^(-12)", "-log(1 - 10^(-12))/2")]
    [InlineData("(1 + exp(-3s))/2", "1/2", "0")]
    [InlineData("(1 + exp(-3s))/2", "0.7", "3")]
    [InlineData("(exp(-s) + exp(-3s))/2", "1/2", "1")]
    public void A_quantile_is_the_least_time_that_reaches_its_level(string law, string p, string value) =>
        AssertValue(value, Of(law).Quantiles([Expr.Parse(p)])[0]);

    [Theory]
    [InlineData("(1 - exp(-s))/s", "5", "1/6")]
    [InlineData("1/(1+s)", "1/2", "sqrt(pi)/2")]
    [InlineData("1/(1+s)^3", "-1", "1/2")]
    [InlineData("3 expint(4, s)", "2", "3")]
    [InlineData(LogNormal, "2", "exp(2)")]
    public void Moments_of_any_order_are_found(string law, string order, string value) =>
        AssertValue(value, Of(law).Moment(Expr.Parse(order)));

    [Theory]
    [InlineData("exp(-sqrt(s))", 1)]
    [InlineData("3 expint(4, s)", 3)]
    public void An_infinite_moment_is_withheld(string law, int order) =>
        Assert.False(Of(law).Moment(order).HasValue || Of(law).MomentFormula(order) is not null);

    [Fact]
    public void A_moment_has_a_formula_in_the_parameters() =>
        Assert.Equal(Expr.Parse("a^2/3"), Of("(1 - exp(-a s))/(a s)").MomentFormula(2));

    [Theory]
    [InlineData("1/(s^2 + 2s + 1)", "1.001")]
    [InlineData("(1 - 1e-9)*9/(s + 9) + 1e-9/(s + 1)", "2")]
    [InlineData("exp(-3s/(s+1))", "2")]
    [InlineData("exp(-sqrt(s))", "0.1")]
    public void The_mgf_is_withheld_beyond_its_first_singularity(string law, string at)
    {
        Assert.False(Of(law).Mgf().At(at).HasValue);
        AssertValue("1", Of(law).Mgf().At("0"));
    }

    [Theory]
    [InlineData("2/(s+1)", "total mass")]
    [InlineData("1/s", "total mass")]
    [InlineData("3exp(-t) + 2exp(t)", "total mass")]
    [InlineData("1/(s^2+1)", "completely monotone")]
    [InlineData("2 exp(-t) cos(t)", "negative")]
    public void What_is_no_law_is_refused(string law, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Of(law)).Message);

    private static Distribution Of(string text) =>
        Expr.Parse(text) is var x && x.Names.Contains("t")
            ? Distribution.FromDensity(x)
            : Distribution.FromTransform(x);
}
