using ScottPlot;

namespace Laplace.Host.Plots;

/// <summary>Draws the charts of the paper's experiments as PNG.</summary>
internal static class ChartPicture
{
    public static void Write(Stream stream, Chart chart)
    {
        if (chart is Chart.Surface(_, var title, var axis, var values))
        {
            Picture.Write(stream, new Figure.Surface(title, "s", "F", axis, axis, values), asSvg: false);
            return;
        }

        Picture.Write(stream, chart.Title, () => Array.ConvertAll(((Chart.Panels)chart).Parts, Draw), asSvg: false);
    }

    private static Plot Draw(ChartPanel panel)
    {
        var plot = Picture.Labelled(panel.XLabel, panel.YLabel);
        plot.Title(panel.Heading);
        AddBoxes(plot, panel.Boxes);
        foreach (var (index, trace) in panel.Traces.Index())
        {
            Coordinates[] points =
            [
                .. trace.X.Zip(
                    trace.Y, (x, y) => new Coordinates(panel.LogX ? Math.Log10(x) : x, panel.LogY ? Math.Log10(y) : y))
                    .Where(point => double.IsFinite(point.X + point.Y)),
            ];
            var line = plot.Add.Scatter(points, Color.FromHex(Palette.Line(trace.Color ?? index)));
            (line.LineWidth, line.MarkerSize, line.LegendText) =
                (trace.IsDots ? 0 : 1.6f, trace.IsDots ? 6 : 0, trace.Label);
        }

        plot.Axes.AutoScale();
        if (panel.Range is var (low, high))
        {
            plot.Axes.SetLimitsY(low, high);
        }

        (IAxis Axis, bool IsLog)[] axes = [(plot.Axes.Bottom, panel.LogX), (plot.Axes.Left, panel.LogY)];
        foreach (var (axis, _) in axes.Where(pair => pair.IsLog))
        {
            axis.TickGenerator = Picture.LogTicks(axis.Min, axis.Max);
        }

        // An empty legend at the edge would blank the whole panel.
        if (panel.Traces.Any(trace => trace.Label != ""))
        {
            plot.ShowLegend(Edge.Bottom);
            plot.Legend.Orientation = Orientation.Horizontal;
        }

        return plot;
    }

    private static void AddBoxes(Plot plot, (double X, RecoveredValue Box, RecoveredValue Whiskers)[] boxes)
    {
        foreach (var (x, box, whiskers) in boxes)
        {
            var shape = new Box
            {
                Position = x,
                Width = 0.6 * (boxes[1].X - boxes[0].X),
                BoxMin = box.Lower,
                BoxMax = box.Upper,
            };
            (shape.WhiskerMin, shape.WhiskerMax) = (whiskers.Lower, whiskers.Upper);
            var drawn = plot.Add.Box(shape);
            (drawn.FillColor, drawn.LineColor) = (Colors.LightGray, Colors.Gray);
        }
    }
}
