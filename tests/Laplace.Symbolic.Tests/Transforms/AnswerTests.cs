namespace Laplace.Symbolic.Tests;

public class AnswerTests
{
    static Answer Forward(string f, TransformOptions? options = null) =>
        LaplaceTransform.Forward(Expr.Parse(f), options);

    static Answer Inverse(string image, TransformOptions? options = null) =>
        LaplaceTransform.Inverse(Expr.Parse(image), options);

    static Answer Claim(string f, string image, string abscissa, string? branchAbscissa = null) =>
        LaplaceTransform.Conclude(
            new(Expr.Parse(f), Direction.Forward, new()),
            new Outcome.Found(Expr.Parse(image), [], "table", [])
            {
                Abscissa = Expr.Parse(abscissa),
                BranchAbscissa = branchAbscissa is null ? null : Expr.Parse(branchAbscissa),
            },
            default);

    [Fact]
    public void A_formula_that_fails_the_check_is_never_shown()
    {
        var answer = Assert.IsType<Numerical>(Claim("sin(t)", "2/(s^2 + 1)", "0"));
        Assert.Contains("failed the numerical check", answer.Reason);
        Digits.Hold("1/2", answer.DecimalAt("1"), "1e-13");
    }

    [Fact]
    public void The_half_plane_is_narrowed_only_where_a_branch_fails()
    {
        Assert.Equal(0, Assert.IsType<ClosedForm>(Claim("t*exp(-t)", "1/(sqrt(s^2) + 1)^2", "-1", "0")).Abscissa);
        Assert.Equal(-1, Assert.IsType<ClosedForm>(Claim("t*exp(-t)", "1/(s + 1)^2", "-1", "0")).Abscissa);
    }

    [Fact]
    public void A_formula_that_needs_a_sign_gets_it_as_a_condition() =>
        Assert.Equal(
            Expr.Parse("a > 0"),
            Assert.Single(Assert.IsType<ClosedForm>(Claim("heaviside(t - a)", "exp(-a*s)/s", "0")).Conditions));

    [Fact]
    public void A_formula_with_an_unknown_function_is_marked() =>
        Assert.False(Assert.IsType<ClosedForm>(Forward("y'(t)")).IsVerified);

    [Theory]
    [InlineData("exp(exp(t))", "faster than every exponential")]
    [InlineData("gamma(a*t + 1)", "faster than every exponential")]
    [InlineData("tan(t)^2", "not integrable at 1.57")]
    [InlineData("1/(t - 100)", "not integrable at 100")]
    [InlineData("t^4/(1 - cos(t))^2", "not integrable at 6.28")]
    [InlineData("exp(1/t)", "not integrable at 0")]
    public void A_function_without_a_transform_is_refused_with_the_cause(string f, string cause) =>
        Assert.Contains(
            cause, Assert.IsType<NoTransform>(Forward(f, new() { Method = TransformMethod.Numeric })).Reason);

    [Theory]
    [InlineData("exp(a*s)/s", "before t = 0")]
    [InlineData("exp(-s^2)", "vertical lines")]
    [InlineData("sin(s)", "vertical lines")]
    [InlineData("1/gamma(s)", "vertical lines")]
    [InlineData("tan(s)", "every right half-plane")]
    [InlineData("1/(s*sin(s))", "every right half-plane")]
    public void A_function_that_is_no_transform_is_refused_with_the_cause(string image, string cause) =>
        Assert.Contains(
            cause, Assert.IsType<NoTransform>(Inverse(image, new() { Method = TransformMethod.Numeric })).Reason);

    [Fact]
    public void Values_exist_only_where_the_integral_converges()
    {
        Assert.Contains("Re s > 2", Forward("exp(2*t)").DecimalAt("1").Reason);
        Assert.False(Forward("sin(t)").DecimalAt("2*i").HasValue);
        Digits.Hold("1", Forward("1/(1 + t)^2").DecimalAt("0"), "1e-14");
        Assert.False(Inverse("1/s").DecimalAt("-1").HasValue);
    }

    [Fact]
    public void A_removable_singularity_and_time_zero_take_the_limit()
    {
        Digits.Hold("1", Forward("heaviside(1 - t)").DecimalAt("0"), "1e-14");
        Digits.Hold("2", Inverse("atan(2/s)").DecimalAt("0"), "1e-14");
        Digits.Hold("-1", Inverse("s/(s + 1)").DecimalAt("0"), "1e-14");
        Assert.False(Inverse("1/sqrt(s)").DecimalAt("0").HasValue);
    }

