namespace Laplace.Symbolic.Verification;

/// <summary>Tests a pair at random s and random parameters, and shrinks a failure.</summary>
/// <param name="f">f(t).</param>
/// <param name="image">F(s).</param>
/// <param name="abscissa">
/// The edge of the half-plane. Where it is null, the edge is the growth rate of f, or 0 if that is larger.
/// </param>
/// <param name="assumptions">The facts about the parameters.</param>
/// <param name="context">What the formulas share.</param>
internal sealed class RandomPairTest(
    Expr f, Expr image, Expr? abscissa, Assumptions assumptions, EvaluationContext context)
{
    private const int ParameterDraws = 8, PlainDraws = 3;

    // A scale of F that is this many times off that of f gets points of its own, and so many do at most.
    private const int FarScale = 30, MostScales = 4;

    // Where the integral is too long near the edge, the points lie so many times further from it.
    private const int RetreatRatio = 8;

    public PropertyResult Run(string name, int seed)
    {
        if (Routine.Obstruction(List([f, image])) is { } unknown)
        {
            return new(name, PropertyStatus.Skipped, $"{unknown} has no values");
        }

        var (random, parameters) = (new Random(seed), TrialValues.ParametersOf(f, image));
        var (points, obstacle) = (0, TrialValues.NoneFound);
        var atRandom = Enumerable.Range(0, parameters.Length == 0 ? PlainDraws : ParameterDraws)
            .Select(_ => assumptions.Sample(parameters, random.Next(1, int.MaxValue)));
        var draws = atRandom.Concat(TrialValues.AcrossThresholds(parameters, assumptions, f, image));
        foreach (var values in draws.OfType<Dictionary<Symbol, Expr>>())
        {
            var pointSeed = random.Next();
            Complex[] RandomPoints(double sigma, double gap) => Probing.RandomPoints(sigma, gap, new(pointSeed));
            var (comparisons, failure) = Compare(values, RandomPoints);
            if (failure is { Obstacle: Obstacle.NotIntegrable })
            {
                return new(
                    name,
                    PropertyStatus.Fails,
                    values.Count == 0 ? failure.Reason : $"{failure.Reason} There {TrialValues.Text(values)}.");
            }

            if (comparisons.Any(comparison => comparison.Differs))
            {
                Comparison? WrongAt(Dictionary<Symbol, Expr> tried, Func<double, double, Complex[]> where) =>
                    Array.Find(Compare(tried, where).Comparisons, comparison => comparison.Differs);
                Comparison? Wrong(Dictionary<Symbol, Expr> tried) =>
                    WrongAt(tried, (sigma, _) => Probing.SimplePoints(sigma)) ?? WrongAt(tried, RandomPoints);
                var simplest = Shrinking.Shrink(values, assumptions, tried => Wrong(tried) is not null);
                return Shrinking.Failure(name, f, simplest, "s", Wrong(simplest)!);
            }

            points += comparisons.Count(comparison => comparison.IsTelling);
            obstacle = failure?.Reason ?? "the two sides could not be computed accurately enough";
        }

        return points == 0
            ? new(name, PropertyStatus.Skipped, obstacle)
            : new(name, PropertyStatus.Holds, $"at {points} points");
    }

    private (Comparison[] Comparisons, QuadratureFailure? Failure) Compare(
        Dictionary<Symbol, Expr> values, Func<double, double, Complex[]> points)
    {
        if (PairCheck.TrialAt(f, image, values, context) is not { } trial)
        {
            return ([], new(Obstacle.Unresolved, 0, Impulses.Unsupported));
        }

        var edge = abscissa?.Approximate(values).Real is { } given ? double.IsFinite(given) ? given : -1
            : Math.Max(trial.EstimateAbscissa(), 0);
        var gap = trial.Scales.Gap(edge);
        (Comparison[] Comparisons, QuadratureFailure? Failure) At(double distance) =>
            trial.Compare(edge + distance, points(edge + distance, distance));
        var near = At(gap);
        var own = near.Failure is { Obstacle: not Obstacle.NotIntegrable } ? At(RetreatRatio * gap) : near;

        // A term of F on a scale that f does not have shows only at s of that size.
        var decades = trial.ImageRates.Select(rate => Math.Pow(10, Math.Round(Math.Log10(rate)))).Distinct();
        var others = decades.Where(rate => rate > FarScale * gap || rate < gap / FarScale)
            .Take(MostScales)
            .SelectMany(rate => At(rate).Comparisons);
        return own.Failure is null ? ([.. own.Comparisons, .. others], null) : own;
    }
}
