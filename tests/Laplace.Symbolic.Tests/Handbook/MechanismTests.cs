namespace Laplace.Symbolic.Tests;

/// <summary>
/// The general mechanisms behind the classical tables, without the check. The values are mpmath's at 30 digits: F(5/2)
/// by quadrature of f, and f(3/4) by de Hoog's inversion of F.
/// </summary>
public class MechanismTests
{
    public static TheoryData<string, double> Transforms => new()
    {
        // Arguments in e^(−t)
        { "sin(2*sqrt(1-exp(-t)))", 0.303815373959083 },
        { "besselj(1/3,exp(-t))", 0.280503511673134 },
        { "sinh(t/2)^(2/3)", 0.125971440478437 },
        { "log(1-exp(-t))", -0.67214892221871 },

        // Roots of quadratics
        { "sinh(sqrt(t^2-1))*heaviside(t-1)", 0.0419144228226915 },
        { "besselj(0,2*sqrt(t^2+3*t))", 0.109046374744008 },
        { "cos(sqrt(2*t-t^2))*heaviside(2-t)/sqrt(2*t-t^2)", 0.724997638524712 },

        // Logarithms
        { "log(t)*besselj(0,2*t)", -0.57999822867131 },
        { "log(t)/(1+t)", -0.529460854554749 },
        { "log(abs(t-2))", 0.168952370027555 },
        { "t^(1/3)*log(t)^2*exp(-t)", 0.506353622053133 },

        // Legendre functions of any degree
        { "legendre(1/3,1+t)", 0.431378301652811 },

        // Hyperbolic substitution; real and imaginary parts
        { "cosh(asinh(t)/3)/sqrt(1+t^2)", 0.368012757512842 },
        { "re(besselj(0,exp(3*i*pi/4)*t))", 0.396230199099137 },

        // Products with two scales
        { "besselj(1,t)*besselj(1,2*t)", 0.0282159477626532 },
        { "besselj(1/3,sqrt(t))*besselj(1/3,2*sqrt(t))", 0.163691950306067 },

        // Division by t
        { "(1-sech(t))/t", 0.0627756733129094 },
        { "tanh(t)/t", 0.371701729984224 },

        // Powers that are not rational
        { "exp(-t^(1/sqrt(2)))", 0.26157998716572 },

        // Periodic powers, and staircases
        { "abs(sin(pi*t))^(2/3)", 0.263616044279712 },
        { "floor(sqrt(t))", 0.0328521594891404 },
    };

    public static TheoryData<string, double> Inverses => new()
    {
        // s among the parameters
        { "gamma(s/2)/(s*gamma((s+1)/2))", 1.55943958676221 },
        { "gamma(s+1/3)/gamma(s+3/2)", 0.754626105658723 },
        { "gamma(s)^2/gamma(s+1)^2", 0.75 },

        // Elliptic integrals
        { "s*ellipe(1/s^2)/(s^2-1)-1/s", 0.916965082911911 },

        // Convolutions
        { "1/((s+2)*sqrt(s^2+1))", 0.363900693737854 },
        { "exp(2*s)*expint(1,s)^2", 0.406993300316671 },

        // Residue series
        { "besseli(0,sqrt(s)/2)/(s*besseli(0,sqrt(s)))", 0.985972489700874 },
        { "1/(s*(cosh(sqrt(s))+sqrt(s)*sinh(sqrt(s))/2))", 0.50616853412377 },
        { "sinh(sqrt(s)/3)/(s*sinh(sqrt(s)))", 0.332997073721623 },

        // Powers that are not rational
        { "exp(-s^(1/sqrt(2)))/s", 0.413577609845728 },
        { "1/(1+(2*s)^(1/sqrt(3)))^(2/3)", 0.185210360720347 },

        // Sums of powers, and logarithms
        { "1/(s+s^(1/sqrt(2))+1)", 0.300575086305879 },
        { "log(s+3)/(s+1)", 0.374665449571272 },
        { "log(s)/(s^2+4)", 0.157968587678865 },
    };

    [Theory]
    [MemberData(nameof(Transforms))]
    public void A_transform_has_the_value_of_its_integral(string f, double expected) =>
        AssertValue(Law.Forward(Expr.Parse(f)), "s", "5/2", expected);

    [Theory]
    [MemberData(nameof(Inverses))]
    public void An_inverse_has_the_value_of_its_contour_integral(string image, double expected) =>
        AssertValue(Law.Inverse(Expr.Parse(image)), "t", "3/4", expected);

    [Theory]
    [InlineData("sin(t)^(2*n)", "0", "1/s")]
    [InlineData("sin(t)^(2*n)", "2", "24/(s*(s^2+4)*(s^2+16))")]
    [InlineData("legendre(n,exp(-t))", "2", "3/(2*(s+2))-1/(2*s)")]
    [InlineData("legendre(n,exp(-t))", "3", "5/(2*(s+3))-3/(2*(s+1))")]
    public void A_formula_for_any_whole_degree_holds_for_each(string f, string degree, string image) =>
        Assert.True(Law.AgreeInS(Law.Forward(Expr.Parse(f)).Substitute("n", Expr.Parse(degree)), Expr.Parse(image)));

    [Fact]
    public void A_sum_over_the_roots_of_a_cubic_with_parameters_gives_its_modes()
    {
        var f = Law.Inverse(Expr.Parse("1/(s^3+a*s^2+b*s+c)"))
            .Substitute("a", 6).Substitute("b", 11).Substitute("c", 6);
        Assert.True(Law.AgreeInT(f, Expr.Parse("exp(-t)/2-exp(-2*t)+exp(-3*t)/2")));
    }

    [Fact]
    public void A_series_with_a_name_is_summed()
    {
        var sum = Expr.Parse("sum(1/(n^2+4),n,1,inf)").Simplify().Formula;
        Assert.DoesNotContain("sum(", sum.ToString(), StringComparison.Ordinal);
        Assert.True(Law.AgreeInS(sum, Expr.Parse("pi*coth(2*pi)/4-1/8")));
    }

    static void AssertValue(Expr formula, string variable, string point, double expected)
    {
        Assert.NotNull(formula);
        var value = formula.EvaluateAt(variable, [Expr.Parse(point)]).Single().Estimate.Value;
        Assert.True((value - expected).Magnitude <= 1e-12 * Math.Abs(expected), $"{formula} is {value}");
    }
}
