namespace Laplace.Symbolic;

/// <summary>A formula in some notation.</summary>
public sealed class FormattedFormula
{
    private readonly List<LinePiece>? drawing;

    internal FormattedFormula(string text, ImmutableArray<string> warnings) => (Text, Warnings) = (text, warnings);

    internal FormattedFormula(List<LinePiece> drawing)
        : this(string.Join('\n', LinePiece.Lines(drawing, "", int.MaxValue)), []) => this.drawing = drawing;

    /// <summary>The spelling. That of <see cref="Notation.Pretty"/> may have several lines.</summary>
    public string Text { get; }

    /// <summary>
    /// Each function that the notation lacks, which keeps its own name in the text, and each name that had to change.
    /// </summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The spelling after a label such as "f(t) = ", broken between terms to fit so many columns.</summary>
    public ImmutableArray<string> Lines(string label, int width)
    {
        ArgumentNullException.ThrowIfNull(label);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        return LinePiece.Lines(drawing ?? LinePiece.Of(Text), label, width);
    }

    /// <summary>The spelling.</summary>
    public override string ToString() => Text;
}
