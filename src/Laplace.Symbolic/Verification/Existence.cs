namespace Laplace.Symbolic.Verification;

/// <summary>
/// Reasons why a function has no transform, or is none. A refusal is a claim, so with parameters it needs an argument
/// that holds for all of them. Samples serve only where there are none.
/// </summary>
internal static class Existence
{
    // Breakpoints of each kind at which integrability is tested, and how late they are sought.
    private const int MostBreaks = 12;
    private const double Horizon = 1e6;

    // The poles of a gamma function that are tried on each side of where its argument starts. A zero may cancel one.
    private const int NearbyPoles = 3;

    // The search for breakpoints widens by no round ratio, so that it does not step onto one.
    private const double Widening = 1.9;

    private const long MostSteps = Budget.StepsInSecond / 5;

    /// <summary>Why f(t) has no transform; null where no cause is seen.</summary>
    public static string? WhyNoTransform(Expr f, Assumptions assumptions, CancellationToken cancel)
    {
        var regular = Impulses.RegularPart(PairCheck.SignalAt(f, []));
        string? Worded(string? reason) => reason is null || !regular.Contains(IsChirp) ? reason
            : $"{reason.Split(", so ")[0]} in modulus, so its Laplace integral converges conditionally at best, "
                + "and not absolutely.";
        return Diagnose(
            f,
            assumptions,
            facts => Worded(BySize(regular, facts)),
            context => Worded(BySamples(regular, context)),
            cancel);
    }

    /// <summary>
    /// The same after a formula was found, under conditions, that could not be checked. A reason that needs those
    /// conditions names them.
    /// </summary>
    public static string? WhyNoTransform(
        Expr f, Assumptions assumptions, ImmutableArray<Expr> conditions, CancellationToken cancel)
    {
        if (conditions.IsEmpty)
        {
            return WhyNoTransform(f, assumptions, cancel);
        }

        var reason = WhyNoTransform(f, assumptions.And(conditions), cancel);
        return reason is null || reason == WhyNoTransform(f, assumptions, cancel)
            ? reason
            : $"{reason} That is where {string.Join(", ", conditions)}.";
    }

    /// <summary>Why F(s) is the transform of nothing; null where no cause is seen.</summary>
    public static string? WhyNoInverse(Expr image, Assumptions assumptions, CancellationToken cancel) => Diagnose(
        image,
        assumptions,
        facts => OutgrowsPowers(image.Replace(PlainS, T), facts) ? Admissibility.StartsEarly : null,
        context => WhyCut(image, context) ?? Admissibility.Objection(
            new CompiledFormula(ExponentialScaling.Of(Differentiation.Pin(image), PlainS), PlainS, context)),
        cancel);

    /// <summary>Why F(s) is the transform of nothing, whatever a search may find for real s.</summary>
    public static string? WhyNotAnalytic(Expr image, CancellationToken cancel) =>
        Singularities.NonAnalyticPart(image, PlainS) is { } part
            ? $"{part} is not analytic, so the function is no Laplace transform."
        : Singularities.IsMeromorphic(image, PlainS) || TrialValues.ParametersOf(image).Length > 0 ? null
        : Diagnose(image, Assumptions.None, _ => null, context => WhyCut(image, context), cancel);

    private static string? WhyCut(Expr image, EvaluationContext context) =>
        CutCheck.RunsAlongPositiveAxis(image, context)
            ? "The function has a branch cut along the positive axis, so it is no Laplace transform."
            : null;

    private static string? Diagnose(
        Expr x,
        Assumptions assumptions,
        Func<Assumptions, string?> byReason,
        Func<EvaluationContext, string?> bySamples,
        CancellationToken cancel)
    {
        if (Routine.Obstruction(x) is not null)
        {
            return null;
        }

        try
        {
            using var budget = Budget.Of(MostSteps, cancel);
            if (byReason(assumptions) is { } always)
            {
                return always;
            }

            var parameters = TrialValues.ParametersOf(x);
            if (parameters.Length == 0)
            {
                return bySamples(new() { IsRough = true });
            }

            var defaults = TrialValues.PositiveDefaults(parameters, assumptions);
            return defaults.Length > 0 && byReason(assumptions.And(defaults)) is { } reason
                ? $"{reason} That is for {string.Join(", ", defaults.Select(fact => fact.ToString()))}; "
                    + "other signs can be assumed."
                : null;
        }
        catch (TooLargeException)
        {
            return null;
        }
    }

