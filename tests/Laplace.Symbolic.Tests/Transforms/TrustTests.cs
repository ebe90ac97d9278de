using static Laplace.Symbolic.Tests.Agreement;

namespace Laplace.Symbolic.Tests;

/// <summary>
/// Inputs on which a guess from samples goes wrong. Decimal values are mpmath's, by quadrature between the exact
/// breakpoints.
/// </summary>
public class TrustTests
{
    private static readonly TransformOptions Numeric = new() { Method = TransformMethod.Numeric };

    private static Answer Forward(string f, TransformOptions? options = null) =>
        LaplaceTransform.Forward(Expr.Parse(f), options);

    private static Answer Inverse(string image, TransformOptions? options = null) =>
        LaplaceTransform.Inverse(Expr.Parse(image), options);

    private static TransformOptions Assuming(params string[] facts) =>
        new() { Assumptions = [.. facts.Select(Expr.Parse)] };

    private static string Text(IEnumerable<Expr> conditions) => string.Join(", ", conditions);

    [Theory]
    [InlineData("heaviside(mod(t,T) - 1)", "T >= 1")]
    [InlineData("(1 + t^2)^a", "a != min(floor(a), -1)")]
    [InlineData("uppergamma(a, t)", "a > -1, a != 0")]
    public void A_transform_lists_the_values_that_it_excludes(string f, string conditions) =>
        Assert.Equal(conditions, Text(Assert.IsType<ClosedForm>(Forward(f)).Conditions));

    [Theory]
    [InlineData("1/sqrt((1 - a)*s + 1)", "a < 1", "exp(-t/(1 - a))/sqrt(pi*(1 - a)*t)")]
    [InlineData("1/sqrt((R - 3)*s + 1)", "R > 3", "exp(-t/(R - 3))/sqrt(pi*(R - 3)*t)")]
    public void The_scale_under_a_root_is_positive(string image, string conditions, string f)
    {
        Assert.Equal(conditions, Text(Assert.IsType<ClosedForm>(Inverse(image)).Conditions));
        AssertFormula(f, Inverse(image));
    }

    [Theory]
    [InlineData("diff(heaviside(t - 1)^2, t)", "exp(-s)")]
    [InlineData("diff(1/(1 + heaviside(t - 1)), t)", "-exp(-s)/2")]
    [InlineData("diff(heaviside(t - 1)*heaviside(2*t - 2), t)", "exp(-s)")]
    [InlineData("diff(mod(t, 1), t)", "1/s - 1/(exp(s) - 1)")]
    [InlineData("diff(floor(t)^2, t)", "(exp(s) + 1)/(exp(s) - 1)^2")]
    [InlineData("delta(t - 1)*piecewise(1, t < 1, 5)", "5*exp(-s)")]
    [InlineData("caputo(t, 1/2)*heaviside(t - 1)", "2*uppergamma(3/2, s)/(sqrt(pi)*s^(3/2))")]
    [InlineData("caputo(t*heaviside(t - 1), 1/2)", "exp(-s)*(1 + s)/s^(3/2)")]
    public void Jumps_and_operators_are_taken_whole(string f, string image) => AssertFormula(image, Forward(f));

    [Fact]
    public void A_delayed_chirp_keeps_its_phase() =>
        Assert.Equal(
            0.1196010129394697,
            Assert.IsType<ClosedForm>(Forward("sin(t^2)*heaviside(t - 1)")).At(1).Value.Real,
            1e-13);

    [Theory]
    [InlineData("1 - tanh(t)", "-2")]
    [InlineData("1 - erf(sqrt(t))", "-1")]
    [InlineData("t*max(0, 1 - t)", "-inf")]
    [InlineData("besselj(0, (1 + i/1000)*t)", "1/1000")]
    [InlineData("sum(2^k*delta(t - k)/k, k, 1, inf)", "log(2)")]
    [InlineData("sum(delta(t - log(k)), k, 1, inf)", "1")]
    [InlineData("sum((2*t)^k/k!, k, 0, inf)", "2")]
    public void The_abscissa_is_sharp(string f, string abscissa) =>
        Assert.Equal(Expr.Parse(abscissa), Assert.IsType<ClosedForm>(Forward(f)).Abscissa);

    [Theory]
    [InlineData("exp(3*t)*heaviside(sin(t))", "7/2", "2/(1 + exp(-pi/2))")]
    [InlineData("exp(t)*heaviside(sin(t/3))", "2", "1/(1 + exp(-3*pi))")]
    [InlineData("1 + exp(-1000*(t^2 - 25)^2)", "1", "1.000037766296141489394")]
    [InlineData("exp(-1e6*cos(t)^2)", "1", "0.00038509876647411521528")]
    public void Quadrature_sees_past_a_pause_and_into_a_peak(string f, string s, string value) =>
        AssertValue(value, Forward(f, Numeric).At(s));

    [Theory]
    [InlineData("exp(-10*sqrt(s))/(s - 25 + log(s))", "5", "1714211957350683591733700306")]
    [InlineData("1/sqrt(s) + 1e-20/(sqrt(s) - 7)", "1", "(1 + 1e-20)/sqrt(pi) + 7e-20*exp(49)*erfc(-7)")]
    public void Inversion_finds_a_weak_pole(string image, string t, string value) =>
        AssertValue(value, Inverse(image, Numeric).At(t));

