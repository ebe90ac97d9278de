namespace Laplace.Symbolic.Tests;

/// <summary>The expected forms are those of the classical tables. Each test stands for a kind of rule.</summary>
public class HandbookTests
{
    public static TheoryData<string, string> Pairs => new()
    {
        { "t^2*exp(-3*t)*sin(2*t)", "4*(3*(s+3)^2-4)/((s+3)^2+4)^3" },
        { "(cos(a*t)-cos(b*t))/(b^2-a^2)", "s/((s^2+a^2)*(s^2+b^2))" },
        { "sin(a*t)*sinh(a*t)", "2*a^2*s/(s^4+4*a^4)" },
        { "t*exp(-sqrt(2)*t)", "1/(s^2+2*sqrt(2)*s+2)" },
        { "exp(i*a*t)", "1/(s-i*a)" },
        { "sin(t)*heaviside(t-pi)", "-exp(-pi*s)/(s^2+1)" },
        { "exp(-abs(t-1))", "(exp(-1)-exp(-s))/(s-1)+exp(-s)/(s+1)" },
        { "t^a*heaviside(b-t)", "lowergamma(a+1,b*s)/s^(a+1)" },
        { "heaviside(t-a)/sqrt(t^2-a^2)", "besselk(0,a*s)" },
        { "heaviside(2-t)/sqrt(t*(2-t))", "pi*exp(-s)*besseli(0,s)" },
        { "abs(sin(a*t))", "a*coth(pi*s/(2*a))/(s^2+a^2)" },
        { "exp(2*t)*sign(sin(pi*t))", "tanh((s-2)/2)/(s-2)" },
        { "floor(t)", "1/(s*(exp(s)-1))" },
        { "1-abs(mod(t,2)-1)", "tanh(s/2)/s^2" },
        { "(t+1)^(1/3)", "exp(s)*uppergamma(4/3,s)/s^(4/3)" },
        { "1/(t+a)^2", "1/a-s*exp(a*s)*expint(1,a*s)" },
        { "1/(t^2+1)", "Ci(s)*sin(s)+(pi/2-Si(s))*cos(s)" },
        { "1/sqrt(t^2+a^2)", "pi*(struveh(0,a*s)-bessely(0,a*s))/2" },
        { "sqrt(t*(t+2))", "exp(s)*besselk(1,s)/s" },
        { "log(t)/sqrt(t)", "-sqrt(pi/s)*(log(4*s)+eulergamma)" },
        { "(1-exp(-t))^2/t^2", "(s+2)*log(s+2)+s*log(s)-2*(s+1)*log(s+1)" },
        { "(exp(-b*t)-exp(-a*t))/(2*sqrt(pi*t^3))", "sqrt(s+a)-sqrt(s+b)" },
        { "2*sin(t)*sinh(t)/t", "atan(2/s^2)" },
        { "cos(t)*Si(t)-sin(t)*Ci(t)", "log(s)/(s^2+1)" },
        { "exp(-t^2)", "sqrt(pi)*exp(s^2/4)*erfc(s/2)/2" },
        { "exp(-a/t)", "2*sqrt(a/s)*besselk(1,2*sqrt(a*s))" },
        { "erf(a/sqrt(t))", "(1-exp(-2*a*sqrt(s)))/s" },
        { "erfc(sqrt(a*t))", "1/(sqrt(s+a)*(sqrt(s+a)+sqrt(a)))" },
        { "expint(2,t)", "1/s-log(1+s)/s^2" },
        { "Ci(a*t)", "-log(1+s^2/a^2)/(2*s)" },
        { "Ei(t)", "-log(s-1)/s" },
        { "erfc(b/(2*sqrt(t)))-exp(a*b+a^2*t)*erfc(a*sqrt(t)+b/(2*sqrt(t)))", "a*exp(-b*sqrt(s))/(s*(a+sqrt(s)))" },
        { "bessely(0,a*t)", "-2*asinh(s/a)/(pi*sqrt(s^2+a^2))" },
        { "besselj(0,t)^2", "2*ellipk(-4/s^2)/(pi*s)" },
        { "besselj(0,a*sqrt(t^2-b^2))*heaviside(t-b)", "exp(-b*sqrt(s^2+a^2))/sqrt(s^2+a^2)" },
        { "exp(-(a+b)*t/2)*besseli(0,(a-b)*t/2)", "1/(sqrt(s+a)*sqrt(s+b))" },
        { "t^(b-1)*mittagleffler(a,b,-2*t^a)", "s^(a-b)/(s^a+2)" },
        { "t^(-3/10)*mittagleffler(0.7,0.7,-2*t^0.7)", "1/(s^0.7+2)" },
        { "laguerre(4,2*t)*exp(-t)", "(s-1)^4/(s+1)^5" },
        { "1/cosh(t)", "(digamma((s+3)/4)-digamma((s+1)/4))/2" },
        { "(1-exp(-t))^(a-1)", "beta(s,a)" },
        { "exp(3*t)/sqrt(t^2+1)", "pi*(struveh(0,s-3)-bessely(0,s-3))/2" },
        { "sin(t)+heaviside(t-2)*heaviside(4-t)/sqrt((t-2)*(4-t))", "1/(s^2+1)+pi*exp(-3*s)*besseli(0,s)" },
        { "exp(-a*t)*erf(sqrt((b-a)*t))/sqrt(b-a)", "1/((s+a)*sqrt(s+b))" },
        { "max(exp(-t),1/2)", "2^(-s)/(2*s*(s+1))+1/(s+1)" },
        { "heaviside(1-mod(t,3))", "1/(s*(1+exp(-s)+exp(-2*s)))" },
        { "1-abs(mod(t/2,2)-1)", "tanh(s)/(2*s^2)" },
        { "exp(t)*floor(t)", "1/((s-1)*(exp(s-1)-1))" },
    };

