namespace Laplace.Host.Repl;

/// <summary>The text of the REPL's help.</summary>
internal static class ReplHelp
{
    private static readonly (string Example, string Meaning)[] Examples =
    [
        ("t e^(-2t) sin 3t", "A formula in t is transformed"),
        ("1/(s^2+3s+2)", "A formula in s is inverted"),
        ("y'' + y = t, y(0)=1", "An equation is solved"),
        ("G = 1/(s+1)", "Names a formula, for use as in: inverse G/s"),
        ("y = inverse G/s", "Names the result of a command"),
        ("% or ans", "The last result"),
        ("assume a > 0", "A lasting fact"),
        ("let a = 0.7", "A lasting value"),
        ("variables x, p", "Other names for t and s"),
        ("format latex", "A lasting option, as are digits, timeout and imaginary"),
        ("plot G/s --over 0:8", "Draws f(t); a formula in s is inverted first"),
        ("show", "Lists all that is defined and set"),
        ("clear a", "Forgets a name or an option; alone, everything"),
        ("save work.lap", "Writes the statements so far"),
        ("load work.lap", "Runs the statements of a file"),
        ("quit", "Leaves, as Ctrl-D does. Ctrl-C cancels, Tab completes"),
    ];

    public static IEnumerable<string> On(string topic) => topic switch
    {
        "" =>
        [
            .. Help.Table(Examples),
            "",
            "Commands, which need no quotes here:",
            "    " + string.Join(' ', Catalogue.Commands.Select(command => command.Name)),
            "More: help COMMAND, help commands, help functions.",
        ],
        "commands" => Help.Table(Catalogue.Commands.Select(command => (command.Name, command.Summary))),
        "functions" => ["    " + string.Join(' ', Lexicon.Words.Order(StringComparer.OrdinalIgnoreCase))],
        "plot" => Help.Of(PlotStatement.Command, ""),
        _ when Catalogue.Find(topic) is { } command => Help.Of(command, ""),
        _ when Lexicon.Describe(topic) is { } description => [description],
        _ when ExamplesOf(topic) is [_, ..] rows => Help.Table(rows),
        _ => throw new ArgumentException($"There is no help on {UserText.Quoted(topic)}. Type help for the topics."),
    };

    private static (string, string)[] ExamplesOf(string word) =>
        [.. Examples.Where(row => $"{row.Example} {row.Meaning}".Split(' ', ',').Contains(word))];
}
