using System.Reflection;
using MathNet.Numerics.LinearAlgebra;
using static Laplace.Symbolic.Expr;

namespace Laplace.Symbolic.Tests;

public class BuildingTests
{
    private static readonly Expr T = Symbol("t"), S = Symbol("s"), A = Symbol("a"), B = Symbol("b");

    [Fact]
    public void Code_builds_what_text_does()
    {
        Assert.Equal(Parse("t besselj(0, a t)"), T * Call(Head.BesselJ, 0, A * T));
        Assert.Equal(Parse("0.1 t^(2/3) - 9007199254740993"), 0.1 * Pow(T, Rational(2, 3)) - 9007199254740993);
        Assert.Equal(Parse("piecewise(t, t < 1, 1)"), Call(Head.Piecewise, T, T < 1, 1));
        Assert.Equal(Parse("hyper([1, a], [], t)"), Call(Head.Hyper, List(1, A), List(), T));
        Assert.Equal(Parse("y''(t) == 1"), Equation(Unknown("y", T).Differentiate("t", 2), 1));
    }

    [Fact]
    public void Every_function_can_be_built_and_is_read_back() => Assert.All(Enum.GetValues<Head>(), head =>
    {
        Expr[] arguments = head switch
        {
            Head.Piecewise => [A, T > 1],
            Head.Hyper => [List(A), List(B), T],
            Head.MeijerG => [List(List(), List()), List(List(A), List()), T],
            Head.Diff => [Unknown("y", T), T, A],
            Head.Caputo => [Unknown("y", T), A],
            Head.RootSum => [Exp(A * T), A, Pow(A, 5) + A + 3],
            Head.FoxWright => [List(List(A, 1)), List(List(B, 2)), T],
            _ => [.. "abcdxy".Take(Function.With(head).Arity).Select(letter => Symbol($"{letter}"))],
        };
        var call = Call(head, arguments);
        Assert.Equal(head, Assert.IsType<ExprView.Call>(call.View).Head);
        Assert.Equal(call, Parse(call.ToString()));
    });

    [Fact]
    public void Misuse_is_refused()
    {
        Assert.All(["", "pi", "sin", "2a", "a b", "a$"], word => Assert.Throws<ArgumentException>(() => Symbol(word)));
        Assert.Throws<ArgumentException>(() => Call(Head.Gamma, A, T));
        Assert.Throws<ArgumentException>(() => Call(Head.Sum, T, 2 * T, 0, 1));
        Assert.Throws<ArgumentException>(() => Exp(T > 1));
        Assert.Throws<ArgumentException>(() => Relation(T, "=>", 1));
        Assert.Throws<ArgumentException>(() => T.Differentiate("t", -1));
    }

    [Fact]
    public void A_character_does_not_compile_as_a_formula() =>
        Assert.True(typeof(Expr).GetMethod("op_Implicit", [typeof(char)])!
            .GetCustomAttribute<ObsoleteAttribute>()!.IsError);

    [Fact]
    public void The_view_holds_enough_to_build_a_formula_again() =>
        Law.Holds(Arbitraries.Expressions, 500, x => Rebuilt(x) == x);

    [Fact]
    public void Names_are_substituted_at_once() => Assert.Equal(
        B - 2 * A, (A - 2 * B).Substitute(new Dictionary<string, Expr> { ["a"] = B, ["b"] = A }));

    [Fact]
    public void Derivatives_and_expansions_are_those_of_the_textbook()
    {
        Assert.Equal(-Pow(A, 3) * Cos(A * T), Sin(A * T).Differentiate("t", 3));
        Assert.Equal(Parse("a^2 + 2a b + b^2"), Pow(A + B, 2).Expand());
    }

    [Fact]
    public void Partial_fractions_exclude_equal_poles()
    {
        Assert.Equal(Parse("1/s - 1/(s + 1)"), (1 / (S * (S + 1))).ToPartialFractions("s").Formula);
        var condition = Assert.Single((1 / ((S + A) * (S + B))).ToPartialFractions("s").Conditions);
        Assert.False(new TransformOptions().Decide(condition.Substitute("a", 2).Substitute("b", 2)));
        Assert.Throws<ArgumentException>(() => Sin(S).ToPartialFractions("s"));
    }

    [Fact]
    public void A_reading_tells_its_guesses()
    {
        Assert.Contains("cost", Assert.Single(Read("cost*t").Notes), StringComparison.Ordinal);
        Assert.Equal(4 * T * T, Read("g(2t)", new() { Definitions = Defining("g", new(A * A, "a")) }).Formula);
        Assert.True(TryParse("2t", out var formula) && formula == 2 * T);
        Assert.False(TryParse("2t)", out _) || TryParse(null, out _));
    }

    [Fact]
    public void Equations_are_solved_from_code()
    {
        var y = Unknown("y", T);
        var slope = y.Differentiate("t");
        var solution = LinearEquations.Solve(
        [
            Equation(y.Differentiate("t", 2) + 4 * y, 0),
            Equation(y.Substitute("t", 0), 0),
            Equation(slope.Substitute("t", 0), 2),
        ]);
        Assert.Equal("y = sin(2*t)", solution.ToString());
    }

    /// <summary>e^(tA) for this A turns the plane by the angle t.</summary>
    [Fact]
    public void MathNet_matrices_go_in_and_come_out()
    {
        var a = CreateMatrix.DenseOfArray(new[,] { { 0, -1.0 }, { 1, 0 } });
        Assert.Equal(a, a.ToExpr().ToMatrix().Real());
        Assert.Equal(a.Row(0), a.Row(0).ToExpr().ToVector().Real());

        var (values, errors) = MatrixTransform.Exponential(a.ToExpr()).At(0.5);
        var rotation = Math.Cos(0.5) * CreateMatrix.DenseIdentity<double>(2) + Math.Sin(0.5) * a;
        Assert.InRange((values.Real() - rotation).InfinityNorm() + errors.InfinityNorm(), 0, 1e-13);
        Assert.Throws<ArgumentException>(() => Parse("[[1, 2], [3]]").ToMatrix());
    }

    private static Dictionary<string, Definition> Defining(string name, Definition value) => new() { [name] = value };

    private static Expr Rebuilt(Expr x) => x.View switch
    {
        ExprView.Number(var above, var below) => Rational(above, below),
        ExprView.Constant(var name) => Parse(name),
        ExprView.Symbol(var name) => Symbol(name),
        ExprView.Sum(var terms) => Build.Add(terms.Select(Rebuilt)),
        ExprView.Product(var factors) => Build.Mul(factors.Select(Rebuilt)),
        ExprView.Power(var @base, var exponent) => Pow(Rebuilt(@base), Rebuilt(exponent)),
        ExprView.Call(var head, var arguments) => Call(head, [.. arguments.Select(Rebuilt)]),
        _ => throw new InvalidOperationException($"{x} was not generated."),
    };
}
