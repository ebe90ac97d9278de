namespace Laplace.Symbolic.Forward;

/// <summary>The transform of a function that switches a finite number of times.</summary>
internal static class Pieces
{
    public static Derivation? Of(Expr f, Search search)
    {
        if (!Switches.In(f).Any())
        {
            return SmoothTerms.Of(f, search);
        }

        // Terms taken one by one need no order between their switching times.
        var partition = Partition.Of(f, Infinity, search);
        if (partition is not { Conditions: [] } && f.Terms.Length > 1
            && Derivation.Sum(f.Terms.Select(term => Of(term, search))) is { } termwise)
        {
            return partition?.Pieces[^1].Formula.IsZero == true ? termwise with { Abscissa = MinusInfinity } : termwise;
        }

        // A term that holds throughout is better not cut with the others, unless they cancel it in the end.
        var steady = Add(f.Terms.Where(term => !Switches.In(term).Any()));
        var apart = !steady.IsZero
            && partition?.Pieces[^1].Formula.Terms.Intersect(steady.Terms).Count() == steady.Terms.Length;
        return (apart ? Derivation.Sum([SmoothTerms.Of(steady, search), Of(f - steady, search)]) : null)
            ?? (partition is null ? null : Of(partition, search));
    }

    public static Derivation? Of(Partition partition, Search search)
    {
        IEnumerable<Derivation?> Ways()
        {
            var isElementary = partition.Pieces.All(piece => SmoothTerms.IsExponentialPolynomial(piece.Formula));
            yield return isElementary ? ByJumps(partition.Pieces, search)
                : Derivation.Sum(partition.Pieces.Select(piece => Window(piece, search)));
            yield return isElementary ? null : ByJumps(partition.Pieces, search);
        }

        return search.Provided(Derivation.Best(Ways()), partition.Conditions);
    }

    /// <summary>
    /// f is the sum of its changes, each switched on at its own time. Only the last piece bears on convergence.
    /// </summary>
    private static Derivation? ByJumps(ImmutableArray<Piece> pieces, Search search)
    {
        var last = pieces[^1].To == Infinity ? pieces[^1] : new(pieces[^1].To, Infinity, Zero);
        var all = pieces[^1] == last ? pieces : pieces.Add(last);
        var sum =
            Derivation.Sum(
                all.Select((piece, k) =>
                    Tail(k == 0 ? piece.Formula : piece.Formula - all[k - 1].Formula, piece.From, search)));
        return sum is null
            ? null
            : sum with { Abscissa = Tail(last.Formula, last.From, search)?.Abscissa ?? sum.Abscissa };
    }

    /// <summary>L{g(t) H(t − τ)} = e^(−sτ) L{g(t + τ)}; or the step is itself part of a G function.</summary>
    private static Derivation? Tail(Expr g, Expr start, Search search)
    {
        if (start.IsZero || g.IsZero)
        {
            return SmoothTerms.Of(g, search);
        }

        var moved = Moved(g, start);
        var result = SmoothTerms.Of(moved, search)?.Times(Exp(-start * S)) is { } delayed
            ? delayed.After(
                "Delay rule, L{g(t - c) u(t - c)} = exp(-c s) G(s): move the start to 0",
                g * Heaviside(T - start),
                moved)
            : SmoothTerms.Of(g * Heaviside(T - start), search);
        return result?.Divergence.Vanishes() == true ? result : null;
    }

    private static Derivation? Window(Piece piece, Search search)
    {
        if (piece.To == Infinity || piece.Formula.IsZero)
        {
            return Tail(piece.Formula, piece.From, search);
        }

        Derivation? Beginning(Expr g, Expr end) => SmoothTerms.IsExponentialPolynomial(g)
            ? null : UpTo(g, end, search);
        var window = Beginning(Moved(piece.Formula, piece.From), piece.To - piece.From)?.Times(Exp(-piece.From * S))
            ?? Derivation.Sum(Difference(from => Tail(piece.Formula, from, search), piece.From, piece.To))
            ?? (piece.From.IsZero
                ? null
                : Derivation.Sum(Difference(to => Beginning(piece.Formula, to), piece.To, piece.From)));
        window ??= piece.Formula is Sum
            ? Derivation.Sum(piece.Formula.Terms.Select(term => Window(piece with { Formula = term }, search)))
            : null;
        return window is null || !(piece.From.IsZero || window.Divergence.Vanishes())
            ? null
            : window with { Abscissa = MinusInfinity };
    }

    /// <summary>
    /// The transform of g cut off at a time. A difference b − a becomes a positive symbol, with b = a + it.
    /// </summary>
    private static Derivation? UpTo(Expr g, Expr end, Search search)
    {
        if (end.IsPositive
            || end.FreeSymbols().FirstOrDefault(x => end.Linear(x)?.Slope.IsPositive == true) is not { } last)
        {
            return SmoothTerms.Of(g * Heaviside(end - T), search);
        }

        var length = Traversal.FreshSymbol("L", Traits.Positive, [g, end, .. search.Assumptions.Facts]);
        var (slope, offset) = end.Linear(last)!.Value;
        var cut = Respelling.Standard(g.Replace(last, (length - offset) / slope), T) * Heaviside(length - T);
        return SmoothTerms.Of(cut, search)?.With(length, end);
    }

    private static Expr Moved(Expr g, Expr start) => Respelling.Standard(
        g.Replace(T, T + start)
            .Rewrite(node => node is Call(Head.Sin or Head.Cos, _) ? node.Map(x => x.Expand()) : node),
        T);

    private static IEnumerable<Derivation?> Difference(Func<Expr, Derivation?> part, Expr first, Expr second)
    {
        yield return part(first);
        yield return part(second)?.Times(MinusOne);
    }
}
