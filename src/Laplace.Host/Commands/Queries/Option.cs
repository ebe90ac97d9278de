namespace Laplace.Host.Commands.Queries;

/// <summary>
/// An option, such as <c>--at</c>. A query knows it by its name, so each command may give it a summary of its own.
/// </summary>
/// <param name="Name">The name with its dashes.</param>
/// <param name="Value">A word for its value in the help; null for a switch.</param>
/// <param name="Summary">What it means.</param>
internal sealed record Option(string Name, string? Value, string Summary)
{
    /// <summary>The name without its dashes, as a statement of the REPL has it.</summary>
    public string Keyword => Name[2..];
}
