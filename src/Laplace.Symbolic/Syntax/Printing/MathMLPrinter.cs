using System.Security;

namespace Laplace.Symbolic.Syntax.Printing;

/// <summary>Spells boxes in MathML Core, which browsers draw with no script. All text is escaped.</summary>
internal static class MathMLPrinter
{
    private const string ThinSpace = """<mspace width="0.17em"/>""";

    public static string Print(MathBox formula) =>
        $"""<math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">{Of(formula)}</math>""";

    private static string Of(MathBox box) => box switch
    {
        MathBox.Glyphs(Role.Space, _) => ThinSpace,
        MathBox.Glyphs(Role.Number, var text) => Leaf("mn", text),
        MathBox.Glyphs(Role.Operator, "/") => """<mo lspace="0" rspace="0">/</mo>""",
        MathBox.Glyphs(Role.Operator, "|") => """<mo stretchy="true" symmetric="true">|</mo>""",
        MathBox.Glyphs(Role.Operator, var text) => Leaf("mo", text),
        MathBox.Glyphs(Role.Upright, [_] text) => Leaf("mi", text, " mathvariant=\"normal\""),
        MathBox.Glyphs(_, var text) => Leaf("mi", text),
        MathBox.Row(var items) => Element("mrow", [.. items.Where((_, k) => !IsBesideOperator(items, k))]),
        MathBox.Fraction(var above, var below) => Element("mfrac", above, below),
        MathBox.Radical(var radicand) => Element("msqrt", radicand),
        MathBox.Scripted scripted => Scripts(scripted),
        MathBox.Fenced(var opening, var content, var closing) =>
            $"<mrow>{Fence(opening, content)}{Of(content)}{Fence(closing, content)}</mrow>",
        MathBox.Table(var rows, var isFlushLeft) =>
            $"<mtable>{string.Concat(rows.Select(row => TableRow(row, isFlushLeft)))}</mtable>",
        _ => throw new ArgumentOutOfRangeException(nameof(box)),
    };

    /// <summary>An operator brings its own spacing.</summary>
    private static bool IsBesideOperator(ImmutableArray<MathBox> items, int k) =>
        items[k] is MathBox.Glyphs(Role.Space, _)
        && (items[k - 1] is MathBox.Glyphs(Role.Operator, _) || items[k + 1] is MathBox.Glyphs(Role.Operator, _));

    private static string Scripts(MathBox.Scripted box) => (box.Base is MathBox.Glyphs(_, "∑"), box) switch
    {
        (var isSum, (var nucleus, { } lower, { } upper)) =>
            Element(isSum ? "munderover" : "msubsup", nucleus, lower, upper),
        (var isSum, (var nucleus, { } lower, null)) => Element(isSum ? "munder" : "msub", nucleus, lower),
        _ => Element("msup", box.Base, box.Upper!),
    };

    /// <summary>A bracket that stretches takes more room, so one around a plain line does not.</summary>
    private static string Fence(string mark, MathBox content) =>
        mark == "" ? "" : Leaf("mo", mark, IsTall(content) ? "" : " stretchy=\"false\"");

    private static bool IsTall(MathBox box) => box switch
    {
        MathBox.Row(var items) => items.Any(IsTall),
        MathBox.Fenced fenced => IsTall(fenced.Content),
        MathBox.Scripted scripted => IsTall(scripted.Base),
        MathBox.Radical(var radicand) => IsTall(radicand),
        _ => box is not MathBox.Glyphs(_, not ("∑" or "∫")),
    };

    private static string TableRow(ImmutableArray<MathBox> cells, bool isFlushLeft)
    {
        var opening = isFlushLeft ? """<mtd columnalign="left">""" : "<mtd>";
        return $"<mtr>{string.Concat(cells.Select(cell => $"{opening}{Of(cell)}</mtd>"))}</mtr>";
    }

    private static string Leaf(string tag, string text, string attributes = "") =>
        $"<{tag}{attributes}>{SecurityElement.Escape(text)}</{tag}>";

    private static string Element(string tag, params MathBox[] children) =>
        $"<{tag}>{string.Concat(children.Select(Of))}</{tag}>";
}
