namespace Laplace.Host;

/// <summary>Where the program reads and writes. Answers go to <paramref name="Out"/>; notes and errors to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error)
{
    /// <summary>Whether a person is typing and reading.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Users' text with nothing in it that a terminal would obey.</summary>
    public static string Harmless(string text) => text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;
}
