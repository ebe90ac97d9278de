namespace Laplace.Symbolic;

/// <summary>
/// A definite integral along a straight path. It is cut at the integrand's linear switches, and each half of each piece is taken in
/// the distance from its end, so that singular ends lose nothing. Its operands are a spare one, the free symbols and the anchors.
/// </summary>
/// <param name="beside">For each anchor, the integrand at that anchor plus the first input.</param>
/// <param name="inputs">The number of inputs of those tapes.</param>
/// <param name="isInfinite">Whether the range runs from the first anchor to +∞, and not to the second.</param>
internal sealed class Integration(Tape[] beside, int inputs, bool isInfinite) : Routine
{
    public static (Routine, IEnumerable<Expr>) Of(Expr integrand, Symbol variable, Expr from, Expr to)
    {
        if (from == MinusInfinity || to == MinusInfinity || from == Infinity)
        {
            var mirrored = integrand.Replace(variable, -variable);
            return from != MinusInfinity ? Of(-integrand, variable, to, from)
                : to == Infinity ? Of(integrand + mirrored, variable, Zero, Infinity)
                : Of(mirrored, variable, -to, Infinity);
        }

        Expr[] ends = to == Infinity ? [from] : [from, to];
        var roots = Switch.In(integrand, variable).Select(item => item.Root(variable)).OfType<Expr>();
        Expr[] anchors = [.. ends, .. roots.Distinct().Except(ends)];
        var distance = Traversal.FreshSymbol("u", Traits.None, [integrand, .. anchors]);
        var shifted = Array.ConvertAll(anchors, anchor => integrand.Replace(variable, anchor + distance));
        var symbols = Inputs(List(shifted), distance);
        return (new Integration(Array.ConvertAll(shifted, x => new Tape(x, symbols)), symbols.Length, to == Infinity), [Zero, .. symbols.Skip(1), .. anchors]);
    }

    public override Kernel<TNumber> Bind<TNumber>(int bits, Effort effort)
    {
        var rule = new TanhSinh<TNumber>(bits);
        var machines = new Machine<TNumber>?[beside.Length];
        return x =>
        {
            Func<Ball<TNumber>, Ball<TNumber>> From(int anchor) => distance =>
            {
                x[0] = distance;
                return (machines[anchor] ??= new(beside[anchor], bits, effort)).Run(x.AsSpan(0, inputs));
            };

            var anchors = x[inputs..];
            var path = Path(anchors);
            var total = isInfinite ? rule.ToInfinity(From(path[^1])) : 0;
            for (var k = 1; k < path.Length && total.IsKnown; k++)
            {
                var half = (anchors[path[k]] - anchors[path[k - 1]]).Scale(-1);
                total += half.IsZero ? half : rule.Over(From(path[k - 1]), half) - rule.Over(From(path[k]), -half);
            }

            if (!total.IsKnown && (TNumber.HasWideRange || effort.IsRough)) effort.Failure ??= "The integral diverges, or cannot be resolved.";
            return total;
        };
    }

    /// <summary>The anchors that lie on the range, in order along it.</summary>
    private int[] Path<TNumber>(Ball<TNumber>[] anchors) where TNumber : struct, IComplex<TNumber>
    {
        var (ends, direction) = isInfinite ? (1, Complex.One) : (2, anchors[1].Rough - anchors[0].Rough);
        var inner = Enumerable.Range(ends, anchors.Length - ends)
            .Select(k => (Anchor: k, Share: (anchors[k].Rough - anchors[0].Rough) / direction))
            .Where(item => item.Share is { Imaginary: 0, Real: > 0 } && (isInfinite || item.Share.Real < 1))
            .OrderBy(item => item.Share.Real).Select(item => item.Anchor);
        return isInfinite ? [0, .. inner] : [0, .. inner, 1];
    }
}
