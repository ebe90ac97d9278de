namespace Laplace.Symbolic.Tests;

public class EvaluatorTests
{
    [Theory]
    [InlineData("(1 - cos(1e-20))*1e40", "1/2 - 1e-40/24", "1e-14")]
    [InlineData("exp(1e6)*erfc(1000)*1000*sqrt(pi)", "1 - 1/2e6 + 3/4e12 - 15/8e18 + 105/16e24", "1e-13")]
    [InlineData("exp(pi*sqrt(163)) - 640320^3 - 744", "-7.4992740280181431112064614366e-13", "1e-26")]
    [InlineData("sum(1/k^2, k, 1, inf)", "pi^2/6", "1e-13")]
    [InlineData("sum((-1)^k/(2*k + 1), k, 0, inf)", "pi/4", "1e-13")]
    [InlineData("sum(exp(-pi*k^2), k, -inf, inf)", "pi^(1/4)/gamma(3/4)", "1e-13")]
    [InlineData("sum((-30)^k/factorial(k), k, 0, inf)", "exp(-30)", "1e-26")]
    [InlineData("sum(k*heaviside(1000.5 - k), k, 0, inf)", "500500", "1e-8")]
    [InlineData("integral(1/sqrt(1 - x^2), x, -1, 1)", "pi", "1e-13")]
    [InlineData("integral(exp(-(x - 1000)^2), x, -inf, inf)", "sqrt(pi)", "1e-13")]
    [InlineData("integral(abs(sin(x)) + floor(x), x, 0, 10)", "52 + cos(10)", "1e-12")]
    [InlineData("integral(1/(1 + x^2), x, 0, inf)", "pi/2", "1e-13")]
    public void A_value_lies_within_its_error(string formula, string exact, string limit) =>
        Digits.Hold(exact, Expr.Parse(formula).Evaluate(), limit);

    /// <summary>The values are mpmath's, and linear in the offset.</summary>
    [Theory]
    [InlineData("hyper([1/3 + 1e-20], [1/3], x)", "-100", "-5.79109948149250388e-21", "1e-34")]
    [InlineData("hyper([x], [1/3], -100)", "1/3 + 1e-20", "-5.79109948149250388e-21", "1e-34")]
    [InlineData("hyper([1/3 + 1e-20*pi], [1/3], x)", "-100", "-5.79109948149250388e-21*pi", "1e-33")]
    [InlineData("hyper([x], [1/3], -100)", "exp(3e-20)/3", "-5.79109948149250388e-21", "1e-33")]
    [InlineData("hyper([pi + 1e-40], [pi], x)", "-100", "3.70776509236650292e-44", "1e-57")]
    public void A_tiny_offset_between_parameters_is_kept(string formula, string x, string exact, string limit) =>
        Digits.Hold(exact, Expr.Parse(formula).EvaluateAt("x", [Expr.Parse(x)])[0], limit);

    [Theory]
    [InlineData("exp(x)/(1 + exp(x))^2", "400", "exp(-400)", "1e-187")]
    [InlineData("cosh(x)*sinh(x - 1)/cosh(x + 2)^2", "354", "exp(-5)", "1e-15")]
    [InlineData("exp(700)/x^2", "1e155", "exp(700 - 310*log(10))", "1e-19")]
    public void A_divisor_may_overflow_a_double(string formula, string x, string exact, string limit) =>
        Digits.Hold(exact, Expr.Parse(formula).EvaluateAt("x", [Expr.Parse(x)])[0], limit);

    [Fact]
    public void A_thousand_digits_are_right() =>
        Digits.Hold("pi", Expr.Parse("16*atan(1/5) - 4*atan(1/239)").Evaluate(1000), "1e-999");

    [Fact]
    public void A_value_may_leave_the_range_of_a_double() =>
        Assert.Matches(@"^9\.27858442032487\d*e-4342944820$", Expr.Parse("exp(-1e10)").Evaluate().Re);

    [Fact]
    public void A_derivative_without_a_rule_is_taken_numerically() =>
        Digits.Hold("-log(2*pi)/2", Expr.Parse("diff(zeta(x), x)").EvaluateAt("x", [0], 30)[0], "1e-29");

    [Theory]
    [InlineData("heaviside(x - 0.1) + floor(10*x)", "0.1", "2")]
    [InlineData("piecewise(1, x < 1/3, 2)", "1/3", "2")]
    [InlineData("mod(x, 0.1)", "0.3", "0")]
    [InlineData("heaviside(x - 1)/x", "0", "0")]
    public void The_edge_of_a_step_is_decided_exactly(string formula, string x, string value) =>
        Assert.Equal(value, Expr.Parse(formula).EvaluateAt("x", [Expr.Parse(x)])[0].Re);

    [Theory]
    [InlineData("9^9^9^9")]
    [InlineData("sum(1/k, k, 1, inf)")]
    [InlineData("sum((-1)^k, k, 0, inf)")]
    [InlineData("integral(1/x, x, 0, 1)")]
    public void What_has_no_value_is_withheld_with_a_reason(string formula) =>
        Assert.NotNull(Expr.Parse(formula).Evaluate().Reason);

    [Fact]
    public void A_name_without_a_value_is_bad_input() =>
        Assert.StartsWith(
            "a has no value", Assert.Throws<ArgumentException>(() => Expr.Parse("a*x").EvaluateAt("x", [1])).Message);

    [Fact]
    public void A_shared_subexpression_is_compiled_once_and_a_constant_one_folded()
    {
        var tape = new Tape(Expr.Parse("sin(x)^2 + exp(sin(x)) + log(3)*x"), new Symbol("x"));
        Assert.Single(tape.Body, step => step.Operation == Operation.Sin);
        Assert.DoesNotContain(tape.Body, step => step.Operation == Operation.Log);
    }
}
