using System.IO.Compression;

namespace Laplace.Host;

/// <summary>An input file, which may be compressed by gzip. What it holds is told by its bytes, not by its name.</summary>
internal sealed class DataFile : IDisposable
{
    /// <summary>A table is read whole. An image is not, and has no such limit.</summary>
    private const int LargestTable = 1 << 29;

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

    /// <summary>The first bytes: as many as a NIfTI-1 header has.</summary>
    public ReadOnlySpan<byte> Start => head;

    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static DataFile Open(string path) =>
        Directory.Exists(path) ? throw new IOException($"{path} is a folder, not a file.")
        : !File.Exists(path) ? throw new IOException($"There is no file {path}.")
        : new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

    public byte[] ReadAll()
    {
        using var all = new MemoryStream(rest.CanSeek ? (int)Math.Min(rest.Length, LargestTable) : 0);
        Copy(all, LargestTable + 1L);
        return all.Length > LargestTable ? throw new InvalidDataException($"A table may have up to {LargestTable >> 20} MB.")
            : all.Length == all.Capacity ? all.GetBuffer()
            : all.ToArray();
    }

    /// <summary>
    /// The file from its start, up to a length, in a stream that can seek: itself, or a temporary copy that deletes itself.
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
        var head = new byte[Nifti.HeaderSize];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    private void Copy(Stream target, long limit, CancellationToken cancel = default)
    {
        target.Write(head);
        var buffer = new byte[1 << 16];
        while (target.Length < limit && rest.Read(buffer) is > 0 and var count)
        {
            cancel.ThrowIfCancellationRequested();
            target.Write(buffer, 0, count);
        }
    }
}
