namespace Laplace.Host.Repl;

/// <summary>A line that is a command, or a formula or an equation that implies one.</summary>
internal static class QueryStatement
{
    /// <summary>A shorter word is too near to too many keywords, and is more likely a name.</summary>
    private const int ShortestMisspelling = 4;

    public static Turn Run(Session session, string line, CancellationToken cancel)
    {
        var (command, words) = Resolve(session, line);
        if (words.Contains("--help"))
        {
            return new(session) { Lines = [.. ReplHelp.On(command.Name)] };
        }

        var reply = Dispatcher.Answer(command, words, session.Workspace, cancel);
        var next = session.ResultOf(reply) is { } result ? session.Remember(result) : session;
        return new(next, reply) { AsJson = words.Contains(OutputOptions.Json.Name) };
    }

    /// <summary>The command that a line names or implies, and its operands and options.</summary>
    /// <param name="session">What is defined and set.</param>
    /// <param name="line">The line.</param>
    /// <param name="otherwise">The command for a formula in neither variable, or in both.</param>
    public static (Command Command, string[] Words) Resolve(Session session, string line, Command? otherwise = null)
    {
        var (head, rest) = LineSyntax.FirstWord(line);
        var (command, text) = Pasted(line) is { } asked ? (asked, line)
            : Catalogue.Find(head) is { } named ? (named, rest)
            : (Implied(session, line, otherwise), line);

        // A command that takes one formula has no use for commas, which may belong to its cases or its statements.
        var whole = LineSyntax.BeforeOptions(text);
        return command.Asks is not null && whole is [not ('"' or '\''), ..]
            ? (command, [whole, .. LineSyntax.Words(command, text.Trim()[whole.Length..])])
            : (command, LineSyntax.Words(command, text));
    }

    /// <summary>
    /// The command for a line that is another system's call, L{…} or a phrase; null for any other line.
    /// </summary>
    public static Command? Pasted(string line)
    {
        var (head, rest) = LineSyntax.FirstWord(line);
        var second = LineSyntax.FirstWord(rest).Head.ToUpperInvariant();
        var isPhrase = head == "inverse" && second is "LAPLACE" or "Z-TRANSFORM" or "OF";
        var kind = isPhrase || Catalogue.Find(head) is null
            ? PastedQuery.Read(LineSyntax.BeforeOptions(line)).Kind
            : null;
        return kind is null ? null : PastedWords.CommandFor(kind.Value);
    }

    /// <summary>The command for a line that names none.</summary>
    private static Command Implied(Session session, string line, Command? otherwise)
    {
        var (head, rest) = LineSyntax.FirstWord(line);
        var isPlainWord = head.Length >= ShortestMisspelling && head.All(char.IsAsciiLetter)
            && !Lexicon.IsFunction(head) && !Lexicon.IsGreek(head) && !session.Definitions.ContainsKey(head);
        if (isPlainWord
            && rest is not ['+' or '*' or '/' or '^', ..]
            && Lexicon.Nearest(head, Statements.Keywords) is { } near)
        {
            throw new ArgumentException(
                near == head ? $"{head} takes nothing after it." : $"{head} is not a command. Did you mean {near}?");
        }

        var reader = session.BlankQuery();
        var (t, s) = ParameterOptions.Variables(reader);
        var text = PastedQuery.Read(LineSyntax.Unquoted(LineSyntax.BeforeOptions(line))).Text;
        if (text.Contains('=', StringComparison.Ordinal) && LinearEquations.VariableOf(text) is "n" or "k")
        {
            return SolveCommand.Command;
        }

        return reader.ReadList(text) switch
        {
            [{ View: ExprView.Relation(_, "==", _) }, ..] => SolveCommand.Command,
            [var formula] when formula.Names.Contains(t) != formula.Names.Contains(s) =>
                formula.Names.Contains(t) ? TransformCommand.Command : InverseCommand.Command,
            _ when otherwise is not null => otherwise,
            [var formula] when ParameterOptions.Bind(reader, formula).Names is [] => EvalCommand.Command,
            _ => throw new ArgumentException(
                $"A formula in {t} alone is transformed, and one in {s} alone is inverted. "
                    + "For this one, name the command. See help."),
        };
    }
}
