using FsCheck.Fluent;

namespace Laplace.Symbolic.Tests;

/// <summary>Each ready property must fail for an implementation that breaks its law.</summary>
public class ReadyLawTests
{
    private static readonly Expr S = Expr.Symbol("s");

    private static string FailureOf(global::FsCheck.Property property) =>
        Assert.ThrowsAny<Exception>(() => Law.Holds(property, 10)).Message;

    private static LaplaceLaws Of(Func<Expr, Expr> spoil) =>
        new(f => Law.Forward(f) is { } image ? spoil(image) : null, Arbitraries.ExponentialPolynomials);

    [Fact]
    public void Each_law_catches_a_transform_that_is_slightly_wrong()
    {
        var laws = Of(image => image + 1e-8 / S);
        Assert.All(
            [laws.Linearity(), laws.Derivative(), laws.Shift(), laws.Convolution(), laws.RoundTrip()],
            law => Assert.Contains("but the law gives", FailureOf(law), StringComparison.Ordinal));
    }

    [Fact]
    public void A_failure_shrinks_to_the_function_that_causes_it()
    {
        var laws = new LaplaceLaws(
            f => Law.Forward(f) * (f.ToString().Contains("sinh", StringComparison.Ordinal) ? 2 : 1),
            Arbitraries.ExponentialPolynomials);
        var failure = Assert.ThrowsAny<Exception>(() => Law.Holds(laws.RoundTrip(), 100));
        Assert.Matches(@"Shrunk:\s+f = sinh\([^()]*\)\s", failure.Message + " ");
    }

    [Fact]
    public void An_implementation_that_gives_nothing_does_not_pass() =>
        Assert.Contains("exhausted", FailureOf(new LaplaceLaws(_ => null).Shift()), StringComparison.Ordinal);

    [Fact]
    public void Parameters_get_values() => Law.Holds(
        new LaplaceLaws(functions: Gen.Constant(Expr.Parse("t besselj(0, a t)")).ToArbitrary()).Derivative(), 5);

    [Fact]
    public void A_pair_holds_and_a_wrong_one_fails()
    {
        var f = Expr.Parse("t sin(a t)");
        Law.Holds(LaplaceLaws.Pair(f, Expr.Parse("2a s/(s^2+a^2)^2")), 2);
        var failure = FailureOf(LaplaceLaws.Pair(f, Expr.Parse("2s/(s^2+a^2)^2")));
        Assert.Contains("Falsifiable", failure, StringComparison.Ordinal);
    }
}
