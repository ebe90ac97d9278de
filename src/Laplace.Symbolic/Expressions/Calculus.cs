namespace Laplace.Symbolic;

/// <summary>Derivatives. Where no rule is known, the result holds an unevaluated <c>diff</c>.</summary>
internal static class Calculus
{
    public static Expr Derivative(this Expr x, Symbol by, int order) =>
        Enumerable.Range(0, order).Aggregate(x, (derivative, _) => derivative.Derivative(by));

    public static Expr Derivative(this Expr x, Symbol by) => x switch
    {
        ListOf => x.Map(item => item.Derivative(by)),
        _ when !x.Has(by) => Zero,
        Symbol => One,
        Sum(var terms) => Add(terms.Select(term => term.Derivative(by))),
        Product(var factors) =>
            Add(factors.Select((factor, k) => factor.Has(by) ? Mul(factors.SetItem(k, factor.Derivative(by)).AsSpan()) : Zero)),
        Power(var @base, var exponent) =>
            (@base.Has(by) ? Mul(exponent, Pow(@base, exponent - 1), @base.Derivative(by)) : Zero)
            + (exponent.Has(by) ? Mul(x, Log(@base), exponent.Derivative(by)) : Zero),
        Unknown(var name, var order, var argument) => new Unknown(name, order + 1, argument) * argument.Derivative(by),
        Call("sum", [var term, var index, var first, var last]) when !first.Has(by) && !last.Has(by) =>
            SignalFn.Sum.Of(term.Derivative(by), index, first, last),
        Call("integral", [var integrand, var bound, var from, var to]) =>
            (to.Has(by) ? integrand.Replace(bound, to) * to.Derivative(by) : Zero)
            - (from.Has(by) ? integrand.Replace(bound, from) * from.Derivative(by) : Zero)
            + (bound == by ? Zero : SignalFn.Integral.Of(integrand.Derivative(by), bound, from, to)),
        Call("diff", [var inner, var variable, var order]) when variable == by => SignalFn.Diff.Of(inner, by, order + 1),
        Call { Function.Steps: { } steps } => steps(x.Parts).Derivative(by),
        Call call when ChainRule(call, by) is { } derivative => derivative,
        _ => SignalFn.Diff.Of(x, by, One),
    };

    private static Expr? ChainRule(Call call, Symbol by)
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

                total += partial * call.Parts[k].Derivative(by);
            }
        }

        return total;
    }
}
