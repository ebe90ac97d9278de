using ScottPlot;
using SkiaSharp;

namespace Laplace.Host.Plots;

/// <summary>Draws a figure as PNG or SVG. The drawing library is loaded only for this.</summary>
internal static class Picture
{
    private const int Height = 560, RowHeight = 420, CurveWidth = 960, PanelWidth = 640, TitleHeight = 36, Margin = 10;

    /// <summary>A grid is drawn as an image of so many cells a side, so that uneven axes come out true.</summary>
    private const int Cells = 480;

    /// <summary>A legend of more curves than this would hide them.</summary>
    private const int MostInLegend = 12;

    public static void Write(Stream stream, Figure figure, bool asSvg) =>
        Write(
            stream,
            figure.Title,
            () => figure switch
            {
                Figure.Surface surface => Panels(surface),
                Figure.Panels(_, var parts) => [.. parts.Select(Titled)],
                _ => [Panel((Figure.Curves)figure)],
            },
            asSvg,
            columns: figure is Figure.Panels ? 2 : null);

    /// <summary>Draws panels side by side. They are made only once it is known that this machine can draw.</summary>
    public static void Write(Stream stream, string title, Func<Plot[]> makePanels, bool asSvg, int? columns = null)
    {
        RequireLibraryAndFont();
        var panels = makePanels();
        var across = columns ?? panels.Length;
        var width = across == 1 ? CurveWidth : across * PanelWidth;
        var rows = (panels.Length + across - 1) / across;
        var height = rows == 1 ? Height : TitleHeight + rows * RowHeight;
        if (asSvg)
        {
            using var canvas = SKSvgCanvas.Create(new(0, 0, width, height), stream);
            Draw(canvas, title, panels, (width, height), (across, rows));
            return;
        }

        using var raster = SKSurface.Create(new SKImageInfo(width, height));
        Draw(raster.Canvas, title, panels, (width, height), (across, rows));
        using var image = raster.Snapshot();
        using var png = image.Encode();
        png.SaveTo(stream);
    }

    /// <exception cref="NotSupportedException">
    /// The native drawing library is missing, or this machine has no font.
    /// </exception>
    public static void RequireLibraryAndFont()
    {
        try
        {
            if (SKFontManager.Default.FontFamilyCount == 0)
            {
                throw new NotSupportedException(
                    "This machine has no font to label a picture with. Install one, such as DejaVu Sans, "
                        + "or plot to .html.");
            }
        }
        catch (Exception missing) when (missing is DllNotFoundException or TypeInitializationException)
        {
            throw new NotSupportedException(
                "Pictures need the SkiaSharp library that is published beside the program. "
                    + "Restore it, or plot to .html.", missing);
        }
    }

    public static Plot Labelled(string x, string y)
    {
        var plot = new Plot();
        plot.XLabel(x);
        plot.YLabel(y);
        foreach (var axis in (IAxis[])[plot.Axes.Bottom, plot.Axes.Left])
        {
            axis.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic { LabelFormatter = Tick };
        }

        return plot;
    }

