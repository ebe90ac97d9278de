using FsCheck;
using FsCheck.Fluent;
using static Laplace.Symbolic.Expressions.Build;

namespace Laplace.Symbolic.Tests;

/// <summary>The closure formula and the way back to names, on parameter sets with a symbol in them.</summary>
public class ClosureLaws
{
    private static readonly Symbol Nu = new("nu", Traits.Positive);

    private static readonly Gen<Expr> Lower =
        Gen.Elements<Expr>(0, OneHalf, 1, Num(1, 3), Nu, Nu / 2, Nu + OneHalf, Nu + 1);

    /// <summary>
    /// Sets with δ &gt; 0 and no pole left of 0, so that G has a transform. Each shrinks by losing a parameter.
    /// </summary>
    private static Arbitrary<(GTerm Term, Expr Value)> Terms => Arb.From(
        from m in Gen.Choose(1, 3)
        from n in Gen.Choose(0, 1)
        from further in Gen.Choose(0, m + n - 1)
        from above in Gen.Choose(0, further)
        from lists in Lower.ListOf(m + n + further)
        from power in Gen.Elements(1, 2, Rational.Half)
        from value in Gen.Elements<Expr>(Num(3, 10), Num(11, 16), OneHalf, 1, 2)
        let set = new GParameters(
            [.. lists[..n].Select(a => -a)],
            [.. lists[n..(n + above)].Select(a => a + 1)],
            [.. lists[^m..]],
            [.. lists[(n + above)..^m].Select(b => -b)])
        where set.P <= set.Q
        select (new GTerm(Sqrt(T), set, Num(3, 2), power), value),
        item => from list in Enumerable.Range(0, 4)
                from k in Enumerable.Range(0, item.Item1.G.Lists[list].Length)
                let smaller = item.Item1.G.With(list, item.Item1.G.Lists[list].RemoveAt(k))
                where smaller.Delta > 0 && !smaller.Bm.IsEmpty && smaller.P <= smaller.Q
                select (item.Item1 with { G = smaller }, item.Item2));

    private static Expr At(Expr x, Expr value) => x.Replace(Nu, value).Replace(T, PlainT).Replace(S, PlainS);

    [Fact]
    public void The_closure_formula_is_the_integral() => Law.Holds(Terms, 20, item => PairCheck.Check(
        At(item.Term.ToExpr(T), item.Value),
        At(Closure.Forward(item.Term).ToExpr(S), item.Value),
        1,
        Assumptions.None) switch
    {
        Verdict.Unchecked => null,
        var verdict => verdict is Verdict.Verified,
    }, 0.35);

    [Fact]
    public void A_named_form_is_the_numerical_G_wherever_it_claims_a_value() => Law.Holds(Terms, 80, item =>
    {
        var term = Closure.Forward(item.Term);
        var named = Reduction.Of(term, S, new(Assumptions.None, Handbook.BuiltIn));
        return Domain.Conditions(named, Assumptions.None, One, S)
            ?.All(need => Assumptions.None.Proves(need.Replace(Nu, item.Value))) == true
            ? Law.Agree(At(term.ToExpr(S), item.Value), At(named, item.Value), "s", "4.3", "2.1+1.7i")
            : null;
    }, 0.35);
}
