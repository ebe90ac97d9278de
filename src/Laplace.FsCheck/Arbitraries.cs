using static Laplace.Symbolic.Expr;

namespace Laplace.FsCheck;

/// <summary>
/// Generators with their shrinkers. The functions are of t, have no parameters, and have transforms for Re s &gt; 5.
/// </summary>
public static class Arbitraries
{
    /// <summary>
    /// A tree is one level deeper for so many units of FsCheck's size, up to a depth that stays readable.
    /// </summary>
    private const int SizePerLevel = 8, DeepestTree = 4;

    private static readonly Expr T = Symbol("t");

    private static readonly Gen<Expr> Scale = Formulas("1", "2", "3/2", "1/3", "4/5");

    /// <summary>Any tree over numbers, names, operators and functions, with no division by zero.</summary>
    public static Arbitrary<Expr> Expressions => Arb.From(
        Gen.Sized(size => Tree(Math.Min(size / SizePerLevel, DeepestTree))).Where(IsDefined), Shrink);

    /// <summary>Sums of tⁿe^(at) times a circular or hyperbolic function, whose transforms are rational.</summary>
    public static Arbitrary<Expr> ExponentialPolynomials =>
        Functions("1", "sin(c*t)", "cos(c*t)", "sinh(c*t)", "cosh(c*t)", "cos(c*t+1)", "sin(c*t)^2");

    /// <summary>Sums of tⁿe^(at) times elementary and special functions that are continuous from t = 0 on.</summary>
    public static Arbitrary<Expr> ContinuousFunctions => Functions(
        "sin(c*t)", "cosh(c*t)", "besselj(0,c*t)", "besselj(2,c*t)", "besseli(1,c*t)", "erf(c*t)",
        "erfc(sqrt(c*t))", "sqrt(t)", "cos(c*sqrt(t))", "exp(-c*t^2)");

    /// <summary>Sums of tⁿe^(at) times functions with steps, corners and integrable singularities.</summary>
    public static Arbitrary<Expr> PiecewiseFunctions => Functions(
        "1", "sin(c*t)", "cosh(c*t)", "heaviside(t-c)", "cos(t)*heaviside(t-c)", "abs(t-c)", "1/sqrt(t)", "log(t)",
        "besselj(0,c*t)", "erf(sqrt(c*t))", "erfc(c/sqrt(t))");

    /// <summary>
    /// Parameter sets in t that have a transform. Some hold the parameter nu, with the condition nu &gt; 0. Each
    /// shrinks by losing a member of a list.
    /// </summary>
    public static Arbitrary<ParameterSet> ParameterSets => Arb.From(Sets.Any, Sets.Shrink);

    /// <summary>The smaller formulas within this one: its operands, and itself with a term or a factor less.</summary>
    public static IEnumerable<Expr> Shrink(Expr formula)
    {
        ArgumentNullException.ThrowIfNull(formula);
        IEnumerable<Expr> candidates = formula.View switch
        {
            ExprView.Sum(var terms) => Reduced(terms, (x, y) => x + y),
            ExprView.Product(var factors) => Reduced(factors, (x, y) => x * y),

            // The operands of these hold a bound name.
            ExprView.Call(Head.Sum or Head.Integral or Head.RootSum or Head.PositiveZero, _) => [],
            _ => formula.Parts.Where(part => part.View is not (ExprView.List or ExprView.Relation)),
        };
        return candidates.Where(smaller => smaller.Size < formula.Size && IsDefined(smaller));
    }

    internal static Gen<Expr> Formulas(params string[] texts) => Gen.Elements(Array.ConvertAll(texts, Parse));

    internal static bool IsDefined(Expr x) => x.View is not ExprView.Constant("undefined");

    private static IEnumerable<Expr> Reduced(ImmutableArray<Expr> parts, Func<Expr, Expr, Expr> join)
    {
        var shorter = parts.Select((_, k) => parts.RemoveAt(k));
        var simpler = parts.SelectMany((part, k) => Shrink(part).Select(smaller => parts.SetItem(k, smaller)));
        return parts.Concat(shorter.Concat(simpler).Select(operands => operands.AsEnumerable().Aggregate(join)));
    }

    /// <param name="shapes">Functions of t with a scale c.</param>
    private static Arbitrary<Expr> Functions(params string[] shapes)
    {
        const int HighestPower = 2, MostTerms = 3;
        var term =
            from weight in Scale
            from power in Gen.Choose(0, HighestPower)
            from rate in Formulas("0", "-1", "1/2", "-2")
            from shape in Formulas(shapes)
            from scale in Scale
            select weight * Pow(T, power) * Exp(rate * T) * shape.Substitute("c", scale);
        var sums = Gen.Choose(1, MostTerms).SelectMany(term.ListOf).Select(terms => terms.Aggregate((x, y) => x - y));
        return Arb.From(sums, x => Shrink(x).Where(smaller => smaller.Names.Contains("t")));
    }

    private static Gen<Expr> Tree(int depth)
    {
        var leaf = Formulas(
            "t", "s", "a", "tau", "pi", "e", "i", "2", "-1", "3", "12", "1/2", "-2/3", "0.83", "2.5e-7",
            "1.2345678901234567");
        if (depth == 0)
        {
            return leaf;
        }

        var inner = Tree(depth - 1);
        var exponents = Formulas("2", "-1", "-3", "1/2", "-1/2", "2/3", "a", "-t", "a-1/2");
        var heads = Gen.Elements(
            Head.Sin, Head.Cos, Head.Log, Head.Abs, Head.Erf, Head.Gamma, Head.Heaviside, Head.Delta, Head.Atan);
        return Gen.OneOf(
            leaf,
            from x in inner from y in inner from z in Gen.Elements(x + y, x - y, x * y, x / y) select z,
            from x in inner from y in inner from z in inner select x * y + z,
            from x in inner from y in exponents select Pow(x, y),
            from x in inner select Exp(x),
            from x in inner from head in heads select Call(head, x));
    }
}