    [Theory]
    [MemberData(nameof(Pairs))]
    public void A_classical_pair_is_found_forwards(string f, string image) =>
        AssertPlain(Law.Forward(Expr.Parse(f)), image, Law.AgreeInS);

    [Theory]
    [MemberData(nameof(Pairs))]
    public void A_classical_pair_is_found_backwards(string f, string image) =>
        AssertPlain(Law.Inverse(Expr.Parse(image)), f, Law.AgreeInT);

    [Theory]
    [InlineData("cos(w*t)", "s/(s^2 + w^2)")]
    [InlineData("besselj(n, a*t)", "(sqrt(s^2 + a^2) - s)^n/(a^n*sqrt(s^2 + a^2))")]
    public void The_closure_formula_reaches_the_corollaries(string f, string image)
    {
        var answer = Assert.IsType<ClosedForm>(
            LaplaceTransform.Forward(Expr.Parse(f), new() { Method = TransformMethod.MeijerG }));
        Assert.Equal((image, "meijerg"), (answer.Formula.ToString(), answer.Method));
        Assert.Contains(answer.Steps, step =>
            new[] { step.Before, step.After }
                .All(side => side?.ToString().Contains("meijerg", StringComparison.Ordinal) == true));
    }

    [Theory]
    [InlineData("exp(-t^3)", "0.3+1.2i", 0.604, -0.377)]
    [InlineData("airyai(-t)", "0.8-2.3i", -0.014, 0.183)]
    [InlineData("1/(t^3+1)", "0.5-5.685i", 0.007, 0.186)]
    public void A_formula_holds_where_a_cube_of_s_winds_past_the_cut(string f, string s, double re, double im) =>
        Assert.InRange(
            (Law.Forward(Expr.Parse(f)).Substitute("s", Expr.Parse(s)).Evaluate().Estimate.Value
                - new Complex(re, im)).Magnitude,
            0,
            1e-3);

    [Theory]
    [InlineData("sin(3/sqrt(s))/sqrt(s)", "3*hyper([],[1,3/2],-9*t/4)")]
    [InlineData("1/sqrt(s^3+1)", "2*sqrt(t/pi)*hyper([],[5/6,7/6],-t^3/27)")]
    [InlineData("tanh(sqrt(s))/sqrt(s)", "(1+2*sum((-1)^k*exp(-k^2/t),k,1,inf))/sqrt(pi*t)")]
    public void An_inverse_with_no_name_is_the_series_taken_term_by_term(string image, string f) =>
        Assert.True(Law.AgreeInT(Law.Inverse(Expr.Parse(image)), Expr.Parse(f)));

