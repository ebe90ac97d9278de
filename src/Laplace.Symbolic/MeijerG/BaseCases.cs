namespace Laplace.Symbolic.MeijerG;

/// <summary>Names a G function by a table row whose parameters differ from its own by whole numbers.</summary>
internal static class BaseCases
{
    /// <summary>A longer ladder gives a formula that is bulkier than the G function.</summary>
    private const int LongestLadder = 14;

    /// <summary>
    /// Π(θ + c) G(z) in named functions, over the further values of c, or null. Rows with hyper serve where G is the
    /// set of a series, and rows with meijerg serve elsewhere, times any power of z.
    /// </summary>
    public static Expr? Name(GParameters g, Expr z, IReadOnlyList<Expr> further, bool isSeries, Search search)
    {
        // The first row that fits names the family; a later row with as many parameters may be nearer, as sin is to
        // 0F1(;3/2).
        var (family, others) = (new List<Ladder>(), new List<Ladder>());
        int[] shape = isSeries ? [g.An.Length, g.Bq.Length] : [g.An.Length, g.Ap.Length, g.Bm.Length, g.Bq.Length];
        foreach (var row in search.Handbook.FormsShaped(shape))
        {
            foreach (var ladder in Ladders(row, g, z, isSeries, search))
            {
                var isOfFamily = family.Count == 0 || family[0].Values.Count == ladder.Values.Count;
                if (isOfFamily && ladder.Length == 0 && Follow(ladder, further, z) is { } exact)
                {
                    return exact;
                }

                (isOfFamily ? family : others).Add(ladder);
            }
        }

        return family.OrderBy(ladder => ladder.Length)
            .Concat(others.GroupBy(ladder => ladder.Row.Text).SelectMany(row => row.OrderBy(ladder => ladder.Length)))
            .Select(ladder => Follow(ladder, further, z)).FirstOrDefault(named => named is not null);
    }

    private static IEnumerable<Ladder> Ladders(TableRow.Form row, GParameters g, Expr z, bool isSeries, Search search)
    {
        var (pattern, argument) =
            (GParameters.Of(row.General), isSeries ? -row.General.Parts[2] : row.General.Parts[2]);
        if (Unifier.Isolate(TableRow.X, argument, z) is not { } x)
        {
            yield break;
        }

        // Every parameter is measured from the first, which takes out the power of z.
        Expr[] Gaps(GParameters set) =>
            [.. set.Lists.SelectMany(list => list).Select(p => p - set.Bm.Concat(set.An).First())];
        var wanted = Gaps(pattern);
        foreach (var goal in Arrangements(g))
        {
            foreach (var values in SolveModuloOne([.. wanted.Zip(Gaps(goal))], []))
            {
                values[TableRow.X] = x;
                var start = pattern.Map(p => p.Replace(values).Expand());
                var distances = goal.Lists.SelectMany(list => list)
                    .Zip(start.Lists.SelectMany(list => list), (to, from) => to - from).ToArray();
                if (row.ConditionsAt(values)?.All(search.Assumptions.Proves) != true)
                {
                    continue;
                }

                foreach (var shift in isSeries ? [Zero] : distances.Distinct())
                {
                    var length =
                        distances.Sum(distance => Math.Abs((distance - shift).SmallInteger ?? LongestLadder + 1));
                    if (length <= LongestLadder)
                    {
                        yield return new(row, values, start, goal.Map(p => p - shift), shift, argument, length);
                    }
                }
            }
        }
    }

    private static IEnumerable<GParameters> Arrangements(GParameters g) => Enumerable.Range(0, 4).Aggregate(
        (IEnumerable<GParameters>)[g], (sets, list) => g.Lists[list].Length < 2 ? sets
            : sets.SelectMany(set => Permutations.Of(g.Lists[list]).Select(items => set.With(list, items))));

