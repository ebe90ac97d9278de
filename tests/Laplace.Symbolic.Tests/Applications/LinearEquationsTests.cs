using static Laplace.Symbolic.Tests.Agreement;

namespace Laplace.Symbolic.Tests;

public class LinearEquationsTests
{
    /// <summary>
    /// Each answer was worked by hand. The program's must agree with it, and be real and at most a quarter longer.
    /// </summary>
    [Theory]
    [InlineData("dy/dt + 4y = 17 sin t, y(0) = 2", "4 sin t - cos t + 3e^(-4t)")]
    [InlineData("y' - y = te^t, y(0) = 3", "(t^2/2 + 3) e^t")]
    [InlineData("T' = -0.1(T - 20), T(0) = 90", "20 + 70 e^(-0.1t)")]
    [InlineData("y'' - y' - 6y = 0, y(0) = 1, y'(0) = 8", "2e^(3t) - e^(-2t)")]
    [InlineData("y'' + 6y' + 9y = 0, y(0) = 2, y'(0) = -1", "(2 + 5t) e^(-3t)")]
    [InlineData("y″ + 2y′ + 10y = 0, y(0) = 1, y′(0) = 2", "e^(-t) (cos 3t + sin 3t)")]
    [InlineData("x'' + 9x = 12 cos 3t, x(0) = x'(0) = 0", "2t sin 3t")]
    [InlineData("d^2y/dt^2 + 4y = 6cos t, y(0) = 0, y'(0) = 0", "2 cos t - 2 cos 2t")]
    [InlineData("y'' + 3y' + 2y = 2u(t-1), y(0) = 0, y'(0) = 0", "u(t-1) (1 - 2e^(1-t) + e^(2-2t))")]
    [InlineData("y' + y = 1 - u_2(t), y(0) = 0", "1 - e^(-t) - u(t-2) (1 - e^(2-t))")]
    [InlineData("y'' + 4y = 6δ(t-π), y(0) = 1, y'(0) = 0", "cos 2t + 3 sin(2t) u(t-pi)")]
    [InlineData("y'' + y = piecewise(t, 0 <= t < 1, 1), y(0) = 0, y'(0) = 0", "t - sin t - u(t-1) (t - 1 - sin(t-1))")]
    [InlineData("y''' - y' = 0, y(0) = 3, y'(0) = 0, y''(0) = 2", "1 + 2 cosh t")]
    [InlineData("R C v' + v = V0, v(0) = 0", "V0 (1 - e^(-t/(R C)))")]
    [InlineData("L di/dt + R i = E, i(0) = 0", "E (1 - exp(-R t/L))/R")]
    [InlineData("0.5q'' + 4q' + q/0.08 = 25, q(0) = 0, q'(0) = 0", "2 - e^(-4t) (2 cos 3t + 8 sin(3t)/3)")]
    [InlineData("i' + 6i + 25 integral(i(tau), tau, 0, t) = 12, i(0) = 0", "3 e^(-3t) sin 4t")]
    [InlineData("x' = x + 2y, y' = 3x + 2y, x(0) = 0, y(0) = 5", "2e^(4t) - 2e^(-t)", "3e^(4t) + 2e^(-t)")]
    [InlineData(
        "i1' + 3i1 - i2 = 8, i2' + 3i2 - i1 = 0, i1(0) = 0, i2(0) = 0",
        "3 - 2e^(-2t) - e^(-4t)",
        "1 - 2e^(-2t) + e^(-4t)")]
    [InlineData(@"f(t) + \int_0^t (t-\tau) f(\tau) d\tau = 2t", "2 sin t")]
    public void A_first_course_comes_out_in_textbook_form(string problem, params string[] answers)
    {
        var functions = LinearEquations.Solve(problem).Functions.Values.ToArray();
        Assert.Equal(answers.Length, functions.Length);
        foreach (var (answer, function) in answers.Zip(functions))
        {
            AssertFormula(answer, function);
            AssertFormula(answer, function, point: 0.6);
            var formula = ((ClosedForm)function).Formula;
            Assert.True(4 * Cost.Of(formula) <= 5 * Cost.Of(Expr.Parse(answer))
                && !formula.Contains(Build.I.Equals), $"{formula} is not as plain as {answer}.");
        }
    }

