namespace Laplace.Symbolic.Tests;

public class ParserTests
{
    [Theory]
    [InlineData(
        "exp(-2*t)*sin(3*t)",
        "e^(-2t) sin(3t)",
        "E**(-2*t)*sin(3*t)",
        "%e^(-2*t)*sin(3*t)",
        "exp(-2*t).*sin(3*t)",
        "e^(−2t)·sin(3t)")]
    [InlineData(
        "exp(-2*t)*sin(3*t)",
        " SIN(3*t) * EXP(-2*t) ",
        "f(t) = e^(-2t)sin(3t)",
        "exp(-2.0*t)*sin(3.*t)",
        "sin 3t e^-2t",
        "e⁻²ᵗsin3t")]
    [InlineData(
        "exp(-2*t)*sin(3*t)", @"$e^{-2t}\sin\left(3t\right)$", "Sin[3 t]/E^(2 t)", @"\frac{\sin 3t}{\mathrm{e}^{2t}}")]
    [InlineData(
        "heaviside(t - 2)",
        "u(t-2)",
        "H(t-2)",
        "θ(t−2)",
        "UnitStep[t - 2]",
        "Heaviside(t-2, 1)",
        "u_2(t)",
        @"\mathcal{U}(t-2)")]
    [InlineData("delta(t - pi)", "DiracDelta(t-pi)", "dirac(t - Pi)", "δ(t−π)", @"\delta(t-\pi)")]
    [InlineData("delta(t - 1, 2)", "delta''(t-1)", "dirac(2, t-1)", "Derivative[2][DiracDelta][t-1]")]
    [InlineData(
        "1/(s^2 + 3*s + 2)", "1/(s²+3s+2)", "(s**2 + 3*s + 2)**-1", "F(s) = 1./(s.^2+3s+2)", @"\frac{1}{s^{2}+3s+2}")]
    [InlineData("sin(t)^2", "sin^2(t)", "sin²t", "sin^2 t", @"\sin^{2}(t)", "sin(t)^2")]
    [InlineData("t*exp(-a*t)", "te^(-at)", "t e^-at", "texp(-at)")]
    [InlineData("t*cos(w*t)", "t cos wt", "tcos(wt)", "tcoswt", "cos w t t")]
    [InlineData("K/(T*s + 1)", "K/(Ts+1)")]
    [InlineData("K*(s + 1)*s*(s + 2)", "K(s+1)s(s+2)", "K[s+1]{s+2}s")]
    [InlineData("V*(1 - exp(-2*(t - 1)))", "V(1 - e^-2(t-1))")]
    [InlineData(
        "y''(t) + y'(t)",
        "d^2y/dt^2 + dy/dt",
        "d²y/dt² + dy(t)/dt",
        @"\frac{d^{2}y}{dt^{2}} + \frac{dy}{dt}",
        "d2y/dt2 + d/dt(y)")]
    [InlineData("a*t^2", "at^2")]
    [InlineData("sqrt(t)/2", "√t/2", @"\frac12\sqrt{t}", "½√t", "1/2 sqrt t")]
    [InlineData("abs(t - 1)*abs(t)", "|t-1||t|", @"\left|t-1\right| Abs[t]")]
    [InlineData("-(t^2)", "-t^2")]
    [InlineData("2^(t^2)", "2^t^2")]
    [InlineData("1 + 2*i", "1+2j", "1+2I", "1+2*%i")]
    [InlineData("1/5/(s + 1/2)", "2e-1/(s+.5)")]
    [InlineData("besselj(0, 2*t)", "BesselJ[0, 2 t]", "bessel_j(0,2*t)", "J0(2t)", "J_0(2t)")]
    [InlineData("log(t)/log(2)", "log(2, t)", "log(t, 2)", "Log[2, t]", "log2(t)", "log_2 t")]
    [InlineData("factorial(n)*asin(t)*cot(t)", "n! arcsin(t) cotan(t)", "n! sin^-1(t) cot t")]
    [InlineData(
        "y''(t) + y(t)",
        "y'' + y",
        "diff(y, t, 2) + y",
        "y″ + y(t)",
        "Derivative(y(t), (t, 2)) + y(t)",
        "y''[t] + y[t]")]
    [InlineData("-sin(t)", "diff(sin(t), t, 2)", "D[Sin[t], {t, 2}]", "cos'(t)")]
    [InlineData(
        "integral(sin(r), r, 0, t)", "Integrate[Sin[r], {r, 0, t}]", @"\int_0^t \sin(r) \,dr", "conv(1, sin t)")]
    [InlineData("sum(t^k, k, 0, inf)", "Sum(t**k, (k, 0, oo))", @"\sum_{k=0}^{\infty} t^k")]
    [InlineData(
        "piecewise(t, t < 1, 2)", "Piecewise((t, t<1), (2, True))", "Piecewise[{{t, t<1}}, 2]", "piecewise(t<1, t, 2)")]
    [InlineData(
        "hyper([1], [2], t)",
        "hyp1f1(1, 2, t)",
        "hyper((1,), (2,), t)",
        "hypergeom(1, 2, t)",
        "HypergeometricPFQ[{1}, {2}, t]")]
    [InlineData("meijerg([[], []], [[0], []], t)", "meijerg(((), ()), ((0,), ()), t)", "meijerG([], [], [0], [], t)")]
    [InlineData("[[0, 1], [-2, -3]]", "[0 1; -2 -3]", "{{0,1},{-2,-3}}", "[0, 1; -2, -3]")]
    [InlineData("λ*exp(-λ*t)*sin(ω*t)", "λe^-λt sin ωt", "λe^-λtsin(ωt)", "λe^-tλsinωt")]
    [InlineData("exp(-2*pi*s)/s", "e^-2πs/s")]
    [InlineData("exp(-ζ*ω*t)*(t + 1)", "e^-ζωt(t+1)")]
    [InlineData("exp(-a*(t - 1))*heaviside(t - 1)", "e^-a(t-1)u(t-1)")]
    [InlineData("exp(-2*t)*heaviside(t - 1)", "e^-2tu(t-1)", "e^-2tθ(t-1)", "e^-2t u[t-1]")]
    [InlineData("t^2", @"\mathcal{L}\{t^2\}", "L{t^2}", "ℒ(t^2)", @"F(s) = \mathscr{L}\left\{t^2\right\}(s)", "L[t^2]")]
    [InlineData("1/s^2", @"\mathcal{L}^{-1}\{1/s^2\}", "L^-1{1/s^2}", "ℒ⁻¹[1/s²]")]
    [InlineData("x''(t) + x'(t)", @"\ddot{x} + \dot x", "ẍ + ẋ", @"\ddot{x}(t) + \dot{x}(t)")]
    [InlineData("sin(t + pi/6)", "sin(t + 30°)", @"\sin(t + 30^\circ)", @"\sin(t + 30^{\circ})")]
    [InlineData(
        "piecewise(t, t < 1, 2)", @"\begin{cases} t, & \text{if } t < 1 \\ 2 & \text{otherwise} \\ \end{cases}")]
    [InlineData("u(t - 1) - u(t - 2)", "rectangularPulse(1, 2, t)", "UnitBox[t - 3/2]")]
    [InlineData("f(t)", "f[t]")]
    public void Spellings_agree(string plain, params string[] spellings) =>
        Assert.All(spellings, spelling => Assert.Equal(Expr.Parse(plain), Expr.Parse(spelling)));

