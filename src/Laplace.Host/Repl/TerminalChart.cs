namespace Laplace.Host.Repl;

/// <summary>A curve in Braille characters, each of which has two columns of four dots.</summary>
internal static class TerminalChart
{
    private const int Rows = 12, FewestColumns = 8, MostColumns = 72;

    /// <summary>A space and the axis before the curve, and a free column after it.</summary>
    private const int AxisColumns = 3;

    /// <summary>The bit of each dot in a character, by its row and then its column.</summary>
    private static ReadOnlySpan<byte> Dots => [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

    /// <param name="curve">Values at the middles of equal steps; NaN leaves a gap.</param>
    /// <param name="width">The columns that the chart may take.</param>
    /// <param name="impulses">The arrows to draw over it.</param>
    public static IEnumerable<string> Draw((double X, double Y)[] curve, int width, params Mark[] impulses)
    {
        var finite = curve
            .Select(point => point.Y)
            .Concat(impulses.Select(mark => mark.Y))
            .Where(double.IsFinite)
            .Append(0)
            .ToArray();
        var (low, high) = finite.Min() < finite.Max() ? (finite.Min(), finite.Max()) : (-1, 1);
        var margin = Math.Max(Label(low).Length, Label(high).Length);
        var columns = Math.Clamp(width - margin - AxisColumns, FewestColumns, MostColumns);
        var cells = new int[Rows, columns];
        for (var k = 0; k < curve.Length; k++)
        {
            if (double.IsFinite(curve[k].Y))
            {
                var (column, here) = (2 * columns * k / curve.Length, DotRow(curve[k].Y));
                var before = k > 0 && double.IsFinite(curve[k - 1].Y) ? DotRow(curve[k - 1].Y) : here;
                for (var row = Math.Min(before, here); row <= Math.Max(before, here); row++)
                {
                    cells[row / 4, column / 2] |= Dots[2 * (row % 4) + column % 2];
                }
            }
        }

        Dictionary<(int Row, int Column), char> arrows = [];
        foreach (var (_, x, y, _) in impulses)
        {
            var column = Math.Clamp((int)(columns * (x - curve[0].X) / (curve[^1].X - curve[0].X)), 0, columns - 1);
            var (foot, tip) = (DotRow(0) / 4, DotRow(y) / 4);
            for (var row = Math.Min(foot, tip); row <= Math.Max(foot, tip); row++)
            {
                arrows[(row, column)] = row != tip ? '│' : y < 0 ? '↓' : '↑';
            }
        }

        // The rounding makes a start that should be 0 print as 0.
        const int StartPlaces = 6;
        var halfStep = (curve[1].X - curve[0].X) / 2;
        var (start, end) =
            (
                Label(Math.Round((curve[0].X - halfStep) / halfStep, StartPlaces) * halfStep),
                Label(curve[^1].X + halfStep));
        return
        [
            .. Enumerable.Range(0, Rows).Select(row => Axis(row) + Cells(row).TrimEnd()),
            "└".PadLeft(margin + 2) + new string('─', columns),
            new string(' ', margin + 2) + start + " " + end.PadLeft(Math.Max(0, columns - start.Length - 1)),
        ];

        string Axis(int row)
        {
            var label = row == 0 ? Label(high) : row == Rows - 1 ? Label(low) : row == DotRow(0) / 4 ? "0" : "";
            return $"{label.PadLeft(margin)} {(label == "" ? '│' : '┤')}";
        }

        string Cells(int row) =>
            string.Concat(
                Enumerable.Range(0, columns)
                    .Select(column => arrows.GetValueOrDefault(
                        (row, column), cells[row, column] == 0 ? ' ' : (char)('⠀' + cells[row, column]))));

        // Halved, so that a range as wide as a double does not overflow.
        int DotRow(double y) => (int)Math.Round((high / 2 - y / 2) / (high / 2 - low / 2) * (4 * Rows - 1));
    }

    private static string Label(double x) => NumberText.Brief(x, digits: 3);
}
