namespace Laplace.Symbolic;

/// <summary>A case in which two sides that should be equal differ, made as simple as the failure allows.</summary>
public sealed class Counterexample
{
    internal Counterexample(
        Expr function, IReadOnlyDictionary<string, Expr> values, Complex point, Complex expected, Complex found) =>
            (Function, Values, Point, Expected, Found) = (function, values, point, expected, found);

    /// <summary>The function of time.</summary>
    public Expr Function { get; }

    /// <summary>The values of the parameters.</summary>
    public IReadOnlyDictionary<string, Expr> Values { get; }

    /// <summary>The value of s, or of t for the round trip. It is 0 for the initial and the final value.</summary>
    public Complex Point { get; }

    /// <summary>What the integral or the law gives.</summary>
    public Complex Expected { get; }

    /// <summary>What the formula under test gives.</summary>
    public Complex Found { get; }

    /// <summary>The function, the values, the point and the two sides.</summary>
    public override string ToString() =>
        $"f = {Function}"
        + string.Concat(Values.Select(pair => $", {pair.Key} = {pair.Value}"))
        + FormattableString.Invariant($": at {Point}, {Expected} was expected and {Found} was found");
}
