namespace Laplace.Symbolic.Tests;

public class VerifierTests
{
    static PropertyResult Pair(string f, string image, int seed = 0) =>
        Verifier.Pair(Expr.Parse(f), Expr.Parse(image), seed: seed);

    [Fact]
    public void A_counterexample_is_in_the_users_names()
    {
        var options = new TransformOptions { TimeVariable = "x", FrequencyVariable = "p" };
        var result = Verifier.Pair(Expr.Parse("sin(t*x)"), Expr.Parse("p/(p^2 + t^2)"), options);
        Assert.Equal(Expr.Parse("sin(t*x)"), result.Counterexample!.Function);
        Assert.Equal("t", Assert.Single(result.Counterexample.Values).Key);
        Assert.Contains(", p = ", result.Detail);
    }

    [Fact]
    public void A_right_pair_holds() =>
        Assert.Equal(PropertyStatus.Holds, Pair("t*sin(a*t)", "2*a*s/(s^2 + a^2)^2").Status);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_formula_that_is_right_only_on_the_real_axis_fails_off_it(int seed)
    {
        var example = Pair("sqrt(t)", "gamma(3/2)/sqrt(s^3)", seed).Counterexample!;
        Assert.Equal(new Complex(1, 2), example.Point);
        Assert.True((example.Expected + example.Found).Magnitude < 1e-9);
    }

    [Fact]
    public void A_failure_is_shrunk_to_simple_values()
    {
        var example = Pair("sin(a*t)", "a^2/(s^2 + a^2)").Counterexample!;
        Assert.Equal((2, 1), (example.Values["a"], example.Point));
        Assert.Equal(0.4, example.Expected.Real, 9);
    }

    [Fact]
    public void The_engine_obeys_every_law()
    {
        var results = Verifier.Laws(Expr.Parse("1 - exp(-a*t)*cos(t)"), seed: 5);
        Assert.Equal(10, results.Length);
        Assert.All(results, result => Assert.True(result.Status == PropertyStatus.Holds, $"{result}"));
    }

    [Fact]
    public void A_fault_in_the_engine_is_shrunk_to_the_term_that_shows_it()
    {
        var request = new Request(Expr.Parse("t^2 + 3*sin(t) + exp(-t)"), Direction.Forward, new());
        Outcome DoublesDelayedSines(Expr f) => request.Search(f, 0, default) switch
        {
            Outcome.Found found
                when f.Contains(x => x is Call(Head.Heaviside, _)) && f.Contains(x => x is Call(Head.Sin, _)) =>
                found with { Formula = 2 * found.Formula },
            var outcome => outcome,
        };

        var failure =
            Assert.Single(Verifier.Laws(request, DoublesDelayedSines, 0, default), result =>
                result.Status == PropertyStatus.Fails);
        Assert.Equal(("delay", Expr.Parse("sin(t)")), (failure.Name, failure.Counterexample!.Function));
    }
}
