namespace Laplace.Host.Repl;

/// <summary>What a line of the REPL leads to: the next session, an answer, and text that is no answer.</summary>
internal sealed record Turn(Session Session, Reply? Reply = null)
{
    public ImmutableArray<string> Lines { get; init; } = [];

    public bool AsJson { get; init; }

    /// <summary>The turns of the statements of a file, which are shown first.</summary>
    public ImmutableArray<Turn> Inner { get; init; } = [];

    public int ExitCode => Reply?.ExitCode ?? 0;
}
