namespace Laplace.Symbolic.Applications.LinearSystems;

/// <summary>Routh's test, which places the roots of a polynomial exactly and without finding them.</summary>
internal static class RouthTest
{
    /// <summary>The verdict on motions whose transforms have this denominator.</summary>
    public static StabilityVerdict Of(Polynomial denominator, Polynomial numerator, Scope scope)
    {
        var factors = FactorsOf(denominator, scope)
            .Select(part => (part.Factor, Verdict: OfFactor(part.Factor.ToExpr(scope.Frequency), scope) is var verdict
                && verdict.Kind == Stability.Marginal && part.Power > 1
                ? new(Stability.Unstable, verdict.Conditions)
                : verdict))
            .ToLookup(part => part.Verdict.Kind);
        IEnumerable<Expr> Apart(Univariate p, IEnumerable<Univariate> others) =>
            others.Select(other => NonZero(Factored.Of(CommonRoots.Resultant(p, other))));
        var zeros = FactorsOf(numerator, scope).Select(part => part.Factor).ToArray();

        // One pole that grows and that no zero cancels settles it.
        if (factors[Stability.Unstable].Any())
        {
            var needs = factors[Stability.Unstable].Select(
                part => Open(part.Verdict.Conditions.Concat(Apart(part.Factor, zeros)), scope));
            return new(Stability.Unstable, needs.MinBy(conditions => conditions.Length));
        }

        // Poles on the axis that meet are a resonance.
        var onAxis = factors[Stability.Marginal].Select(part => part.Factor).ToArray();
        var conditions = factors.SelectMany(kind => kind).SelectMany(part => part.Verdict.Conditions)
            .Concat(onAxis.SelectMany((p, k) => Apart(p, onAxis.Take(k))))
            .ToArray();
        var isUndecided = conditions.Any(condition => condition.SymbolMask == 0 && scope.Decide(condition) != true);
        return isUndecided
            ? new(Stability.Undecided, [])
            : new(onAxis.Length > 0 ? Stability.Marginal : Stability.Stable, Open(conditions, scope));
    }

    /// <summary>The verdict on a system whose motions have these denominators.</summary>
    public static StabilityVerdict Of(Polynomial[] denominators, Scope scope)
    {
        var verdicts = Array.ConvertAll(denominators, denominator => Of(denominator, 1, scope));
        return verdicts.Where(verdict => verdict.Kind == Stability.Unstable).MinBy(verdict => verdict.Conditions.Length)
            ?? new(
                verdicts.Max(verdict => verdict.Kind), Open(verdicts.SelectMany(verdict => verdict.Conditions), scope));
    }

    private static ImmutableArray<Expr> Open(IEnumerable<Expr> conditions, Scope scope) =>
        scope.Plain(conditions.Where(condition => condition.SymbolMask != 0));

    private static IEnumerable<(Univariate Factor, int Power)> FactorsOf(Polynomial polynomial, Scope scope) =>
        Factoring.Of(polynomial)
            .Select(part => (Factor: Univariate.Of(part.Factor, scope.Frequency), part.Power))
            .Where(part => part.Factor.Degree > 0);

    private static StabilityVerdict OfFactor(Expr factor, Scope scope)
    {
        // The conjugate polynomial has roots with the same real parts, and the product is real.
        var real = (factor.HasI ? factor * factor.Replace(I, -I) : factor).Expand();
        var all = Univariate.Of(Fraction.Of(real).Numerator, scope.Frequency).Coefficients;
        var monic = all.Reverse().Select(c => (c / all[^1]).ToExpr()).ToArray();
        var (upper, lower) = (monic.Where((_, k) => k % 2 == 0).ToArray(), monic.Where((_, k) => k % 2 == 1).ToArray());
        var (kind, conditions) = (Stability.Stable, new List<Expr>());
        for (var degree = monic.Length - 1; degree > 0; degree--)
        {
            if (lower.All(c => c.Vanishes()))
            {
                // The upper row is a factor with roots in pairs ±r.
                // They are simple and on the axis only if the test goes on with its derivative.
                var power = degree;
                (kind, lower) = (kind + 1, [.. upper.Select((c, k) => c * (power - 2 * k)).Take((power + 1) / 2)]);
            }

            var positive = Greater(Factored.Of(lower[0]), Zero);
            if (kind == Stability.Unstable
                || lower[0].Vanishes()
                || scope.Assuming(conditions).Decide(positive) == false)
            {
                return new(Stability.Unstable, []);
            }

            conditions.AddRange(scope.Assuming(conditions).Decide(positive) == true ? [] : [positive]);
            var (above, below) = (upper, lower);
            (upper, lower) = (below, [.. above.Skip(1)
                .Select(
                    (c, k) => Factored.Together(c - above[0] * (below.ElementAtOrDefault(k + 1) ?? Zero) / below[0]))]);
        }

        return new(kind, [.. conditions]);
    }
}
