using System.Globalization;
using System.Text;

namespace Laplace.Host;

/// <summary>
/// Saved sessions: UTF-8 text, a statement a line, after a first line that names the version of the format.
/// A later release that changes the meaning of a statement must raise the version, and go on reading the earlier ones.
/// </summary>
internal static class Script
{
    private const string Mark = "# laplace script ";
    private const int Version = 1;
    private const int LargestFile = 1 << 24;

    /// <summary>Deeper than this, a file is loading itself.</summary>
    private const int DeepestLoad = 8;

    public static Turn Save(Session session, string path)
    {
        if (new FileInfo(Required(path, "save")) is { Exists: true, Length: > 0 }
            && !Read(path)[0].StartsWith(Mark, StringComparison.Ordinal))
        {
            throw new ArgumentException($"{path} exists and is no saved script, so it is left alone. Choose another name.");
        }

        var (count, lines) = (session.Transcript.Count, session.Transcript.Prepend(Mark + Version));
        new OutputFile(path).Write(stream => stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")));
        return new(session) { Lines = [$"Saved {count} statement{(count == 1 ? "" : "s")} to {path}."] };
    }

    /// <summary>Runs the statements of a file. The first that fails ends it, and leaves the session as it was.</summary>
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
                return new(session, failure with { Message = $"{path}, line {k + 1}: {failure.Message}" }) { Inner = [.. turns] };
            }

            turns.Add(turn);
            current = turn.Session;
        }

        return new(current with { Loading = session.Loading, HasEnded = false }) { Inner = [.. turns] };
    }

    /// <summary>Why a script with this first line cannot be run; null where it can.</summary>
    public static string? VersionFault(string firstLine) =>
        firstLine.StartsWith(Mark, StringComparison.Ordinal)
            && int.TryParse(firstLine[Mark.Length..], CultureInfo.InvariantCulture, out var version) && version > Version
            ? $"The script has version {version}, and this release reads up to version {Version}."
            : null;

    private static string Required(string path, string statement) =>
        path != "" ? path : throw new ArgumentException($"{statement} needs the name of a file: {statement} work.lap");

    // The size is not asked of the file system, which gives none for a device or a pipe.
    private static string[] Read(string path)
    {
        using var reader = File.Exists(path) ? new StreamReader(path) : throw new ArgumentException($"There is no file {path}.");
        var (text, block) = (new StringBuilder(), new char[1 << 12]);
        while (reader.Read(block) is > 0 and var count)
        {
            if (text.Append(block, 0, count).Length > LargestFile)
            {
                throw new ArgumentException($"{path} is larger than the {LargestFile >> 20} MB that a script may be.");
            }
        }

        return text.ToString().Split('\n', StringSplitOptions.TrimEntries);
    }
}
