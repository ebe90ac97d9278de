using System.IO.Compression;

namespace Laplace.Host.Files;

/// <summary>
/// An input file, which may be compressed by gzip. What it holds is told by its bytes, not by its name.
/// </summary>
internal sealed class DataFile : IDisposable
{
    private readonly Stream rest;
    private readonly byte[] head;

    /// <summary>Takes over a stream, which need not be seekable.</summary>
    public DataFile(Stream stream)
    {
        (rest, head) = (stream, Head(stream));
        if (head is [0x1F, 0x8B, ..])
        {
            rest = new GZipStream(Seekable(long.MaxValue), CompressionMode.Decompress);
            head = Head(rest);
        }
    }

    /// <summary>The first bytes: as many as a NIfTI-2 header has.</summary>
    public ReadOnlySpan<byte> Start => head;

    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static DataFile Open(string path) =>
        Directory.Exists(path) ? throw new IOException($"{path} is a folder, not a file.")
        : !File.Exists(path) ? throw new IOException($"There is no file {UserText.Quoted(path)}.")
        : new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

    /// <summary>The whole of a text file, in UTF-8 or as its byte-order mark says.</summary>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="InvalidDataException">It is too large.</exception>
    public static string ReadText(string path, int mostMegabytes, string kind) => Named(path, () =>
    {
        using var file = Open(path);
        using var reader = new StreamReader(new MemoryStream(file.ReadAll(mostMegabytes, kind)));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    });

    /// <summary>Reads a file, and puts its name before any complaint about what it holds.</summary>
    public static T Named<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException($"{name}: {fault.Message}", fault);
        }
    }

    /// <param name="mostMegabytes">The largest size that is read.</param>
    /// <param name="kind">What the file is, such as "A table", for the message.</param>
    /// <exception cref="InvalidDataException">It is larger.</exception>
    public byte[] ReadAll(int mostMegabytes, string kind)
    {
        // A pipe, a device or a compressed file has no length until it is read.
        var (limit, known) = (mostMegabytes << 20, rest.CanSeek ? rest.Length : 0);
        using var all = new MemoryStream(known <= limit ? (int)known : throw TooLarge());
        Copy(all, limit + 1L);
        return all.Length > limit ? throw TooLarge() : all.Length == all.Capacity ? all.GetBuffer() : all.ToArray();

        InvalidDataException TooLarge() => new($"{kind} may have up to {mostMegabytes} MB.");
    }

    /// <summary>
    /// The file from its start, up to a length, in a stream that can seek: itself, or a temporary copy that deletes
    /// itself.
    /// </summary>
    public Stream Seekable(long length, CancellationToken cancel = default)
    {
        var stream = rest;
        if (!rest.CanSeek)
        {
            // Deleted while it is open, so that it goes however the process ends.
            var path = Path.GetTempFileName();
            stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
            File.Delete(path);
            try
            {
                Copy(stream, length, cancel);
            }
            catch
            {
                stream.Dispose();
                throw;
            }
        }

        stream.Position = 0;
        return stream;
    }

    public void Dispose() => rest.Dispose();

    private static byte[] Head(Stream stream)
    {
        var head = new byte[NiftiHeader.MostBytes];
        return head[..Fill(stream, head)];
    }

    private static int Fill(Stream stream, byte[] buffer)
    {
        try
        {
            return stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException("It is compressed by gzip, and is cut short or damaged.", fault);
        }
    }

    private void Copy(Stream target, long limit, CancellationToken cancel = default)
    {
        target.Write(head);
        var buffer = new byte[1 << 16];
        while (target.Length < limit && Fill(rest, buffer) is > 0 and var count)
        {
            cancel.ThrowIfCancellationRequested();
            target.Write(buffer, 0, count);
        }
    }
}
