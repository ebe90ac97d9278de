namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A derivative by central differences. It keeps a share of the working digits, and the caller raises the precision to
/// match.
/// </summary>
internal sealed class Differentiation(Tape function, int order) : Routine
{
    public static (Routine, IEnumerable<Expr>) Of(Expr inner, Symbol variable, int order)
    {
        var symbols = Inputs(inner, variable);
        return (new Differentiation(new(inner, symbols), order), symbols);
    }

    /// <summary>
    /// Rewrites each diff(f(x), x) as the one-term sum of diff(f(x + h), h) at h = 0. The sum binds h, so x may then be
    /// given a value.
    /// </summary>
    public static Expr Pin(Expr formula) =>
        !formula.Calls(Head.Diff, Head.Caputo) ? formula : CaputoDerivative.WrittenOut(formula).Rewrite(node =>
        {
            if (node is not Call(Head.Diff, [var inner, Symbol variable, var count]))
            {
                return node;
            }

            var offset = Traversal.FreshSymbol("h", Traits.None, node);
            return Head.Sum.Of(
                Head.Diff.Of(inner.Replace(variable, variable + offset), offset, count), offset, Zero, Zero);
        });

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        var machine = new Machine<TNumber>(function, bits, context);
        return x =>
        {
            var centre = x[0];
            Ball<TNumber> Difference(int logStep)
            {
                Ball<TNumber> sum = 0, binomial = centre.Lift(1);
                for (var j = 0; j <= order; binomial = binomial * (j - order) / ++j)
                {
                    x[0] = centre + centre.Lift(order - (2 * j)).Scale(logStep - 1);
                    sum += binomial * machine.Run(x);
                }

                return sum.Scale(-logStep * order);
            }

            // This step balances the truncation, of order h², against the rounding, of order ε/hⁿ.
            var logStep = -bits / (order + 2);
            var fine = Difference(logStep);
            return fine.Widen((fine - Difference(logStep + 1)).Bound);
        };
    }
}
