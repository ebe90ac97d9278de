namespace Laplace.Host.Files;

/// <summary>Text that came from a user or a file, made fit to be shown.</summary>
internal static class UserText
{
    /// <summary>Longer text is cut short in a message.</summary>
    private const int LongestQuote = 60;

    public static string Quoted(string text) => $"'{Shortened(text, LongestQuote)}'";

    /// <summary>The text cut to a length, though not between the halves of a surrogate pair.</summary>
    public static string Shortened(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsLowSurrogate(text[length]) ? length - 1 : length)] + "…";

    /// <summary>Such as "4, 9, 12 and 7 more".</summary>
    public static string Listed<T>(IReadOnlyCollection<T> items, int most) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most} more" : "");

    /// <summary>The text with nothing in it that a terminal would obey.</summary>
    public static string Harmless(string text) =>
        text.Any(IsCommand) ? string.Concat(text.Select(c => IsCommand(c) ? ' ' : c)) : text;

    /// <summary>A control character, or one that changes the direction of the text after it.</summary>
    private static bool IsCommand(char c) =>
        char.IsControl(c) || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
