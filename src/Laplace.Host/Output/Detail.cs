using System.Text.Json.Nodes;

namespace Laplace.Host.Output;

/// <summary>A line <c>name: value</c> in text, and a field in JSON.</summary>
internal abstract record Detail(string Name)
{
    /// <summary>The sizes of an array: 2 x 3 in text, and [2,3] in JSON.</summary>
    public static Detail Shape(string name, IEnumerable<int> sizes) =>
        new Structured(name, string.Join(" x ", sizes), new JsonArray([.. sizes.Select(size => (JsonNode)size)]));

    /// <summary>The length and the ends of an axis.</summary>
    public static Detail Axis(string name, string text, double[] axis) =>
        new Structured(name, text, new JsonObject { ["count"] = axis.Length, ["from"] = axis[0], ["to"] = axis[^1] });

    public sealed record Words(string Name, string Text) : Detail(Name);

    public sealed record Real(string Name, double Value) : Detail(Name);

    /// <summary>A phrase for people, whose parts a program gets one by one.</summary>
    public sealed record Structured(string Name, string Text, JsonNode Json) : Detail(Name)
    {
        /// <summary>A table that follows the phrase in text, its header first.</summary>
        public ImmutableArray<string[]> Rows { get; init; } = [];
    }

    /// <summary>A formula, or null where none exists.</summary>
    public sealed record Formula(string Name, Expr? Value) : Detail(Name);

    public sealed record Formulas(string Name, ImmutableArray<Expr> Values) : Detail(Name);
}
