using static Laplace.Symbolic.Expr;

namespace Laplace.Symbolic.Tests;

public class ParameterSetTests
{
    private static ParameterSet SetOf(string text, string variable = "t") =>
        ParameterSet.Of(Parse(text), variable).Value;

    /// <summary>DLMF 10.9.22: J₀(x) = G^{1,0}_{0,2}(x²/4 | 0; 0).</summary>
    [Fact]
    public void A_set_shows_its_parts()
    {
        var set = SetOf("besselj(0, 3t)");
        Assert.Equal((1, 0, 0, 2), (set.M, set.N, set.P, set.Q));
        Assert.Equal(new ParameterSet([], [], [0], [0], scale: 2.25, power: 2), set);
        Assert.Equal<Expr>([0, 0, 2.25, 2, 1], [.. set.Bm, .. set.Bq, set.Scale, set.Power, set.Factor]);
    }

    [Theory]
    [InlineData("t besselj(0, a t)", "s/(s^2 + a^2)^(3/2)")]
    [InlineData("exp(-a t)", "1/(s + a)")]
    [InlineData("exp(a t)", "1/(s - a)")]
    [InlineData("sinh(a t)", "a/(s^2 - a^2)")]
    [InlineData("erfc(a/sqrt(t))", "exp(-2a sqrt(s))/s")]
    [InlineData("sin(sqrt(a t))", "sqrt(pi a) exp(-a/(4s))/(2 s^(3/2))")]
    [InlineData("t^(a-1) exp(-t)", "gamma(a)/(s + 1)^a")]
    public void The_closure_gives_the_classical_pair(string f, string expected)
    {
        var image = ParameterSet.Of(Parse(f), options: new() { Assumptions = [Symbol("a") > 0] }).Value.Forward().Value;
        var (named, wanted) = (image.ToNamed(), Parse(expected).Substitute("a", 0.7));
        Assert.True(named.IsVerified);
        Assert.DoesNotContain("meijerg", named.ToString(), StringComparison.Ordinal);
        Assert.True(Law.Agree(wanted, named.Formula.Substitute("a", 0.7), "s", "2", "0.8+3i"));
        Assert.True(Law.Agree(wanted, image.Substitute("a", 0.7).Formula, "s", "2", "0.8+3i"));
    }

    /// <summary>The value is by quadrature. The principal value of G at 1/s³ is −0.099 − 0.566i.</summary>
    [Fact]
    public void The_value_holds_where_the_argument_winds()
    {
        var value = SetOf("exp(-t^3)").Forward().Value.At(new(0.3, 1.2)).Value;
        Assert.Equal(0, (value - new Complex(0.604, -0.377)).Magnitude, 1e-3);
    }

    [Fact]
    public void No_value_is_given_left_of_the_abscissa()
    {
        var image = SetOf("exp(2t)").Forward().Value;
        Assert.Equal(2, image.Abscissa);
        Assert.False(image.At(1.5).HasValue);
        Assert.Equal(2, image.At(2.5).Value.Real, 1e-12);
    }

    [Fact]
    public void Conditions_are_returned_and_then_enforced()
    {
        var image = new ParameterSet([], [], [Symbol("b")], [], scale: Symbol("k")).Forward().Value;
        Assert.Equal<Expr>([Parse("k > 0"), Parse("b > -1")], image.Conditions.AsEnumerable());
        Assert.Throws<ArgumentException>(() => image.Substitute("b", -1.5));
        Assert.Throws<ArgumentException>(() => image.Substitute("k", 0));
        Assert.Throws<ArgumentException>(() => image.At(1));
    }

    [Theory]
    [InlineData("1/sqrt(p^2 + 1)", "besselj(0, t)")]
    [InlineData("exp(-sqrt(p))/p", "erfc(1/(2 sqrt(t)))")]
    [InlineData("exp(-p)/p^2", "(t - 1) heaviside(t - 1)")]
    public void The_inverse_closure_gives_the_classical_pair(string image, string f) =>
        Assert.True(Law.AgreeInT(Parse(f), SetOf(image, "p").Inverse().Value.ToNamed().Formula));

    [Theory]
    [InlineData("exp(t^2)")]
    [InlineData("exp(-t)/t")]
    [InlineData("besselk(1, t)")]
    public void A_function_with_no_transform_is_refused(string f) => Assert.NotNull(SetOf(f).Forward().Reason);

    [Theory]
    [InlineData("exp(-s^2)")]
    [InlineData("exp(-s)")]
    [InlineData("s/(s + 1)")]
    [InlineData("sin(s)/s^2")]
    public void An_image_of_no_function_is_refused(string image) =>
        Assert.NotNull(SetOf(image, "s").Inverse().Reason);

    [Theory]
    [InlineData("t^2")]
    [InlineData("tan(t)")]
    [InlineData("sin(t) + exp(-t)")]
    public void What_is_not_one_G_function_gives_a_reason(string f)
    {
        var result = ParameterSet.Of(Parse(f));
        Assert.False(result.HasValue);
        Assert.Equal(result.Reason, Assert.Throws<InvalidOperationException>(() => result.Value).Message);
    }

    [Fact]
    public void Parameters_may_be_called_t_and_s()
    {
        var set = SetOf("x^s exp(-t x)", "x");
        Assert.Throws<ArgumentException>(() => set.Forward("s"));
        var image = set.Forward("p").Value.ToNamed().Formula.Substitute("s", 2).Substitute("t", 3);
        Assert.True(Law.Agree(Parse("2/(p + 3)^3"), image, "p", "1+i"));
    }

    [Fact]
    public void Parts_that_make_no_G_function_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new ParameterSet([2], [], [0], []));
        Assert.Throws<ArgumentException>(() => new ParameterSet([], [], [0], [], scale: -1));
        Assert.Throws<ArgumentException>(() => new ParameterSet([], [], [0], [], scale: I));
        Assert.Throws<ArgumentException>(() => new ParameterSet([], [], [0], [], power: 0));
        Assert.Throws<ArgumentException>(() => new ParameterSet([], [], [Symbol("t")], []));
        Assert.Throws<ArgumentException>(() => new ParameterSet([], [], [0], [], factor: Parse("t + 1")));
    }
}
