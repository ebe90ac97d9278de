namespace Laplace.Symbolic.Verification;

/// <summary>
/// Checks a pair by comparing F with the integral of f at a few complex s. It knows the definition of the transform and
/// no rule of it.
/// All symbols are plain, and the variables are t and s.
/// </summary>
internal static class PairCheck
{
    // The points of a second attempt lie so many times further from the abscissa, where the integral is shorter.
    private const double StrongDamping = 5;

    // The steps for each of two attempts. With the search, a query stays under a second.
    private const long MostSteps = Budget.StepsInSecond * 2 / 5;

    /// <summary>
    /// Checks that F is the transform of f wherever Re s is above the abscissa and the assumptions are met.
    /// </summary>
    /// <param name="f">f(t).</param>
    /// <param name="image">F(s).</param>
    /// <param name="abscissa">The edge of the half-plane, which may be −inf; null to have one found.</param>
    /// <param name="assumptions">All that the pair needs, its conditions included.</param>
    /// <param name="direction">Which of the two is the claim.</param>
    /// <param name="doubtfulUpTo">A line right of the abscissa, left of which the nearest points must lie.</param>
    /// <param name="cancel">Ends the check.</param>
    public static Verdict Check(
        Expr f,
        Expr image,
        Expr? abscissa,
        Assumptions assumptions,
        Direction direction = Direction.Forward,
        Expr? doubtfulUpTo = null,
        CancellationToken cancel = default)
    {
        if (Routine.Obstruction(List([f, image])) is { } unknown)
        {
            return new Verdict.Unchecked($"{unknown} has no values to check with.");
        }

        var parameters = TrialValues.ParametersOf(f, image, abscissa ?? Zero);
        Verdict Trial(Dictionary<Symbol, Expr> values, double damping)
        {
            var edge = abscissa?.Approximate(values).Real is { } value && !double.IsNaN(value) ? value : (double?)null;
            var widestGap = (doubtfulUpTo?.Approximate(values).Real - edge) / 2 is > 0 and var half
                ? half
                : double.PositiveInfinity;
            var (weighted, difference) = SoftStart.Of(f, image, values);
            var verdict = TrialAt(weighted, difference, values, new() { IsRough = true }) is not { } trial
                ? new Verdict.Unchecked(Impulses.Unsupported)
                : direction == Direction.Inverse ? trial.Inverse(edge, damping)
                : trial.Forward(edge ?? Math.Max(trial.EstimateAbscissa(), 0), widestGap, damping);
            return verdict is Verdict.Refuted(var reason) && values.Count > 0
                ? new Verdict.Refuted($"{reason} There {TrialValues.Text(values)}.")
                : verdict;
        }

        Verdict Attempt(double damping)
        {
            using var budget = Budget.Of(MostSteps, cancel);
            return TrialValues.Draws(parameters, assumptions).Select(values => Trial(values, damping))
                .DefaultIfEmpty(new Verdict.Unchecked(TrialValues.NoneFound))
                .FirstOrDefault(verdict => verdict is not Verdict.Verified, new Verdict.Verified());
        }

        // These values can refute the claim. Where they cannot be computed, as in a logarithmic case, they say nothing.
        Verdict? AtAwkwardValues()
        {
            var (claim, given) = direction == Direction.Forward ? (image, f) : (f, image);
            Verdict.Refuted? Refutation(Dictionary<Symbol, Expr> values, Expr? boundary)
            {
                if (Domain.IsUndefined(claim.Replace(values)))
                {
                    return new($"The formula has no value at {TrialValues.Text(values)}.");
                }

                return Trial(values, StrongDamping) is Verdict.Refuted refuted
                    ? refuted with { Boundary = boundary }
                    : null;
            }

            try
            {
                using var budget = Budget.Of(MostSteps / 2, cancel);
                return TrialValues.Awkward(parameters, assumptions, f, image)
                    .Where(draw => !Domain.IsUndefined(given.Replace(draw.Values)))
                    .Select(draw => Refutation(draw.Values, draw.Boundary))
                    .FirstOrDefault(refuted => refuted is not null);
            }
            catch (TooLargeException)
            {
                return null;
            }
        }

        foreach (var damping in (double[])[1, StrongDamping])
        {
            try
            {
                var verdict = Attempt(damping);
                return verdict is Verdict.Verified ? AtAwkwardValues() ?? verdict : verdict;
            }
            catch (TooLargeException)
            {
                // The steps are spent, and a shorter integral is tried.
            }
        }

        return new Verdict.Unchecked("The check would take too long.");
    }

    /// <summary>f over <see cref="Build.T"/>, with values for its parameters.</summary>
    public static Expr SignalAt(Expr f, Dictionary<Symbol, Expr> values) =>
        CaputoDerivative.WrittenOut(
            Differentiation.Pin(f).Replace(new Dictionary<Symbol, Expr>(values) { [PlainT] = T }));

    public static PairTrial? TrialAt(Expr f, Expr image, Dictionary<Symbol, Expr> values, EvaluationContext context) =>
        PairTrial.Of(
            SignalAt(f, values),
            values.Count == 0 ? Differentiation.Pin(image) : Differentiation.Pin(image).Replace(values),
            context);
}
