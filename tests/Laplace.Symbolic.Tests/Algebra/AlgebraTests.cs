using FsCheck;
using FsCheck.Fluent;

namespace Laplace.Symbolic.Tests;

public class AlgebraTests
{
    private static readonly Symbol S = new("s");

    /// <summary>Products of distinct irreducible polynomials, each to a power.</summary>
    private static Arbitrary<(string Factor, int Power)[]> Products => Arb.From(
        Gen.Zip(
            Gen.Elements("s", "s+1", "2*s-3", "s+a", "s-a*b", "s^2+1", "s^2-2", "s^2+a",
                "a*s^2+b*s+1", "s^3+s+1", "s^4+1", "s^4-10*s^2+1", "s^2+2*a*s+2*a^2", "a+b"),
            Gen.Choose(1, 2)).ListOf(4).Select(factors => factors.DistinctBy(factor => factor.Item1).ToArray()),
        factors => factors.Select((_, k) => factors.Where((_, j) => j != k).ToArray()).Where(rest => rest.Length > 0));

    [Fact]
    public void Factoring_finds_the_factors_that_were_multiplied() => Law.Holds(Products, 150, factors =>
    {
        var product = Build.Mul(factors.Select(f => Build.Pow(Expr.Parse(f.Factor), f.Power)));
        return Factored.Fully(product.Expand()) == product;
    });

    [Fact]
    public void Partial_fractions_sum_to_the_function() => Law.Holds(Products, 40, factors =>
    {
        var image =
            Expr.Parse("s^5+a") / Build.Mul(factors.Take(3).Select(f => Build.Pow(Expr.Parse(f.Factor), f.Power)));
        Expr AtAPoint(Expr x) =>
            x.Substitute("s", Build.Num(17, 7)).Substitute("a", Build.Num(5, 3)).Substitute("b", 11);
        return AtAPoint(PartialFractions.Of(image, S).ToExpr(S)) == AtAPoint(image);
    });

    [Fact]
    public void Fractions_are_exact_on_both_sides_of_the_range_of_an_int()
    {
        BigInteger[] parts =
            [1, 6, 46_341, int.MaxValue - 1, int.MaxValue, int.MaxValue + 1L, 3L * int.MaxValue, BigInteger.Pow(6, 30)];
        var fractions =
            (from n in parts from sign in (int[])[-1, 1] from d in parts select (N: sign * n, D: d)).ToArray();
        foreach (var ((a, b), (c, d)) in fractions.SelectMany(x => fractions.Select(y => (x, y))))
        {
            Rational x = new(a, b), y = new(c, d);
            Rational[] expected =
                [new(a * d + c * b, b * d), new(a * d - c * b, b * d), new(a * c, b * d), new(a * d, b * c)];
            Assert.Equal(expected, new[] { x + y, x - y, x * y, x / y });
            Assert.Equal((a * d).CompareTo(c * b), x.CompareTo(y));
            Assert.Equal((x * y).Numerator * b * d, (x * y).Denominator * a * c);
        }
    }

    [Theory]
    [InlineData("(s^2-a^2)/(s-a)", "s + a")]
    [InlineData("1/(s-a)-1/(s+a)", "2*a/(s^2 - a^2)")]
    [InlineData("(1+4/s^2)^(-1/2)*(s^2+4)", "(s^2 + 4)/sqrt(4/s^2 + 1)")]
    [InlineData("gamma(a+2)/gamma(a)", "a*(a + 1)")]
    [InlineData("gamma(a)*gamma(a+1/2)*4^a", "2*sqrt(pi)*gamma(2*a)")]
    [InlineData("gamma(1/3)*gamma(2/3)", "2*pi/sqrt(3)")]
    [InlineData("besselj(2,s)-2*besselj(1,s)/s", "-besselj(0, s)")]
    [InlineData("erf(s)+erfc(s)", "1")]
    public void Tidying_gives_the_short_form(string formula, string expected) =>
        Assert.True(Cost.Of(Expr.Parse(formula).Tidy(S)) <= Cost.Of(Expr.Parse(expected))
        && Law.AgreeInS(Expr.Parse(formula).Tidy(S).Substitute("a", Build.Num(7, 10)),
            Expr.Parse(expected).Substitute("a", Build.Num(7, 10))) == true);

    [Fact]
    public void Close_roots_are_told_apart()
    {
        // s^7 − 2(1000s − 1)² has two roots within 1e-13 of 1/1000: s = 1/1000 ± s^3.5/(1000√2).
        var p = Univariate.Of(Fraction.Of(Expr.Parse("s^7-2*(1000*s-1)^2")).Numerator, S);
        var gaps = Roots.Of(p, new(Assumptions.None, Handbook.BuiltIn))!.Select(root =>
            (root.Value.Re - Build.Num(1, 1000)).Approximate().Real).Where(x => Math.Abs(x) < 1e-6).Order();
        Assert.Equal([-1.0, 1.0], gaps.Select(gap => Math.Round(gap / (Math.Pow(1e-3, 4.5) / Math.Sqrt(2)), 8)));
    }
}
