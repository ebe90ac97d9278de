namespace Laplace.Symbolic;

/// <summary>Another form of a formula.</summary>
public sealed class Rewritten
{
    internal Rewritten(Expr formula, ImmutableArray<Expr> conditions, bool isVerified) =>
        (Formula, Conditions, IsVerified) = (formula, conditions, isVerified);

    /// <summary>The new form.</summary>
    public Expr Formula { get; }

    /// <summary>What the two forms need in order to be equal, beyond the assumptions given.</summary>
    public ImmutableArray<Expr> Conditions { get; }

    /// <summary>Whether the values of the two forms were compared. A form that differs is never given.</summary>
    public bool IsVerified { get; }

    /// <summary>The new form, with its conditions.</summary>
    public override string ToString() =>
        Conditions.IsEmpty ? $"{Formula}" : $"{Formula} for {string.Join(", ", Conditions)}";
}
