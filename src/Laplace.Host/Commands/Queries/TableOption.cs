namespace Laplace.Host;

/// <summary>The option that loads table rows from a file.</summary>
internal static class TableOption
{
    /// <summary>Far more than the most rows that a table may hold.</summary>
    private const long MostBytes = 1 << 22;

    public static readonly Option Table =
        new("--table", "FILE", "More table rows. Each is checked numerically, and one that fails is refused.");

    public static ImmutableArray<TransformTable> Tables(Query query) => query.Text(Table) is { } path ? [Read(path, query.Cancel)] : [];

    private static TransformTable Read(string path, CancellationToken cancel)
    {
        try
        {
            using var reader = new StreamReader(path);
            var text = new char[MostBytes + 1];
            var length = reader.ReadBlock(text);
            return length <= MostBytes ? TransformTable.Parse(new(text, 0, length), cancel)
                : throw new FormatException($"a table holds at most {MostBytes >> 20} MB.");
        }
        catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
        {
            throw new ArgumentException(
                $"{path}: {(error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : error.Message)}",
                error);
        }
    }
}
