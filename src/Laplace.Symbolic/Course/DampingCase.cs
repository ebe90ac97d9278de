namespace Laplace.Symbolic;

/// <summary>A response in real functions, for one sign of its discriminant.</summary>
public sealed class DampingCase
{
    internal DampingCase(string name, Expr condition, Expr formula, ImmutableArray<Expr> otherConditions) =>
        (Name, Condition, Formula, OtherConditions) = (name, condition, formula, otherConditions);

    /// <summary>"underdamped", "critically damped" or "overdamped".</summary>
    public string Name { get; }

    /// <summary>The relation among the parameters that makes this case.</summary>
    public Expr Condition { get; }

    /// <summary>The response.</summary>
    public Expr Formula { get; }

    /// <summary>The conditions of the answer that are left once it is split into cases.</summary>
    public ImmutableArray<Expr> OtherConditions { get; }

    /// <summary>The name, the condition and the response.</summary>
    public override string ToString() => $"{Name}, {Condition}: {Formula}";
}
