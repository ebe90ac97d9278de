namespace Laplace.Symbolic.Tests;

public class HiddenConditionTests
{
    /// <summary>Beyond each bound a pole has crossed to s &gt; 0, or the image grows, or a mode resonates.</summary>
    [Theory]
    [InlineData("sinh(sqrt(s))/(s (sqrt(s) cosh(sqrt(s)) + a sinh(sqrt(s))))", "a > -1")]
    [InlineData("besseli(a + 1, sqrt(s))/(sqrt(s) besseli(a, sqrt(s)))", "a > -1")]
    [InlineData("cosh(x sqrt(s))/(s^2 cosh(sqrt(s)))", "x <= 1")]
    [InlineData("1/((s + a) cosh(sqrt(s)))", "cos(sqrt(a)) != 0")]
    public void A_residue_series_states_its_bounds(string image, string condition) => Assert.Contains(
        condition,
        Assert.IsType<ClosedForm>(LaplaceTransform.Inverse(Expr.Parse(image))).Conditions.Select(x => $"{x}"));

    /// <summary>The residue at s = 10⁴ is −4·e^(−100)·e^(st), and the others add under 1e-10.</summary>
    [Fact]
    public void A_boundary_that_feeds_energy_in_keeps_its_pole() => Assert.Equal(
        -4,
        ((Transformed)LaplaceTransform.Inverse(Expr.Parse("1/(s (cosh(sqrt(s)) - sqrt(s) sinh(sqrt(s))/100))")))
            .At(0.01).Value.Real,
        1e-9);

    [Fact]
    public void A_rule_that_has_no_finite_part_gives_no_formula() => Assert.DoesNotContain(
        "failed", $"{LaplaceTransform.Forward(Expr.Parse("sin(t)/(t (2 + exp(2t)))"))}", StringComparison.Ordinal);

    /// <summary>The image tends to 1, so its inverse holds δ(t), which no sum of decaying modes does.</summary>
    [Fact]
    public void An_impulse_is_not_lost_in_a_residue_series()
    {
        var image = Expr.Parse("sqrt(s) sinh(sqrt(s))/(sqrt(s) sinh(sqrt(s)) + cosh(sqrt(s)))");
        Assert.True(LaplaceTransform.Inverse(image) is not ClosedForm { Formula: var f } || Impulses.OccurIn(f));
    }

    [Theory]
    [InlineData("abs(t + i)", 1)]
    [InlineData("abs(exp(i t))", 1)]
    [InlineData("abs(sqrt(t))", -0.4)]
    [InlineData("abs(log(t))", 0.4)]
    [InlineData("sign(t + i)", 1)]
    public void The_slope_of_a_modulus_is_its_difference_quotient(string text, double t)
    {
        const double Step = 1e-6;
        static Complex At(Expr x, double t) => x.Substitute("t", Expr.FromDouble(t)).Evaluate().Estimate.Value;
        var f = Expr.Parse(text);
        var quotient = (At(f, t + Step) - At(f, t - Step)) / (2 * Step);
        Assert.InRange((At(f.Differentiate("t"), t) - quotient).Magnitude, 0, 1e-8);
    }

    /// <summary>The signal has compact support, so its integral is the reference at any s.</summary>
    [Fact]
    public void No_formula_is_claimed_across_a_cut_off_the_real_axis()
    {
        var (f, s) = (Expr.Parse("sin(3t/2 - 1/2) u(3/2 - t)/(t^2 + 1/2)"), new Complex(-1.97, 1.1));
        var value = Assert.IsType<ClosedForm>(LaplaceTransform.Forward(f)).At(s);
        Assert.True(!value.HasValue || (value.Value - new Complex(1.09509754, -3.63026526)).Magnitude < 1e-7);
    }

    /// <summary>At a = 4 and b = 1 the argument of Ei changes its sign, and the inverse must stay real.</summary>
    [Theory]
    [InlineData(4, 1)]
    [InlineData(1, 4)]
    public void The_logarithm_beside_Ei_follows_its_branch(int a, int b)
    {
        var image = Expr.Parse("log(s + b)/(s^2 - a)");
        var general = Assert.IsType<ClosedForm>(LaplaceTransform.Inverse(image)).Formula;
        var numeric = (Transformed)LaplaceTransform.Inverse(
            image.Substitute("a", a).Substitute("b", b), new() { Method = TransformMethod.Numeric });
        var value = general.Substitute("a", a).Substitute("b", b).Substitute("t", 1).Evaluate().Estimate.Value;
        Assert.InRange((value - numeric.At(1).Value).Magnitude, 0, 1e-10);
    }

    [Fact]
    public void A_point_outside_the_cylinder_has_no_solution() => Assert.IsType<NoTransform>(
        LaplaceTransform.Inverse(Expr.Parse("besseli(0, 2 sqrt(s))/(s besseli(0, sqrt(s)))")));

    /// <summary>The series solves y′(t) = y(t − 1), which grows at the root of s = e^(−s).</summary>
    [Fact]
    public void A_series_of_delayed_powers_has_the_abscissa_of_its_growth()
    {
        var answer = LaplaceTransform.Forward(Expr.Parse("sum(u(t - k) (t - k)^k/k!, k, 0, inf)"));
        var abscissa = Assert.IsType<ClosedForm>(answer).Abscissa!.Evaluate().Estimate.Value.Real;
        Assert.Equal(Math.Exp(-abscissa), abscissa, 1e-14);
    }

    /// <summary>The function is 2 − e^(−t).</summary>
    [Theory]
    [InlineData(TransformMethod.Automatic)]
    [InlineData(TransformMethod.Numeric)]
    public void A_series_that_was_cut_short_is_not_continued(TransformMethod method) => Assert.Equal(
        2.0 / 3,
        ((Transformed)LaplaceTransform.Forward(Expr.Parse("hyper([1,-1], [-1], 1-exp(-t))"), new() { Method = method }))
            .At(2).Value.Real,
        1e-12);

    /// <summary>The swings have the size e^(−t/200) at t ≈ kπ, and k = 249 is the last above 2%.</summary>
    [Fact]
    public void The_last_swing_is_found_between_samples() =>
        Assert.Equal(249 * Math.PI, StepResponse.Of(Expr.Parse("1/(s^2 + s/100 + 1)")).SettlingTime!.Value, 0.1);
}
