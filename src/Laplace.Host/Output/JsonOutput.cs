using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Laplace.Host.Output;

/// <summary>A reply as one JSON object on one line.</summary>
internal static class JsonOutput
{
    /// <summary>Nothing is written until every formula is spelled, so a failure leaves no part of a line.</summary>
    public static void Write(Reply reply, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        void Drain()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }

        json.WriteStartObject();
        Formulas(json, reply);
        Findings(json, reply);
        if (!reply.Tables.IsEmpty)
        {
            json.WriteStartArray("values");
            Drain();
            JsonRows.Write(reply.Tables, output);
            json.WriteEndArray();
        }

        if (!reply.Notes.IsEmpty)
        {
            Strings(json, "notes", reply.Notes);
        }

        json.WriteEndObject();
        Drain();
        output.WriteLine();
        output.Flush();
    }

    private static void Formulas(Utf8JsonWriter json, Reply reply)
    {
        json.WriteString(
            "status",
            reply.Status switch
            {
                Status.Closed => "closed",
                Status.Numeric => "numeric",
                Status.None => "none",
                _ => "error",
            });
        Optional(json, "message", reply.Message);
        if (reply.SyntaxFault is var (_, column))
        {
            json.WriteNumber("column", column);
        }

        Optional(json, "input", reply.Inputs is [var input] ? reply.Spell(input.Formula) : null);
        Optional(json, "result", reply.Result is { } result ? reply.Spell(reply.Rounded(result.Whole)) : null);
        if (!reply.Solution.IsEmpty)
        {
            json.WriteStartObject("solution");
            foreach (var unknown in reply.Solution)
            {
                json.WriteString(unknown.Label.Split('(')[0], reply.Spell(reply.Rounded(unknown.Whole)));
            }

            json.WriteEndObject();
        }

        Cases(json, reply);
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
        Optional(json, "checked_by", reply.IsVerified != true ? null : reply.IsProved ? "proof" : "sampling");
        Optional(json, "method", reply.Method);
    }

    private static void Cases(Utf8JsonWriter json, Reply reply)
    {
        var cases = reply.Answers.SelectMany(answer => answer.Cases, (answer, item) => (answer.Label, item)).ToArray();
        if (cases is [])
        {
            return;
        }

        json.WriteStartArray("cases");
        foreach (var (label, item) in cases)
        {
            json.WriteStartObject();
            json.WriteString("of", label.Split('(')[0]);
            json.WriteString("name", item.Name);
            json.WriteString("condition", reply.Spell(item.Condition));
            json.WriteString("result", reply.Spell(reply.Rounded(item.Formula)));
            json.WriteEndObject();
        }

        json.WriteEndArray();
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
