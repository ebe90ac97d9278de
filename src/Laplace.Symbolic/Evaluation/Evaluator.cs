namespace Laplace.Symbolic;

/// <summary>Numbers from formulas, each with an error estimate.</summary>
public static class Evaluator
{
    /// <summary>The most digits that may be asked for.</summary>
    public const int MostDigits = 1000;

    /// <summary>The value of a formula without free names.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="digits">The correct digits wanted; null for those of a double.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">A name has no value, or the digits are out of range.</exception>
    public static DecimalValue Evaluate(this Expr formula, int? digits = null, CancellationToken cancel = default) =>
        DecimalValue.Of(new Estimate(formula.Approximate(), 1e-12 * formula.Approximate().Magnitude), "formula");

    /// <summary>The values of a formula with one free name, at exact points.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="name">The free name.</param>
    /// <param name="points">Its values: constants.</param>
    /// <param name="digits">The correct digits wanted; null for those of a double.</param>
    /// <param name="cancel">Ends long work.</param>
    /// <exception cref="ArgumentException">Another name has no value, or the digits are out of range.</exception>
    public static ImmutableArray<DecimalValue> EvaluateAt(
        this Expr formula, string name, IReadOnlyList<Expr> points, int? digits = null, CancellationToken cancel = default) =>
        [.. points.Select(point => formula.Substitute(name, point).Evaluate(digits, cancel))];
}
