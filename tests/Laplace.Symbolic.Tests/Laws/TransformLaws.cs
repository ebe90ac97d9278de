namespace Laplace.Symbolic.Tests;

public class TransformLaws
{
    private static readonly LaplaceLaws Rules = new(f => Law.Forward(f));

    [Fact]
    public void The_transform_is_linear() => Law.Holds(Rules.Linearity(), 40);

    [Fact]
    public void Derivative_rule_holds() => Law.Holds(Rules.Derivative(), 60);

    [Fact]
    public void Shift_rule_holds() => Law.Holds(Rules.Shift(), 40);

    [Fact]
    public void Convolution_rule_holds() => Law.Holds(Rules.Convolution(), 20);

    [Fact]
    public void The_inverse_undoes_the_transform() => Law.Holds(
        new LaplaceLaws(f => Law.Forward(f), Arbitraries.PiecewiseFunctions).RoundTrip(image => Law.Inverse(image)),
        80);

    [Fact]
    public void The_short_cut_agrees_with_the_closure_formula() =>
        Law.Holds(Arbitraries.ExponentialPolynomials, 60, f =>
            Law.AgreeInS(Law.Forward(f), Law.Forward(f, alwaysMeijerG: true)));

    [Fact]
    public void Partial_fractions_agree_with_the_inverse_closure_formula() =>
        Law.Holds(Arbitraries.ExponentialPolynomials, 30, f => Law.Forward(f) is var image
            ? Law.AgreeInT(Law.Inverse(image), Law.Inverse(image, alwaysMeijerG: true))
            : null);

    [Fact]
    public void What_is_printed_parses_back() =>
        Law.Holds(Arbitraries.Expressions, 3000, x =>
            Expr.Parse(x.ToString()) == x && Expr.Parse(Printer.Print(x, decimals: true)) == x);

    [Fact]
    public void A_false_law_fails_and_shrinks_to_its_cause()
    {
        var failure = Assert.ThrowsAny<Exception>(() =>
            Law.Holds(Arbitraries.ExponentialPolynomials, 100, f =>
                !f.ToString().Contains("sinh", StringComparison.Ordinal)));
        Assert.Matches(@"Shrunk:\s+sinh\([^()]*\)\s", failure.Message + " ");
    }

    [Fact]
    public void A_law_that_discards_its_cases_fails() =>
        Assert.ThrowsAny<Exception>(() => Law.Holds(Arbitraries.ExponentialPolynomials, 20, _ => null));
}
