namespace Laplace.Symbolic;

/// <summary>Routh's test, which places the roots of a polynomial exactly and without finding them.</summary>
internal static class RouthTest
{
    /// <summary>The verdict on motions whose transforms have this denominator.</summary>
    public static StabilityVerdict Of(Polynomial denominator, Scope scope)
    {
        var verdicts = Factoring.Of(denominator).Where(part => part.Factor.In(scope.Frequency).Length > 1)
            .Select(part => OfFactor(part.Factor.ToExpr(), scope) is var verdict && verdict.Kind == Stability.Marginal && part.Power > 1
                ? new(Stability.Unstable, []) : verdict)
            .ToArray();
        var worst = verdicts.Select(verdict => verdict.Kind).Append(Stability.Stable).Max();
        return new(worst, worst == Stability.Unstable ? [] : scope.Plain(verdicts.SelectMany(verdict => verdict.Conditions)));
    }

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
            if (lower.All(scope.IsZero))
            {
                // The upper row is a factor with roots in pairs ±r.
                // They are simple and on the axis only if the test goes on with its derivative.
                var power = degree;
                (kind, lower) = (kind + 1, [.. upper.Select((c, k) => c * (power - 2 * k)).Take((power + 1) / 2)]);
            }

            var positive = Greater(Factored.Of(lower[0]), Zero);
            if (kind == Stability.Unstable || scope.IsZero(lower[0]) || scope.Assuming(conditions).Decide(positive) == false)
            {
                return new(Stability.Unstable, []);
            }

            conditions.AddRange(scope.Assuming(conditions).Decide(positive) == true ? [] : [positive]);
            var (above, below) = (upper, lower);
            (upper, lower) = (below, [.. above.Skip(1)
                .Select((c, k) => Factored.Together(c - above[0] * (below.ElementAtOrDefault(k + 1) ?? Zero) / below[0]))]);
        }

        return new(kind, [.. conditions]);
    }
}