    [Theory]
    [InlineData("exp(-(2-a)*s)/s", "a <= 2")]
    [InlineData("exp(-(a-b)*s)/s", "a >= b")]
    [InlineData("cosh(x*sqrt(s))/(s*cosh(L*sqrt(s)))", "L > x")]
    [InlineData("sinh(x*s)/(s^2*cosh(s))", "x <= 1")]
    public void An_inverse_says_that_its_delays_must_not_be_negative(string image, string condition) => Assert.Contains(
        condition,
        Assert.IsType<ClosedForm>(LaplaceTransform.Inverse(Expr.Parse(image))).Conditions
            .Select(found => found.ToString()));

    [Theory]
    [InlineData("1/((s+0.35)*(s^2+0.7*s+2.9))", 1)]
    [InlineData("exp(-0.9*s)/(s*(s^2+2.05*s+4.8))", 2)]
    [InlineData("1/((s^2+0.7*s+2.9)*(s^2+0.7*s+1.3))", 2)]
    [InlineData("1/(s^2+1.1*s+8.1)^2", 2)]
    public void Decimal_roots_leave_no_long_integers_and_no_residue(string image, int waves)
    {
        var f = Law.Inverse(Expr.Parse(image));
        Assert.DoesNotMatch(@"(?<![\d.])\d{8}|e-\d\d", Printer.Print(f, decimals: true));
        Assert.Equal(waves, f.Nodes().Distinct().Count(node => node is Call(Head.Sin or Head.Cos, _)));
        Assert.True(Law.AgreeInS(Expr.Parse(image), Law.Forward(f)));
    }

    [Fact]
    public void A_complex_scale_outside_its_sector_gives_no_formula() =>
        Assert.Null(Law.Inverse(Expr.Parse("sin(sqrt(s))")));

    [Fact]
    public void An_impulse_at_a_root_at_0_is_not_dropped() => Assert.Null(Law.Forward(Expr.Parse("delta(sinh(t))")));

    [Fact]
    public void A_series_is_not_continued_through_its_branch_point() =>
        Assert.Null(Law.Forward(Expr.Parse("1/sqrt(t-1)")));

    [Theory]
    [InlineData("t*exp(-a*t)", "-a")]
    [InlineData("sinh(a*t)", "abs(a)")]
    [InlineData("besseli(0,3*t)*exp(-t)", "2")]
    [InlineData("erfc(sqrt(2*t))", "-2")]
    [InlineData("exp(t)*(1 - erf(sqrt(t)))", "0")]
    [InlineData("3*t*erf(2*t) - 3*t", "-inf")]
    [InlineData("besselk(0,t)", "-1")]
    [InlineData("exp(t)*heaviside(4-t)", "-inf")]
    [InlineData("2^floor(t)", "log(2)")]
    public void The_abscissa_is_the_sharp_one(string f, string abscissa) =>
        Assert.Equal(abscissa, Found(f).Abscissa!.ToString());

    [Theory]
    [InlineData("sin(w*t)*exp(-a*t)", "")]
    [InlineData("t^p", "p > -1")]
    [InlineData("besselk(nu,a*t)", "a > 0, nu > -1, nu < 1, nu != 0")]
    [InlineData("heaviside(t-a)*heaviside(b-t)", "a > 0, b >= a")]
    [InlineData("heaviside(t-a+b)", "b > 0, a >= b")]
    [InlineData("laguerre(n,t)", "integer(n), n >= 0")]
    public void The_conditions_are_those_that_the_formula_needs(string f, string conditions) =>
        Assert.Equal(conditions, string.Join(", ", Found(f).Conditions));

