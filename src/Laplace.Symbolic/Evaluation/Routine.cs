namespace Laplace.Symbolic.Evaluation;

/// <summary>A routine at one precision. It may overwrite its arguments.</summary>
internal delegate Ball<TNumber> BoundRoutine<TNumber>(Ball<TNumber>[] arguments)
    where TNumber : struct, IComplex<TNumber>;

/// <summary>
/// What a tape calls for anything beyond arithmetic: a function, a choice, a series, an integral or a derivative.
/// </summary>
internal abstract class Routine
{
    /// <summary>Whether the result needs the value of every operand.</summary>
    public virtual bool IsStrict => true;

    /// <summary>The routine for a node, and the operands that it is to be given.</summary>
    public static (Routine Routine, IEnumerable<Expr> Operands) For(Expr x) => x switch
    {
        Call(Head.BesselJZero, _) => (new Remembered(x, FunctionCall.Elementary(Special.BesselJZero)), x.Parts),
        Call { Function.Numeric: { } numeric } call when IsSpecial(call.Function) && IsAtZeros(x) =>
            (new Remembered(x, FunctionCall.Special(numeric, x.Parts[..^1])), x.Parts),
        Call { Function.Numeric: { } numeric } call =>
            (
                IsSpecial(call.Function)
                    ? FunctionCall.Special(numeric, x.Parts[..^1])
                    : FunctionCall.Elementary(numeric),
                x.Parts),
        Unknown(var name, _, ListOf([var order, var z])) when ExponentialScaling.FunctionOf(name) is { } scaled =>
            General(scaled, [order], z),
        Call(Head.Hyper, [var a, var b, var z]) =>
            General(Special.Hypergeometric(a.Parts.Length, b.Parts.Length), [.. a.Parts, .. b.Parts], z),
        Call(
            Head.MeijerG,
            [ListOf([ListOf(var an), ListOf(var ap)]), ListOf([ListOf(var bm), ListOf(var bq)]), var z, var r]) =>
            General(Special.MeijerG(bm.Length, an.Length, an.Length + ap.Length, bm.Length + bq.Length),
                [.. an, .. ap, .. bm, .. bq], z, r),
        Call(Head.FoxWright, [var a, var b, var z]) =>
            General(Special.FoxWright(a.Parts.Length), [.. a.Parts.Concat(b.Parts).SelectMany(pair => pair.Parts)], z),
        Call(Head.RootSum, [var term, Symbol root, var polynomial]) => RootSummation.Of(term, root, polynomial),
        Call(Head.PositiveZero, [var g, Symbol variable, var index]) => PositiveZeros.Of(g, variable, index),
        Call(Head.Sum, [var term, Symbol index, { IsInfinite: false } first, var last])
            when last == Infinity && ModeSeries.Suits(term, index) => ModeSeries.Of(term, index, first),
        Call(Head.Piecewise, var parts) when parts.Where((_, k) => k % 2 == 1).All(part => part is Relation) =>
            (new Choice([.. parts.OfType<Relation>().Select(relation => relation.Accepted)]),
                parts.Select(part => (part as Relation)?.Margin ?? part)),
        Call(Head.Sum, [var term, Symbol index, var first, var last]) => Summation.Of(term, index, first, last),
        Call(Head.Integral, [var integrand, Symbol variable, var from, var to]) =>
            Integration.Of(integrand, variable, from, to),
        Call(Head.Diff, [var inner, Symbol variable, { SmallInteger: >= 0 and var order }]) =>
            Differentiation.Of(inner, variable, order),
        _ => Failing($"{x} has no numerical value."),
    };

    /// <summary>The first part of a formula that no tape can evaluate: an unknown function.</summary>
    public static Expr? Obstruction(Expr formula) => formula.Nodes().Find(node => node is Unknown);

    public abstract BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
        where TNumber : struct, IComplex<TNumber>;

    /// <summary>The symbol that a routine varies, followed by the other free symbols of its formula.</summary>
    protected static Symbol[] Inputs(Expr formula, Symbol varied) =>
        [varied, .. formula.FreeSymbols().Where(symbol => symbol != varied)];

    protected static bool IsSpecial(Function function) =>
        !Fn.All.Contains(function) && !SignalFn.All.Contains(function);

    /// <summary>A routine that has no value, for this reason.</summary>
    protected static (Routine, IEnumerable<Expr>) Failing(string reason) => (new NoValue(reason), []);

    /// <summary>Whether the call is part of the coefficient of a mode, which is the same at every time.</summary>
    private static bool IsAtZeros(Expr call) => call.Calls(Head.BesselJZero, Head.PositiveZero)
        && !call.FreeSymbols().Any(symbol => symbol.Name == T.Name || symbol.Name == S.Name);

    private static (Routine, IEnumerable<Expr>) General(
        NumericFunction function, ImmutableArray<Expr> parameters, params Expr[] rest) =>
            (FunctionCall.Special(function, parameters), [.. parameters, .. rest]);

    /// <summary>piecewise, over values that alternate with the margins of their conditions.</summary>
    private sealed class Choice(Sign[] accepted) : Routine
    {
        public override bool IsStrict => false;

        public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context) => x => From(x, 0);

        private Ball<TNumber> From<TNumber>(Ball<TNumber>[] x, int k) where TNumber : struct, IComplex<TNumber>
        {
            if (k + 1 >= x.Length)
            {
                return k < x.Length ? x[k] : 0;
            }

            var (value, margin) = (x[k], x[k + 1]);
            if (!margin.IsKnown || !margin.IsReal)
            {
                return Ball<TNumber>.Unknown;
            }

            if (margin.MayBeZero && !margin.IsZero)
            {
                return value.Widen((value - From(x, k + 2)).Bound);
            }

            return accepted[k / 2].HasFlag(Signs.Of(margin.RealSign)) ? value : From(x, k + 2);
        }
    }

    private sealed class NoValue(string reason) : Routine
    {
        public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context) => _ =>
        {
            context.Failure = reason;
            return Ball<TNumber>.Unknown;
        };
    }
}
