namespace Laplace.Symbolic.Tests;

public class PairProofTests
{
    private static bool Holds(string f, string image, string abscissa) => PairProof.Holds(
        Expr.Parse(f), Expr.Parse(image), Expr.Parse(abscissa), new([Expr.Parse("k > 0")]), default);

    [Theory]
    [InlineData("t*sin(w*t)", "2*w*s/(s^2 + w^2)^2", "0")]
    [InlineData("sinh(a*t)", "a/(s^2 - a^2)", "abs(a)")]
    [InlineData("cos(2*t - pi/3)", "(s/2 + sqrt(3))/(s^2 + 4)", "0")]
    [InlineData("exp(-t/2)*sin(sqrt(3)*t/2)", "sqrt(3)/2/(s^2 + s + 1)", "-1/2")]
    [InlineData("3^(t + 1)", "3/(s - log(3))", "log(3)")]
    [InlineData("exp(i*t)", "(s + i)/(s^2 + 1)", "0")]
    [InlineData("t*heaviside(k - t)", "(1 - (1 + k*s)*exp(-k*s))/s^2", "-inf")]
    [InlineData(
        "heaviside(t - 1/2) + heaviside(t - 1/3) + delta(t - 1, 2)",
        "(e^(-s/2) + e^(-s/3))/s + s^2*e^(-s)",
        "0")]
    public void A_true_pair_is_proved(string f, string image, string abscissa) =>
        Assert.True(Holds(f, image, abscissa));

    [Theory]
    [InlineData("sin(t)", "1/(s^2 + 1) + 1e-40/s", "0")]
    [InlineData("1", "(1 - exp(-4000*s))/s", "0")]
    [InlineData("sinh(a*t)", "a/(s^2 - a^2)", "a")]
    [InlineData("exp(t) + exp(-t)", "2*s/(s^2 - 1)", "0")]
    [InlineData("cos(sqrt(a)*t)", "s/(s^2 + a)", "0")]
    [InlineData("cos(i*t)", "s/(s^2 - 1)", "0")]
    [InlineData("heaviside(t - a)", "exp(-a*s)/s", "0")]
    [InlineData("heaviside(t + 1)", "exp(s)/s", "0")]
    [InlineData("sqrt(a^2)", "a/s", "0")]
    [InlineData("delta(2*t - 2)", "exp(-s)", "-inf")]
    [InlineData("exp(t)*heaviside(t - k)", "exp(k - k*s)/(s - 1)", "0")]
    [InlineData("a+b+c+d+f+g+h+j+l", "(a+b+c+d+f+g+h+j+m)/s", "0")]
    public void A_false_claim_is_not(string f, string image, string abscissa) =>
        Assert.False(Holds(f, image, abscissa));

    [Fact]
    public void An_answer_says_which_check_it_passed()
    {
        Assert.True(((ClosedForm)LaplaceTransform.Inverse(Expr.Parse("1/(a*s^2 + b*s + c)"))).IsProved);
        Assert.False(((ClosedForm)LaplaceTransform.Inverse(Expr.Parse("1/(s^3 + s + 1)"))).IsProved);
    }
}