    [Theory]
    [InlineData("s^3+1/s", "delta(t, 3) + 1")]
    [InlineData("exp(-1/s)", "delta(t) - besselj(1, 2*sqrt(t))/sqrt(t)")]
    [InlineData("s*expint(1,s)", "delta(t - 1) - heaviside(t - 1)/t^2")]
    [InlineData("1/(1-exp(-s))", "sum(delta(t - k), k, 0, inf)")]
    [InlineData("1/(s^2+2*s+5)", "exp(-t)*sin(2*t)/2")]
    public void An_inverse_keeps_its_impulses_and_is_real(string image, string f) =>
        Assert.Equal(Expr.Parse(f), Law.Inverse(Expr.Parse(image)));

    [Theory]
    [InlineData("y''(t)", "s^2*Y(s) - s*y(0) - y'(0)")]
    [InlineData("t*y'(t)", "-s*Y'(s) - Y(s)")]
    [InlineData("integral(f(r)*sin(t-r), r, 0, t)", "F(s)/(s^2+1)")]
    [InlineData("sum(delta(t-2*k), k, 0, inf)", "1/(1-exp(-2*s))")]
    [InlineData("t*delta(2*t-1)", "exp(-s/2)/4")]
    public void The_operational_rules_hold(string f, string image) =>
        Assert.True((Law.Forward(Expr.Parse(f)) - Expr.Parse(image)).Vanishes());

    [Theory]
    [InlineData("1/t")]
    [InlineData("cos(t)/t")]
    [InlineData("(1-exp(-t))/t^2")]
    [InlineData("besselk(1,t)")]
    public void A_divergence_that_does_not_cancel_is_refused(string f) =>
        Assert.Contains("not integrable",
            Assert.IsType<Outcome.Refused>(
                FormulaSearch.Forward(Expr.Parse(f), new(Assumptions.None, new()), default)).Reason,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("1/(s^5+s+3)")]
    [InlineData("(s+2)/(s^3+s+1)^2")]
    [InlineData("1/(s^3+pi*s+1)")]
    [InlineData("1/(s^3+i*s+1)")]
    public void Decimal_roots_survive_a_round_trip(string image) =>
        Assert.True(Law.AgreeInS(Expr.Parse(image), Law.Forward(Law.Inverse(Expr.Parse(image)))));

    [Theory]
    [InlineData("(1+t+sin(t)+exp(t)+sqrt(t))^400", 10)]
    [InlineData("besselj(0,t)", 0)]
    public void A_search_past_its_size_or_time_leaves_the_fallback(string f, int seconds) =>
        Assert.IsType<Outcome.NotFound>(
            FormulaSearch.Forward(
                Expr.Parse(f), new(Assumptions.None, new() { Timeout = TimeSpan.FromSeconds(seconds) }), default));

    [Theory]
    [InlineData("besselj(nu, x)", "meijerg([[], []], [[nu/2], [-nu/2]], x^2/4)")]
    [InlineData("exp(-x)*besselk(0, x)", "sqrt(pi)*meijerg([[], [1/2]], [[0, 0], []], 2*x)")]
    [InlineData("log(1 + x)", "meijerg([[1, 1], []], [[1], [0]], x)")]
    public void A_function_goes_to_its_parameter_set_and_back(string named, string general)
    {
        Assert.Equal(Expr.Parse(general), Expr.Parse(named).ToMeijerG()!.Formula);
        Assert.Equal(Expr.Parse(named), Expr.Parse(general).Simplify().Formula);
    }

    private static Outcome.Found Found(string f) =>
        Assert.IsType<Outcome.Found>(FormulaSearch.Forward(Expr.Parse(f), new(Assumptions.None, new()), default));

    private static void AssertPlain(Expr found, string known, Func<Expr?, Expr?, bool?> agree)
    {
        static Expr Bound(Expr x) => x.Substitute("a", Build.Num(7, 10)).Substitute("b", Build.Num(19, 10));
        Assert.NotNull(found);
        Assert.True(agree(Bound(found), Bound(Expr.Parse(known))), found.ToString());
        Assert.True(Cost.Of(found) <= 2 * Cost.Of(Expr.Parse(known)) + 10, found.ToString());
        Assert.DoesNotMatch(@"meijerg|hyper\(|sum\(", found.ToString());
    }
}