    /// <summary>
    /// The values at which each pattern is a whole number away from its target, near those that hit one exactly.
    /// </summary>
    private static IEnumerable<Dictionary<Symbol, Expr>> SolveModuloOne(
        (Expr Pattern, Expr Target)[] equations, Dictionary<Symbol, Expr> known)
    {
        var open = equations.Select(
            e => (e.Pattern, e.Target, Unknowns: e.Pattern.FreeSymbols().Where(Unifier.IsRowSymbol).ToArray()))
            .ToArray();
        if (open.Any(e => e.Unknowns.Length == 0 && (e.Pattern - e.Target).Expand().SmallInteger is null))
        {
            return [];
        }

        // The unknown with the smallest coefficient is solved for first: a whole step there is a whole step in its
        // multiples.
        open = [.. open.Where(e => e.Unknowns.Length > 0)];
        if (open.Where(e => e.Unknowns.Length == 1).OrderBy(e => e.Pattern.Linear(e.Unknowns[0])?.Slope.Coefficient.Abs)
            .ToArray() is not [var (pattern, target, unknowns), ..])
        {
            return open.Length == 0 ? [known] : [];
        }

        return ((int[])[0, 1, -1]).Select(step => Unifier.Isolate(unknowns[0], pattern, target + step))
            .OfType<Expr>()
            .SelectMany(value =>
                SolveModuloOne(
                    [.. open.Select(e => (e.Pattern.Replace(unknowns[0], value), e.Target))],
                    new(known) { [unknowns[0]] = value }));
    }

    private static Expr? Follow(Ladder ladder, IReadOnlyList<Expr> further, Expr z)
    {
        var (row, x) = (ladder.Row, TableRow.X);
        var parameters = ladder.Values.Where(pair => pair.Key != x).ToDictionary();
        var (named, factor) = (row.Left.Replace(parameters), row.Factor.Replace(parameters));
        if (row.General is Call(Head.Hyper, _))
        {
            factor *= Mul(ladder.Start.Bq.Select(b => Gamma(1 - b))) / Mul(ladder.Start.An.Select(a => Gamma(1 - a)));
        }

        if (named / factor == Undefined
            || Contiguity.Between(ladder.Start, ladder.Goal, further.Select(c => c + ladder.Shift)) is not { } vector)
        {
            return null;
        }

        // θ = (x/k)·d/dx for z = c·x^k. A step is a constant factor on either side of its edge.
        var (total, derivative, k) = (Zero, named / factor, ladder.Argument.Monomial(x)!.Value.Exponent);
        foreach (var (j, coefficient) in vector[..(Array.FindLastIndex(vector, r => !r.IsZero) + 1)].Index())
        {
            derivative = j == 0 ? derivative : x / k * derivative.Slope(x);
            total += coefficient.Replace(Contiguity.Z, ladder.Argument) * derivative;
        }

        // Ei is real on both sides of 0, so the logarithm beside it is that of the size. Where parameters decide
        // whether x is real, (log x − log(1/x))/2 is that on the negative axis, and log x elsewhere.
        var value = ladder.Values[x];
        var logarithm = !named.Calls(Head.Ei) ? Log(x)
            : value.IsReal ? Log(Head.Abs.Of(value))
            : value.Has(S) || value.FreeSymbols().All(symbol => symbol == T) ? Log(x)
            : (Log(value) - Log(1 / value)) / 2;
        var isTheRow = vector is [{ IsOne: true }, .. var rest] && rest.All(r => r.IsZero);
        var tidy = isTheRow ? total : total.Tidy(x);
        var result = Pow(z, ladder.Shift) * tidy.Replace(Log(x), logarithm).Replace(x, value);
        return result == Undefined ? null : result;
    }

    /// <summary>
    /// G is z^Shift times the function at Goal, which is Length whole steps from the row's set at Start.
    /// </summary>
    private sealed record Ladder(TableRow.Form Row, Dictionary<Symbol, Expr> Values,
        GParameters Start, GParameters Goal, Expr Shift, Expr Argument, int Length);
}
