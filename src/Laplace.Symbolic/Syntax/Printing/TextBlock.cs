namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>A rectangle of characters.</summary>
/// <param name="Lines">Its lines, all of one length.</param>
/// <param name="Baseline">The line that is level with its neighbours.</param>
internal sealed record TextBlock(ImmutableArray<string> Lines, int Baseline)
{
    public int Width => Lines[0].Length;

    public int Height => Lines.Length;

    public static TextBlock Of(string line) => new([line], 0);

    public static TextBlock Beside(params IReadOnlyList<TextBlock> blocks)
    {
        var above = blocks.Select(block => block.Baseline).Append(0).Max();
        var below = blocks.Select(block => block.Height - block.Baseline).Append(1).Max();
        var lines = Enumerable.Range(-above, above + below)
            .Select(level => string.Concat(blocks.Select(block => block.LineAt(level))));
        return new([.. lines], above);
    }

    /// <summary>Blocks one above another, centred or flush left.</summary>
    public static TextBlock Stack(int baseline, bool isCentred, params IReadOnlyList<TextBlock> blocks)
    {
        var width = blocks.Max(block => block.Width);
        return new([.. blocks.SelectMany(block => block.Widened(width, isCentred).Lines)], baseline);
    }

    public static TextBlock Blank(int height) => new([.. Enumerable.Repeat("", height)], 0);

    public TextBlock Widened(int width, bool isCentred)
    {
        var left = isCentred ? (width + Width) / 2 : 0;
        return this with { Lines = [.. Lines.Select(line => line.PadLeft(left).PadRight(width))] };
    }

    private string LineAt(int level) =>
        (uint)(Baseline + level) < Height ? Lines[Baseline + level] : new(' ', Width);
}
