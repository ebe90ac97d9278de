namespace Laplace.Host;

/// <summary>Answers one command line. Whatever goes wrong becomes a reply.</summary>
internal static class Dispatcher
{
    /// <summary>More notes than this on how the input was read would bury the answer. Its echo shows the rest.</summary>
    private const int MostReadingNotes = 8;

    public static Reply Answer(string[] words, Workspace workspace, CancellationToken cancel) => Failures.Guarded(() =>
        words is [var name, .. var rest] ? Answer(Catalogue.Named(name), rest, workspace, cancel) : Reply.Error("No command is given."));

    public static Reply Answer(Command command, string[] words, Workspace workspace, CancellationToken cancel) => Failures.Guarded(() =>
    {
        var query = new Query(command, words, workspace, cancel);
        var notation = OutputOptions.NotationOf(query);
        var reply = Exports.Run(query);
        var warnings = notation == Notation.Text ? [] : reply.Formulas().SelectMany(formula => formula.Format(notation).Warnings);
        return reply with
        {
            Notes = [.. query.Notes.Take(MostReadingNotes).Concat(reply.Notes).Concat(warnings).Distinct()],
            Notation = notation,
            HasDecimals = query.HasDecimals,
        };
    });
}
