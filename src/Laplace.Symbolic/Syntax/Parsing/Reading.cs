namespace Laplace.Symbolic;

/// <summary>A formula as it was read.</summary>
public sealed record Reading
{
    internal Reading(Expr formula, ImmutableArray<string> notes, bool hasDecimals) =>
        (Formula, Notes, HasDecimals) = (formula, notes, hasDecimals);

    /// <summary>The formula.</summary>
    public Expr Formula { get; internal init; }

    /// <summary>How each spelling that has two readings was taken.</summary>
    public ImmutableArray<string> Notes { get; internal init; }

    /// <summary>Whether a decimal was typed, so that an answer should show decimals too.</summary>
    public bool HasDecimals { get; }

    /// <summary>Whether the formulas, the notes and the use of decimals are the same.</summary>
    public bool Equals(Reading? other) =>
        Formula == other?.Formula && Notes.SequenceEqual(other.Notes) && HasDecimals == other.HasDecimals;

    /// <inheritdoc/>
    public override int GetHashCode() => Formula.GetHashCode();

    /// <summary>The formula, and then each note on a line of its own.</summary>
    public override string ToString() => string.Join('\n', Notes.Prepend(Formula.ToString()));
}
