using System.Globalization;

namespace Laplace.Host.Repl;

/// <summary>
/// Saved sessions: UTF-8 text, a statement a line, after a first line that names the version of the format.
/// A later release that changes the meaning of a statement must raise the version, and go on reading the earlier ones.
/// </summary>
internal static class Script
{
    private const string Mark = "# laplace script ";
    private const int Version = 1;
    private const int MostMegabytes = 16;

    /// <summary>Deeper than this, a file is loading itself.</summary>
    private const int DeepestLoad = 8;

    public static Turn Save(Session session, string path)
    {
        if (new FileInfo(Required(path, "save")) is { Exists: true, Length: > 0 }
            && !Read(path)[0].StartsWith(Mark, StringComparison.Ordinal))
        {
            throw new ArgumentException(
                $"{path} exists and is no saved script, so it is left alone. Choose another name.");
        }

        var count = session.Transcript.Count;
        new OutputFile(path).WriteLines(session.Transcript.Prepend(Mark + Version));
        return new(session) { Lines = [$"Saved {count} statement{(count == 1 ? "" : "s")} to {path}."] };
    }

    /// <summary>
    /// Runs the statements of a file. The first that fails ends it, and leaves the session as it was.
    /// </summary>
    public static Turn Load(Session session, string path, Func<Session, string, Turn> execute)
    {
        var lines = session.Loading < DeepestLoad ? Read(Required(path, "load"))
            : throw new ArgumentException($"Files load one another more than {DeepestLoad} deep.");
        if (VersionFault(lines[0]) is { } fault)
        {
            return new(session, Reply.Error(fault));
        }

        var (current, turns) = (session with { Loading = session.Loading + 1 }, new List<Turn>());
        for (var k = 0; k < lines.Length && !current.HasEnded; k++)
        {
            var turn = execute(current, lines[k]);
            if (turn.Reply is { ExitCode: not 0 } failure)
            {
                return new(
                    session,
                    failure with { Message = $"{path}, line {k + 1}: {failure.Message}" })
                { Inner = [.. turns] };
            }

            turns.Add(turn);
            current = turn.Session;
        }

        return new(current with { Loading = session.Loading, HasEnded = false }) { Inner = [.. turns] };
    }

    /// <summary>Why a script with this first line cannot be run; null where it can.</summary>
    public static string? VersionFault(string firstLine) =>
        firstLine.StartsWith(Mark, StringComparison.Ordinal)
            && int.TryParse(firstLine[Mark.Length..], CultureInfo.InvariantCulture, out var version)
            && version > Version
            ? $"The script has version {version}, and this release reads up to version {Version}."
            : null;

    private static string Required(string path, string statement) =>
        path != "" ? path : throw new ArgumentException($"{statement} needs the name of a file: {statement} work.lap");

    private static string[] Read(string path) =>
        DataFile.ReadText(path, MostMegabytes, "A script").Split('\n', StringSplitOptions.TrimEntries);
}
