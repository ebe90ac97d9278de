using FsCheck;
using FsCheck.Fluent;

namespace Laplace.Symbolic.Tests;

/// <summary>
/// Generators of real expressions. Each shrinks by dropping terms and factors, and by going down to an operand.
/// </summary>
internal static class Formulas
{
    private static readonly Gen<string> Scale = Gen.Elements("1", "2", "3/2", "1/3", "0.8");

    /// <summary>Sums of t^n e^(at) times a wave.</summary>
    public static Arbitrary<Expr> Elementary =>
        Signals(Factor("1", "sin(c*t)", "cos(c*t)", "sinh(c*t)", "cosh(c*t)", "cos(c*t+1)", "sin(c*t)^2"));

    /// <summary>The same with special functions that are finite at 0.</summary>
    public static Arbitrary<Expr> Smooth =>
        Signals(Factor("sin(c*t)", "cosh(c*t)", "besselj(0,c*t)", "besselj(2,c*t)", "besseli(1,c*t)",
            "erf(c*t)", "erfc(sqrt(c*t))", "sqrt(t)", "cos(c*sqrt(t))", "exp(-c*t^2)"));

    /// <summary>The same with singularities, delays and steps, where the inverse search knows the way back.</summary>
    public static Arbitrary<Expr> Invertible => Signals(
        Factor("1", "sin(c*t)", "cosh(c*t)", "heaviside(t-c)", "cos(t)*heaviside(t-c)", "abs(t-c)",
            "1/sqrt(t)", "log(t)", "besselj(0,c*t)", "erf(sqrt(c*t))", "erfc(c/sqrt(t))"));

    /// <summary>Any tree over numbers, names, operators and functions.</summary>
    public static Arbitrary<Expr> Trees =>
        Arb.From(Gen.Sized(size => Tree(Math.Min(size / 8, 4))).Where(x => x != Build.Undefined), Shrink);

    public static Arbitrary<(Expr, Expr)> Pairs(Arbitrary<Expr> each) => Arb.Zip(each, each);

    private static Gen<string> Factor(params string[] shapes) =>
        from shape in Gen.Elements(shapes)
        from c in Scale
        select System.Text.RegularExpressions.Regex.Replace(shape, @"\bc\b", $"({c})");

    private static Arbitrary<Expr> Signals(Gen<string> factor)
    {
        var term = from weight in Scale
                   from power in Gen.Choose(0, 2)
                   from rate in Gen.Elements("0", "-1", "1/2", "-2")
                   from shape in factor
                   select $"({weight})*t^{power}*exp(({rate})*t)*{shape}";
        return Arb.From(
            Gen.Choose(1, 3).SelectMany(term.ListOf).Select(terms => Expr.Parse(string.Join(" - ", terms))),
            x =>
                Shrink(x).Where(smaller => smaller.Names.Contains("t")));
    }

    private static Gen<Expr> Tree(int depth)
    {
        var leaf =
            Gen.Elements(
                "t",
                "s",
                "a",
                "tau",
                "pi",
                "e",
                "i",
                "2",
                "-1",
                "3",
                "12",
                "1/2",
                "-2/3",
                "0.83",
                "2.5e-7",
                "1.2345678901234567")
                .Select(Expr.Parse);
        return depth == 0 ? leaf : Gen.OneOf(
            leaf,
            from x in Tree(depth - 1)
            from y in Tree(depth - 1)
            from z in Gen.Elements(x + y, x - y, x * y, x / y)
            select z,
            from x in Tree(depth - 1) from y in Tree(depth - 1) from z in Tree(depth - 1) select x * y + z,
            from x in Tree(depth - 1)
            from y in Gen.Elements("2", "-1", "-3", "1/2", "-1/2", "2/3", "a", "-t", "a-1/2")
            select Build.Pow(x,
                Expr.Parse(y)),
            from x in Tree(depth - 1) select Build.Exp(x),
            from x in Tree(depth - 1)
            from name in Gen.Elements("sin", "cos", "log", "abs",
                "erf", "gamma", "heaviside", "delta", "atan")
            select Function.Named(name).Of(x));
    }

    public static IEnumerable<Expr> Shrink(Expr x) => x is Call(Head.Sum, _) ? [] : x.Parts
        .Concat(x is Sum or Product ? x.Parts.Select((_, k) => x.With(x.Parts.RemoveAt(k))) : [])
        .Concat(
            x.Parts.SelectMany((part, k) =>
                x is Sum or Product ? Shrink(part).Select(smaller => x.With(x.Parts.SetItem(k, smaller))) : []))
        .Where(smaller => smaller.Size < x.Size);
}
