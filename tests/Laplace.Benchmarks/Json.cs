using System.Text.Json.Nodes;

namespace Laplace.Benchmarks;

/// <summary>JSON for the peers and the program, built by hand because native code has no reflection.</summary>
internal static class Json
{
    public static JsonArray Of(IEnumerable<double> numbers) => new([.. numbers.Select(x => JsonValue.Create(x))]);

    public static JsonArray Of(IEnumerable<string> words) => new([.. words.Select(word => JsonValue.Create(word))]);

    public static JsonArray Of(IEnumerable<string[]> queries) => new([.. queries.Select(Of)]);
}
