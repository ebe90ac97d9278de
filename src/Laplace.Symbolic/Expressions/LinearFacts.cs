namespace Laplace.Symbolic.Expressions;

/// <summary>
/// Inequalities that are linear in the terms of their formulas, each term taken as an unknown of its own.
/// Fourier–Motzkin elimination tells whether they can all hold.
/// </summary>
internal static class LinearFacts
{
    // Elimination can square the number of rows at each step. Past this many, the facts are taken to be consistent.
    private const int MostRows = 200;

    // The rational bounds that stand for an irrational constant lie this share from its value in doubles.
    private const double ConstantSlack = 1e-9;

    /// <summary>Whether x can be positive, or with <paramref name="orZero"/> not negative, beside the facts.</summary>
    /// <param name="x">A real formula.</param>
    /// <param name="orZero">Whether zero will do.</param>
    /// <param name="facts">Relations between real formulas.</param>
    /// <param name="signOf">The signs that a term can have.</param>
    public static bool Allow(Expr x, bool orZero, Relation[] facts, Func<Expr, Sign> signOf)
    {
        List<Row> rows = [Row.Of(x, !orZero), .. facts.SelectMany(RowsOf)];
        var unknowns = rows.SelectMany(row => row.Margin.Terms).Where(term => term is not Number)
            .Select(term => term.Monic).Distinct().ToArray();
        rows.AddRange(unknowns.SelectMany(unknown => Bounds(unknown, signOf(unknown))));
        foreach (var unknown in unknowns)
        {
            var sides = rows.ToLookup(row => row.CoefficientOf(unknown).Sign);
            rows = [.. sides[0].Concat(
                sides[1].SelectMany(lower => sides[-1].Select(upper => lower.Without(unknown, upper)))).Distinct()];
            if (rows.Count > MostRows)
            {
                return true;
            }
        }

        return rows.TrueForAll(row => row.Margin.NumericTerm.Sign >= (row.IsStrict ? 1 : 0));
    }

    private static IEnumerable<Row> RowsOf(Relation fact) => fact.Accepted switch
    {
        Sign.Zero => [new(fact.Margin, false), new(-fact.Margin, false)],
        Sign.Positive or Sign.NonNegative => [Row.Of(fact.Margin, fact.Accepted == Sign.Positive)],
        _ => [],
    };

    private static IEnumerable<Row> Bounds(Expr unknown, Sign signs)
    {
        if (unknown.SymbolMask == 0
            && unknown.Approximate() is { Imaginary: 0, Real: not 0 and var value }
            && double.IsFinite(value))
        {
            var slack = ConstantSlack * Math.Abs(value);
            return [
                new(unknown - Expr.FromDouble(value - slack), true),
                new(Expr.FromDouble(value + slack) - unknown, true),
            ];
        }

        var isStrict = !signs.HasFlag(Sign.Zero);
        return (signs & ~Sign.Zero) switch
        {
            Sign.Positive => [Row.Of(unknown, isStrict)],
            Sign.Negative => [Row.Of(-unknown, isStrict)],
            _ => [],
        };
    }

    /// <summary>Margin &gt; 0, or Margin ≥ 0.</summary>
    private sealed record Row(Expr Margin, bool IsStrict)
    {
        /// <summary>A bound on a whole number moves in to the next whole number.</summary>
        public static Row Of(Expr margin, bool isStrict)
        {
            var varying = margin - Num(margin.NumericTerm);
            if (varying.IsZero || !varying.Terms.All(term => term.Monic.IsInteger))
            {
                return new(margin, isStrict);
            }

            var unit = Sums.Content(varying);
            var bound = -margin.NumericTerm / unit;
            var least = isStrict ? bound.Floor + 1 : -(-bound).Floor;
            return new(Sums.Scale(varying, 1 / unit) - Num(least), false);
        }

        public Rational CoefficientOf(Expr unknown) =>
            Margin.Terms.FirstOrDefault(term => term is not Number && term.Monic == unknown)?.Coefficient ?? 0;

        /// <summary>What this lower bound on an unknown and an upper bound say of the others.</summary>
        public Row Without(Expr unknown, Row upper) => new(
            Sums.Scale(Margin, 1 / CoefficientOf(unknown))
                + Sums.Scale(upper.Margin, -1 / upper.CoefficientOf(unknown)),
            IsStrict || upper.IsStrict);
    }
}
