namespace Laplace.Symbolic.Tests;

public class CanonicalFormTests
{
    [Theory]
    [InlineData("2*(s+1)/(s+2)", "(2*s+2)/(s+2)")]
    [InlineData("(a-b)*x", "-(b-a)*x")]
    [InlineData("0.83", "83/100")]
    [InlineData("exp(a)*exp(b)/exp(a)", "e^b")]
    [InlineData("sqrt(12)", "2*sqrt(3)")]
    [InlineData("sqrt(-4)", "2*i")]
    [InlineData("4^a", "2^(2*a)")]
    [InlineData("(x-1)*sqrt(1-x)", "-(1-x)^(3/2)")]
    [InlineData("sin(x-pi)", "-sin(x)")]
    [InlineData("cos(7*pi/6)", "-sqrt(3)/2")]
    [InlineData("exp(i*pi)", "-1")]
    [InlineData("gamma(-1/2)", "-2*sqrt(pi)")]
    [InlineData("digamma(3)", "3/2-eulergamma")]
    [InlineData("besselj(-3,x)", "-besselj(3,x)")]
    public void Spellings_of_one_formula_are_equal(string first, string second) =>
        Assert.Equal(Expr.Parse(first), Expr.Parse(second));

    [Theory]
    [InlineData("sqrt(x^2)", "x")]
    [InlineData("sqrt(x*y)", "sqrt(x)*sqrt(y)")]
    [InlineData("sqrt(1/x)", "1/sqrt(x)")]
    [InlineData("log(x*y)", "log(x)+log(y)")]
    [InlineData("log(exp(x))", "x")]
    public void An_identity_that_needs_a_sign_does_not_fire_without_one(string first, string second) =>
        Assert.NotEqual(Expr.Parse(first), Expr.Parse(second));

    [Fact]
    public void An_identity_fires_where_the_sign_is_known() =>
        Assert.Equal(Build.T * Build.Sqrt(Build.S), Build.Sqrt(Build.T * Build.T * Build.S));

    [Fact]
    public void A_bound_variable_is_not_captured() =>
        Assert.Equal(9, Expr.Parse("sum(a*k, k, 1, 2)").Substitute("a", Expr.Parse("k"))
            .Substitute("k", 3).Evaluate().Estimate.Value.Real, 12);

    [Theory]
    [InlineData("a > 2", "a > 1", true)]
    [InlineData("a > 2", "2*a - 4 <= 0", false)]
    [InlineData("a > 2", "a > 3", null)]
    [InlineData("a >= b", "a > b", null)]
    [InlineData("a > b", "a != b", true)]
    public void Assumptions_decide_what_follows_from_them(string fact, string claim, bool? follows) =>
        Assert.Equal(follows, new Assumptions([Expr.Parse(fact)]).Decide(Expr.Parse(claim)));

    [Fact]
    public void A_sample_finds_a_narrow_region()
    {
        var values =
            new Assumptions([Expr.Parse("a > 100"), Expr.Parse("a < 100.1"), Expr.Parse("b < 0")]).Sample([], 0)!;
        Assert.InRange(values[new("a")].Approximate().Real, 100, 100.1);
        Assert.True(values[new("b")].IsNegative);
    }

    public static TheoryData<string> Differentiable =>
        [.. Function.All.Where(
            f => f is { Derivative: not null, Numeric: not null, Name: not ("heaviside" or "polygamma") })
            .Select(f => f.Name)];

    [Theory]
    [MemberData(nameof(Differentiable))]
    public void Every_derivative_matches_a_difference_quotient(string name)
    {
        var function = Function.Named(name);
        var f = function.Of(
            [.. Enumerable.Range(0, function.Arity - 1).Select(k => Build.Num(13 + 5 * k, 10)), Expr.Parse("x")]);
        var (x, h) = (Expr.Parse(name is "acosh" or "acoth" ? "1.7" : "0.6"), Expr.Parse("1e-9"));
        var quotient = ((f.Substitute("x", x + h) - f.Substitute("x", x - h)) / (2 * h)).Evaluate().Estimate.Value;
        Assert.InRange((f.Differentiate("x").Substitute("x", x).Evaluate().Estimate.Value - quotient).Magnitude,
            0, 1e-12 * quotient.Magnitude);
    }
}
