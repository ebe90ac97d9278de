namespace Laplace.Symbolic;

/// <summary>Other ways in which a textbook would give an answer.</summary>
public static class Textbook
{
    /// <summary>
    /// The formula with decimals for the fractions and roots among its weights, rates and frequencies. Exponents,
    /// delays and π stay exact, and modes with nearly equal rates keep more digits. Print it with decimals.
    /// </summary>
    /// <param name="formula">The formula.</param>
    /// <param name="digits">The significant digits; null for those of a double.</param>
    /// <exception cref="ArgumentException">The number of digits is out of range.</exception>
    public static Expr InDecimals(Expr formula, int? digits = null)
    {
        ArgumentNullException.ThrowIfNull(formula);
        Evaluator.RequireDigits(digits);
        return Rounding.Of(formula, digits);
    }

    /// <summary>
    /// The under-, critically and overdamped forms of a function of time whose frequency is the root of a sum of open
    /// sign; none for any other. Parameters count as positive unless the assumptions say otherwise.
    /// </summary>
    public static ImmutableArray<DampingCase> DampingCases(ClosedForm response, TransformOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(response);
        if (Damping.Radicands(response.Formula, new(options?.TimeVariable ?? "t")) is [])
        {
            return [];
        }

        var scope = new Scope(options, CancellationToken.None);
        return scope.Guard(
            () => Damping.Cases(response.Formula, response.Conditions, scope.Time, scope.Assumptions), _ => []);
    }
}
