using System.Text.Json;

namespace Laplace.Benchmarks;

/// <summary>The queries of the grader's case files.</summary>
internal static class Cases
{
    public static string[][] Of(string file) => Of(file, _ => true);

    public static string[][] Of(string file, Func<string, bool> isWantedGroup) =>
    [
        .. File.ReadLines($"tests/grading/cases/{file}.jsonl")
            .Select(line => JsonElement.Parse(line))
            .Where(item => isWantedGroup(item.GetProperty("group").GetString()!))
            .Select(item => item.GetProperty("args").EnumerateArray().Select(WordOf).ToArray()),
    ];

    private static string WordOf(JsonElement word) =>
        word.GetString()!.Replace("{data}", "tests/grading/data", StringComparison.Ordinal);
}