    [Fact]
    public void The_error_of_decimal_roots_is_in_the_estimate()
    {
        var answer = Inverse("1/(s^5 + s + 3)", new() { Digits = 30 });
        Digits.Hold("0", answer.DecimalAt("0"), "1e-30");
        Digits.Hold("1e-40/24 - 1e-80/40320", answer.DecimalAt("1e-10"), "1e-45");
    }

    [Fact]
    public void Decimal_roots_show_as_the_rates_of_the_modes()
    {
        var rates = Assert.IsType<ClosedForm>(Inverse("1/(s^3 + s + 1)")).Formula.Nodes().OfType<Power>()
            .Select(node => node.Exponent.Coefficient.ToDouble()).ToArray();

        // The real root solves the cubic, and all three add up to zero.
        Assert.Equal(0, Math.Pow(rates.Min(), 3) + rates.Min() + 1, 14);
        Assert.Equal(0, rates.Min() + (2 * rates.Max()), 14);
    }

    [Fact]
    public void A_hundred_decimal_roots_give_a_formula() =>
        Digits.Hold("1", Assert.IsType<ClosedForm>(Inverse("s^99/(s^100 + s + 1)")).DecimalAt("1"), "1e-13");

    [Fact]
    public void Decimal_roots_that_fail_the_check_are_found_again_with_more_digits()
    {
        var request = new Request(Expr.Parse("1/(s^3 + s + 1)"), Direction.Inverse, new());
        var coarse = Expr.Parse("exp(0.34t)*(0.37 sin(1.16t) - 0.42 cos(1.16t)) + 0.42 exp(-0.68t)");
        var answer = LaplaceTransform.Conclude(
            request, new Outcome.Found(coarse, [], "rational", []) { IsRounded = true }, default);

        // f(t) = t²/2 + O(t⁴), so the terms cancel at 0.
        var start = Assert.IsType<ClosedForm>(answer).Formula.Substitute("t", 0);
        Assert.InRange(start.Approximate().Magnitude, 0, 1e-40);
    }

    [Fact]
    public void A_finite_part_says_why_it_is_unchecked() =>
        Assert.Contains("finite part", Assert.IsType<ClosedForm>(Inverse("log(s)")).WhyUnverified);

    [Fact]
    public void Other_variables_leave_t_and_s_free_as_parameters() => Assert.Equal(
        Expr.Parse("t/(p + s)"),
            Assert.IsType<ClosedForm>(
                Forward("t*exp(-s*x)", new() { TimeVariable = "x", FrequencyVariable = "p" })).Formula);

    [Fact]
    public void Reasons_and_steps_speak_of_the_variables_that_were_chosen()
    {
        var options = new TransformOptions { TimeVariable = "x", FrequencyVariable = "q" };
        Assert.StartsWith("1/x is not integrable at x = 0", Assert.IsType<NoTransform>(Forward("1/x", options)).Reason);
        Assert.StartsWith(
            "1/x is not integrable at x = 0", Assert.Single(Verifier.Laws(Expr.Parse("1/x"), options)).Detail);
        var clashing = new TransformOptions { TimeVariable = "a", FrequencyVariable = "b" };
        Assert.StartsWith(
            "for f = exp(-t*a) at t = 1",
            Verifier.Pair(Expr.Parse("exp(-t*a)"), Expr.Parse("1/(b + 2t)"), clashing).Detail);
        Assert.Contains(
            Assert.IsType<ClosedForm>(Forward("x*exp(-x)", options)).Steps,
            step => step.Explanation.Contains("L{exp(a x) g(x)} = G(q - a)", StringComparison.Ordinal));
    }

    [Fact]
    public void A_point_that_is_not_finite_has_no_value_and_spares_the_others()
    {
        var values = ((Transformed)ZTransform.Forward(Expr.Parse("n")).Answer).At([double.NaN, 2]);
        Assert.False(values[0].HasValue);
        Assert.Equal(2, values[1].Value.Real, 12);
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        static string Message(Func<object> query) => Assert.Throws<ArgumentException>(query).Message;
        Assert.Contains("inverse meant", Message(() => Forward("1/(s + 1)")));
        Assert.Contains("is infinite", Message(() => Forward("max(t, inf)")));
        var infinite = new Dictionary<string, Expr> { ["a"] = Expr.Parse("inf") };
        Assert.Contains("must be finite", Message(() => Forward("a*t", new() { Values = infinite })));
        Assert.Contains("a has no value", Message(() => Forward("exp(-a*t)").DecimalAt("1")));
        Assert.Contains(
            "contradicts the others",
            Message(() => Forward("a*t", new() { Assumptions = [Expr.Parse("a > 1"), Expr.Parse("a < 0")] })));
        Assert.Contains("method of inversion", Message(() => Forward("t", new() { Method = TransformMethod.Talbot })));
    }
}
