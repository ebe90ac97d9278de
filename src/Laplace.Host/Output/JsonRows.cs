using System.Text.Encodings.Web;

namespace Laplace.Host.Output;

/// <summary>The items of the JSON array of values. There may be a million, so they go straight to the output.</summary>
internal static class JsonRows
{
    public static void Write(ImmutableArray<ValueTable> tables, TextWriter output)
    {
        var separator = "";
        foreach (var table in tables)
        {
            var opening = tables.Length > 1 ? $"{{\"name\":{Quoted(table.Name)}," : "{";

            // A grid repeats its coordinates.
            var axes = table.Grid is var (across, up) ? across.Union(up).ToDictionary(x => x, NumberText.Shortest) : [];
            string Coordinate(double x) => axes.GetValueOrDefault(x) ?? NumberText.Shortest(x);
            for (var k = 0; k < table.Values.Length; k++, separator = ",")
            {
                Put(output, separator, opening);
                if (table.Variable != "")
                {
                    Put(
                        output,
                        "\"at\":[",
                        Coordinate(table.Points[k].Real),
                        ",",
                        Coordinate(table.Points[k].Imaginary),
                        "],");
                }

                Value(table, k, output);
                output.Write('}');
            }
        }
    }

    private static void Value(ValueTable table, int index, TextWriter output)
    {
        if (table.TextAt(index) is not var (re, im, error))
        {
            Put(
                output,
                "\"value\":null,\"error\":null",
                table.Values[index].Reason is { } reason ? $",\"reason\":{Quoted(reason)}" : "");
            return;
        }

        Put(output, "\"value\":[", re, ",", im, "],\"error\":", error);
        if (table.Band is var (lower, upper) && !double.IsNaN(lower[index]))
        {
            Put(output, ",\"band\":[", NumberText.Shortest(lower[index]), ",", NumberText.Shortest(upper[index]), "]");
        }
    }

    private static void Put(TextWriter output, params ReadOnlySpan<string> parts)
    {
        foreach (var part in parts)
        {
            output.Write(part);
        }
    }

    private static string Quoted(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";
}
