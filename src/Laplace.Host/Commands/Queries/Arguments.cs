namespace Laplace.Host.Commands.Queries;

/// <summary>The words after a command's name, sorted into operands and options.</summary>
internal sealed record Arguments(ImmutableArray<string> Operands, ImmutableArray<(Option Option, string Value)> Options)
{
    /// <exception cref="ArgumentException">An option is unknown, or lacks its value.</exception>
    public static Arguments Of(Command command, IReadOnlyList<string> words)
    {
        var (operands, options) = (new List<string>(), new List<(Option, string)>());
        for (var k = 0; k < words.Count; k++)
        {
            if (!IsOption(words[k]))
            {
                operands.Add(words[k]);
                continue;
            }

            var parts = words[k].Split('=', 2);
            var option = command.AllOptions.FirstOrDefault(option => option.Name == parts[0])
                ?? throw UnknownOption(command, parts[0]);
            options.Add((option, (option.Value, parts) switch
            {
                (null, [_]) => "",
                (null, _) => throw new ArgumentException($"{option.Name} takes no value."),
                (_, [_, var value]) => value,
                _ when k + 1 < words.Count && !IsOption(words[k + 1]) => words[++k],
                _ => throw new ArgumentException($"{option.Name} needs a value: {option.Name} {option.Value}."),
            }));
        }

        // By habit, people put -- before an operand that starts with a minus.
        return new([.. operands.Where(operand => operand != "--")], [.. options]);
    }

    /// <summary>
    /// Only what starts with two dashes and a letter is an option, so that -t^2 and --at -1 need no escape.
    /// </summary>
    private static bool IsOption(string word) => word is ['-', '-', var first, ..] && char.IsAsciiLetter(first);

    private static ArgumentException UnknownOption(Command command, string name) => new(
        $"{command.Name} has no option {UserText.Quoted(name)}. "
        + (Lexicon.Nearest(name, command.AllOptions.Select(option => option.Name)) is { } near
            ? $"Did you mean {near}?"
            : $"{command.Name} --help lists them."));
}
