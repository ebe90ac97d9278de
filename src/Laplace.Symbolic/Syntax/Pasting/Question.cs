namespace Laplace.Symbolic.Syntax.Pasting;

/// <summary>The parts of a <see cref="PastedQuery"/>, while they are gathered.</summary>
internal sealed record Question(string Text)
{
    public QueryKind? Kind { get; init; }

    public string? Variable { get; init; }

    public string? ResultVariable { get; init; }

    public string? Point { get; init; }

    public ImmutableArray<string> Assumptions { get; init; } = [];
}
