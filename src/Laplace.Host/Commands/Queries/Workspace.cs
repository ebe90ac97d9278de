namespace Laplace.Host.Commands.Queries;

/// <summary>What lasts from one query to the next in the REPL.</summary>
/// <param name="Definitions">Names that stand for formulas.</param>
/// <param name="Settings">Options that every query has, before its own.</param>
internal sealed record Workspace(
    IReadOnlyDictionary<string, Definition> Definitions, ImmutableArray<(Option Option, string Value)> Settings)
{
    /// <summary>Opens standard input, where it is free for data.</summary>
    public Func<Stream>? OpenInput { get; init; }

    public static Workspace Empty { get; } = new(new Dictionary<string, Definition>(), []);
}
