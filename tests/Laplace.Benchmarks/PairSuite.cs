using System.Text.Json;
using System.Text.Json.Nodes;

namespace Laplace.Benchmarks;

/// <summary>
/// Closed forms through the published program, check included. Each pair is asked once of a process that has answered
/// others, so no cache serves it. The peer's pass takes far longer than ours, in which other load can double a time.
/// So ours is the median of several processes, before and after the peer's.
/// </summary>
internal static class PairSuite
{
    private const int PassesEachSide = 3;

    private static string[][] WarmUp =>
    [
        .. Enumerable.Range(11, 20)
            .SelectMany(
                k => (string[][])[["transform", $"besselj(1, {k}*t)+t*sin({k}*t)"], ["inverse", $"1/(s^3+{k}*s)"]]),
    ];

    public static void Everyday() =>
        Run("The course and rational pairs", Cases.Of("pairs", IsEveryday), "Giac", "everyday.py", "json", goal: 4);

    public static void Others() =>
        Run("The other pairs", Cases.Of("pairs", group => !IsEveryday(group)), "SymPy", "closed_forms.py", "sympy", 50);

    private static bool IsEveryday(string group) => group is "course" or "rational";

    private static void Run(string task, string[][] cases, string peer, string script, string module, double goal)
    {
        var passes = Passes(cases);
        var work = new JsonObject { ["warmUp"] = Json.Of(WarmUp), ["cases"] = Json.Of(cases) };
        var theirs = Peer.Run(script, module, work)?.EnumerateArray()
            .Select(time => time.ValueKind == JsonValueKind.Null ? (double?)null : time.GetDouble()).ToArray();
        passes.AddRange(Passes(cases));
        int[] Having(string field, string value) => [.. Enumerable.Range(0, cases.Length)
            .Where(k => passes[0][k].Answer.TryGetProperty(field, out var found) && found.ValueEquals(value))];
        var closed = Having("status", "closed");
        Report.Line(
            $"closed forms among {cases.Length} pairs",
            $"{closed.Length}: {Having("check", "verified").Length} verified, "
                + $"{Having("checked_by", "proof").Length} by proof");
        var both = Array.FindAll(closed, k => theirs is null || theirs[k] is not null);
        double[] medians = [.. passes.Select(pass => Report.Median(both.Select(k => pass[k].Seconds)))];
        Report.Goal(
            $"{task}, median of {both.Length}",
            Report.Median(medians),
            peer,
            theirs is null ? null : Report.Median(both.Select(k => theirs[k]!.Value)),
            goal);
        Report.Line("  our fastest and slowest process", $"{Report.Time(medians.Min())}, {Report.Time(medians.Max())}");
    }

    private static List<(JsonElement Answer, double Seconds)[]> Passes(string[][] cases) =>
    [
        .. Enumerable.Range(0, PassesEachSide).Select(_ =>
        {
            using var program = new Published();
            Array.ForEach(WarmUp, query => program.Ask(query));
            return cases.Select(program.Ask).ToArray();
        }),
    ];
}
