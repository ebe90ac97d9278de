namespace Laplace.Symbolic.Tests;

public class SequenceTests
{
    /// <summary>The terms are the Taylor coefficients of X(1/w), or follow from the recurrence by hand.</summary>
    [Theory]
    [InlineData("z/(z - 1/2)", "1 0.5 0.25 0.125")]
    [InlineData("(z + 1)/(z - 1/2)", "1 1.5 0.75 0.375")]
    [InlineData("1/(z (z - 2)^2)", "0 0 0 1 4 12")]
    [InlineData("z/(z^2 + z + 2)", "0 1 -1 -1 3")]
    [InlineData("z/(z^2 + 1)^2", "0 0 0 1 0 -2")]
    [InlineData("z^3/(z^3 - z - 1)", "1 0 1 1 1 2 2 3")]
    [InlineData("1 + 3/z^2", "1 0 3 0")]
    [InlineData("exp(2/z)/z", "0 1 2 2")]
    [InlineData("log(z/(z - 2))", "0 2 2 8/3")]
    [InlineData("sqrt(z/(z - 4))", "1 2 6 20")]
    [InlineData("cos(2/z)", "1 0 -2 0")]
    public void The_inverse_has_the_terms_of_the_series(string image, string terms) =>
        AssertTerms(ZTransform.Inverse(Expr.Parse(image)), 0, terms);

    [Theory]
    [InlineData("y(n+2) = y(n+1) + y(n), y(0) = 0, y(1) = 1", "0 1 1 2 3 5")]
    [InlineData("y[n] - y[n-1]/2 = delta[n-1], y[-1] = 2", "1 1.5 0.75")]
    [InlineData("y_n = 5y_{n-1} - 6y_{n-2}, y_0 = 1, y_1 = 4", "1 4 14 46")]
    [InlineData("y(n) = 2y(n-1) + n, y(1) = 1", "1 4 11 26")]
    [InlineData("y(n+2) - 2y(n+1) + y(n) = 2, y(0) = 0, y(3) = 0", "0 -2 -2 0 4")]
    [InlineData("x(n+1) = x(n) + y(n), y(n+1) = x(n) - y(n), x(0) = 1, y(0) = 0", "0 1 0 2 0 4")]
    public void A_difference_equation_has_the_terms_of_its_recurrence(string equations, string terms)
    {
        var reading = LinearEquations.Read(equations, new() { Variables = [LinearEquations.VariableOf(equations)] });
        var solution = ZTransform.Solve(reading.Formula.Parts);
        AssertTerms(solution.Functions["y"], solution.FirstIndex!.Value, terms);
    }

    [Theory]
    [InlineData("z sin(w)/(z^2 - 2z cos(w) + 1)", "sin(w n)")]
    [InlineData("z/(z - exp(-a T))", "exp(-a T n)")]
    public void Parameters_give_the_entries_of_the_table(string image, string sequence) =>
        Assert.Equal(Expr.Parse(sequence), Assert.IsType<ClosedForm>(ZTransform.Inverse(Expr.Parse(image))).Formula);

    [Fact]
    public void An_image_that_grows_has_no_sequence() =>
        Assert.IsType<NoTransform>(ZTransform.Inverse(Expr.Parse("z^2/(z - 1)")));

    private static void AssertTerms(Answer answer, int first, string terms)
    {
        var sequence = Assert.IsType<ClosedForm>(answer);
        Assert.True(sequence.IsVerified);
        Assert.All(
            terms.Split(' ').Select(term => Expr.Parse(term).Evaluate().Estimate.Value.Real).Index(),
            term => Assert.Equal(term.Item, sequence.At(first + term.Index).Value.Real, 1e-12));
    }
}
