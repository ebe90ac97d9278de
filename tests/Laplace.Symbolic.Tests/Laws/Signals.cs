using FsCheck;
using FsCheck.Fluent;
using static Laplace.Symbolic.Expressions.Build;

namespace Laplace.Symbolic.Tests;

/// <summary>
/// Trees of functions of time with parameters, steps, gates, sums and special functions, and images to invert.
/// </summary>
internal static class Signals
{
    private static readonly Expr Time = new Symbol("t"),
        Frequency = new Symbol("s"),
        A = new Symbol("a"),
        B = new Symbol("b");

    private static readonly Gen<Expr> Positive = Gen.Elements<Expr>(1, 2, 3, Num(1, 2), Num(3, 2), A, B);

    private static readonly Gen<Expr> Real = Gen.Elements<Expr>(1, -1, 2, -2, Num(-1, 2), A, -B, A - 1);

    private static readonly Gen<Expr> Order = Gen.Elements<Expr>(Num(1, 2), Num(1, 3), Num(3, 2), 2, A, B / 2);

    /// <summary>Zero, whole, equal, negative and on both sides of the constants above.</summary>
    public static Gen<Dictionary<Symbol, Expr>[]> AwkwardValues =>
        Gen.Shuffle(
            from a in new Expr[] { -2, -1, Num(-1, 2), 0, Num(1, 2), 1, 2, 3, Num(11, 16), Num(11, 4) }
            from b in new Expr[] { -1, 0, Num(1, 2), 1, 2, Num(11, 16), Num(17, 4) }
            select new Dictionary<Symbol, Expr> { [(Symbol)A] = a, [(Symbol)B] = b });

    public static Arbitrary<Case> Functions => WithValues(Tree(2), "t");

    public static Arbitrary<Case> Images => WithValues(Image, "s");

    private static Gen<Expr> Smooth => Gen.OneOf(
        Gen.Elements(Time, Time * Time),
        Real.Select(c => Time + c),
        Real.Select(c => Exp(c * Time)),
        from c in Positive from phase in Gen.Elements<Expr>(0, 0, 1) select Sin(c * Time + phase),
        Positive.Select(c => Cos(c * Time)),
        Positive.Select(c => Head.Cosh.Of(c * Time)));

    private static Gen<Expr> Gate => Gen.OneOf(
        Positive.Select(c => Heaviside(Time - c)),
        Positive.Select(c => Heaviside(c - Time)),
        Real.Select(c => Head.Abs.Of(Time - c)),
        Positive.Select(c => Head.Min.Of(Time, c)),
        Positive.Select(c => Head.Floor.Of(Time / c)),
        from period in Positive from c in Positive select Heaviside(Head.Mod.Of(Time, period) - c),
        Positive.Select(c => Head.Abs.Of(Sin(c * Time))),
        Positive.Select(c =>
            Head.Sum.Of(
                Pow(2, -new Symbol("k")) * Heaviside(Time - c * new Symbol("k")), new Symbol("k"), 1, Infinity)));

    private static Gen<Expr> Special => Gen.OneOf(
        Order.Select(p => Pow(Time, p)),
        from p in Real from c in Positive select Pow(Time + c, p),
        from p in Real select Pow(1 + Time * Time, p),
        from c in Positive
        from name in Gen.Elements("erf", "erfc", "Si", "atan", "tanh")
        select Function.Named(name).Of(c * Time),
        from p in Order
        from c in Positive
        from name in Gen.Elements("besselj", "besseli", "uppergamma")
        select Function.Named(name).Of(p, c * Time),
        Positive.Select(c => Exp(-c * Time * Time)),
        Positive.Select(c => Log(1 + c * Time)));

    private static Gen<Expr> Image
    {
        get
        {
            var pole =
                Gen.OneOf(Real.Select(c => 1 / (Frequency + c)), Real.Select(c => 1 / (Frequency * Frequency + c)));
            var other = Gen.OneOf(
                pole,
                from c in Real from p in Order select Pow(Frequency + c, -p),
                Real.Select(c => 1 / (Sqrt(Frequency) + c)),
                Positive.Select(c => Exp(-c * Frequency)),
                Positive.Select(c => Exp(-c * Sqrt(Frequency))),
                from c in Real from d in Real select Log((Frequency + c) / (Frequency + d)));
            return from first in pole from second in other select first * second;
        }
    }

    /// <summary>Any function may be multiplied by an exponential polynomial, and added to another.</summary>
    private static Gen<Expr> Tree(int depth) => depth == 0 ? Gen.OneOf(Smooth, Gate, Special) : Gen.OneOf(
        Tree(depth - 1),
        from x in Smooth from y in Gen.OneOf(Smooth, Gate) from z in Gate select x * y * z,
        from x in Real.Select(c => Exp(c * Time)) from y in Tree(depth - 1) select x * y,
        from x in Tree(depth - 1) from c in Real from y in Tree(depth - 1) select x + c * y);

    private static Arbitrary<Case> WithValues(Gen<Expr> formulas, string variable) => Arb.From(
        formulas.Where(x => x.Names.Contains(variable)).Zip(AwkwardValues, (x, values) => new Case(x, values)),
        item => Arbitraries.Shrink(item.Formula)
            .Where(x => x.Names.Contains(variable))
            .Select(x => item with { Formula = x }));

    /// <summary>A formula, and the values of its parameters in the order in which they are tried.</summary>
    public sealed record Case(Expr Formula, Dictionary<Symbol, Expr>[] Values)
    {
        public override string ToString() => $"{Formula} from {TrialValues.Text(Values[0])}";
    }
}
