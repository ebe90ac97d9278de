namespace Laplace.Host.Output;

/// <summary>
/// Where the program reads and writes. Answers go to <paramref name="Out"/>; notes and errors to
/// <paramref name="Error"/>.
/// </summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error)
{
    /// <summary>The width where there is no window.</summary>
    private const int PlainWidth = 120;

    /// <summary>The indent of the rest of a line that is no row of a table.</summary>
    private const int PlainIndent = 4;

    /// <summary>Whether a person is typing and reading.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>The columns of the window, which may change.</summary>
    public int Width => IsInteractive && Console.WindowWidth is > 0 and var width ? width : PlainWidth;

    /// <summary>Prints lines of prose, each broken to fit the window.</summary>
    public void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines.SelectMany(Wrapped))
        {
            Out.WriteLine(UserText.Harmless(line));
        }

        Out.Flush();
    }

    /// <summary>A line broken at spaces. The rest of a line of a table goes under its last column.</summary>
    public IEnumerable<string> Wrapped(string line)
    {
        var (width, column) = (Width, line.LastIndexOf("  ", StringComparison.Ordinal) + 2);
        var indent = column > 1 && column <= width / 2 ? column : PlainIndent;
        while (line.Length > width && line.LastIndexOf(' ', width) is var space && space > indent)
        {
            yield return line[..space].TrimEnd();
            line = new string(' ', indent) + line[space..].TrimStart();
        }

        yield return line;
    }
}
