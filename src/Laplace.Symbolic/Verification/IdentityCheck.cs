namespace Laplace.Symbolic.Verification;

/// <summary>Compares two formulas of one variable by their values.</summary>
internal static class IdentityCheck
{
    /// <summary>
    /// Values come with errors near 1e-13, so this leaves room for those and none for a wrong formula.
    /// </summary>
    private const double Tolerance = 1e-10;

    private const int ParameterDraws = 2;

    /// <summary>On both sides of 1, where series and steps change.</summary>
    public static ImmutableArray<Expr> PositivePoints => [Num(37, 100), Num(81, 100), Num(173, 100)];

    /// <summary>Near enough to the positive axis that a fourth power stays on its sheet.</summary>
    public static ImmutableArray<Expr> NearbyPoints =>
        [Num(53, 100) + Num(21, 100) * I, Num(71, 100) - Num(17, 100) * I];

    public static ImmutableArray<Expr> FarPoints =>
        [Num(-67, 100), Num(-29, 100) + Num(131, 100) * I, Num(-143, 100) - Num(43, 100) * I];

    /// <summary>
    /// Both sides are over plain symbols. They must have values, and agree, at half of the points at least, and differ
    /// at none.
    /// </summary>
    public static Verdict Check(
        Expr left,
        Expr right,
        string variable,
        ImmutableArray<Expr> points,
        Assumptions assumptions,
        CancellationToken cancel)
    {
        if (Routine.Obstruction(List([left, right])) is { } unknown)
        {
            return new Verdict.Unchecked($"{unknown} has no values to check with.");
        }

        var parameters = List([left, right]).FreeSymbols().Where(symbol => symbol.Name != variable).ToArray();
        var compared = 0;
        var draws = Enumerable.Range(0, ParameterDraws)
            .Select(draw => assumptions.Sample(parameters, draw))
            .Concat(TrialValues.AcrossThresholds(parameters, assumptions, left, right));
        foreach (var values in draws.OfType<Dictionary<Symbol, Expr>>())
        {
            Expr[] sides = [left.Replace(values), right.Replace(values)];
            Expr[] all = [.. points, .. points[0].IsPositive ? AroundBreakpoints(List(sides), new(variable)) : []];
            IEnumerable<Estimate> Values(Expr side) =>
                side == Undefined ? [] : side.EvaluateAt(variable, all, null, cancel).Select(value => value.Estimate);
            var rows = all.Zip(Values(sides[0]), Values(sides[1]));
            foreach (var (point, x, y) in rows.Where(row => row.Second.HasValue && row.Third.HasValue))
            {
                if (!Comparison.Agree(x, y, Tolerance))
                {
                    return new Verdict.Refuted(
                        $"The two sides differ at {TrialValues.Text(new(values) { [new(variable)] = point })}.");
                }

                compared += points.Contains(point) ? 1 : 0;
            }
        }

        return 2 * compared >= points.Length * ParameterDraws
            ? new Verdict.Verified()
            : new Verdict.Unchecked("Too few values could be computed.");
    }

    /// <summary>A positive point before, between and after the places where a side jumps or peaks.</summary>
    private static IEnumerable<Expr> AroundBreakpoints(Expr sides, Symbol variable)
    {
        const int MostPlaces = 8;

        // How far out places are sought, the share of the way between two, which is no round one, and a step past one.
        const double Reach = 1e9, Share = 0.382, JustAfter = 1 + 1e-6;
        if (!Jumps.OccurIn(sides, variable) && !sides.Calls(Head.Abs) && !Breakpoint.Peaks(sides, variable).Any())
        {
            return [];
        }

        IEnumerable<double> PlacesOf(Breakpoint item) =>
            RealZeros.Of(item.Vanishing, variable, 1 / Reach, Reach).Take(MostPlaces);
        var places = Breakpoint.WithPeaks(sides, variable)
            .SelectMany(PlacesOf)
            .Select(place => (double)(float)place)
            .Distinct()
            .Order()
            .Prepend(0)
            .ToArray();
        var ends = places.Skip(1).Append(2 * places[^1] + 1);
        return places.Zip(ends, (from, to) => (double[])[from + Share * (to - from), to * JustAfter])
            .SelectMany(pair => pair)
            .Select(Expr.FromDouble);
    }
}
