using FsCheck.Fluent;
using static Laplace.Symbolic.Expressions.Build;

namespace Laplace.Symbolic.Tests;

public class AnalysisTests
{
    private static Assumptions Facts(string facts) =>
        new([.. facts.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(Expr.Parse)]);

    [Theory]
    [InlineData("a > b; b > c; c > 1", "a > 1", true)]
    [InlineData("a + b < 1; b > 2", "a > -1", false)]
    [InlineData("a > b; b > 0", "a*b > 0", true)]
    [InlineData("a > pi", "a > 3", true)]
    [InlineData("a > 3", "a > pi", null)]
    [InlineData("a > 1", "log(a) > 0", true)]
    [InlineData("a + b > 0; a - b > 0", "b > 0", null)]
    [InlineData("2*a != 2*b", "(a - b)^2 > 0", true)]
    [InlineData("", "sqrt(3 + 2*sqrt(2)) == 1 + sqrt(2)", true)]
    [InlineData("", "exp(pi*sqrt(163)) < 640320^3 + 744", true)]
    [InlineData("", "sqrt(10^40 + 1) > 10^20", true)]
    public void A_relation_is_decided_only_where_the_facts_settle_it(string facts, string relation, bool? holds) =>
        Assert.Equal(holds, Facts(facts).Decide(Expr.Parse(relation)));

    [Theory]
    [InlineData("sin(1)^2 + cos(1)^2 - 1", true)]
    [InlineData("log(6) - log(2) - log(3)", true)]
    [InlineData("cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) - 1/2", true)]
    [InlineData("sin(1)^2 + cos(1)^2 - 1 + exp(-10^6)", false)]
    public void Constants_are_zero_by_algebra_and_not_by_size(string constant, bool isZero) =>
        Assert.Equal(isZero, Expr.Parse(constant).Vanishes());

    [Theory]
    [InlineData("1 - tanh(t)", "-2")]
    [InlineData("erf(t + 1) - erf(t - 1)", "-inf")]
    [InlineData("t*max(0, 1 - t)", "-inf")]
    [InlineData("log(1 + exp(t)) - t", "-1")]
    [InlineData("sqrt(exp(2*t) + 1) - exp(t)", "-1")]
    [InlineData("besseli(0, 3*t)/(2 + sin(t))", "3")]
    [InlineData("2^floor(t)*heaviside(sin(t))", "log(2)")]
    [InlineData("gamma(t + 1)/50^t", "inf")]
    [InlineData("binomial(2*t, t)", "2*log(2)")]
    [InlineData("heaviside(sin(t))*heaviside(-sin(t) - 1/2)*exp(t^2)", null)]
    public void The_growth_of_the_whole_is_found(string f, string? rate) => Assert.Equal(
        rate is null ? null : Expr.Parse(rate), Abscissas.Sharp(Expr.Parse(f).Replace(PlainT, T), Assumptions.None));

    [Fact]
    public void An_enclosure_contains_the_values() => Law.Holds(
        Arb.Zip(
            Signals.Functions, Gen.Elements(0.01, 0.9, 3.1, 47, 900).Zip(Gen.Elements(0, 1e-3, 0.3, 5)).ToArbitrary()),
        400,
        item =>
    {
        var (f, (from, width)) = (item.Item1.Formula.Replace(item.Item1.Values[0]), item.Item2);
        var range = new Ranges(PlainT).Over(f, from, from + width);
        var value = f.EvaluateAt("t", [Expr.FromDouble(from + 0.37 * width)])[0].Estimate;
        var slack = value.Error + 1e-13 * value.Value.Magnitude;
        return !value.HasValue ? null
            : range.Re.Low <= value.Value.Real + slack && value.Value.Real - slack <= range.Re.High
            && range.LogSize.Low <= Math.Log(value.Value.Magnitude + slack + 1e-300)
            && !(Math.Log(value.Value.Magnitude - slack) > range.LogSize.High);
    },
        0.25);
}
