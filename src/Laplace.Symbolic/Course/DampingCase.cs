namespace Laplace.Symbolic;

/// <summary>A response in real functions, for one sign of its discriminant.</summary>
public sealed record DampingCase
{
    internal DampingCase(string name, Expr condition, Expr formula) =>
        (Name, Condition, Formula) = (name, condition, formula);

    /// <summary>"underdamped", "critically damped" or "overdamped".</summary>
    public string Name { get; }

    /// <summary>The relation among the parameters that makes this case.</summary>
    public Expr Condition { get; }

    /// <summary>The response.</summary>
    public Expr Formula { get; }
}
