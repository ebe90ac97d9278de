namespace Laplace.Symbolic;

/// <summary>A zero or a pole.</summary>
public sealed record RepeatedRoot
{
    internal RepeatedRoot(Expr value, int multiplicity) => (Value, Multiplicity) = (value, multiplicity);

    /// <summary>
    /// The root. Where a polynomial with parameters has no plain roots, it is the equation that they solve.
    /// </summary>
    public Expr Value { get; }

    /// <summary>How often it is repeated.</summary>
    public int Multiplicity { get; }
}
