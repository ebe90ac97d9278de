namespace Laplace.Symbolic;

/// <summary>What the free motions of a linear system do as time grows.</summary>
public enum Stability
{
    /// <summary>All decay.</summary>
    Stable,

    /// <summary>All stay bounded, and some do not decay.</summary>
    Marginal,

    /// <summary>Some grow without bound.</summary>
    Unstable,

    /// <summary>
    /// It could not be told, as of a large matrix whose eigenvalues lie on or very near the imaginary axis.
    /// </summary>
    Undecided,
}

/// <summary>A verdict on stability.</summary>
public sealed class StabilityVerdict
{
    internal StabilityVerdict(Stability kind, ImmutableArray<Expr> conditions) =>
        (Kind, Conditions) = (kind, conditions);

    /// <summary>The verdict, which holds where the conditions do.</summary>
    public Stability Kind { get; }

    /// <summary>What the parameters must meet.</summary>
    public ImmutableArray<Expr> Conditions { get; }

    /// <summary>The verdict, with its conditions.</summary>
    public override string ToString() =>
        Conditions.IsEmpty ? $"{Kind}" : $"{Kind} for {string.Join(", ", Conditions)}";
}
