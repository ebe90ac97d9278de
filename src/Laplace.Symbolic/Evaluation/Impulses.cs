namespace Laplace.Symbolic.Evaluation;

/// <summary>The impulses in a function of time, which no quadrature can sample.</summary>
internal static class Impulses
{
    public const string Unsupported =
        "An impulse must be a term's only one, and have an argument that is linear in time.";

    public static bool OccurIn(Expr f) => f.Contains(node => node is Call(Head.Delta, _) || IsDerivativeOfJumps(node));

    /// <summary>
    /// The function with the derivatives of its floors as sums of impulses, and with what jumps beside an impulse
    /// replaced by its value there. So an impulse on a breakpoint takes the value that the function has at that time.
    /// </summary>
    public static Expr Explicit(Expr f, Symbol time) => !OccurIn(f) ? f : f.Rewrite(node => node switch
    {
        Call(Head.Diff, [var inner, var by, { SmallInteger: > 0 and int order }])
            when by == time && IsDerivativeOfJumps(node) =>
            Enumerable.Range(0, order)
                .Aggregate(
                    inner, (g, _) => Add(g.Terms.Select(term => Jumps.Derivative(term, time, isOneSided: true)))),
        Product when !node.Calls(Head.Sum) && Jumps.OccurIn(node, time) && node.CallsOn(time, Head.Delta) =>
            Add(node.Expand(sum => sum.CallsOn(time, Head.Delta)).Terms.Select(term => Sampled(term, time))),
        _ => node,
    });

    private static bool IsDerivativeOfJumps(Expr x) =>
        x is Call(Head.Diff, [var inner, Symbol by, _]) && Jumps.OccurIn(inner, by);

    private static Expr Sampled(Expr term, Symbol time) =>
        term.Factors.FirstOrDefault(factor => factor is Call(Head.Delta, [_, { IsZero: true }]) && factor.Has(time))
            is { } impulse
        && impulse.Parts[0].Linear(time) is var (slope, offset)
            ? term.Map(factor => Jumps.OccurIn(factor, time) ? factor.Replace(time, -offset / slope) : factor)
            : term;

    /// <summary>The function without its impulses.</summary>
    public static Expr RegularPart(Expr f) =>
        OccurIn(f) ? f.Rewrite(node => node is Call(Head.Delta, _) ? Zero : node) : f;

    /// <summary>
    /// The integral of the impulses of f against a test function, from 0⁻ on; null where their form is not supported.
    /// </summary>
    public static Expr? Against(Expr f, Expr test) => f switch
    {
        _ when !OccurIn(f) => Zero,
        Sum(var terms) =>
            terms.Select(term => Against(term, test)).ToArray() is var parts && parts.All(part => part is not null)
                ? Add(parts.OfType<Expr>())
                : null,
        Product(var factors) when factors.Where(OccurIn).ToArray() is [var only] =>
            Against(only, test * Mul(factors.Remove(only).AsSpan())),
        Call(Head.Sum, [var term, Symbol index, var first, var last])
            when !test.Has(index) && !first.Has(T) && !last.Has(T) =>
            Against(term, test) is { } each ? Head.Sum.Of(each, index, first, last) : null,
        Call(Head.Delta, [var x, { SmallInteger: >= 0 and int order }])
            when x.Linear(T) is ({ IsZero: false } slope, var offset) =>
            Sift(test, -offset / slope, order) / (Pow(slope, order) * Head.Abs.Of(slope)),
        _ => null,
    };

    /// <summary>∫ δ⁽ⁿ⁾(t − τ) φ(t) dt = (−1)ⁿ φ⁽ⁿ⁾(τ), by definition.</summary>
    private static Expr Sift(Expr test, Expr time, int order) =>
        Heaviside(time) is { IsZero: false } inRange
            ? inRange * Pow(MinusOne, order) * Differentiation.Pin(test.Derivative(T, order)).Replace(T, time)
            : Zero;
}
