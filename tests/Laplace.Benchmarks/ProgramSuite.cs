using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Laplace.Benchmarks;

/// <summary>
/// The published program on whole queries: closed forms beside SymPy, a cold start beside Maxima, and a long batch.
/// </summary>
internal static class ProgramSuite
{
    const int BatchQueries = 100_000, PassesEachSide = 4;

    static string[][] WarmUp =>
    [
        .. Enumerable.Range(11, 20)
            .SelectMany(
                k => (string[][])[["transform", $"besselj(1, {k}*t)+t*sin({k}*t)"], ["inverse", $"1/(s^3+{k}*s)"]]),
    ];

    /// <summary>
    /// Each pair is asked once of a process that has answered others, so no cache serves either side. The peer's pass
    /// takes minutes and ours a second, in which other load can double a time. So ours is the median of several
    /// processes, before and after the peer's.
    /// </summary>
    public static void ClosedForms()
    {
        if (!Published.Exists() || Cases("pairs") is not [_, ..] cases)
        {
            return;
        }

        var passes = Passes(cases);
        var work = new JsonObject { ["warmUp"] = Json.Of(WarmUp), ["cases"] = Json.Of(cases) };
        var theirs = Peer.Run("closed_forms.py", "sympy", work)?.EnumerateArray()
            .Select(time => time.ValueKind == JsonValueKind.Null ? (double?)null : time.GetDouble()).ToArray();
        passes.AddRange(Passes(cases));
        int[] closed = [.. Enumerable.Range(0, cases.Length)
            .Where(k => passes[0][k].Answer.GetProperty("status").ValueEquals("closed"))];
        Report.Line($"closed forms among {cases.Length} pairs",
            $"{closed.Length}, "
                + $"of which {closed.Count(k => passes[0][k].Answer.GetProperty("check").ValueEquals("verified"))} "
                + "verified");
        var both = Array.FindAll(closed, k => theirs is null || theirs[k] is not null);
        double[] medians = [.. passes.Select(pass => Report.Median(both.Select(k => pass[k].Seconds)))];
        Report.Compare($"one of the {both.Length} that both solve, median", Report.Median(medians),
            "SymPy", theirs is null ? null : Report.Median(both.Select(k => theirs[k]!.Value)));
        Report.Line("  our fastest and slowest process", $"{Report.Time(medians.Min())}, {Report.Time(medians.Max())}");
    }

    public static void ColdStart()
    {
        (string Task, string[] Ours, string Maxima)[] queries =
        [
            (
                "transform t^2 e^(-3t) sin 2t",
                ["transform", "t^2*exp(-3*t)*sin(2*t)"],
                "laplace(t^2*exp(-3*t)*sin(2*t), t, s);"),
            (
                "inverse (s+3)/((s+1)(s^2+2s+5))",
                ["inverse", "(s+3)/((s+1)*(s^2+2*s+5))"],
                "ilt((s+3)/((s+1)*(s^2+2*s+5)), s, t);"),
            ("transform t J0(2t)", ["transform", "t*besselj(0,2*t)"], "laplace(t*bessel_j(0,2*t), t, s);"),
        ];
        foreach (var (task, ours, maxima) in Published.Exists() ? queries : [])
        {
            Report.Compare(task, Whole(Published.Path, ours)!.Value, "Maxima",
                Whole("maxima", ["--very-quiet", $"--batch-string={maxima}"]));
        }
    }

    /// <summary>
    /// The slowest queries of the case files, recovery and many-digit work aside, and the memory of a long run.
    /// </summary>
    public static void Batch()
    {
        if (!Published.Exists())
        {
            return;
        }

        using var program = new Published();
        var cases = ((string[])["pairs", "functions", "numeric", "data", "input", "applications"]).SelectMany(Cases)
            .Where(query => !query.Contains("--digits") && !query.Contains("--support"));
        foreach (var (query, seconds) in cases.Select(
            query => (Text: string.Join(' ', query), program.Ask(query).Seconds))
            .OrderByDescending(run => run.Seconds).Take(3))
        {
            Report.Line($"slowest: {query[..Math.Min(query.Length, 46)]}", Report.Time(seconds));
        }

        for (var k = 1; k <= BatchQueries; k++)
        {
            program.Ask((k % 3) switch
            {
                0 => ["transform", $"t*exp(-{k}*t/1000)"],
                1 => ["inverse", $"1/(s+{k}/1000)", "--at", "1"],
                _ => ["eval", $"erf(1/{k})"],
            });
            if (k is BatchQueries / 10 or BatchQueries)
            {
                Report.Line($"memory after {k} distinct queries", $"{program.Megabytes:0} MB");
            }
        }
    }

    static List<(JsonElement Answer, double Seconds)[]> Passes(string[][] cases) =>
    [
        .. Enumerable.Range(0, PassesEachSide).Select(_ =>
        {
            using var program = new Published();
            Array.ForEach(WarmUp, query => program.Ask(query));
            return cases.Select(program.Ask).ToArray();
        }),
    ];

    static string[][] Cases(string name) =>
    [
        .. File.ReadLines($"tests/grading/cases/{name}.jsonl").Select(line => JsonElement.Parse(line)
            .GetProperty("args").EnumerateArray()
            .Select(word => word.GetString()!.Replace("{data}", "tests/grading/data", StringComparison.Ordinal))
            .ToArray()),
    ];

    /// <summary>The time of a whole process; null, with a line that says so, where the program is missing.</summary>
    static double? Whole(string program, string[] arguments)
    {
        try
        {
            return Clock.Least(runs: 20, work: () =>
            {
                using var process =
                    Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
                process.StandardOutput.ReadToEnd();
                process.WaitForExit();
            });
        }
        catch (Win32Exception)
        {
            Console.WriteLine($"{program} is not installed, so there is no comparison with it.");
            return null;
        }
    }
}
