namespace Laplace.Symbolic;

/// <summary>What a numerical check says of a pair.</summary>
internal abstract record Verdict
{
    public sealed record Verified : Verdict;

    /// <summary>The pair is wrong.</summary>
    public sealed record Refuted(string Reason) : Verdict;

    /// <summary>Nothing could be shown either way.</summary>
    public sealed record Unchecked(string Reason) : Verdict;
}

/// <summary>Which member of a pair is the claim.</summary>
internal enum Direction
{
    /// <summary>F is: it must equal the integral of f on the whole half-plane.</summary>
    Forward,

    /// <summary>f is: its integral must equal F on some stretch of the real axis, which determines it.</summary>
    Inverse,
}
