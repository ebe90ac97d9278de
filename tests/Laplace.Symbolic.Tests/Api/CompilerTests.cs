namespace Laplace.Symbolic.Tests;

public class CompilerTests
{
    public static TheoryData<string, double, double> RealValues => new()
    {
        { "3x^2 - 2x + 1", 2, 9 },
        { "x^5 - x^3 + x^17/2^17", 2, 25 },
        { "(x + 1)/((x + 2)(x + 3)^2 sqrt(x))", 4, 5.0 / (6 * 49 * 2) },
        { "1/(x + 1) - 2/(x + 2)^2 + 3x/(x^2 + 3)^3", 1, 0.5 - 2.0 / 9 + 3.0 / 64 },
        { "x^2/(x^2 + 1)^2", 1e100, 1e-200 },
        { "x^(-3/2) + 2^x + x^(1/3)", 8, Math.Pow(8, -1.5) + 258 },
        { "heaviside(x - 1) log(x - 1) + delta(x)", 0.5, 0 },
        { "piecewise(1, x < 2, 5, x == 2, 7) + mod(-x, 3)", 2, 6 },
        { "sqrt(x) sqrt(x - 3)", -1, -2 },
        { "exp(i x) + exp(-i x)", 1, 2 * Math.Cos(1) },
        { "exp(x)/(1 + exp(x))", 800, 1 },
        { "1e300 x^30/(1 + exp(x)) exp(x/2)", 710, Math.Exp(300 * Math.Log(10) + 30 * Math.Log(710) - 355) },
        { "sum(x^k/k!, k, 0, inf) - integral(exp(r), r, 0, x)", 1, 1 },
        { "besselj(1/2, x)", 2, Math.Sin(2) / Math.Sqrt(Math.PI) },
        { "hyper([1, 1], [2], -x)", 3, Math.Log(4) / 3 },

        // The asymptotic series of erfc, where the first factor overflows and the second underflows.
        { "exp(x^2) erfc(x)", 1000, (1 - 0.5e-6 + 0.75e-12) / (1000 * Math.Sqrt(Math.PI)) },
    };

    [Theory]
    [MemberData(nameof(RealValues))]
    public void A_real_delegate_gives_the_value(string text, double x, double expected) =>
        Assert.Equal(expected, Expr.Parse(text).Compile("x")(x), 1e-12 * Math.Abs(expected));

    [Theory]
    [InlineData("log(x)")]
    [InlineData("x^(1/3)")]
    [InlineData("besselk(0, x)")]
    [InlineData("heaviside(x + 2) sqrt(x)")]
    [InlineData("x + i")]
    public void A_value_that_is_not_real_is_NaN(string text) =>
        Assert.Equal(double.NaN, Expr.Parse(text).Compile("x")(-1));

    [Fact]
    public void The_negative_axis_belongs_to_the_upper_side() =>
        Assert.Equal(Math.PI, Expr.Parse("log(z)").CompileComplex("z")(new(-1, -0.0)).Imaginary);

    [Fact]
    public void A_name_without_a_value_is_refused() =>
        Assert.Contains(
            "a has no value",
            Assert.Throws<ArgumentException>(() => Expr.Parse("a x").Compile("x")).Message,
            StringComparison.Ordinal);

    /// <summary>On the axes too, where the cuts lie.</summary>
    [Fact]
    public void Every_function_agrees_with_the_evaluator() => Assert.All(
        Function.All.Where(function => function.Numeric is not null),
        function =>
        {
            var call = function.Of([.. Enumerable.Repeat<Expr>(2, function.Arity - 1), Expr.Symbol("t")]);
            Assert.NotEqual(false, Agrees(call, 0.37, -0.61, 1.7, -2.3, new(0.4, 1.1), new(-1.2, -0.3), new(0, 1.9)));
        });

    [Fact]
    public void Random_trees_agree_with_the_evaluator() => Law.Holds(
        Arbitraries.Expressions,
        300,
        tree => tree.Substitute("s", 0.7).Substitute("a", -1.3).Substitute("tau", Expr.Symbol("t")) is var f
            && Impulses.OccurIn(f) ? null : Agrees(f, 0.37, -0.61, new(0.4, 1.1)),
        mostDiscarded: 0.2);

    [Fact]
    public void Threads_can_share_a_delegate()
    {
        var f = Expr.Parse("hyper([1, 1], [2], -x)").Compile("x");
        Parallel.For(1, 200, k => Assert.Equal(Math.Log(1 + k / 300.0), f(k / 300.0) * k / 300, 1e-13));
    }

    /// <summary>Null where the evaluator has no value at any point.</summary>
    private static bool? Agrees(Expr f, params Complex[] points)
    {
        var (real, complex) = (f.Compile("t"), f.CompileComplex("t"));
        var known = points.Zip(f.EvaluateAt("t", [.. points.Select(Expr.FromComplex)]), (z, w) => (z, w.Estimate))
            .Where(pair => pair.Estimate.HasValue)
            .ToArray();
        static bool IsNear(Complex found, Complex wanted) =>
            (found - wanted).Magnitude <= 1e-9 * wanted.Magnitude + 1e-13;
        return known is [] ? null : known.All(pair =>
        {
            var (z, (w, _)) = pair;
            return IsNear(complex(z), w) && (z.Imaginary != 0 || w.Imaginary != 0 || IsNear(real(z.Real), w));
        });
    }
}