    [Theory]
    [InlineData("sum(2^(-k) + exp(-(k - 100)^2), k, 0, inf)", "2 + sum(exp(-k^2), k, -30, 30)")]
    [InlineData("sum(1/k^2 + exp(-(k - 1000)^2), k, 1, inf)", "pi^2/6 + sum(exp(-k^2), k, -30, 30)")]
    [InlineData("sum(2^(-k) + heaviside(k - 500)*heaviside(501 - k), k, 0, inf)", "4")]
    [InlineData("sum(1/k - 1/(k + 1), k, 1, inf)", "1")]
    public void A_series_ends_only_where_nothing_follows(string series, string value) =>
        AssertValue(value, Expr.Parse(series).Evaluate());

    [Theory]
    [InlineData("sum(k!/50^k, k, 0, inf)")]
    [InlineData("sum(log(k)^(-50), k, 2, inf)")]
    [InlineData("meijerg([[1], [0]], [[0, 1/2], []], 2)")]
    public void What_has_no_value_gets_none(string formula) => Assert.False(Expr.Parse(formula).Evaluate().HasValue);

    [Theory]
    [InlineData("1/(1.5 + sin(t) + sin(t/20))", "not integrable at 73.")]
    [InlineData("sin(1/t)/(t*(2 + sin(t)))", "not absolutely")]
    [InlineData("1/(t - a)", "a > 0")]
    public void A_refusal_gives_a_true_reason(string f, string reason) =>
        Assert.Contains(reason, Assert.IsType<NoTransform>(Forward(f)).Reason);

    [Theory]
    [InlineData("(1 - a*cos(t))/t")]
    [InlineData("exp((a - 3)*t^2)/(2 + sin(t))")]
    public void What_exists_for_some_parameters_is_not_refused(string f) => Assert.IsNotType<NoTransform>(Forward(f));

    [Fact]
    public void A_function_that_is_not_analytic_has_no_inverse() =>
        Assert.IsType<NoTransform>(Inverse("1/(s + 1) + 1e-6/(abs(s) + 1)"));

    [Fact]
    public void No_undefined_or_rounded_part_is_shown()
    {
        Assert.Equal(0.4411243633496805, ((Transformed)Inverse("s/(s + 1)*log((s + 1)/s)")).At(0.5).Value.Real, 1e-12);
        Assert.Equal(
            0.5325918010068972,
            Assert.IsType<ClosedForm>(Inverse("(s + 1)/(s*(s + 1 + exp(-s)))")).At(1.63).Value.Real,
            1e-12);
        AssertValue("0", Assert.IsType<ClosedForm>(Inverse("8/(s*(s^2 + 0.5*s^1.5 + 0.5))")).At("0"));
    }

    [Theory]
    [InlineData("(s - sqrt(2))/(s^2 - 2)", Stability.Stable, "")]
    [InlineData("1/((s^2 + 1)*(s - i))", Stability.Unstable, "")]
    [InlineData("1/(s + sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))", Stability.Marginal, "")]
    [InlineData("1/((s^2 + 1)*(s^2 + sin(1)^2 + cos(1)^2))", Stability.Unstable, "")]
    [InlineData("1/((s^2 + a^2)*(s^2 + 1))", Stability.Marginal, "a^2 > 0, a^2 != 1")]
    [InlineData("(s - a)/(s - 1)", Stability.Unstable, "a != 1")]
    public void Stability_does_not_depend_on_spelling(string image, Stability kind, string conditions)
    {
        var verdict = RationalAnalysis.Of(Expr.Parse(image)).Stability;
        Assert.Equal((kind, conditions), (verdict.Kind, Text(verdict.Conditions)));
    }

    [Theory]
    [InlineData("y'' + w^2 y = 0, y(0) = 0, y(1) = 0", "sin(w) != 0")]
    [InlineData("y' = abs(t), y(a) = 0", "a >= 0")]
    public void A_fit_lists_what_it_needs(string equations, string condition) =>
        Assert.Contains(
            Expr.Parse(condition), ((ClosedForm)LinearEquations.Solve(equations).Functions["y"]).Conditions);

    [Fact]
    public void An_input_that_is_a_step_has_an_impulse_as_its_derivative() =>
        AssertFormula("exp(-t)", LinearEquations.Solve("x' + x = g', g = u(t), x(0) = 0").Functions["x"]);

    [Fact]
    public void A_function_that_ends_has_every_strip() =>
        AssertFormula(
            "4*exp(s^2/4)*sinh(s)/s", BilateralTransform.Forward(Expr.Parse("erf(t + 1) - erf(t - 1)")).Answer);

    [Fact]
    public void Assumptions_are_used()
    {
        Assert.Equal(Expr.Parse("-x"), Expr.Parse("sqrt(x^2)").Simplify(Assuming("x < 0")).Formula);
        AssertFormula("exp(-b*s)/s", Forward("heaviside(t - a)*heaviside(t - b)", Assuming("a == b")));
    }

    [Theory]
    [InlineData("1", "(1 - exp(-40*s))/s")]
    [InlineData("1", "1/s + 1e-3/(s + 1e6)")]
    [InlineData("heaviside(t - a)*heaviside(t - 5)", "exp(-5*s)/s")]
    public void A_pair_is_tried_on_the_scales_and_thresholds_of_both_sides(string f, string image) =>
        Assert.Equal(PropertyStatus.Fails, Verifier.Pair(Expr.Parse(f), Expr.Parse(image)).Status);

    [Fact]
    public void A_row_is_tried_beyond_its_steps() =>
        Assert.Throws<FormatException>(() => TransformTable.Parse("erf(x) -> erf(x) + heaviside(x - 2)"));

    [Fact]
    public void Shared_work_is_neither_cut_short_nor_charged()
    {
        using var budget = Budget.Of(100, default);
        using (Budget.Exempt())
        {
            Budget.Spend(1000);
        }

        Budget.Spend(99);
        Assert.Throws<TooLargeException>(() => Budget.Spend(1));
    }
}
