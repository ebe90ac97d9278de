namespace Laplace.Symbolic.Tests;

public class TransformLaws
{
    private static readonly Expr S = Expr.Parse("s");

    [Fact]
    public void The_transform_is_linear() => Law.Holds(Formulas.Pairs(Formulas.Smooth), 40, pair =>
    {
        var (first, second) = (Law.Forward(pair.Item1), Law.Forward(pair.Item2));
        return first is null || second is null
            ? null
            : Law.AgreeInS(Law.Forward(3 * pair.Item1 - pair.Item2 / 2), 3 * first - second / 2);
    });

    [Fact]
    public void Derivative_rule_holds() => Law.Holds(Formulas.Smooth, 60, f =>
        Law.Forward(f) is { } image
            ? Law.AgreeInS(Law.Forward(f.Differentiate("t")), S * image - f.Substitute("t", 0))
            : null);

    [Fact]
    public void The_inverse_undoes_the_transform() =>
        Law.Holds(
            Formulas.Invertible, 80, f => Law.Forward(f) is { } image ? Law.AgreeInT(f, Law.Inverse(image)) : null);

    [Fact]
    public void The_short_cut_agrees_with_the_closure_formula() =>
        Law.Holds(Formulas.Elementary, 60, f => Law.AgreeInS(Law.Forward(f), Law.Forward(f, alwaysMeijerG: true)));

    [Fact]
    public void Partial_fractions_agree_with_the_inverse_closure_formula() =>
        Law.Holds(Formulas.Elementary, 30, f => Law.Forward(f) is var image
            ? Law.AgreeInT(Law.Inverse(image), Law.Inverse(image, alwaysMeijerG: true))
            : null);

    [Fact]
    public void What_is_printed_parses_back() =>
        Law.Holds(Formulas.Trees, 3000, x =>
            Expr.Parse(x.ToString()) == x && Expr.Parse(Printer.Print(x, decimals: true)) == x);

    [Fact]
    public void A_false_law_fails_and_shrinks_to_its_cause()
    {
        var failure = Assert.ThrowsAny<Exception>(() =>
            Law.Holds(Formulas.Elementary, 100, f => !f.ToString().Contains("sinh", StringComparison.Ordinal)));
        Assert.Matches(@"Shrunk:\s+sinh\([^()]*\)\s", failure.Message + " ");
    }

    [Fact]
    public void A_law_that_discards_its_cases_fails() =>
        Assert.ThrowsAny<Exception>(() => Law.Holds(Formulas.Elementary, 20, _ => null));
}
