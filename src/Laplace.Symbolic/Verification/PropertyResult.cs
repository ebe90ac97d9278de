namespace Laplace.Symbolic;

/// <summary>How the test of a property ended.</summary>
public enum PropertyStatus
{
    /// <summary>It held wherever it was tried.</summary>
    Holds,

    /// <summary>There is a counterexample.</summary>
    Fails,

    /// <summary>It does not apply to this function, or could not be tested.</summary>
    Skipped,
}

/// <summary>A case in which two sides that should be equal differ, made as simple as the failure allows.</summary>
/// <param name="Function">The function of time.</param>
/// <param name="Values">The values of the parameters.</param>
/// <param name="Point">The value of s, or of t for the round trip. It is 0 for the initial and the final value.</param>
/// <param name="Expected">What the integral or the law gives.</param>
/// <param name="Found">What the formula under test gives.</param>
public sealed record Counterexample(
    Expr Function, IReadOnlyDictionary<string, Expr> Values, Complex Point, Complex Expected, Complex Found);

/// <summary>The test of one property.</summary>
/// <param name="Name">The property, such as "linearity".</param>
/// <param name="Status">How it ended.</param>
/// <param name="Detail">What was tried, what failed, or why nothing was tried.</param>
/// <param name="Counterexample">The failing case, where there is one with values.</param>
public sealed record PropertyResult(string Name, PropertyStatus Status, string Detail, Counterexample? Counterexample = null);
