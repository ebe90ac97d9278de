namespace Laplace.Symbolic;

/// <summary>
/// Numerical evidence that a function has no transform, or is none. Where parameters occur, every draw of them must show it.
/// </summary>
internal static class Existence
{
    // Breakpoints at which integrability is tested, and how late they are sought.
    private const int MostBreaks = 12;
    private const double Horizon = 1e6;

    private static TimeSpan Allowed => TimeSpan.FromSeconds(0.2);

    /// <summary>Why f(t) has no transform; null where no cause is seen.</summary>
    public static string? WhyNoTransform(Expr f, Assumptions assumptions, CancellationToken cancel) =>
        Diagnose(f, assumptions, (values, effort) => OfSignal(new(Impulses.RegularPart(PairCheck.SignalAt(f, values)), effort)), cancel);

    /// <summary>Why F(s) is the transform of nothing; null where no cause is seen.</summary>
    public static string? WhyNoInverse(Expr image, Assumptions assumptions, CancellationToken cancel) => Diagnose(
        image, assumptions, (values, effort) =>
            Admissibility.Objection(new CompiledFormula(Differentiation.Pin(image).Replace(values), PlainS, effort)), cancel);

    private static string? Diagnose(
        Expr x, Assumptions assumptions, Func<Dictionary<Symbol, Expr>, Effort, string?> cause, CancellationToken cancel)
    {
        if (Routine.Obstruction(x) is not null) return null;
        var (parameters, effort) = (TrialValues.ParametersOf(x), new Effort(Allowed, cancel) { IsRough = true });
        var defaults = TrialValues.PositiveDefaults(parameters, assumptions);
        string? first = null;
        try
        {
            for (var draw = 0; draw < (parameters.Length == 0 ? 1 : 4); draw++)
            {
                if (assumptions.And(defaults).Sample(parameters, draw) is not { } values || cause(values, effort) is not { } reason)
                    return null;
                first ??= parameters.Length == 0
                    ? reason
                    : $"{reason} This was seen at {TrialValues.Text(values)}, and at all other values tried.";
            }
        }
        catch (TooLargeException)
        {
            return null;
        }

        return first;
    }

    private static string? OfSignal(FormulaSignal signal)
    {
        if (SingularEnd.DivergesAround(signal, 0, 0)) return QuadratureFailure.NotIntegrableAt(0).Reason;
        if (Growth.Rate(signal) is double.PositiveInfinity) return ForwardQuadrature.TooFast;
        var breaks = new List<double>();
        for (var from = 0.0; from < Horizon && breaks.Count < MostBreaks;)
        {
            var next = signal.NextBreak(from, (2 * from) + 1);
            if (next is { } time) breaks.Add(time);
            from = next ?? (1.9 * from) + 0.9;
        }

        return breaks.Union(signal.Landmarks)
            .Where(time => SingularEnd.DivergesAround(signal, 0, time))
            .Select(time => QuadratureFailure.NotIntegrableAt(time).Reason).FirstOrDefault();
    }
}
