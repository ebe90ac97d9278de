namespace Laplace.Symbolic.Tests;

public class PairCheckTests
{
    static Verdict Check(string f, string image, string? abscissa, params string[] facts) => PairCheck.Check(
        Expr.Parse(f),
        Expr.Parse(image),
        abscissa is null ? null : Expr.Parse(abscissa),
        new([.. facts.Select(Expr.Parse)]),
        abscissa is null ? Direction.Inverse : Direction.Forward);

    [Theory]
    [InlineData("t^100*exp(-t)", "factorial(100)/(s + 1)^101", "-1")]
    [InlineData("t^(-0.99)", "gamma(0.01)/s^0.01", "0")]
    [InlineData("heaviside(t - 2)/sqrt(t^2 - 4)", "besselk(0, 2*s)", "0")]
    [InlineData("heaviside(t - 1000)", "exp(-1000*s)/s", "0")]
    [InlineData("exp(-1e6*t)*sin(1e7*t)", "1e7/((s + 1e6)^2 + 1e14)", "-1e6")]
    [InlineData("abs(sin(t))", "coth(pi*s/2)/(s^2 + 1)", "0")]
    [InlineData("exp(-t^2)", "sqrt(pi)/2*exp(s^2/4)*erfc(s/2)", "-inf")]
    [InlineData("t*delta(2*t - 2, 1) + delta(t)", "(s - 1)*exp(-s)/4 + 1", "-inf")]
    [InlineData("sum(delta(t - k/1000), k, 0, inf)", "1/(1 - exp(-s/1000))", "0")]
    [InlineData("1 + 2*sum(exp(-pi^2*k^2*t), k, 1, inf)", "coth(sqrt(s))/sqrt(s)", null)]
    [InlineData("exp(40*t)", "1/(s - 40)", null)]
    [InlineData("-1/(2*sqrt(pi)*t^(3/2))", "sqrt(s)", null)]
    [InlineData("sin(1/(2*t))/sqrt(pi*t)", "exp(-sqrt(s))*sin(sqrt(s))/sqrt(s)", "0")]
    public void A_right_pair_is_verified_and_a_wrong_constant_refuted(string f, string image, string? abscissa)
    {
        Assert.Equal(new Verdict.Verified(), Check(f, image, abscissa));
        Assert.IsType<Verdict.Refuted>(Check(f, $"1.0001*({image})", abscissa));
    }

    [Theory]
    [InlineData("t", "1/sqrt(s^4)", "0")]
    [InlineData("t^(1/2)", "gamma(3/2)/sqrt(s^3)", "0")]
    [InlineData("exp(-t^2)/sqrt(t)", "sqrt(s)*exp(s^2/8)*besselk(1/4, s^2/8)/2", "-inf")]
    public void A_wrong_branch_is_refuted(string f, string image, string abscissa) =>
        Assert.IsType<Verdict.Refuted>(Check(f, image, abscissa));

    [Theory]
    [InlineData("exp(t)", "1/(s - 1)", "0.95")]
    [InlineData("1 + 1e-20*exp(t)", "1/s + 1e-20/(s - 1)", "0")]
    [InlineData("exp(-5*t)", "1/(s + 5)", "-inf")]
    public void An_abscissa_that_is_too_low_is_refuted(string f, string image, string abscissa) =>
        Assert.IsType<Verdict.Refuted>(Check(f, image, abscissa));

    [Fact]
    public void A_wrong_term_with_a_long_delay_is_seen() =>
        Assert.IsType<Verdict.Refuted>(Check("1 + heaviside(t - 500)", "1/s + 2*exp(-500*s)/s", "0"));

    [Fact]
    public void A_parameter_is_tried_negative_unless_a_condition_forbids_it()
    {
        Assert.IsType<Verdict.Refuted>(Check("heaviside(t - a)", "exp(-a*s)/s", "0"));
        Assert.IsType<Verdict.Verified>(Check("heaviside(t - a)", "exp(-a*s)/s", "0", "a > 0"));
    }

    [Fact]
    public void Two_parameters_are_tried_in_both_orders() =>
        Assert.IsType<Verdict.Refuted>(
            Check("heaviside(t - a)*heaviside(t - b)", "exp(-b*s)/s", "0", "a > 0", "b > 0"));

    [Fact]
    public void An_unknown_function_is_unchecked_and_not_refuted() =>
        Assert.IsType<Verdict.Unchecked>(Check("y(t)", "Y(s)", "0"));
}
