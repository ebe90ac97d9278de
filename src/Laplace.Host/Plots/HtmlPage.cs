using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Laplace.Host.Plots;

/// <summary>
/// Writes a figure as one HTML file with plotly.js inside. Its policy forbids the network, so what works once works
/// offline.
/// </summary>
internal static class HtmlPage
{
    /// <summary>A surface is thinned to so many lines each way, which a browser still turns smoothly.</summary>
    private const int MostLines = 500;

    public static void Write(Stream stream, Figure figure)
    {
        var (traces, layout) = figure switch
        {
            Figure.Surface surface => Of(surface),
            Figure.Panels panels => Of(panels),
            _ => Of((Figure.Curves)figure),
        };
        layout["title"] = Text(figure.Title);
        stream.Write(Encoding.UTF8.GetBytes($$"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval';
                style-src 'unsafe-inline'; img-src data: blob:">
            <title>{{WebUtility.HtmlEncode(figure.Title)}}</title>
            <body style="margin: 0">
            <div id="plot" style="height: 100vh"></div>
            <script>

            """));
        using (var library = typeof(HtmlPage).Assembly.GetManifestResourceStream("plotly.js")!)
        {
            library.CopyTo(stream);
        }

        // The writer's default escaping leaves no < in a string, so no text can end the script.
        stream.Write("\n</script>\n<script>\nPlotly.newPlot('plot', "u8);
        using (var json = new Utf8JsonWriter(stream))
        {
            var config = new JsonObject { ["responsive"] = true, ["displaylogo"] = false };
            new JsonObject { ["data"] = traces, ["layout"] = layout, ["config"] = config }.WriteTo(json);
        }

        stream.Write(").then(() => { document.body.dataset.state = 'drawn'; });\n</script>\n</body>\n</html>\n"u8);
    }

    private static (JsonArray, JsonObject) Of(Figure.Surface surface)
    {
        var (columns, rows) = (Thinned(surface.Re), Thinned(surface.Im));
        var trace = new JsonObject
        {
            ["type"] = "surface",
            ["x"] = Numbers(columns.Select(column => surface.Re[column])),
            ["y"] = Numbers(rows.Select(row => surface.Im[row])),
            ["z"] = Grid(surface.Heights()),
            ["surfacecolor"] = Grid(surface.Phases()),
            ["cmin"] = -Math.PI,
            ["cmax"] = Math.PI,
            ["colorscale"] = new JsonArray(
                [.. Palette.Phase.Select((color, k) => new JsonArray((double)k / (Palette.Phase.Length - 1), color))]),
            ["colorbar"] = Axis(surface.PhaseLabel),
        };
        var scene = new JsonObject
        {
            ["xaxis"] = Axis($"Re {surface.Variable}"),
            ["yaxis"] = Axis($"Im {surface.Variable}"),
            ["zaxis"] = Axis(surface.HeightLabel),
            ["aspectratio"] = new JsonObject { ["x"] = 1, ["y"] = 1.4, ["z"] = 0.7 },
            ["camera"] = new JsonObject { ["eye"] = new JsonObject { ["x"] = 1.7, ["y"] = 0.9, ["z"] = 0.8 } },
        };
        return (
            new(trace),
            new() { ["scene"] = scene, ["margin"] = new JsonObject { ["l"] = 0, ["r"] = 0, ["b"] = 0, ["t"] = 60 } });

        JsonArray Grid(double[] values) =>
            new([.. rows.Select(row => Numbers(columns.Select(column => values[column * surface.Im.Length + row])))]);
    }

    private static (JsonArray, JsonObject) Of(Figure.Curves figure)
    {
        List<JsonNode> traces = [];
        foreach (var (index, curve) in figure.Lines.Index())
        {
            if (curve.Band is var (lower, upper))
            {
                var band =
                    Trace([.. figure.X, .. figure.X.Reverse()], [.. upper, .. lower.Reverse()], "95% band", index, 0);
                (band["fill"], band["opacity"], band["fillcolor"], band["hoverinfo"]) =
                    ("toself", 0.25, Palette.Line(index), "skip");
                traces.Add(band);
            }

            traces.Add(Trace(figure.X, curve.Y, curve.Label, index, 2));
            traces[^1]["mode"] = curve.IsDots ? "markers" : "lines";
        }

        traces.AddRange(figure.Marks.Select(Trace));
        var x = Axis(figure.XLabel);
        x["type"] = figure.IsLogarithmic ? "log" : "linear";
        x["rangemode"] = figure.HasAxesThroughZero ? "tozero" : "normal";
        var y = Axis(figure.YLabel);
        y["type"] = figure.HasLogarithmicValues ? "log" : "linear";
        return (new([.. traces]), new() { ["xaxis"] = x, ["yaxis"] = y });
    }

    /// <summary>Each panel has a pair of axes of its own, which are numbered from 1.</summary>
    private static (JsonArray, JsonObject) Of(Figure.Panels figure)
    {
        var grid =
            new JsonObject { ["rows"] = (figure.Parts.Length + 1) / 2, ["columns"] = 2, ["pattern"] = "independent" };
        var (all, layout) = (new JsonArray(), new JsonObject { ["grid"] = grid, ["showlegend"] = false });
        foreach (var (index, part) in figure.Parts.Index())
        {
            var (traces, axes) = Of(part with { XLabel = $"{part.XLabel}   ({part.Title})" });
            var number = index == 0 ? "" : $"{index + 1}";
            (layout[$"xaxis{number}"], layout[$"yaxis{number}"]) =
                (axes["xaxis"]!.DeepClone(), axes["yaxis"]!.DeepClone());
            foreach (var trace in traces.Select(trace => trace!.DeepClone()))
            {
                (trace["xaxis"], trace["yaxis"]) = ($"x{number}", $"y{number}");
                all.Add(trace);
            }
        }

        return (all, layout);
    }

    private static JsonObject Trace(Mark mark)
    {
        var isArrow = mark.Kind == MarkKind.Impulse;
        var trace = Trace(
            [mark.X, mark.X], [isArrow ? 0 : mark.Y, mark.Y], $"{mark.Kind}", mark.Kind == MarkKind.Zero ? 0 : 1, 2);
        var symbol = mark.Kind switch
        {
            MarkKind.Pole => "x",
            MarkKind.Zero => "circle-open",
            _ => mark.Y < 0 ? "triangle-down" : "triangle-up",
        };
        (trace["mode"], trace["showlegend"], trace["textposition"]) = ("lines+markers+text", false, "middle right");
        trace["text"] = new JsonArray("", Escaped(mark.Label));
        trace["marker"] = new JsonObject { ["symbol"] = symbol, ["size"] = Numbers([0, 12]), ["opacity"] = 1 };
        return trace;
    }

    private static JsonObject Trace(double[] x, double[] y, string name, int color, int width) => new()
    {
        ["x"] = Numbers(x),
        ["y"] = Numbers(y),
        ["name"] = Escaped(name),
        ["mode"] = "lines",
        ["line"] = new JsonObject { ["color"] = Palette.Line(color), ["width"] = width },
    };

    /// <summary>Indices of grid lines, in increasing order of their values.</summary>
    private static int[] Thinned(double[] axis) =>
        [.. Enumerable.Range(0, axis.Length).OrderBy(k => axis[k])
            .Where((_, place) => place % ((axis.Length + MostLines - 1) / MostLines) == 0)];

    private static JsonArray Numbers(IEnumerable<double> values) =>
        new([.. values.Select(value => double.IsFinite(value) ? (JsonNode)value : null)]);

    private static JsonObject Axis(string label) => new() { ["title"] = Text(label), ["exponentformat"] = "e" };

    private static JsonObject Text(string text) => new() { ["text"] = Escaped(text) };

    /// <summary>plotly.js reads tags and links in labels.</summary>
    private static string Escaped(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);
}
