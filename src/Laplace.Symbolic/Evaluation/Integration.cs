namespace Laplace.Symbolic.Evaluation;

/// <summary>
/// A definite integral along a straight path. It is cut at the integrand's breakpoints and peaks, and each half of each
/// piece is taken in the distance from its end, so that singular ends lose nothing. The anchors of the pieces come in
/// rows, start + n·spacing.
/// The operands are two spare ones, the free symbols, and the start and spacing of each row.
/// </summary>
/// <param name="beside">
/// For each row, the integrand at the distance that is the first input from the anchor whose n is the second.
/// </param>
/// <param name="inputs">The number of inputs of those tapes.</param>
/// <param name="isInfinite">Whether the range runs from the first row's anchor to +∞, and not to the second's.</param>
/// <param name="diverges">Whether the form of the integrand shows that there is no value.</param>
internal sealed class Integration(Tape[] beside, int inputs, bool isInfinite, bool diverges) : Routine
{
    // More anchors than this in one row are left to the subdivision of the rule.
    private const int MostAnchors = 2000;

    public static (Routine, IEnumerable<Expr>) Of(Expr integrand, Symbol variable, Expr from, Expr to)
    {
        if (from == MinusInfinity || to == MinusInfinity || from == Infinity)
        {
            var mirrored = integrand.Replace(variable, -variable);
            var isWholeLine = from == MinusInfinity && to == Infinity;

            // Two tails that diverge must not cancel.
            return from != MinusInfinity ? Of(-integrand, variable, to, from)
                : isWholeLine && Divergence.AtInfinity(integrand, variable) ? Of(integrand, variable, Zero, Infinity)
                : isWholeLine ? Of(integrand + mirrored, variable, Zero, Infinity)
                : Of(mirrored, variable, -to, Infinity);
        }

        (Expr Start, Expr Spacing)[] ends = to == Infinity ? [(from, Zero)] : [(from, Zero), (to, Zero)];
        var cuts = Breakpoint.WithPeaks(integrand, variable).SelectMany(item =>
            item.Argument.Linear(variable) is var (slope, offset)
                ? [(-offset / slope, item.AtWholeNumbers ? 1 / slope : Zero)]
                : CurvedCuts(item, variable, from, to).Select(place => (place, Zero)));
        (Expr Start, Expr Spacing)[] rows = [.. ends, .. cuts.Except(ends)];
        Symbol distance = Traversal.FreshSymbol("u", Traits.None, integrand, from, to),
            count = Traversal.FreshSymbol("q", Traits.Integer, integrand, from, to, distance);
        var shifted =
            Array.ConvertAll(rows, row => integrand.Replace(variable, row.Start + count * row.Spacing + distance));
        Symbol[] symbols = [distance, count, .. List(shifted).FreeSymbols().Except([distance, count])];
        var tapes = Array.ConvertAll(shifted, x => new Tape(x, symbols));
        return (
            new Integration(tapes, symbols.Length, to == Infinity, Diverges(integrand, variable, from, to)),
            [Zero, Zero, .. symbols.Skip(2), .. rows.SelectMany(row => (Expr[])[row.Start, row.Spacing])]);
    }

    /// <summary>A tail or a pole may have too small a coefficient for any sample to show it.</summary>
    private static bool Diverges(Expr integrand, Symbol variable, Expr from, Expr to)
    {
        if (!from.IsReal || !to.IsReal || !(to == Infinity || (to - from).IsPositive))
        {
            return false;
        }

        bool IsBefore(Expr x, Expr y) => y == Infinity || (y - x).IsPositive;
        bool DivergesAt(Expr pole)
        {
            var isInside = IsBefore(from, pole) && IsBefore(pole, to);
            return (isInside || pole == from || pole == to)
                && Divergence.Beside(integrand, variable, pole, side: pole == to ? -1 : 1);
        }

        var poles = SingularPoint.In(integrand, variable)
            .Where(point => point.IsInfinite)
            .Select(point => new Breakpoint(point.Value, false).Root(variable))
            .OfType<Expr>()
            .Where(pole => pole.SymbolMask == 0);
        return (to == Infinity && Divergence.AtInfinity(integrand, variable)) || poles.Any(DivergesAt);
    }

