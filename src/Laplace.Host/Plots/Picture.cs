using ScottPlot;
using SkiaSharp;

namespace Laplace.Host.Plots;

/// <summary>Draws a figure as PNG or SVG. The drawing library is loaded only for this.</summary>
internal static class Picture
{
    private const int Height = 560, CurveWidth = 960, PanelWidth = 640, TitleHeight = 36, Margin = 10;

    /// <summary>A grid is drawn as an image of so many cells a side, so that uneven axes come out true.</summary>
    private const int Cells = 480;

    /// <summary>A legend of more curves than this would hide them.</summary>
    private const int MostInLegend = 12;

    public static void Write(Stream stream, Figure figure, bool asSvg) =>
        Write(
            stream,
            figure.Title,
            () => figure is Figure.Surface surface ? Panels(surface) : [Panel((Figure.Curves)figure)],
            asSvg);

    /// <summary>Draws panels side by side. They are made only once it is known that this machine can draw.</summary>
    public static void Write(Stream stream, string title, Func<Plot[]> makePanels, bool asSvg)
    {
        RequireLibraryAndFont();
        var panels = makePanels();
        var width = panels.Length == 1 ? CurveWidth : panels.Length * PanelWidth;
        if (asSvg)
        {
            using var canvas = SKSvgCanvas.Create(new(0, 0, width, Height), stream);
            Draw(canvas, title, panels, width);
            return;
        }

        using var raster = SKSurface.Create(new SKImageInfo(width, Height));
        Draw(raster.Canvas, title, panels, width);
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

    private static void Draw(SKCanvas canvas, string title, Plot[] panels, int width)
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
                panel.Render(canvas, new PixelRect(
                    index * width / panels.Length + Margin,
                    (index + 1) * width / panels.Length - Margin,
                    Height - Margin,
                    TitleHeight));
            }
        }

        using var paint = Paint.NewDisposablePaint();
        new LabelStyle { Text = title, FontName = font, FontSize = 17, Alignment = Alignment.MiddleCenter }.Render(
            canvas, new Pixel(width / 2, TitleHeight * 0.6), paint);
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
            (line.LineWidth, line.MarkerSize) = (1.8f, x.Length <= FewPoints ? 6 : 0);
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

        plot.Axes.Margins(0.01, 0.08);
        plot.Legend.Alignment = Alignment.UpperRight;
        return plot;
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
