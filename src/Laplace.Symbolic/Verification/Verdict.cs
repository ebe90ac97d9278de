namespace Laplace.Symbolic.Verification;

/// <summary>What a numerical check says of a pair.</summary>
internal abstract record Verdict
{
    /// <summary>Why nothing could be shown either way; null for the other verdicts.</summary>
    public string? WhyUnchecked => (this as Unchecked)?.Reason;

    public sealed record Verified : Verdict
    {
        /// <summary>Whether exact arithmetic showed it, and not samples.</summary>
        public bool IsProved { get; init; }
    }

    /// <summary>The pair is wrong.</summary>
    public sealed record Refuted(string Reason) : Verdict
    {
        /// <summary>Where it failed only across a threshold of the parameters, the side on which it held.</summary>
        public Expr? Boundary { get; init; }
    }

    /// <summary>Nothing could be shown either way.</summary>
    public sealed record Unchecked(string Reason) : Verdict;
}
