using System.Text.RegularExpressions;

namespace Laplace.Host.Repl;

/// <summary>
/// A line that names a formula or the result of a command: <c>G = 1/(s+1)</c>, <c>g(x) = x^2</c>, <c>y = inverse G</c>.
/// </summary>
internal static partial class DefinitionStatement
{
    /// <summary>Null where the line is no definition.</summary>
    public static Turn? Run(Session session, string line, CancellationToken cancel)
    {
        var match = Assignment().Match(line);
        var (name, argument, value) =
            (match.Groups["name"].Value, match.Groups["argument"].Value, match.Groups["value"].Value);
        value = value.TrimEnd(';', ' ');
        var isScript = value.Contains(';', StringComparison.Ordinal) && QueryStatement.Pasted(line) is not null;
        return match.Success && !isScript && !IsEquation(session, name, value)
            ? Define(session, name, argument, value, cancel)
            : null;
    }

    /// <summary>
    /// Whether a new name is called or differentiated in its own value, as in y = t + integral(y(r), r, 0, t).
    /// </summary>
    private static bool IsEquation(Session session, string name, string value)
    {
        var tokens = !IsQuery(value) && !session.Definitions.ContainsKey(name)
            ? Lexicon.Split(value)
            : [];
        return tokens.Zip(tokens.Skip(1)).Any(pair => pair.First == name && pair.Second is "(" or "[" or "'");
    }

    private static bool IsQuery(string text) => (LineSyntax.CommandOf(text) ?? QueryStatement.Pasted(text)) is not null;

    private static Turn Define(Session session, string name, string argument, string text, CancellationToken cancel)
    {
        var reader = session.BlankQuery();
        var (t, s) = ParameterOptions.Variables(reader);
        if (!Lexicon.IsName(name) || name == t || name == s || Statements.Keywords.Contains(name)
            || Session.LastResult.Contains(name))
        {
            throw new ArgumentException($"The name {name} is taken. Choose another.");
        }

        if (IsQuery(text))
        {
            var turn = QueryStatement.Run(session, text, cancel);
            return turn.Reply is { } reply && session.ResultOf(reply) is { } result
                ? turn with { Session = turn.Session.Define(name, result) }
                : turn.ExitCode != 0 ? turn
                : throw new ArgumentException($"That command gives no single formula for {name} to stand for.");
        }

        var value = argument == "" ? reader.Read(text) : reader.Read(text, argument, t, s);
        var variable = argument == "" ? session.VariableOf(value) : argument;
        var next = session.Define(name, new(value, variable, reader.HasDecimals));
        var echo = new Labelled(argument == "" ? name : $"{name}({argument})", next.Workspace.Definitions[name].Value);
        return new(next, new(Status.Closed)
        {
            Inputs = [echo],
            Notes = [.. reader.Notes],
            HasDecimals = reader.HasDecimals,
            Notation = OutputOptions.NotationOf(reader),
        });
    }

    [GeneratedRegex(@"^(?<name>\p{L}[\w]*)\s*(\(\s*(?<argument>\p{L}\w*)\s*\))?\s*:?=(?!=)\s*(?<value>.*)$")]
    private static partial Regex Assignment();
}
