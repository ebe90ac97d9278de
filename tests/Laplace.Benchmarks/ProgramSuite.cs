using System.ComponentModel;
using System.Diagnostics;

namespace Laplace.Benchmarks;

/// <summary>The published program as a process: a cold start beside Maxima, and a long batch.</summary>
internal static class ProgramSuite
{
    const int BatchQueries = 100_000;

    // A cold query that needs the tables should take at most so many times as long as the simplest.
    const double TablesFactor = 1.3;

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
        var times = Array.ConvertAll(queries, query => Whole(Published.Path, query.Ours)!.Value);
        foreach (var ((task, _, maxima), seconds) in queries.Zip(times))
        {
            Report.Compare(task, seconds, "Maxima", Whole("maxima", ["--very-quiet", $"--batch-string={maxima}"]));
        }

        var simplest = Whole(Published.Path, ["transform", "t"]);
        Report.Goal("A cold query that needs the tables", times[^1], "simplest", simplest, 1 / TablesFactor);
    }

    /// <summary>
    /// The slowest queries of the case files, recovery and many-digit work aside, and the memory of a long run.
    /// </summary>
    public static void Batch()
    {
        using var program = new Published();
        var cases = ((string[])["pairs", "functions", "numeric", "data", "input", "applications"]).SelectMany(Cases.Of)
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

    /// <summary>The time of a whole process; null, with a line that says so, where the program is missing.</summary>
    static double? Whole(string program, string[] arguments)
    {
        try
        {
            return Clock.Least(runs: 12, work: () =>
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
