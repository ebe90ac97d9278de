using static Laplace.Symbolic.Tests.Agreement;

namespace Laplace.Symbolic.Tests;

public class VariantTests
{
    [Theory]
    [InlineData("sin t", "0", "pi", "(1 + exp(-pi s))/(s^2 + 1)")]
    [InlineData("t^3", "0", "2", "integral(r^3 exp(-s r), r, 0, 2)")]
    [InlineData("1/t", "1", "2", "integral(exp(-s r)/r, r, 1, 2)")]
    [InlineData("1", "a", "inf", "exp(-a s)/s")]
    [InlineData("delta(t - 1) + delta(t - 2)", "1", "2", "exp(-s)")]
    public void A_window_is_closed_on_the_left_and_open_on_the_right(string f, string from, string to, string image) =>
        AssertFormula(image, TransformVariants.Windowed(Expr.Parse(f), Expr.Parse(from), Expr.Parse(to)));

    [Theory]
    [InlineData("sign(1 - t)", "2", "tanh(s/2)/s")]
    [InlineData("t", "T", "1/s^2 - T/(s (exp(T s) - 1))")]
    [InlineData("delta(t)", "1", "1/(1 - exp(-s))")]
    public void A_period_repeats(string f, string period, string image) =>
        AssertFormula(image, TransformVariants.Periodic(Expr.Parse(f), Expr.Parse(period)));

    [Fact]
    public void A_period_with_no_formula_gives_values_on_its_half_plane()
    {
        var answer = TransformVariants.Periodic(Expr.Parse("exp(sin t)"), 1);
        AssertValue("integral(exp(sin(r) - r), r, 0, 1)/(1 - exp(-1))", answer.At("1"));
        Assert.False(answer.At("-1").HasValue);
    }

    [Theory]
    [InlineData("exp(-a abs(t))", "2a/(a^2 - s^2)", "-a", "a")]
    [InlineData("exp(-t^2) cos t", "sqrt(pi) exp((s^2 - 1)/4) cos(s/2)", "-inf", "inf")]
    [InlineData("exp(-exp(-t))", "gamma(s)", "0", "inf")]
    [InlineData("sech t", "pi/cos(pi s/2)", "-1", "1")]
    [InlineData("delta(t) + exp(2t) u(-t)", "1 + 1/(2 - s)", "-inf", "2")]
    public void A_two_sided_transform_has_its_strip(string f, string image, string left, string right)
    {
        var (answer, strip) = BilateralTransform.Forward(Expr.Parse(f));
        AssertFormula(image, answer, point: 0.3);
        Assert.Equal(new(Expr.Parse(left), Expr.Parse(right)), strip);
    }

    [Fact]
    public void A_sine_has_no_strip() =>
        Assert.IsType<NoTransform>(BilateralTransform.Forward(Expr.Parse("sin t")).Answer);

    [Theory]
    [InlineData("1/((s+1)(s+2))", "-1", "inf", "(exp(-t) - exp(-2t)) u(t)")]
    [InlineData("1/((s+1)(s+2))", "-2", "-1", "-exp(-2t) u(t) - exp(-t) u(-t)")]
    [InlineData("1/((s+1)(s+2))", "-inf", "-2", "(exp(-2t) - exp(-t)) u(-t)")]
    [InlineData("1/(2 - s^2)", "-1", "1", "exp(-sqrt(2) abs(t))/sqrt(8)")]
    [InlineData("s exp(s^2/4)", "-1", "1", "-2t exp(-t^2)/sqrt(pi)")]
    [InlineData("1/sqrt(1 - s)", "-inf", "1", "exp(t) u(-t)/sqrt(pi abs(t))")]
    public void The_strip_chooses_the_inverse(string image, string left, string right, string f)
    {
        var answer = BilateralTransform.Inverse(Expr.Parse(image), new(Expr.Parse(left), Expr.Parse(right)));
        AssertFormula(f, answer, point: 0.8);
        AssertFormula(f, answer, point: -0.8);
    }

    [Fact]
    public void A_two_sided_inverse_with_no_formula_gives_values() =>
        AssertValue(
            "exp(-exp(1))", BilateralTransform.Inverse(Expr.Parse("gamma(s)"), new(0, Expr.Parse("inf"))).At("-1"));

    [Fact]
    public void A_pole_in_the_strip_is_bad_input()
    {
        Assert.Throws<ArgumentException>(() => BilateralTransform.Inverse(Expr.Parse("1/s")));
        Assert.Throws<ArgumentException>(() => BilateralTransform.Inverse(Expr.Parse("1/(s - 1)"), new(0, 2)));
    }

    [Theory]
    [InlineData("n a^n", "a z/(z - a)^2", "abs(a)")]
    [InlineData("cos(w n)/2^n", "2z (2z - cos(w))/(4z^2 - 4z cos(w) + 1)", "1/2")]
    [InlineData("u(n) - u(n - 3)", "1 + 1/z + 1/z^2", "0")]
    [InlineData("delta(n - 2) + 2^n u(n - 1)", "1/z^2 + 2/(z - 2)", "2")]
    [InlineData("1/n!", "exp(1/z)", "0")]
    [InlineData("1/(n + 1)", "z log(z/(z - 1))", "1")]
    [InlineData("binomial(2n, n)", "sqrt(z/(z - 4))", "4")]
    [InlineData("[1, 2, 3]", "1 + 2/z + 3/z^2", "0")]
    public void A_sequence_has_its_z_transform_and_radius(string sequence, string image, string radius)
    {
        var (answer, found) = ZTransform.Forward(Expr.Parse(sequence));
        AssertFormula(image, answer, point: 9);
        Assert.Equal(Expr.Parse(radius), found);
    }

    [Fact]
    public void A_series_is_summed_only_where_it_converges()
    {
        var answer = ZTransform.Forward(Expr.Parse("sqrt(n)")).Answer;
        AssertValue("polylog(-1/2, 1/2)", answer.At("2"));
        Assert.False(answer.At("0.999").HasValue);
        Assert.IsType<NoTransform>(ZTransform.Forward(Expr.Parse("n!")).Answer);
    }

    [Theory]
    [InlineData("1", "log(n)", "zeta(s)", "1")]
    [InlineData("n", "log(n)", "zeta(s - 1)", "2")]
    [InlineData("(-1)^(n+1)", "log(n)", "-polylog(s, -1)", "0")]
    [InlineData("2^n", "3n", "2/(exp(3s) - 2)", "log(2)/3")]
    public void A_dirichlet_series_has_its_sum_and_abscissa(string weight, string point, string image, string abscissa)
    {
        var answer = StieltjesTransform.OfSeries(Expr.Parse(weight), Expr.Parse(point));
        AssertFormula(image, answer);
        Assert.Equal(Expr.Parse(abscissa), ((ClosedForm)answer).Abscissa);
    }

    [Fact]
    public void Weighted_points_are_a_sum_of_exponentials() =>
        AssertFormula("3 + 2^(1 - s)", StieltjesTransform.OfPoints([3, 2], [0, Expr.Parse("log(2)")]));
}
