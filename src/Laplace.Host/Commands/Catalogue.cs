namespace Laplace.Host.Commands;

/// <summary>The commands that answer one query, in the order of the help.</summary>
internal static class Catalogue
{
    public static readonly ImmutableArray<Command> Commands =
    [
        TransformCommand.Command,
        InverseCommand.Command,
        SpectrumCommand.Command,
        RewriteCommands.MeijerG,
        RewriteCommands.Simplify,
        EvalCommand.Command,
        SolveCommand.Command,
        PolesCommand.Command,
        MatrixCommand.Command,
        DistributionCommand.Command,
        ZTransformCommand.Command,
        StieltjesCommand.Command,
        VerifyCommand.Command,
        CliffordCommands.Fourier,
        CliffordCommands.SpaceTime,
        HarmonicsCommand.Command,
        ReproduceCommand.Command,
    ];

    public static Command? Find(string name) => Commands.FirstOrDefault(command => command.Name == name);

    /// <exception cref="ArgumentException">There is no such command.</exception>
    public static Command Named(string name) => Find(name) ?? throw new ArgumentException(
        $"{UserText.Quoted(name)} is not a command. "
        + (Lexicon.Nearest(name, Commands.Select(command => command.Name).Append("batch")) is { } near
            ? $"Did you mean {near}?"
            : "See laplace --help."));
}
