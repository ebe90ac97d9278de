namespace Laplace.Symbolic.Tests;

public class VaryingEquationTests
{
    [Theory]
    [InlineData("t y'' + y' + 4t y = 0, y(0) = 3", "3 besselj(0, 2t)")]
    [InlineData("y'' + 2y'/t + y = 0, y(0) = 1, y'(0) = 0", "sin(t)/t")]
    [InlineData("y'' + 3t y' - 6y = 1, y(0) = 0, y'(0) = 0", "t^2/2")]
    [InlineData("t y'' + (1 - t) y' + 3y = 0, y(0) = 1", "1 - 3t + 3t^2/2 - t^3/6")]
    [InlineData("t y'' - t y' + y = 2, y(0) = 2, y'(0) = -1", "2 - t")]
    [InlineData("y'' + t y' + y = 0, y(0) = 1, y'(0) = 0", "exp(-t^2/2)")]
    [InlineData("(1 - t^2) y'' - 2t y' + 6y = 0, y(0) = -1, y'(0) = 0", "3t^2 - 1")]
    [InlineData("t y' - 2y = t^3, y(1) = 0", "t^3 - t^2")]
    [InlineData("y' + u(t-1) y = delta(t-1), y(0) = 1", "piecewise(1, t < 1, 2 exp(1 - t))")]
    [InlineData("y'' + (1 + 3u(t-pi)) y = 0, y(0) = 0, y'(0) = 1", "piecewise(sin(t), t < pi, -sin(2t)/2)")]
    [InlineData("y' = piecewise(y, t < 1, -y), y(2) = 1", "piecewise(exp(t), t < 1, exp(2 - t))")]
    [InlineData("y = sin(2t)/2 + integral(y(r) y(t-r), r, 0, t)", "besselj(1, 2t)")]
    public void The_solution_is_the_known_one(string equations, string known)
    {
        var y = Assert.IsType<ClosedForm>(LinearEquations.Solve(equations).Functions["y"]);
        Assert.True(y.IsVerified);
        Assert.All((double[])[0.4, 1.7, 4.2], t =>
            Assert.Equal(Expr.Parse(known).Substitute("t", t).Approximate().Real, y.At(t).Value.Real, 1e-12));
    }

    [Theory]
    [InlineData("t y'' + 2y' + t y = 0, y(0) = 1, y'(0) = 1", "finite at t = 0")]
    [InlineData("y' - 2t y = 0, y(0) = 1", "The transform is")]
    [InlineData("t^2 y'' + t y' + (t^2 - 1) y = 0, y(0) = 0", "The transform is")]
    [InlineData("y' + (u(t-a) + u(t-b)) y = 0", "order of the times")]
    public void What_has_no_solution_by_the_transform_is_refused(string equations, string cause) =>
        Assert.Contains(cause, LinearEquations.Solve(equations).Refusal, StringComparison.Ordinal);

    [Theory]
    [InlineData("u_t = k u_xx")]
    [InlineData("diff(u(x,t), t) = diff(u(x,t), x, 2)")]
    [InlineData(@"\frac{\partial u}{\partial t} = u")]
    [InlineData("du/dt = d^2u/dx^2")]
    public void A_partial_differential_equation_is_refused_as_such(string equation) => Assert.Contains(
        "partial differential",
        Assert.Throws<SyntaxException>(() => LinearEquations.Solve(equation)).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_second_solution_is_mentioned() =>
        Assert.Single(LinearEquations.Solve("integral(y(r) y(t-r), r, 0, t) = 6t^3").Notes);
}
