using System.Runtime.InteropServices;
using System.Text;

namespace Laplace.Host.Files;

/// <summary>A file that is written whole or not at all, and never over another that the query needs.</summary>
internal sealed class OutputFile
{
    /// <summary>Checks the place before any long work is done for it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="others">The files that it must not be.</param>
    /// <exception cref="IOException">It cannot be written.</exception>
    public OutputFile(string path, params IEnumerable<string> others)
    {
        (Name, Target) = (path, Resolved(path));
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        var fault = others.Any(other => Resolved(other).Equals(Target, comparison)) ? "that would overwrite the input"
            : Directory.Exists(Target) ? "it is a folder"
            : !Directory.Exists(Path.GetDirectoryName(Target)) ? "its folder does not exist"
            : File.Exists(Target) && new FileInfo(Target).IsReadOnly ? "it is read-only"
            : IsDeviceOrPipe(Target) ? "it is a device or a pipe, not a file"
            : null;
        if (fault is not null)
        {
            throw new IOException($"Cannot write {path}: {fault}.");
        }
    }

    /// <summary>The path as it was given.</summary>
    public string Name { get; }

    /// <summary>Such as ".csv", in lower case.</summary>
    public string Extension => Path.GetExtension(Name).ToLowerInvariant();

    private string Target { get; }

    /// <summary>Writes lines of text in UTF-8.</summary>
    public void WriteLines(IEnumerable<string> lines) =>
        Write(stream => stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n")));

    /// <summary>Writes a hidden file beside the target, and renames it once it is complete.</summary>
    public void Write(Action<Stream> write)
    {
        var draft = Path.Combine(Path.GetDirectoryName(Target)!, $".laplace-{Guid.NewGuid():N}.tmp");

        // A signal that ends the process runs no finally block.
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        var cleaners =
            Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, _ => File.Delete(draft)));
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(Target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(Target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, Target, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"Cannot write {Name}: {failure.Message.Replace(draft, Name, StringComparison.Ordinal)}", failure);
        }
        finally
        {
            Array.ForEach(cleaners, cleaner => cleaner.Dispose());
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>
    /// The renaming would put a plain file in the place of either. Neither has a length, nor can it be given one.
    /// </summary>
    private static bool IsDeviceOrPipe(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: 0 })
        {
            return false;
        }

        using var stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        try
        {
            stream.SetLength(0);
            return false;
        }
        catch (Exception refusal) when (refusal is IOException or NotSupportedException)
        {
            return true;
        }
    }

    /// <summary>The full path with every symbolic link in it followed.</summary>
    private static string Resolved(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(Resolved(folder), Path.GetFileName(full)));
        return file.LinkTarget is null
            ? file.FullName
            : Resolved(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
