namespace Laplace.Host.Commands.Queries;

/// <summary>One command of the program.</summary>
/// <param name="Name">The first word of the command line.</param>
/// <param name="Operands">What follows it, for the help.</param>
/// <param name="Summary">What it gives.</param>
/// <param name="Options">The options it takes besides <see cref="OutputOptions"/>.</param>
/// <param name="Examples">Command lines without the program's name and the command's.</param>
/// <param name="Run">
/// The work. Bad input is thrown as an <see cref="ArgumentException"/> or a <see cref="FormatException"/>.
/// </param>
internal sealed record Command(
    string Name,
    string Operands,
    string Summary,
    ImmutableArray<Option> Options,
    ImmutableArray<string> Examples,
    Func<Query, Reply> Run)
{
    /// <summary>The words of which the first operand must be one, where there are such.</summary>
    public ImmutableArray<string> Kinds { get; init; } = [];

    /// <summary>What its formula is put to, where a pasted call could ask the same.</summary>
    public QueryKind? Asks { get; init; }

    /// <summary>Whether its values go to --out as a surface file.</summary>
    public bool WritesSurface { get; init; }

    public IEnumerable<Option> AllOptions => Options.Concat(OutputOptions.All);
}