    [Theory]
    [InlineData("V0*exp(-t/tau)", "V0 t tau")]
    [InlineData("T_s s + E + I + j", "E I T_s j s")]
    [InlineData("gamma*beta(s+1)*zeta", "beta gamma s zeta")]
    [InlineData("sin(ωt)", "t ω")]
    [InlineData("s*Y(s + a) - y(0)", "a s")]
    public void Other_names_are_whole(string text, string names) =>
        Assert.Equal(names.Split(' '), Expr.Parse(text).Names);

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("2 +* t", 4, "found '*'")]
    [InlineData("t*(1+t", 3, "never closed")]
    [InlineData("t+1)", 4, "closes nothing")]
    [InlineData("besselj(t)", 1, "takes 2 arguments")]
    [InlineData("1+sinn(t)", 3, "Did you mean sin?")]
    [InlineData("besslj(0,t)", 1, "Did you mean besselj?")]
    [InlineData("meijerg([1],[2],t)", 1, "meijerg is written")]
    [InlineData("hyper([[1,2]],[2],t)", 1, "a list cannot")]
    [InlineData("[1,2]+t", 1, "a list cannot")]
    [InlineData("2 SquareWave[t]", 3, "not a known function")]
    [InlineData("Sinn[t]", 1, "Did you mean sin?")]
    [InlineData("1 + L{t}", 5, "whole formula")]
    [InlineData(@"\dot{2}", 1, "over a name")]
    [InlineData("t @ 2", 3, "no meaning")]
    [InlineData("1e999999999999", 1, "exponent")]
    [InlineData("2 3", 3, "an operator")]
    [InlineData("t + inf - inf", 5, "inf is no number")]
    [InlineData("x\U0001F600", 2, "'\U0001F600' has no meaning")]
    [InlineData("\\frac{inf}{inf}", 6, "inf is no number")]
    [InlineData("sqrt(inf) - sqrt(inf)", 1, "inf is no number")]
    [InlineData("0*inf", 3, "inf is no number")]
    [InlineData("inf/inf", 5, "inf is no number")]
    [InlineData("1^inf", 1, "inf is no number")]
    public void An_error_names_its_cause_and_column(string text, int column, string cause)
    {
        var error = Assert.Throws<SyntaxException>(() => Expr.Parse(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal(column, error.Column);
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("t^")]
    [InlineData("sin ")]
    [InlineData("√")]
    [InlineData("t>0&")]
    public void Deep_nesting_is_refused(string opening) =>
        Assert.Contains(
            "nested",
            Assert.Throws<SyntaxException>(
                () => Expr.Parse(string.Concat(Enumerable.Repeat(opening, 20_000)) + "t")).Message);

    [Fact]
    public void Shorthand_that_doubles_at_each_level_is_refused() => Assert.Contains(
        "too large", Assert.Throws<SyntaxException>(() =>
            Expr.Parse(string.Concat(Enumerable.Repeat("sinc(", 60)) + "t" + new string(')', 60))).Message);

    [Theory]
    [InlineData("cos(bt)", "b*t")]
    [InlineData("1/2t", "multiplies")]
    [InlineData("3e-2t", "as a number")]
    [InlineData("e^-2t", "exp(-2*t)")]
    public void A_guess_is_noted(string text, string note) =>
        Assert.Contains(note, Assert.Single(Parser.Read(text, ReadingSettings.Default).Notes));
}
