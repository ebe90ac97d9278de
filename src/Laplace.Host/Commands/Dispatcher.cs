namespace Laplace.Host.Commands;

/// <summary>Answers one command line. Whatever goes wrong becomes a reply.</summary>
internal static class Dispatcher
{
    /// <summary>More notes than this on how the input was read would bury the answer.</summary>
    private const int MostReadingNotes = 8;

    public static Reply Answer(string[] words, Workspace workspace, CancellationToken cancel) => Failures.Guarded(() =>
        words is [var name, .. var rest]
            ? Answer(Catalogue.Named(name), rest, workspace, cancel)
            : Reply.Error("No command is given."));

    public static Reply Answer(Command command, string[] words, Workspace workspace, CancellationToken cancel) =>
        Failures.Guarded(() =>
        {
            var pasted = PastedWords.Of(command, words, workspace);
            var query = new Query(pasted.Command, pasted.Words, workspace, cancel);
            Array.ForEach(pasted.Notes, query.Note);
            var notation = OutputOptions.NotationOf(query);
            var reply = Exports.Run(query);
            var warnings = notation == Notation.Text
                ? []
                : reply.Formulas().SelectMany(formula => formula.Format(notation).Warnings);
            return reply with
            {
                Notes = [.. ReadingNotes(query).Concat(reply.Notes).Concat(warnings).Distinct()],
                Notation = notation,
                ReadingNotes = ReadingNotes(query).Count(),
                HasDecimals = query.HasDecimals || reply.HasDecimals,
            };
        });

    private static IEnumerable<string> ReadingNotes(Query query) =>
        query.Notes.Count() - MostReadingNotes is > 1 and var more
            ? query.Notes.Take(MostReadingNotes).Append($"{more} more notes on the input are left out.")
            : query.Notes;
}
