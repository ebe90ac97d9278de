namespace Laplace.Symbolic;

/// <summary>A parameter set, or the reason why there is none.</summary>
public sealed class ParameterSetResult
{
    private readonly ParameterSet? set;

    internal ParameterSetResult(ParameterSet set) => this.set = set;

    internal ParameterSetResult(string reason) => Reason = reason;

    /// <summary>Whether there is a set.</summary>
    public bool HasValue => set is not null;

    /// <summary>The set.</summary>
    /// <exception cref="InvalidOperationException">There is none. The message is the reason.</exception>
    public ParameterSet Value => set ?? throw new InvalidOperationException(Reason);

    /// <summary>Why there is no set; null where there is one.</summary>
    public string? Reason { get; }

    /// <summary>The set, or the reason.</summary>
    public override string ToString() => Reason ?? Value.ToString();
}