    [Theory]
    [InlineData("y'' + y = 1, y(0) = 0, y(pi/2) = 0", "1 - cos t - sin t")]
    [InlineData("y'' = y, y(-1) = 1, y(1) = 1", "cosh(t)/cosh(1)")]
    [InlineData("y'' + k^2 y = 0, y(0) = 0, y(L) = 1", "sin(k t)/sin(k L)")]
    [InlineData("y'' = 0, y(0) = y'(0), y(1) = 4", "2 + 2t")]
    [InlineData("y^(4) = 24, y(0) = y'(0) = y(1) = y'(1) = 0", "t^2 (t-1)^2")]
    [InlineData("integral(y(r)/sqrt(t-r), r, 0, t) = 1", "1/(pi sqrt t)")]
    [InlineData("y + conv(y, t) = 1", "cos t")]
    [InlineData("caputo(y, 1/2) = 1, y(0) = 2", "2 + 2 sqrt(t/pi)")]
    [InlineData("y'' + caputo(y, 3/2) + y = 1 + t, y(0) = 1, y'(0) = 1", "1 + t")]
    [InlineData("y' = x, x + y = 1, y(0) = 0", "1 - e^(-t)")]
    [InlineData("y' = ky, y(0-) = 1", "exp(k t)")]
    [InlineData("my' + k1y = 0, y(0+) = 1", "exp(-k1 t/m)")]
    [InlineData("x' = ay, y' = -ax, x(0) = 0, y(0) = 1", "cos(a t)")]
    [InlineData("y' = vy, vy' = -y, y(0) = 1, vy(0) = 0", "cos t")]
    [InlineData("D2y + 3*Dy + 2*y = 2, y(0) = 0, Dy(0) = 0", "(1 - e^(-t))^2")]
    [InlineData("y' + y = t, y(-1) = -2", "t - 1")]
    public void Other_kinds_of_problem_are_solved(string problem, string y) =>
        AssertFormula(y, LinearEquations.Solve(problem).Functions["y"]);

    /// <summary>
    /// Each response to an impulse is e^(−at) sin(wt)/w, and each to a step is (1 − e^(−at)(cos wt + a sin(wt)/w))/b.
    /// </summary>
    [Theory]
    [InlineData("y'' + 0.1y' + 5.8y = 0, y(0) = 0, y'(0) = 1", "e^(-0.05t) sin(sqrt(5.7975) t)/sqrt(5.7975)")]
    [InlineData("y'' + 2.74y' + 5.16y = 0.23, y(0) = 0, y'(0) = 0",
        "0.23 (1 - e^(-1.37t) (cos(sqrt(3.2831) t) + 1.37 sin(sqrt(3.2831) t)/sqrt(3.2831)))/5.16")]
    public void Decimal_roots_meet_the_initial_values(string problem, string y) =>
        AssertFormula(y, LinearEquations.Solve(problem).Functions["y"]);

    [Theory]
    [InlineData("(D^2 + 4)y = t", "operator D")]
    [InlineData("y' + y = delta(t), y(0+) = 1", "before it")]
    public void A_spelling_that_would_mislead_is_an_error(string problem, string cause) =>
        Assert.Contains(cause, Assert.Throws<SyntaxException>(() => LinearEquations.Solve(problem)).Message);

    [Fact]
    public void Initial_values_that_are_not_given_stay_in_the_answer() =>
        Assert.Equal("y(0)*cos(t) + y'(0)*sin(t)", LinearEquations.Solve("y'' + y = 0").Functions["y"].ToString());

    [Fact]
    public void Named_forcing_is_convolved() =>
        Assert.Equal(Expr.Parse("integral(f(r) sin(t - r), r, 0, t)"),
            ((ClosedForm)LinearEquations.Solve("y'' + y = f(t), y(0) = 0, y'(0) = 0").Functions["y"]).Formula);

