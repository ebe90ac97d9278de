namespace Laplace.Host.Commands;

/// <summary>The text of --help.</summary>
internal static class Help
{
    /// <summary>Whether a command's words ask for its help. Beside anything else, -h is a formula.</summary>
    public static bool IsAskedFor(string[] words) => words is ["-h"] || words.Contains("--help");

    public static IEnumerable<string> Overview() =>
    [
        "Laplace transforms and their inverses: checked formulas, and values with error estimates.",
        "",
        "Usage: laplace COMMAND OPERANDS [OPTIONS]",
        "",
        .. Table([
            .. Catalogue.Commands.Select(command => (command.Name, command.Summary)),
            ("batch", "A JSON answer to each line of input, such as [\"inverse\",\"1/(s+1)\"]"),
            ("(no command)", "The REPL; with redirected input, a script"),
        ]),
        "",
        "Examples:",
        .. Catalogue.Commands.Select(command => $"  laplace {command.Name} {command.Examples[0]}"),
        "",
        "laplace COMMAND --help lists the options of a command. laplace --version gives the version.",
        "Exit codes: 0 an answer, 1 none exists or none could be computed, 2 bad input.",
    ];

    public static IEnumerable<string> Of(Command command, string program = "laplace ") =>
    [
        $"{command.Summary}.",
        "",
        $"Usage: {program}{command.Name} {command.Operands} [OPTIONS]",
        "",
        .. Options(command),
        "Examples:",
        .. command.Examples.Select(example => $"  {program}{command.Name} {example}"),
    ];

    public static IEnumerable<string> Table(IEnumerable<(string Term, string Meaning)> rows) =>
        TextOutput.Columns([.. rows.Select(row => (string[])["", row.Term, row.Meaning])]);

    /// <summary>The options under headings, in one set of columns.</summary>
    private static IEnumerable<string> Options(Command command)
    {
        Option[] options = [.. command.AllOptions];
        var rows = Table(options.Select(option => ($"{option.Name} {option.Value}", option.Summary)));
        var data = Array.FindIndex(options, option => option.Name == DataOptions.Data.Name);
        var forSamples = command.Asks is null || data < 0 ? [] : options[data..];
        (string Heading, IEnumerable<Option> Members)[] groups =
        [
            ("Values and plots:", PointOptions.Plane),
            ("Parameters and names:", ParameterOptions.All),
            ("Method:", MethodOptions.All),
            ("Output:", OutputOptions.All),
            ("Samples in place of a formula:", forSamples),
        ];
        int GroupOf(Option option) => Array.FindIndex(groups, group => group.Members.Any(x => x.Name == option.Name));
        return options.Zip(rows)
            .GroupBy(pair => GroupOf(pair.First), pair => pair.Second)
            .OrderBy(group => group.Key)
            .SelectMany(group => (string[])[group.Key < 0 ? "Options:" : groups[group.Key].Heading, .. group, ""]);
    }
}
