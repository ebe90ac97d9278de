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

/// <summary>The test of one property.</summary>
public sealed class PropertyResult
{
    internal PropertyResult(string name, PropertyStatus status, string detail, Counterexample? counterexample = null) =>
        (Name, Status, Detail, Counterexample) = (name, status, detail, counterexample);

    /// <summary>The property, such as "linearity".</summary>
    public string Name { get; }

    /// <summary>How it ended.</summary>
    public PropertyStatus Status { get; }

    /// <summary>What was tried, what failed, or why nothing was tried.</summary>
    public string Detail { get; }

    /// <summary>The failing case, where there is one with values.</summary>
    public Counterexample? Counterexample { get; }

    /// <summary>The property, its status and the detail.</summary>
    public override string ToString() => $"{Name}: {Status}, {Detail}";
}
