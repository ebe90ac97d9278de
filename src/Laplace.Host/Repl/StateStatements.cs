namespace Laplace.Host.Repl;

/// <summary>The statements that set, show and clear what a session remembers.</summary>
internal static class StateStatements
{
    /// <summary>Makes an option last. Facts and values add up; any other option is replaced.</summary>
    /// <exception cref="ArgumentException">The value is bad, or contradicts the facts so far.</exception>
    public static Session Set(Session session, Option option, string value)
    {
        if (value == "")
        {
            throw new ArgumentException(
                $"{option.Keyword} needs a value: {option.Keyword} {option.Value}. To see what is set, type show.");
        }

        var kept = session.Workspace.Settings.Where(setting => AddsUp(option) || setting.Option != option);
        var next = session.With([.. kept, (option, value)]);

        // A bad value is refused now, by reading all the settings as a query would.
        var reader = next.BlankQuery();
        var options = MethodOptions.Of(reader);
        _ = (OutputOptions.NotationOf(reader), ParameterOptions.ImaginaryUnit(reader));

        bool IsContradicted(Expr fact) =>
            (options with { Assumptions = options.Assumptions.Remove(fact) }).Decide(fact) == false;

        return options.Assumptions.Any(IsContradicted)
            ? throw new ArgumentException(
                "That contradicts what is assumed or set already. To drop it, type clear and the name.")
            : next;
    }

    /// <summary>Forgets the names and the options that are listed; with none, everything.</summary>
    public static Session Clear(Session session, string names) => names == ""
        ? new() { Transcript = session.Transcript, Loading = session.Loading }
        : names.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Aggregate(session, Without);

    public static IEnumerable<string> Show(Session session)
    {
        var settings = session.Workspace.Settings.Select(setting => $"{setting.Option.Keyword} {setting.Value}");
        var definitions = session.Workspace.Definitions.Where(pair => pair.Key != "ans")
            .OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .Select(pair => $"{pair.Key} = {pair.Value.Value.Format(Notation.Text, pair.Value.HasDecimals)}");
        return settings.Concat(definitions).DefaultIfEmpty("Nothing is defined or set.");
    }

    private static bool AddsUp(Option option) => option == ParameterOptions.Assume || option == ParameterOptions.Let;

    private static Session Without(Session session, string name)
    {
        var settings = session.Workspace.Settings;
        var kept = settings.Where(setting => setting.Option.Keyword != name)
            .SelectMany(setting => Unmentioning(setting, name))
            .ToArray();
        return session.Definitions.ContainsKey(name) || !kept.SequenceEqual(settings) ? session.Forget(name).With(kept)
            : throw new ArgumentException($"Nothing is known of {UserText.Quoted(name)}.");
    }

    /// <summary>The facts or values of a setting that do not mention the name.</summary>
    private static IEnumerable<(Option Option, string Value)> Unmentioning(
        (Option Option, string Value) setting, string name)
    {
        if (!AddsUp(setting.Option))
        {
            return [setting];
        }

        var items = LineSyntax.Separated(setting.Value).ToArray();
        var kept = items.Where(item => item != "" && !Lexicon.Split(item).Contains(name)).ToArray();
        return kept.Length == items.Length ? [setting] : kept is [] ? [] : [(setting.Option, string.Join(", ", kept))];
    }
}
