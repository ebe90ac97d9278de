namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>A part of a printed formula.</summary>
/// <param name="Block">Its characters.</param>
/// <param name="BreakDepth">Where a line may break before it, the number of brackets that it stands in.</param>
internal sealed record LinePiece(TextBlock Block, int? BreakDepth = null)
{
    /// <summary>The indent of the lines that continue a formula, beyond that of the first.</summary>
    private const int Indent = 4;

    /// <summary>
    /// A break in an outer sum is preferred, unless it leaves more than this share of the line empty.
    /// </summary>
    private const double MostWaste = 0.7;

    /// <summary>One line of text, cut before each sign between two terms.</summary>
    public static List<LinePiece> Of(string text)
    {
        List<LinePiece> pieces = [];
        var (start, depth, breakDepth) = (0, 0, (int?)null);
        for (var k = 1; k < text.Length; k++)
        {
            depth += text[k - 1] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            if (text.AsSpan(k - 1) is [' ', '+' or '-' or '=', ' ', ..] or [' ', '=', '=', ..])
            {
                pieces.Add(new(TextBlock.Of(text[start..k]), breakDepth));
                (start, breakDepth) = (k, depth);
            }
        }

        return [.. pieces, new(TextBlock.Of(text[start..]), breakDepth)];
    }

    /// <summary>The pieces after a label, in lines of at most the width wherever a break allows it.</summary>
    public static ImmutableArray<string> Lines(List<LinePiece> pieces, string label, int width)
    {
        List<string> lines = [];
        var margin = new string(' ', label.TakeWhile(c => c == ' ').Count() + Indent);
        for (var start = 0; start < pieces.Count || lines is [];)
        {
            var lead = start == 0 ? label : margin;
            var end = EndOfLine(pieces, start, width - lead.Length);
            var block = TextBlock.Beside([TextBlock.Of(lead), .. pieces[start..end].Select(piece => piece.Block)]);
            lines.AddRange(start > 0 && block.Height > 1 ? [""] : []);
            lines.AddRange(block.Lines.Select(line => line.TrimEnd()));
            start = end;
        }

        return [.. lines];
    }

    private static int EndOfLine(List<LinePiece> pieces, int start, int room)
    {
        var (best, used) = ((Index: -1, Depth: 0, Used: 0), 0);
        for (var k = start; k < pieces.Count; k++)
        {
            if (k > start && pieces[k].BreakDepth is { } depth
                && (best.Index < 0 || depth <= best.Depth || best.Used < (1 - MostWaste) * room))
            {
                best = (k, depth, used);
            }

            used += pieces[k].Block.Width;
            if (used > room && best.Index >= 0)
            {
                return best.Index;
            }
        }

        return pieces.Count;
    }
}