    /// <summary>
    /// By the method of steps: 1 − t + (t − 1)²/2 − (t − 2)³/6 with a history of 1, and the same one step later with
    /// none.
    /// </summary>
    [Theory]
    [InlineData(1, "-19/48")]
    [InlineData(0, "-3/8")]
    public void A_delay_reaches_back_to_the_history(int history, string value) =>
        AssertValue(value, LinearEquations.Solve("y' = -y(t-1), y(0) = 1", history).Functions["y"].At("5/2"));

    [Fact]
    public void Forcing_with_no_formula_gives_values()
    {
        // The equation is built from y = log(2 + sin t).
        var y = LinearEquations.Solve("y' + y = cos(t)/(2 + sin t) + log(2 + sin t), y(0) = log(2)").Functions["y"];
        AssertValue("log(2 + sin(4))", Assert.IsType<Numerical>(y).At("4"));
    }

    [Fact]
    public void Conditions_are_fitted_even_to_a_convolution()
    {
        // The equation is built from y = exp(sin t).
        var y = LinearEquations.Solve("y'' = (cos^2 t - sin t) exp(sin t), y(0) = 1, y(pi/2) = e").Functions["y"];
        AssertValue("exp(sin(1))", y.At("1"));
    }

    [Fact]
    public void Few_digits_do_not_coarsen_a_fitted_formula() =>
        Assert.Null(
            LinearEquations.Solve(
                "y'' + 7.96y' + 6.49y = u(t-1), y(0) = 0, y(1.48) = 1", options: new() { Digits = 5 }).Refusal);

    [Fact]
    public void The_error_of_a_fitted_value_covers_its_decimal_roots() =>
        AssertValue(
            "0", LinearEquations.Solve("y''' + y' + y = 0, y(0) = 1, y'(0) = 0, y(1) = 0").Functions["y"].At("1"));

    [Theory]
    [InlineData("y' = y^2", "not linear")]
    [InlineData("y'' + sin(y) = 0", "not linear")]
    [InlineData("x' = x y, y' = 1", "not linear")]
    [InlineData("t y' + y = 0", "other than 0")]
    [InlineData("y' + sin(t) y = 0", "coefficient that varies")]
    [InlineData("y' + y = u(t), y(-1) = 1", "lies before")]
    [InlineData("y' + y = delta(t + 1/2), y(-1) = 0", "lies before")]
    [InlineData("y' + y = |t|, y(-a) = 0", "lies before")]
    [InlineData("y'' + 5.81237y = 0, y(0) = 0, y(pi/sqrt(5.81237)) = 1", "No solution")]
    [InlineData("y' = y(2t)", "positive delay")]
    [InlineData("y = 1 + integral(t r y(r), r, 0, t)", "no convolution")]
    [InlineData("y = t + integral(t y(r), r, 0, 1)", "belongs in a condition|no convolution")]
    [InlineData("y' = y, y(0) = 1, y(0) = 2", "contradict")]
    [InlineData("y'' + y = 0, y(0) = 0, y(pi) = 1", "No solution")]
    [InlineData("x' + y' = 1, x' + y' = 2", "do not determine")]
    [InlineData("x' + y = 0, x = 1, x(0) = 0", "inconsistent")]
    [InlineData("x' = y'", "one for each")]
    [InlineData("y' = y, y(0)^2 = 1", "not linear")]
    public void An_unsupported_problem_is_refused_with_its_reason(string problem, string reason) =>
        Assert.Matches(reason, LinearEquations.Solve(problem).Refusal);

    [Theory]
    [InlineData("cos(t)", true)]
    [InlineData("cos(1.001t)", false)]
    [InlineData("2 cos(t)", false)]
    public void Substitution_tells_a_solution_from_a_near_miss(string y, bool isSolution)
    {
        var scope = new Scope(null, CancellationToken.None);
        var check = new SubstitutionCheck(new([Expr.Parse("y'' + y == 0")], 0, scope), scope, [Expr.Parse(y)]);
        Assert.Equal(isSolution, check.Of(new() { [new("y", 0, 0)] = 1 }) is Verdict.Verified);
    }
}
