namespace Laplace.Symbolic;

/// <summary>Other forms of a rational function.</summary>
public static class RationalForms
{
    /// <summary>Far more than any readable result needs.</summary>
    private const long MostSteps = 20 * Budget.StepsInSecond;

    /// <summary>
    /// The function as a polynomial plus fractions over the powers of its irreducible factors, exactly. The
    /// conditions exclude the parameters at which two poles meet.
    /// </summary>
    /// <exception cref="ArgumentException">It is not rational in the variable, or is too large.</exception>
    public static Rewritten ToPartialFractions(this Expr formula, string variable, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(variable);
        var symbol = new Symbol(variable);
        if (!PartialFractions.IsRational(Expr.Scalar(formula), symbol) || formula.HasUndefined)
        {
            throw new ArgumentException($"{formula} is not a rational function of {variable}.");
        }

        var parts = Decomposed(formula, symbol, cancel);
        var needs = Domain.Conditions(parts, Assumptions.None, formula, symbol)?.Select(Relations.Solved);
        var facts = Assumptions.None.And(needs ?? []);
        var verdict = IdentityCheck.Check(formula, parts, variable, IdentityCheck.FarPoints, facts, cancel);
        return needs is null || verdict is Verdict.Refuted
            ? new(formula, [], isVerified: true)
            : new(parts, facts.Facts, verdict is Verdict.Verified);
    }

    private static Expr Decomposed(Expr formula, Symbol variable, CancellationToken cancel)
    {
        try
        {
            using var budget = Budget.Of(MostSteps, cancel);
            return PartialFractions.Of(CommonRoots.Apart(formula, variable), variable).ToExpr(variable);
        }
        catch (Exception failure) when (failure is TooLargeException or DivideByZeroException)
        {
            throw new ArgumentException($"No partial fractions were found. {failure.Message}", failure);
        }
    }
}
