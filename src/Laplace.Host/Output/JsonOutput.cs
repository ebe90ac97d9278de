using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Laplace.Host;

/// <summary>A reply as one JSON object on one line.</summary>
internal static class JsonOutput
{
    /// <summary>Room for a point, a complex value and its error, so that the buffer of a surface need not grow.</summary>
    private const int BytesPerValue = 128;

    public static void Write(Reply reply, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>(BytesPerValue * (1 + reply.Tables.Sum(table => table.Values.Length)));
        using (var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            Formulas(json, reply);
            Findings(json, reply);
            json.WriteEndObject();
        }

        Span<char> chunk = stackalloc char[4096];
        for (var rest = buffer.WrittenSpan; !rest.IsEmpty;)
        {
            Utf8.ToUtf16(rest, chunk, out var read, out var written);
            output.Write(chunk[..written]);
            rest = rest[read..];
        }

        output.WriteLine();
        output.Flush();
    }

    private static void Formulas(Utf8JsonWriter json, Reply reply)
    {
        json.WriteString(
            "status", reply.Status switch { Status.Closed => "closed", Status.Numeric => "numeric", Status.None => "none", _ => "error" });
        Optional(json, "message", reply.Message);
        if (reply.SyntaxFault is var (_, column))
        {
            json.WriteNumber("column", column);
        }

        Optional(json, "input", reply.Inputs is [var input] ? reply.Spell(input.Formula) : null);
        Optional(json, "result", reply.Result is { } result ? reply.Spell(result.Formula) : null);
        if (!reply.Solution.IsEmpty)
        {
            json.WriteStartObject("solution");
            foreach (var (label, formula) in reply.Solution)
            {
                json.WriteString(label.Split('(')[0], reply.Spell(formula));
            }

            json.WriteEndObject();
        }

        if (reply.Region is { LowerKey: { } lowerKey } region)
        {
            json.WriteString(lowerKey, reply.Spell(region.Lower));
        }

        if (reply.Region is { UpperKey: { } upperKey, Upper: { } upper })
        {
            json.WriteString(upperKey, reply.Spell(upper));
        }

        if (reply.Status == Status.Closed || !reply.Conditions.IsEmpty)
        {
            Strings(json, "conditions", reply.Conditions.Select(reply.Spell));
        }

        Optional(json, "check", reply.IsVerified switch { true => "verified", false => "unchecked", null => null });
        Optional(json, "method", reply.Method);
    }

    private static void Findings(Utf8JsonWriter json, Reply reply)
    {
        foreach (var detail in reply.Workings.Concat(reply.Details))
        {
            Field(json, detail.Name.Replace(' ', '_'), detail, reply.Spell);
        }

        if (!reply.Steps.IsEmpty)
        {
            json.WriteStartArray("steps");
            foreach (var step in reply.Steps)
            {
                json.WriteStartObject();
                json.WriteString("explanation", step.Explanation);
                Optional(json, "before", step.Before is null ? null : reply.Spell(step.Before));
                Optional(json, "after", step.After is null ? null : reply.Spell(step.After));
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        if (!reply.Tables.IsEmpty)
        {
            json.WriteStartArray("values");
            foreach (var table in reply.Tables)
            {
                Rows(json, table, isNamed: reply.Tables.Length > 1);
            }

            json.WriteEndArray();
        }

        if (!reply.Notes.IsEmpty)
        {
            Strings(json, "notes", reply.Notes);
        }
    }

    private static void Field(Utf8JsonWriter json, string key, Detail detail, Func<Expr, string> spell)
    {
        switch (detail)
        {
            case Detail.Words(_, var text):
                json.WriteString(key, text);
                break;
            case Detail.Real(_, var value):
                Raw(json, key, double.IsFinite(value) ? NumberText.Shortest(value) : "null");
                break;
            case Detail.Structured(_, _, var parts):
                json.WritePropertyName(key);
                parts.WriteTo(json);
                break;
            case Detail.Formula(_, var value):
                json.WriteString(key, value is null ? null : spell(value));
                break;
            case Detail.Formulas(_, var values):
                Strings(json, key, values.Select(spell));
                break;
        }
    }

    private static void Rows(Utf8JsonWriter json, ValueTable table, bool isNamed)
    {
        // A grid repeats its coordinates.
        var axes = table.Grid is var (across, up) ? across.Union(up).ToDictionary(x => x, NumberText.Shortest) : [];
        string Coordinate(double x) => axes.GetValueOrDefault(x) ?? NumberText.Shortest(x);
        for (var k = 0; k < table.Values.Length; k++)
        {
            json.WriteStartObject();
            Optional(json, "name", isNamed ? table.Name : null);
            if (table.Variable != "")
            {
                Raw(json, "at", $"[{Coordinate(table.Points[k].Real)},{Coordinate(table.Points[k].Imaginary)}]");
            }

            var text = table.TextAt(k);
            Raw(json, "value", text is var (re, im, _) ? $"[{re},{im}]" : "null");
            Raw(json, "error", text?.Error ?? "null");
            if (text is not null && table.Band is var (lower, upper))
            {
                Raw(json, "band", $"[{NumberText.Shortest(lower[k])},{NumberText.Shortest(upper[k])}]");
            }

            Optional(json, "reason", text is null ? table.Values[k].Reason : null);
            json.WriteEndObject();
        }
    }

    private static void Raw(Utf8JsonWriter json, string key, string value)
    {
        json.WritePropertyName(key);
        json.WriteRawValue(value, skipInputValidation: true);
    }

    private static void Optional(Utf8JsonWriter json, string key, string? value)
    {
        if (value is not null)
        {
            json.WriteString(key, value);
        }
    }

    private static void Strings(Utf8JsonWriter json, string key, IEnumerable<string> values)
    {
        json.WriteStartArray(key);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
