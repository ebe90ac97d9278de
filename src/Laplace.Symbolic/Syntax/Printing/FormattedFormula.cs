namespace Laplace.Symbolic;

/// <summary>A formula in some notation.</summary>
public sealed class FormattedFormula
{
    internal FormattedFormula(string text, ImmutableArray<string> warnings) => (Text, Warnings) = (text, warnings);

    /// <summary>The spelling.</summary>
    public string Text { get; }

    /// <summary>
    /// Each function that the notation lacks, which keeps its own name in the text, and each name that had to change.
    /// </summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The spelling.</summary>
    public override string ToString() => Text;
}