    /// <summary>
    /// The places of a breakpoint that is not linear, where they are the same for all values of the other symbols.
    /// </summary>
    private static IEnumerable<Expr> CurvedCuts(Breakpoint item, Symbol variable, Expr from, Expr to)
    {
        // How far out they are sought where a limit is no number, how many are taken, and the places of a plain
        // decimal.
        const double Reach = 1e6;
        const int MostCuts = 64, PlainPlaces = 6;
        double Limit(Expr x, double otherwise) =>
            x.Approximate() is { Imaginary: 0, Real: > -Reach and < Reach and var value } ? value : otherwise;
        if (item.Argument.FreeSymbols().Length > 1)
        {
            return [];
        }

        var (first, second) = (Limit(from, -Reach), Limit(to, Reach));
        var argument = item.Vanishing;
        Expr Exactly(double place)
        {
            var plain = Expr.FromDouble(Math.Round(place, PlainPlaces));
            return argument.Replace(variable, plain).IsZero ? plain : Expr.FromDouble(place);
        }

        return RealZeros.Of(argument, variable, Math.Min(first, second), Math.Max(first, second))
            .Take(MostCuts)
            .Select(Exactly);
    }

    public override BoundRoutine<TNumber> Bind<TNumber>(int bits, EvaluationContext context)
    {
        var rule = context.Rule<TNumber>(bits);
        var machines = new Machine<TNumber>?[beside.Length];
        return x =>
        {
            if (diverges)
            {
                context.Failure = "The integral diverges.";
                return Ball<TNumber>.Unknown;
            }

            Func<Ball<TNumber>, Ball<TNumber>> From(Anchor<TNumber> anchor) => distance =>
            {
                (x[0], x[1]) = (distance, distance.Lift(anchor.Count));
                return (machines[anchor.Row] ??= new(beside[anchor.Row], bits, context)).Run(x.AsSpan(0, inputs));
            };

            var path = Path(x[inputs..]);
            var total = isInfinite ? rule.ToInfinity(From(path[^1])) : 0;
            for (var k = 1; k < path.Count && total.IsKnown; k++)
            {
                var half = (path[k].Position - path[k - 1].Position).Scale(-1);
                total += half.IsZero ? half : rule.Over(From(path[k - 1]), half) - rule.Over(From(path[k]), -half);
            }

            if (!total.IsKnown && (TNumber.HasWideRange || context.IsRough))
            {
                context.Failure ??= "The integral diverges, or cannot be resolved.";
            }

            return total;
        };
    }

    /// <summary>The anchors that lie on the range, in order along it.</summary>
    private List<Anchor<TNumber>> Path<TNumber>(Ball<TNumber>[] rows) where TNumber : struct, IComplex<TNumber>
    {
        var (from, direction) = (rows[0], isInfinite ? Complex.One : (rows[2] - rows[0]).Rough);
        var inner = new List<(Anchor<TNumber> Anchor, double Share)>();
        for (var row = isInfinite ? 1 : 2; row < beside.Length; row++)
        {
            var (start, spacing) = (rows[2 * row], rows[(2 * row) + 1]);
            var (first, span) = spacing.IsZero
                ? (0, 0)
                : (((from - start) / spacing).Rough.Real, isInfinite ? double.NaN : (direction / spacing.Rough).Real);
            var last = Math.Abs(span) < MostAnchors ? Math.Max(first, first + span) : double.NegativeInfinity;
            for (var n = Math.Ceiling(Math.Min(first, first + span)); n <= last; n++)
            {
                var position = start + (spacing * n);
                if ((position - from).Rough / direction is { Imaginary: 0, Real: > 0 and var share }
                    && (isInfinite || share < 1))
                {
                    inner.Add((new(row, n, position), share));
                }
            }
        }

        List<Anchor<TNumber>> path = [new(0, 0, from)];
        foreach (var (anchor, _) in inner.OrderBy(item => item.Share))
        {
            if (!(anchor.Position - path[^1].Position).MayBeZero
                && (isInfinite || !(anchor.Position - rows[2]).MayBeZero))
            {
                path.Add(anchor);
            }
        }

        return isInfinite ? path : [.. path, new(1, 0, rows[2])];
    }

    private readonly record struct Anchor<TNumber>(
        int Row, double Count, Ball<TNumber> Position) where TNumber : struct, IComplex<TNumber>;
}
