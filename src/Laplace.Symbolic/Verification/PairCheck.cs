namespace Laplace.Symbolic;

/// <summary>
/// Checks a pair by comparing F with the integral of f at a few complex s. It knows the definition of the transform and no rule of it.
/// All symbols are plain, and the variables are t and s.
/// </summary>
internal static class PairCheck
{
    // Sets of parameter values: those that are looked at, and those that are tried.
    private const int Candidates = 10, MostDraws = 3;

    // How much further from the abscissa the points of a second attempt lie.
    private const double Haste = 5;

    private static readonly Symbol Time = new("t");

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
            Verdict verdict = new Verdict.Unchecked("No values of the parameters were found that meet the conditions.");
            foreach (var values in Draws(ParametersOf(f, image, abscissa ?? Zero), assumptions))
            {
                var edge = abscissa?.Approximate(values).Real is { } value && !double.IsNaN(value) ? value : (double?)null;
                var widestGap = (doubtfulUpTo?.Approximate(values).Real - edge) / 2 is > 0 and var half ? half : double.PositiveInfinity;
                verdict = TrialAt(f, image, values, effort) is not { } trial ? new Verdict.Unchecked(Impulses.Unsupported)
                    : direction == Direction.Inverse ? trial.Inverse(edge, haste)
                    : trial.Forward(edge ?? Math.Max(trial.EstimateAbscissa(), 0), widestGap, haste);
                if (verdict is Verdict.Refuted(var reason) && values.Count > 0)
                    return new Verdict.Refuted($"{reason} There {Text(values)}.");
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

    public static Symbol[] ParametersOf(params Expr[] formulas) =>
        [.. List(formulas).FreeSymbols().Where(symbol => symbol.Name is not ("t" or "s"))];

    public static string Text(Dictionary<Symbol, Expr> values) =>
        string.Join(", ", values.Select(pair => $"{pair.Key.Name} = {Printer.Print(pair.Value, decimals: true)}"));

    /// <summary>f over <see cref="Build.T"/>, with values for its parameters.</summary>
    public static Expr SignalAt(Expr f, Dictionary<Symbol, Expr> values) =>
        Differentiation.Pin(f).Replace(new Dictionary<Symbol, Expr>(values) { [Time] = T });

    public static PairTrial? TrialAt(Expr f, Expr image, Dictionary<Symbol, Expr> values, Effort effort) =>
        PairTrial.Of(
            SignalAt(f, values), values.Count == 0 ? Differentiation.Pin(image) : Differentiation.Pin(image).Replace(values), effort);

    /// <summary>
    /// The first draw, and then those that show most of what it does not: a negative value, or two values in the other order.
    /// </summary>
    public static IEnumerable<Dictionary<Symbol, Expr>> Draws(Symbol[] parameters, Assumptions assumptions)
    {
        if ((parameters.Length == 0 ? [] : assumptions.Sample(parameters, 0)) is not { } first) yield break;
        yield return first;
        var unsigned = parameters.Where(symbol => !assumptions.Proves(new Relation(symbol, ">=", Zero))).ToArray();
        if (unsigned.Length == 0 && parameters.Length < 2) yield break;

        var seen = Features(first, parameters).ToHashSet();
        var others = Enumerable.Range(1, Candidates).Select(draw => assumptions.Sample(parameters, draw))
            .TakeWhile(values => values is not null)
            .Select(values => (Values: values!, Features: Features(values!, parameters).ToArray())).ToArray();
        for (var draws = 1; draws < (unsigned.Length == 0 ? 2 : MostDraws) && others.Length > 0; draws++)
        {
            // One new sign outweighs any number of new orders.
            var (values, features) = others.MaxBy(other =>
                other.Features.Where(feature => !seen.Contains(feature)).Sum(feature => feature.Below is null ? 1000 : 1));
            if (seen.IsSupersetOf(features)) break;
            seen.UnionWith(features);
            yield return values;
        }
    }

    /// <summary>Each parameter that is negative, with null, and each that is smaller in size than another, with that one.</summary>
    private static IEnumerable<(Symbol Symbol, Symbol? Below)> Features(Dictionary<Symbol, Expr> values, Symbol[] parameters)
    {
        var numbers = Array.ConvertAll(parameters, symbol => values[symbol].Approximate().Real);
        for (var j = 0; j < numbers.Length; j++)
        {
            if (numbers[j] < 0) yield return (parameters[j], null);
            for (var k = 0; k < numbers.Length; k++)
            {
                if (Math.Abs(numbers[j]) < Math.Abs(numbers[k])) yield return (parameters[j], parameters[k]);
            }
        }
    }
}
