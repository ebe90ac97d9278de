namespace Laplace.Symbolic;

/// <summary>The one-sided Laplace transform, with the lower limit 0⁻, and its inverse.</summary>
public static class LaplaceTransform
{
    // A claim that has been narrowed to so many conditions is of no use.
    private const int MostConditions = 8;

    /// <summary>The transform F(s) of f(t).</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Forward(Expr f, TransformOptions? options = null, CancellationToken cancel = default) =>
        Solve(new(f ?? throw new ArgumentNullException(nameof(f)), Direction.Forward, options ?? new()), cancel);

    /// <summary>The function f(t), for t &gt; 0, whose transform is F(s).</summary>
    /// <exception cref="ArgumentException">The input is bad. The message names the cause.</exception>
    public static Answer Inverse(Expr image, TransformOptions? options = null, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        return Solve(new(Respelling.OnTheUsualBranch(image), Direction.Inverse, options ?? new()), cancel);
    }

    private static Answer Solve(Request request, CancellationToken cancel)
    {
        var outcome = request.Direction == Direction.Inverse
            && Existence.WhyNotAnalytic(request.Function, cancel) is { } objection
            ? new Outcome.Refused(objection)
            : request.Options.SeeksFormula ? request.Search(0, cancel) : new Outcome.NotFound("No formula was sought.");
        return Conclude(request, outcome, cancel);
    }

    /// <summary>The answer that may be shown for what a search gave.</summary>
    internal static Answer Conclude(Request request, Outcome outcome, CancellationToken cancel)
    {
        if (outcome is Outcome.Refused(var refusal))
        {
            return new NoTransform(request.Outward(refusal));
        }

        var (found, verdict) = outcome is Outcome.Found claim ? Check(request, claim, cancel) : (null, null);

        // Where terms cancel heavily, decimal roots need more digits than those of a double.
        if (found is { IsRounded: true } && verdict is Verdict.Refuted
            && request.Search(PointValues.ExtraRootDigits, cancel) is Outcome.Found finer
            && Check(request, finer, cancel) is (_, Verdict.Verified) passed)
        {
            (found, verdict) = passed;
        }

        if (found is { SharpAbscissa: { } sharp } && verdict is not Verdict.Refuted
            && CutCheck.IsClear(
                found.Formula, sharp, found.Abscissa!, request.Assumptions.And(found.Conditions), cancel))
        {
            found = found with { Abscissa = sharp };
        }

        if (verdict is not Verdict.Verified && WhyNone(request, found, verdict, cancel) is { } cause)
        {
            return new NoTransform(request.Outward(cause));
        }

        return (found, verdict) switch
        {
            (null, _) => Fallback(request, ((Outcome.NotFound)outcome).Reason),
            (_, Verdict.Refuted(var reason)) =>
                Fallback(request, $"A formula was found, but it failed the numerical check. {request.Outward(reason)}"),
            _ => new ClosedForm(request.Outward(found.Formula), found.Method, new FormulaValues(request, found))
            {
                Abscissa = request.Direction == Direction.Forward ? request.Outward(found.Abscissa) : null,
                Conditions = [.. found.Conditions.Select(condition => request.Outward(condition))],
                WhyUnverified = request.Outward(verdict?.WhyUnchecked),
                IsProved = verdict is Verdict.Verified { IsProved: true },
                LazySteps = new(() => [.. StepsOf(request, found).Select(request.Outward)]),
            },
        };
    }

    /// <summary>
    /// Checks the claim. One that fails is narrowed, to the half-plane clear of its cuts, to positive parameters
    /// or to the side of a threshold on which it held, and checked again.
    /// </summary>
    private static (Outcome.Found Claim, Verdict Verdict) Check(
        Request request, Outcome.Found claim, CancellationToken cancel)
    {
        var assumptions = request.Assumptions.And(claim.Conditions);
        var (f, image) = request.Direction == Direction.Forward
            ? (request.Function, claim.Formula)
            : (claim.Formula, request.Function);
        Verdict ByIntegral() =>
            PairCheck.Check(f, image, claim.Abscissa, assumptions, request.Direction, claim.BranchAbscissa, cancel);
        var isProved = !claim.IsRounded && PairProof.Holds(f, image, claim.Abscissa, assumptions, cancel);
        var verdict = isProved ? new Verdict.Verified { IsProved = true }
            : request.Direction == Direction.Forward ? ByIntegral()
            : PointCheck.Beside(ByIntegral, f, image, assumptions, cancel);
        return verdict switch
        {
            Verdict.Verified => (claim, verdict),
            _ when claim.BranchAbscissa is { } line =>
                Check(request, claim with { Abscissa = line, BranchAbscissa = null }, cancel),
            Verdict.Refuted
                when TrialValues.PositiveDefaults(TrialValues.ParametersOf(f, image), assumptions) is [_, ..] defaults
                    && Check(request, claim with { Conditions = [.. claim.Conditions, .. defaults] }, cancel)
                        is (_, Verdict.Verified) narrowed => narrowed,
            Verdict.Refuted { Boundary: { } boundary } when claim.Conditions.Length < MostConditions
                && Check(request, claim with { Conditions = [.. claim.Conditions, boundary] }, cancel)
                    is (_, Verdict.Verified) bounded => bounded,
            _ => (claim, verdict),
        };
    }

    private static ImmutableArray<DerivationStep> StepsOf(Request request, Outcome.Found found)
    {
        if (request.Options.Method == TransformMethod.MeijerG || !request.Options.Tables.IsEmpty)
        {
            return found.Steps;
        }

        Expr? Search(Expr part) => (request.Search(part, 0, CancellationToken.None) as Outcome.Found)?.Formula;
        var facts = request.Assumptions.And(found.Conditions);
        var byCourse = request.Direction == Direction.Forward
            ? CourseSteps.Forward(request.Function, found.Formula, facts, Search)
            : CourseSteps.Inverse(request.Function, found.Formula, facts);
        return byCourse ?? found.Steps;
    }

    private static string? WhyNone(Request request, Outcome.Found? found, Verdict? verdict, CancellationToken cancel)
    {
        var conditions = verdict is Verdict.Unchecked ? found!.Conditions : [];
        return request.Direction == Direction.Forward
            ? Existence.WhyNoTransform(request.Function, request.Assumptions, conditions, cancel)
            : Existence.WhyNoInverse(request.Function, request.Assumptions.And(conditions), cancel);
    }

    /// <summary>Quadrature or splines for a transform; a contour method and then recovery for an inverse.</summary>
    private static Numerical Fallback(Request request, string reason)
    {
        if (request.Direction == Direction.Forward)
        {
            var integral = new QuadratureValues(request);
            return new(reason, integral.Method, integral);
        }

        var inverse = new RecoveryValues(request);
        return new(reason, inverse.Method, inverse);
    }
}
