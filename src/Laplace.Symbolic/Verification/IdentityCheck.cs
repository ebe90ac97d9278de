namespace Laplace.Symbolic;

/// <summary>Compares two formulas of one variable by their values.</summary>
internal static class IdentityCheck
{
    /// <summary>Values come with errors near 1e-13, so this leaves room for those and none for a wrong formula.</summary>
    private const double Tolerance = 1e-10;

    private const int ParameterDraws = 2;

    /// <summary>On both sides of 1, where series and steps change.</summary>
    public static ImmutableArray<Expr> PositivePoints => [Num(37, 100), Num(81, 100), Num(173, 100)];

    /// <summary>Near enough to the positive axis that a fourth power stays on its sheet.</summary>
    public static ImmutableArray<Expr> NearbyPoints => [Num(53, 100) + Num(21, 100) * I, Num(71, 100) - Num(17, 100) * I];

    public static ImmutableArray<Expr> FarPoints => [Num(-67, 100), Num(-29, 100) + Num(131, 100) * I, Num(-143, 100) - Num(43, 100) * I];

    /// <summary>
    /// Both sides are over plain symbols. They must have values, and agree, at half of the points at least, and differ at none.
    /// </summary>
    public static Verdict Check(
        Expr left, Expr right, string variable, ImmutableArray<Expr> points, Assumptions assumptions, CancellationToken cancel)
    {
        if (Routine.Obstruction(List([left, right])) is { } unknown)
        {
            return new Verdict.Unchecked($"{unknown} has no values to check with.");
        }

        var (parameters, compared) = (List([left, right]).FreeSymbols().Where(symbol => symbol.Name != variable).ToArray(), 0);
        foreach (var values in Enumerable.Range(0, ParameterDraws)
            .Select(draw => assumptions.Sample(parameters, draw)).OfType<Dictionary<Symbol, Expr>>())
        {
            IEnumerable<Estimate> Values(Expr side) => side.Replace(values) is var bound && bound == Undefined
                ? []
                : bound.EvaluateAt(variable, points, null, cancel).Select(value => value.Estimate);
            foreach (var (point, x, y) in points.Zip(Values(left), Values(right)).Where(row => row.Second.HasValue && row.Third.HasValue))
            {
                if (!Comparison.Agree(x, y, Tolerance))
                {
                    return new Verdict.Refuted($"The two sides differ at {TrialValues.Text(new(values) { [new(variable)] = point })}.");
                }

                compared++;
            }
        }

        return 2 * compared >= points.Length * ParameterDraws
            ? new Verdict.Verified()
            : new Verdict.Unchecked("Too few values could be computed.");
    }
}
