namespace Laplace.Symbolic.Expressions;

/// <summary>Derivatives. Where no rule is known, the result contains an unevaluated <c>diff</c>.</summary>
internal static class Calculus
{
    public static Expr Derivative(this Expr x, Symbol by, int order) =>
        Enumerable.Range(0, order).Aggregate(x, (derivative, _) => derivative.Derivative(by));

    /// <summary>The derivative with an impulse at each jump.</summary>
    public static Expr Derivative(this Expr x, Symbol by) =>
        !Jumps.OccurIn(x, by) || x is Call(Head.Sum, _) ? Rules(x, by, Derivative)
        : x is Sum or ListOf ? x.Map(part => part.Derivative(by))
        : Jumps.Derivative(x, by, isOneSided: false);

    public static Expr Slope(this Expr x, Symbol by, int order) =>
        Enumerable.Range(0, order).Aggregate(x, (slope, _) => slope.Slope(by));

    /// <summary>The derivative between the jumps.</summary>
    public static Expr Slope(this Expr x, Symbol by) => Rules(x, by, Slope);

    /// <param name="x">The formula, whose steps and floors count as constants.</param>
    /// <param name="by">The variable.</param>
    /// <param name="underSign">The derivative that is taken under the sign of a sum or an integral.</param>
    public static Expr Rules(Expr x, Symbol by, Func<Expr, Symbol, Expr> underSign)
    {
        Expr Of(Expr part) => Rules(part, by, underSign);
        return x switch
        {
            ListOf => x.Map(Of),
            _ when !x.Has(by) => x == Undefined ? x : Zero,
            Symbol => One,
            Sum(var terms) => Add(terms.Select(Of)),
            Product(var factors) =>
                Add(
                    factors.Select(
                        (factor, k) => factor.Has(by) ? Mul(factors.SetItem(k, Of(factor)).AsSpan()) : Zero)),
            Power(var @base, var exponent) =>
                (@base.Has(by) ? Mul(exponent, Pow(@base, exponent - 1), Of(@base)) : Zero)
                + (exponent.Has(by) ? Mul(x, Log(@base), Of(exponent)) : Zero),
            Unknown(var name, var order, var argument) => new Unknown(name, order + 1, argument) * Of(argument),
            Call(Head.Heaviside or Head.Floor, _) => Zero,

            // |g| = e^(Re log g) and sign g = g/|g| hold off the real axis too.
            Call(Head.Abs, [var g]) when MayBeComplex(g) => x * Head.Re.Of(Of(g) / g),
            Call(Head.Sign, [{ HasI: true } g]) => Of(g / Head.Abs.Of(g)),
            Call(Head.Sum, [var term, var index, var first, var last])
                when !first.Has(by) && (!last.Has(by) || EndsWithItsStep(term, last, Of)) =>
                Head.Sum.Of(underSign(term, by), index, first, last),
            Call(Head.Integral, [var integrand, var bound, var from, var to]) =>
                (to.Has(by) ? integrand.Replace(bound, to) * Of(to) : Zero)
                - (from.Has(by) ? integrand.Replace(bound, from) * Of(from) : Zero)
                + (bound == by ? Zero : Head.Integral.Of(underSign(integrand, by), bound, from, to)),
            Call(Head.RootSum, [var term, Symbol root, var polynomial]) =>
                Head.RootSum.Of(underSign(term, by) + term.Slope(root) * Drift(polynomial, root, by), root, polynomial),
            Call(Head.PositiveZero, [var g, Symbol zero, var index]) when !index.Has(by) =>
                Drift(g, zero, by).Replace(zero, x),
            Call(Head.Diff, [var inner, var variable, var order]) when variable == by =>
                Head.Diff.Of(inner, by, order + 1),
            Call { Function.Steps: { } steps } => Of(steps(x.Parts)),
            Call call when ChainRule(call, by, Of) is { } derivative => derivative,
            _ => Head.Diff.Of(x, by, One),
        };
    }

    /// <summary>
    /// A train of delays may name its last term by a floor of the time. Its steps then carry the jumps.
    /// </summary>
    private static bool EndsWithItsStep(Expr term, Expr last, Func<Expr, Expr> slope) =>
        term.Calls(Head.Heaviside) && slope(last).IsZero;

    /// <summary>Whether a formula may leave the real axis although all its names are real.</summary>
    private static bool MayBeComplex(Expr x) => !x.IsReal && !x.HasUnknown
        && !x.Rewrite(node => node is Symbol { IsReal: false } name ? Symbol.Marked(name.Name, Traits.Real) : node)
            .IsReal;

    /// <summary>The derivative of a root of g, by the implicit function theorem.</summary>
    private static Expr Drift(Expr g, Symbol root, Symbol by) => -g.Slope(by) / g.Slope(root);

    private static Expr? ChainRule(Call call, Symbol by, Func<Expr, Expr> derivative)
    {
        var total = Zero;
        for (var k = 0; k < call.Parts.Length; k++)
        {
            if (call.Parts[k].Has(by))
            {
                if (call.Function.Partial(call.Parts, k) is not { } partial)
                {
                    return null;
                }

                total += partial * derivative(call.Parts[k]);
            }
        }

        return total;
    }
}
