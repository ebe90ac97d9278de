namespace Laplace.Symbolic.Forward;

/// <summary>
/// A formula with no switch in it, which holds from one time to another. The last piece may end at infinity.
/// </summary>
internal sealed record Piece(Expr From, Expr To, Expr Formula);

/// <summary>A function cut at the times where it switches.</summary>
/// <param name="Pieces">In order of time.</param>
/// <param name="Conditions">The order of those times, where the assumptions do not settle it.</param>
internal sealed record Partition(ImmutableArray<Piece> Pieces, ImmutableArray<Expr> Conditions)
{
    /// <summary>Times closer than this, relative to their size, cannot be ordered in doubles.</summary>
    private const double Resolution = 1e-12;

    /// <summary>A share with a large prime denominator keeps the probe off every other switching time.</summary>
    private static Expr ProbeShare => Num(382, 997);

    /// <summary>
    /// Cuts f on (0, end). The order of the times, and the state of each switch between them, are read at one sample of
    /// the parameters; that order becomes a condition. Null where a switching time cannot be found.
    /// </summary>
    public static Partition? Of(Expr f, Expr end, Search search)
    {
        // Where it is open whether a switch comes before the end, it is taken to, since it would otherwise do nothing.
        var partition = Of(f, end, [], search);
        var idle = partition?.Conditions.OfType<Relation>()
            .Where(condition => condition.Right == end && condition.Left != end);
        return idle?.Select(condition => Greater(end, condition.Left)).ToArray() is [_, ..] inTime
            ? Of(f, end, search.Assumptions.Consistent(inTime), search) ?? partition
            : partition;
    }

    private static Partition? Of(Expr f, Expr end, ImmutableArray<Expr> preferred, Search search)
    {
        // Where it is open whether a step comes after 0, it is taken to, since a step before 0 would not have been
        // written.
        Symbol[] parameters = [.. List([f, end]).FreeSymbols().Where(symbol => symbol != T)];
        var afterZero = Switches.In(f)
            .Where(change => !Switches.Repeats(change))
            .Select(change => change.Parts[0].Linear(T))
            .Select(line => line is var (slope, offset) ? Greater(-offset / slope, 0) : null).OfType<Expr>()
            .Where(fact => search.Assumptions.Decide(fact) is null).ToArray();
        var sample = search.Assumptions.And([.. afterZero, .. preferred]).Sample(parameters, 0)
            ?? search.Assumptions.Sample(parameters, 0);
        if (sample is null)
        {
            return null;
        }

        var done = new List<Piece>();
        var conditions = new List<Expr>();
        var open = new Stack<Piece>([new(Zero, end, f)]);
        while (open.TryPop(out var piece))
        {
            Budget.Check();
            if (Switches.In(piece.Formula).FirstOrDefault() is not { } change)
            {
                // A switch that changes nothing leaves no seam.
                var joins = done.Count > 0 && done[^1].Formula == piece.Formula;
                done = joins ? [.. done[..^1], piece with { From = done[^1].From }] : [.. done, piece];
                continue;
            }

            if (done.Count + open.Count > Switches.MostTimes
                || Cut(piece, change, sample, conditions, search) is not { } parts)
            {
                return null;
            }

            parts.Reverse();
            parts.ForEach(open.Push);
        }

        return new([.. done], [.. conditions.Distinct().Where(condition => !search.Assumptions.Proves(condition))]);
    }

    private static List<Piece>? Cut(
        Piece piece, Expr change, Dictionary<Symbol, Expr> sample, List<Expr> conditions, Search search)
    {
        double Value(Expr x) => x.Approximate(sample) is { Imaginary: 0 } z ? z.Real : double.NaN;
        var roots = !Switches.Repeats(change) ? Switches.RootsOf(change.Parts[0], search)
            : piece.To == Infinity ? null
            : Switches.RepeatedRoots(change, piece.To, sample);
        if (roots is null || roots.Any(root => double.IsNaN(Value(root))))
        {
            return null;
        }

        List<Expr> times = [piece.From];
        var inner = roots.Where(root => !(root - piece.From).Vanishes() && !(root - piece.To).Vanishes());
        foreach (var root in inner.Distinct().OrderBy(Value))
        {
            bool IsTooNear(Expr time) =>
                Math.Abs(Value(root) - Value(time)) < Resolution * Math.Abs(Value(root)) && root - time is not Number;
            if (IsTooNear(times[^1]) || IsTooNear(piece.To))
            {
                return null;
            }

            var (early, late) = (Value(root) < Value(piece.From), Value(root) > Value(piece.To));
            conditions.Add(
                early ? new Relation(piece.From, ">=", root) : new Relation(root, ">=", late ? piece.To : times[^1]));
            times.AddRange(early || late ? [] : [root]);
        }

        conditions.AddRange(piece.To == Infinity ? [] : [new Relation(piece.To, ">=", times[^1])]);
        var parts = new List<Piece>();
        foreach (var (from, to) in times.Zip([.. times.Skip(1), piece.To]))
        {
            var probe = to == Infinity ? 2 * from + 1 : from + ProbeShare * (to - from);
            var level = Value(change.Parts[0].Replace(T, probe));
            if (!(Math.Abs(level) < (change is Call(Head.Floor, _) ? int.MaxValue : double.PositiveInfinity)))
            {
                return null;
            }

            var state = change is Call(Head.Floor, _) ? (int)Math.Floor(level) : level >= 0 ? 1 : 0;
            parts.Add(new(from, to, piece.Formula.Replace(change, state)));
        }

        // The state of a step also turns on the sign of the factor in front of its argument.
        var factor = change.Parts[0].Linear(T)?.Slope ?? change.Parts[0].Separate(T).Constant;
        conditions.Add(Greater(Value(factor) > 0 ? factor : -factor, 0));

        return parts;
    }
}
