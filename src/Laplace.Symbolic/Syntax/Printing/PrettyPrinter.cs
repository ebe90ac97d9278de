using static Laplace.Symbolic.Syntax.Printing.TextBlock;

namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Draws boxes in characters, for a terminal.</summary>
internal static class PrettyPrinter
{
    private const string Digits = "0123456789−′", Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻′", Subscripts = "₀₁₂₃₄₅₆₇₈₉₋′";

    /// <summary>The formula from left to right, in the pieces between which a line may break.</summary>
    public static List<LinePiece> Pieces(MathBox box, int depth = 0)
    {
        switch (box)
        {
            case MathBox.Row(var items):
                return [.. items.SelectMany((item, k) => k > 0 && item is MathBox.Glyphs(_, "+" or "−" or "=")
                    ? [new(Draw(item), depth)]
                    : Pieces(item, depth))];
            case MathBox.Fenced(var opening, var content, var closing):
                var inner = Pieces(content, depth + 1);
                var whole = Beside([.. inner.Select(piece => piece.Block)]);
                return [new(Fence(opening, whole)), .. inner, new(Fence(closing, whole))];
            default:
                return [new(Draw(box))];
        }
    }

    private static TextBlock Draw(MathBox box) => box switch
    {
        MathBox.Glyphs(_, var text) => Of(text.Replace('−', '-')),
        MathBox.Fraction(var above, var below) => Fraction(Draw(above), Draw(below)),
        MathBox.Radical(var radicand) => Radical(radicand),
        MathBox.Scripted scripted => Scripted(scripted),
        MathBox.Table table => Table(table),
        _ => Beside([.. Pieces(box).Select(piece => piece.Block)]),
    };

    private static TextBlock Fraction(TextBlock above, TextBlock below) =>
        Stack(above.Height, true, above, Of(new('─', Math.Max(above.Width, below.Width))), below);

    private static TextBlock Radical(MathBox radicand) => Beside(
        Of("√"), Draw(radicand is MathBox.Glyphs ? radicand : new MathBox.Fenced("(", radicand, ")")));

    private static TextBlock Scripted(MathBox.Scripted box)
    {
        var nucleus = Draw(box.Base);
        var (smallLower, smallUpper) = (Small(box.Lower, Subscripts), Small(box.Upper, Superscripts));
        if (smallLower is not null && smallUpper is not null && box.Base is not MathBox.Glyphs(Role.Operator, _))
        {
            var corner = nucleus.Height == 1
                ? Of(smallLower + smallUpper)
                : Stack(nucleus.Baseline, false, Of(smallUpper), Blank(nucleus.Height - 2), Of(smallLower));
            return Beside(nucleus, corner);
        }

        TextBlock[] upper = box.Upper is null ? [] : [Draw(box.Upper)];
        TextBlock[] lower = box.Lower is null ? [] : [Draw(box.Lower)];
        var baseline = upper.Sum(block => block.Height) + nucleus.Baseline;
        return box.Base is MathBox.Glyphs(_, "∑" or "∫")
            ? Stack(baseline, true, [.. upper, nucleus, .. lower])
            : Beside(nucleus, Stack(baseline, false, [.. upper, Blank(nucleus.Height), .. lower]));
    }

    /// <summary>A whole number or primes in small characters; null for anything else.</summary>
    private static string? Small(MathBox? script, string alphabet) => script switch
    {
        null => "",
        MathBox.Glyphs(_, var text) when text.All(Digits.Contains) =>
            string.Concat(text.Select(c => alphabet[Digits.IndexOf(c)])),
        MathBox.Row([MathBox.Glyphs(_, "−") sign, var number]) when Small(number, alphabet) is { } small =>
            Small(sign, alphabet) + small,
        _ => null,
    };

    private static TextBlock Table(MathBox.Table table)
    {
        TextBlock[][] cells = [.. table.Rows.Select(row => row.Select(Draw).ToArray())];
        TextBlock Padded(TextBlock cell, int column)
        {
            var width = cells.Max(row => column < row.Length ? row[column].Width : 0);
            return Beside(Of(column == 0 ? "" : "  "), cell.Widened(width, !table.IsFlushLeft));
        }

        var rows = Array.ConvertAll(cells, row => Beside([.. row.Select(Padded)]));
        var spaced = rows.Any(row => row.Height > 1)
            ? [.. rows.SelectMany(row => new[] { Of(""), row }).Skip(1)]
            : rows;
        return Stack((spaced.Sum(row => row.Height) - 1) / 2, false, spaced);
    }

    private static TextBlock Fence(string mark, TextBlock content)
    {
        if (mark == "" || content.Height == 1)
        {
            return Of(mark);
        }

        // The top, the side, the middle and the bottom of a tall bracket.
        var parts = mark switch
        {
            "(" => "⎛⎜⎜⎝",
            ")" => "⎞⎟⎟⎠",
            "[" => "⎡⎢⎢⎣",
            "]" => "⎤⎥⎥⎦",
            "{" => "⎧⎪⎨⎩",
            "}" => "⎫⎪⎬⎭",
            "⌊" => "⎢⎢⎢⎣",
            "⌋" => "⎥⎥⎥⎦",
            "⌈" => "⎡⎢⎢⎢",
            "⌉" => "⎤⎥⎥⎥",
            _ => "││││",
        };
        var lines = Enumerable.Range(0, content.Height)
            .Select(k => $"{parts[k == 0 ? 0 : k == content.Height - 1 ? 3 : k == content.Baseline ? 2 : 1]}");
        return new([.. lines], content.Baseline);
    }
}
