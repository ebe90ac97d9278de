namespace Laplace.Symbolic;

/// <summary>The text is no formula.</summary>
public sealed class SyntaxException : FormatException
{
    internal SyntaxException(string cause, string text, int index)
        : base($"Column {index + 1}: {cause}") => (Text, Column) = (text, index + 1);

    /// <summary>The text that was read.</summary>
    public string Text { get; }

    /// <summary>Where the fault is, counted from 1.</summary>
    public int Column { get; }
}
