namespace Laplace.Symbolic;

/// <summary>
/// Checks a pair by comparing F with the integral of f at a few complex s. It knows the definition of the transform and no rule of it.
/// All symbols are plain, and the variables are t and s.
/// </summary>
internal static class PairCheck
{
    // How much further from the abscissa the points of a second attempt lie.
    private const double Haste = 5;

    /// <summary>The time for each of two attempts. With the search, a query stays under a second.</summary>
    private static TimeSpan Allowed => TimeSpan.FromSeconds(0.35);

    /// <summary>Checks that F is the transform of f wherever Re s is above the abscissa and the assumptions hold.</summary>
    /// <param name="f">f(t).</param>
    /// <param name="image">F(s).</param>
    /// <param name="abscissa">The edge of the half-plane, which may be −inf; null to have one found.</param>
    /// <param name="assumptions">All that the pair needs, its conditions included.</param>
    /// <param name="direction">Which of the two is the claim.</param>
    /// <param name="doubtfulUpTo">A line right of the abscissa, left of which the nearest points must lie.</param>
    /// <param name="cancel">Ends the check.</param>
    public static Verdict Check(
        Expr f, Expr image, Expr? abscissa, Assumptions assumptions, Direction direction = Direction.Forward,
            Expr? doubtfulUpTo = null, CancellationToken cancel = default)
    {
        if (Routine.Obstruction(List([f, image])) is { } unknown) return new Verdict.Unchecked($"{unknown} has no values to check with.");

        Verdict Attempt(double haste)
        {
            var effort = new Effort(Allowed, cancel) { IsRough = true };
            Verdict verdict = new Verdict.Unchecked(TrialValues.NoneFound);
            foreach (var values in TrialValues.Draws(TrialValues.ParametersOf(f, image, abscissa ?? Zero), assumptions))
            {
                var edge = abscissa?.Approximate(values).Real is { } value && !double.IsNaN(value) ? value : (double?)null;
                var widestGap = (doubtfulUpTo?.Approximate(values).Real - edge) / 2 is > 0 and var half ? half : double.PositiveInfinity;
                verdict = TrialAt(f, image, values, effort) is not { } trial ? new Verdict.Unchecked(Impulses.Unsupported)
                    : direction == Direction.Inverse ? trial.Inverse(edge, haste)
                    : trial.Forward(edge ?? Math.Max(trial.EstimateAbscissa(), 0), widestGap, haste);
                if (verdict is Verdict.Refuted(var reason) && values.Count > 0)
                    return new Verdict.Refuted($"{reason} There {TrialValues.Text(values)}.");
                if (verdict is not Verdict.Verified) break;
            }

            return verdict;
        }

        foreach (var haste in (double[])[1, Haste])
        {
            try
            {
                return Attempt(haste);
            }
            catch (TooLargeException)
            {
                // The time is up, and a shorter integral is tried.
            }
        }

        return new Verdict.Unchecked("The check would take too long.");
    }

    /// <summary>f over <see cref="Build.T"/>, with values for its parameters.</summary>
    public static Expr SignalAt(Expr f, Dictionary<Symbol, Expr> values) =>
        Differentiation.Pin(f).Replace(new Dictionary<Symbol, Expr>(values) { [PlainT] = T });

    public static PairTrial? TrialAt(Expr f, Expr image, Dictionary<Symbol, Expr> values, Effort effort) =>
        PairTrial.Of(
            SignalAt(f, values), values.Count == 0 ? Differentiation.Pin(image) : Differentiation.Pin(image).Replace(values), effort);
}