    /// <summary>
    /// An oscillation that gets ever faster can make an integral converge although that of the modulus does not.
    /// </summary>
    private static bool IsChirp(Expr x) =>
        (x is Call(Head.Sin or Head.Cos or Head.BesselJ or Head.BesselY, _) || (x.IsExponentialIn(T) && x.HasI))
        && x.Parts[^1].Linear(T) is null;

    private static bool OutgrowsPowers(Expr f, Assumptions facts)
    {
        var expansion = new AsymptoticExpansion(T, facts);
        return expansion.Of(f) is { Terms: [{ Size.Parts: [{ Order.Power.Sign: > 0 }, ..] } lead, ..] } form
            && lead.Size.Trend(facts) > 0
            && expansion.IsAttained(form);
    }

    private static string? BySize(Expr f, Assumptions facts)
    {
        if (Abscissas.Sharp(f, facts) == Infinity)
        {
            return ForwardQuadrature.TooFast;
        }

        var times = Breakpoint.In(f, T)
            .Select(item => item.Root(T))
            .OfType<Expr>()
            .Where(time => facts.Proves(Greater(time, Zero)));
        var place = times.Prepend(Zero).Take(MostBreaks).FirstOrDefault(time =>
            DivergesBeside(f, time, 1, facts) || (!time.IsZero && DivergesBeside(f, time, -1, facts)));
        return place is null ? null : QuadratureFailure.NotIntegrableAt(place.ToString());
    }

    /// <summary>With t = τ ± 1/x, the integral beside τ is that of f/x² out to infinity.</summary>
    private static bool DivergesBeside(Expr f, Expr time, int side, Assumptions facts)
    {
        var expansion = new AsymptoticExpansion(T, facts);
        return expansion.Of(f.Replace(T, time + side / T) / (T * T)) is { Size: { } size } form
            && Abscissas.IsIntegrable(size, facts) == false
            && expansion.IsAttained(form);
    }

    private static string? BySamples(Expr f, EvaluationContext context)
    {
        var signal = new FormulaSignal(f, context);
        string? FirstPole(IEnumerable<double> times) => times
            .Where(time => SingularEnd.DivergesAround(signal, 0, time))
            .Select(time => QuadratureFailure.NotIntegrableAt(time).Reason)
            .FirstOrDefault();
        string? TooFast() =>
            signal.Edge is null && Growth.Rate(signal) is double.PositiveInfinity ? ForwardQuadrature.TooFast : null;

        // The listed poles come first, since late values of a special function may take all the steps.
        return FirstPole(SingularPoint.In(f, T).SelectMany(FirstTimes).Prepend(0).Distinct())
            ?? TooFast()
            ?? FirstPole(signal.Landmarks.Concat(FirstBreaks(signal)));
    }

    /// <summary>
    /// Of the poles of a gamma function, these are the first few that its argument meets after t = 0.
    /// </summary>
    private static IEnumerable<double> FirstTimes(SingularPoint point)
    {
        if (point.Set == SingularSet.Zero)
        {
            return point.Value.Factors.SelectMany(factor => PositiveZeros(factor.Base));
        }

        var start = point.Value.Replace(T, Zero).Approximate().Real;
        var below = start < 0 ? Math.Floor(start) : 0;
        return Enumerable.Range(-NearbyPoles, 2 * NearbyPoles + 1)
            .Select(step => below - step)
            .Where(pole => pole is <= 0 and > double.NegativeInfinity)
            .SelectMany(pole => PositiveZeros(point.Value - Expr.FromDouble(pole)));
    }

    private static IEnumerable<double> PositiveZeros(Expr x) => x switch
    {
        _ when !x.Has(T) || x.IsPositive || x.IsNegative => [],
        _ when x.Linear(T) is var (slope, offset) =>
            (-offset / slope).Approximate() is { Imaginary: 0, Real: > 0 and var root } ? [root] : [],
        _ => RealZeros.Of(x, T, 0, Horizon).Take(MostBreaks),
    };

    private static IEnumerable<double> FirstBreaks(FormulaSignal signal)
    {
        var count = 0;
        for (var from = 0.0; from < Horizon && count < MostBreaks;)
        {
            var next = signal.NextBreak(from, (2 * from) + 1);
            if (next is { } time)
            {
                count++;
                yield return time;
            }

            from = next ?? (Widening * (from + 1)) - 1;
        }
    }
}