    /// <summary>
    /// Ticks for an axis from 10^low to 10^high: the finest round numbers of which only a few lie on it.
    /// </summary>
    public static ScottPlot.TickGenerators.NumericManual LogTicks(double low, double high)
    {
        const int MostTicks = 9;
        double[][] steps =
        [
            [.. Enumerable.Range(20, 180).Select(k => k / 20.0)],
            [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
            [1, 2, 5],
            [1],
        ];
        var choices = Array.ConvertAll(steps, mantissas => (
            from decade in Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
            from mantissa in mantissas
            let place = decade + Math.Log10(mantissa)
            where place >= low && place <= high
            select place).ToArray());
        var places = choices.FirstOrDefault(ticks => ticks.Length <= MostTicks, choices[^1]);
        places = [.. places.Where((_, k) => k % ((places.Length - 1) / MostTicks + 1) == 0)];
        return new(places, Array.ConvertAll(places, place => NumberText.Brief(Math.Pow(10, place))));
    }

    private static void Draw(
        SKCanvas canvas, string title, Plot[] panels, (int Width, int Height) size, (int Columns, int Rows) grid)
    {
        string[] plainFonts = ["DejaVu Sans", "Liberation Sans", "Segoe UI", "Helvetica", "Arial", "Noto Sans"];
        var font = plainFonts.Intersect(SKFontManager.Default.FontFamilies).FirstOrDefault(Fonts.Default);
        canvas.Clear(SKColors.White);
        foreach (var (index, panel) in panels.Index())
        {
            using (panel)
            {
                panel.Font.Set(font);
                foreach (var bar in panel.Axes.GetPanels().OfType<ScottPlot.Panels.ColorBar>())
                {
                    (bar.LabelStyle.FontName, bar.LabelStyle.Bold, bar.Axis.TickLabelStyle.FontName) =
                        (font, false, font);
                }

                panel.RenderManager.ClearCanvasBeforeEachRender = false;
                // Where the panels leave cells over, the first takes those too.
                var spare = (grid.Columns * grid.Rows) - panels.Length;
                var (row, column) = Math.DivRem(index == 0 ? 0 : index + spare, grid.Columns);
                var span = index == 0 ? 1 + spare : 1;
                var (width, height) = (size.Width / grid.Columns, (size.Height - TitleHeight) / grid.Rows);
                panel.Render(canvas, new PixelRect(
                    column * width + Margin,
                    (column + span) * width - Margin,
                    TitleHeight + (row + 1) * height - Margin,
                    TitleHeight + row * height));
            }
        }

        using var paint = Paint.NewDisposablePaint();
        new LabelStyle { Text = title, FontName = font, FontSize = 17, Alignment = Alignment.MiddleCenter }.Render(
            canvas, new Pixel(size.Width / 2, TitleHeight * 0.6), paint);
    }

    private static Plot Panel(Figure.Curves figure)
    {
        var plot = Labelled(figure.XLabel, figure.YLabel);
        var x = figure.IsLogarithmic ? Array.ConvertAll(figure.X, Math.Log10) : figure.X;
        var lines = figure.HasLogarithmicValues
            ? [.. figure.Lines.Select(curve => curve.InLogarithms())]
            : figure.Lines;
        foreach (var (index, curve) in lines.Index())
        {
            var color = Color.FromHex(Palette.Line(index));
            if (curve.Band is var (lower, upper))
            {
                int[] known = [.. Enumerable.Range(0, x.Length).Where(i => double.IsFinite(lower[i] + upper[i]))];
                var band = plot.Add.FillY(
                    Array.ConvertAll(known, i => x[i]),
                    Array.ConvertAll(known, i => lower[i]),
                    Array.ConvertAll(known, i => upper[i]));
                (band.FillColor, band.LineWidth, band.LegendText) =
                    (color.WithAlpha(0.25), 0, index == 0 ? "95% band" : "");
            }

            // Few points are marked, as the line between them is a guess.
            const int FewPoints = 40;
            var line = plot.Add.Scatter(x, curve.Y, color);
            (line.LineWidth, line.MarkerSize) = curve.IsDots ? (0, 4) : (1.8f, x.Length <= FewPoints ? 6 : 0);
            line.LegendText = figure.Lines.Length is > 1 and <= MostInLegend || curve.Band is not null
                ? curve.Label
                : "";
        }

        if (figure.IsLogarithmic)
        {
            plot.Axes.Bottom.TickGenerator = LogTicks(x.Min(), x.Max());
        }

        if (figure.HasLogarithmicValues)
        {
            var heights = lines.SelectMany(curve => curve.Y).Where(double.IsFinite).ToArray();
            var margin = 0.04 * (heights.Max() - heights.Min());
            plot.Axes.Left.TickGenerator = LogTicks(heights.Min() - margin, heights.Max() + margin);
        }

        if (figure.HasAxesThroughZero)
        {
            var reach = figure.Marks.Select(mark => Math.Max(Math.Abs(mark.X), Math.Abs(mark.Y))).Append(0).Max();
            reach = reach > 0 ? reach / 4 : 1;
            plot.Add.Markers(new[] { -reach, reach }, new[] { -reach, reach }, MarkerShape.None);
            plot.Add.VerticalLine(0, 1, Colors.Gray);
            plot.Add.HorizontalLine(0, 1, Colors.Gray);
        }

        AddMarks(plot, figure.Marks);
        plot.Axes.Margins(figure.Marks.IsEmpty ? 0.01 : 0.08, figure.Marks.IsEmpty ? 0.08 : 0.16);
        plot.Legend.Alignment = Alignment.UpperRight;
        return plot;
    }

    private static Plot Titled(Figure.Curves figure)
    {
        var plot = Panel(figure);
        plot.Title(figure.Title);
        return plot;
    }

    private static void AddMarks(Plot plot, ImmutableArray<Mark> marks)
    {
        foreach (var (kind, x, y, label) in marks)
        {
            var color = Color.FromHex(Palette.Line(kind == MarkKind.Zero ? 0 : 1));
            var shape = kind switch
            {
                MarkKind.Pole => MarkerShape.Eks,
                MarkKind.Zero => MarkerShape.OpenCircle,
                _ => y < 0 ? MarkerShape.FilledTriangleDown : MarkerShape.FilledTriangleUp,
            };
            plot.Add.Marker(x, y, shape, size: 12, color).MarkerLineWidth = 2;
            if (kind == MarkKind.Impulse)
            {
                var stem = plot.Add.Line(x, 0, x, y);
                (stem.Color, stem.LineWidth) = (color, 2);
            }

            var text = plot.Add.Text(label, x, y);
            (text.OffsetX, text.LabelAlignment, text.LabelFontColor) = (9, Alignment.MiddleLeft, color);
        }
    }

    private static Plot[] Panels(Figure.Surface surface)
    {
        var cycle = new ScottPlot.Colormaps.CustomInterpolated([.. Palette.Phase.Select(hex => Color.FromHex(hex))]);
        return
        [
            Map(surface, surface.Heights(), surface.HeightLabel, new ScottPlot.Colormaps.Viridis(), null),
            Map(surface, surface.Phases(), surface.PhaseLabel, cycle, new(-Math.PI, Math.PI)),
        ];
    }

    private static Plot Map(
        Figure.Surface surface, double[] values, string label, IColormap colors, ScottPlot.Range? range)
    {
        var (columns, rows, image) = (Nearest(surface.Re), Nearest(surface.Im), new double[Cells, Cells]);
        for (var row = 0; row < Cells; row++)
        {
            for (var column = 0; column < Cells; column++)
            {
                image[Cells - 1 - row, column] = values[columns[column] * surface.Im.Length + rows[row]];
            }
        }

        var plot = Labelled($"Re {surface.Variable}", $"Im {surface.Variable}");
        var map = plot.Add.Heatmap(image);
        var extent = new CoordinateRect(surface.Re.Min(), surface.Re.Max(), surface.Im.Min(), surface.Im.Max());
        (map.Colormap, map.ManualRange, map.Rectangle) = (colors, range, extent);
        plot.Add.ColorBar(map).Label = label;
        plot.Axes.SetLimits(extent);
        plot.HideGrid();
        return plot;
    }

    /// <summary>For each cell along an axis, the index of the nearest grid line.</summary>
    private static int[] Nearest(double[] axis)
    {
        var (low, high) = (axis.Min(), axis.Max());
        return [.. Enumerable.Range(0, Cells)
            .Select(cell =>
                Enumerable.Range(0, axis.Length)
                    .MinBy(k => Math.Abs(axis[k] - low - (cell + 0.5) * (high - low) / Cells)))];
    }

    private static string Tick(double value) => NumberText.Brief(value, digits: 8);
}
