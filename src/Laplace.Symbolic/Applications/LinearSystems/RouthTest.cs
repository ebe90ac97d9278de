namespace Laplace.Symbolic.Applications.LinearSystems;

/// <summary>Routh's test, which places the roots of a polynomial exactly and without finding them.</summary>
internal static class RouthTest
{
    /// <summary>The verdict on a motion whose transform is this fraction.</summary>
    public static StabilityVerdict Of(Polynomial denominator, Polynomial numerator, Scope scope)
    {
        var poles = FactorsOf(denominator, scope)
            .Select(part => (part.Factor, Verdict: OfPower(part.Factor, part.Power, scope)))
            .ToLookup(part => part.Verdict.Kind);
        var zeros = FactorsOf(numerator, scope).Select(part => part.Factor).ToArray();

        // One pole that grows and that no zero cancels settles it.
        if (poles[Stability.Unstable].Any())
        {
            var needs = poles[Stability.Unstable]
                .Select(part => Open(part.Verdict.Conditions.Concat(NoCommonRoot(part.Factor, zeros)), scope));
            return new(Stability.Unstable, needs.MinBy(conditions => conditions.Length));
        }

        // Poles on the axis that meet are a resonance, and without one that no zero cancels the motion decays.
        var onAxis = poles[Stability.Marginal].Select(part => part.Factor).ToArray();
        var noResonance = onAxis.SelectMany((p, k) => NoCommonRoot(p, onAxis.Take(k)));
        var oneRemains = onAxis.Select(p => Open(NoCommonRoot(p, zeros), scope))
            .DefaultIfEmpty([])
            .MinBy(needs => needs.Length);
        var ofEachPole = poles.SelectMany(kind => kind).SelectMany(part => part.Verdict.Conditions);
        Expr[] conditions = [.. ofEachPole, .. noResonance, .. oneRemains];
        var isUndecided = conditions.Any(condition => condition.SymbolMask == 0 && scope.Decide(condition) != true);
        return isUndecided
            ? new(Stability.Undecided, [])
            : new(onAxis.Length > 0 ? Stability.Marginal : Stability.Stable, Open(conditions, scope));
    }

    /// <summary>
    /// The verdict on x' = Ax from the entries of its resolvent. An eigenvalue is a pole of some entry whatever the
    /// parameters are. But a pole is repeated only while A is defective, which the numerators tell.
    /// </summary>
    public static StabilityVerdict OfResolvent(Fraction[] entries, Scope scope)
    {
        var groups = entries.GroupBy(entry => entry.Denominator.ToExpr())
            .Select(group => (Entries: group.ToArray(), Verdict: Of(group.First().Denominator, 1, scope)))
            .ToArray();
        var unstable = groups.Where(group => group.Verdict.Kind == Stability.Unstable)
            .SelectMany(group => group.Entries)
            .ToArray();
        if (unstable.Length == 0)
        {
            var conditions = groups.SelectMany(group => group.Verdict.Conditions);
            return new(groups.Max(group => group.Verdict.Kind), Open(conditions, scope));
        }

        bool HasGrowingMode(Fraction entry) =>
            FactorsOf(entry.Denominator, scope).Any(part => OfPower(part.Factor, 1, scope).Kind == Stability.Unstable);
        return unstable.Any(HasGrowingMode)
            ? new(Stability.Unstable, [])
            : new(Stability.Unstable, unstable.Select(entry => ToResonate(entry, scope)).MinBy(needs => needs.Length));
    }

    /// <summary>What keeps an entry from being zero, and its repeated pole from being cancelled.</summary>
    private static ImmutableArray<Expr> ToResonate(Fraction entry, Scope scope)
    {
        var constantFactors = Factoring.Of(entry.Numerator)
            .Select(part => part.Factor.ToExpr())
            .Where(factor => !factor.Has(scope.Frequency));
        var uncancelled = Of(entry.Denominator, entry.Numerator, scope).Conditions;
        return Open(constantFactors.Select(factor => (Expr)NonZero(factor)).Concat(uncancelled), scope);
    }

    private static IEnumerable<Expr> NoCommonRoot(Univariate p, IEnumerable<Univariate> others) =>
        others.Select(other => NonZero(Factored.Of(CommonRoots.Resultant(p, other))));

    /// <summary>A repeated pole on the axis grows like a power of t.</summary>
    private static StabilityVerdict OfPower(Univariate factor, int power, Scope scope)
    {
        var simple = OfFactor(factor.ToExpr(scope.Frequency), scope);
        return simple.Kind == Stability.Marginal && power > 1 ? new(Stability.Unstable, simple.Conditions) : simple;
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
        var upper = monic.Where((_, k) => k % 2 == 0).ToArray();
        var lower = monic.Where((_, k) => k % 2 == 1).ToArray();
        var kind = Stability.Stable;
        var conditions = new List<Expr>();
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
            (upper, lower) = (lower, NextRow(upper, lower));
        }

        return new(kind, [.. conditions]);
    }

    private static Expr[] NextRow(Expr[] above, Expr[] below)
    {
        Expr Entry(int k) => above[k] - above[0] * (below.ElementAtOrDefault(k) ?? Zero) / below[0];
        return [.. Enumerable.Range(1, above.Length - 1).Select(k => Factored.Together(Entry(k)))];
    }
}
