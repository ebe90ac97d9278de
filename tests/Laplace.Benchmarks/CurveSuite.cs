using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Laplace.Benchmarks;

/// <summary>The curves of wells, heat, lines, queues and finance, through the published program.</summary>
internal static class CurveSuite
{
    private const int Times = 100, Runs = 51;

    // No query of the case file should take longer.
    private const double LongestSeconds = 1;

    /// <summary>A well of finite radius, one with storage, a cylinder that is heated, and a line source.</summary>
    private static readonly string[] Images =
    [
        "besselk(0,2*sqrt(s))/(s^(3/2)*besselk(1,sqrt(s)))",
        "besselk(0,sqrt(s))/(s*(sqrt(s)*besselk(1,sqrt(s))+50*s*besselk(0,sqrt(s))))",
        "besseli(0,sqrt(s)/2)/(s*besseli(0,sqrt(s)))",
        "besselk(0,sqrt(s))/s",
    ];

    /// <summary>100 times over eight decades, beside Talbot's rule in SciPy. Both times are medians of runs.</summary>
    public static void BesselCurves()
    {
        using var program = new Published();
        foreach (var image in Images)
        {
            string[] query = ["inverse", image, "--at", $"logspace(-2,6,{Times})"];
            double Median(string[] words) =>
                Report.Median(Enumerable.Range(0, Runs).Select(_ => program.Ask(words).Seconds));
            var answer = program.Ask(query).Answer;
            var times = answer.GetProperty("values").EnumerateArray()
                .Select(row => row.GetProperty("at")[0].GetDouble());
            var peer = Peer.Run("curve.py", "scipy", new JsonObject { ["image"] = image, ["times"] = Json.Of(times) });
            var seconds = peer?.GetProperty("seconds").GetDouble();
            Console.WriteLine(image);
            if (image == Images[0])
            {
                Report.Goal("A Bessel-function curve", Median(query), "Talbot", seconds, 1);
            }
            else
            {
                Report.Compare($"  as typed: {answer.GetProperty("status")}", Median(query), "Talbot", seconds);
            }

            Report.Compare("  with --numeric", Median([.. query, "--numeric"]), "Talbot", seconds);
            ReportAccuracy(answer, peer?.GetProperty("values"));
        }
    }

    /// <summary>Each query of fields.jsonl as it stands, and as a curve between its first and last time.</summary>
    public static void Fields()
    {
        using var program = new Published();
        var listed = Cases.Of("fields");
        foreach (var (task, queries) in new[] { ("query", listed), ("curve", Array.ConvertAll(listed, AsCurve)) })
        {
            var runs = queries.Select(query => (Image: query[1], Run: program.Ask(query)))
                .OrderByDescending(item => item.Run.Seconds).ToArray();
            var withheld = runs.Sum(item => Published.ValuesOf(item.Run.Answer).Count(value => !value.HasValue));
            Report.Line($"a {task}, median", Report.Time(Report.Median(runs.Select(item => item.Run.Seconds))));
            Report.Line("  values withheld, or beyond a double", $"{withheld}");
            foreach (var (image, run) in runs.Take(3))
            {
                Report.Line($"  {image[..Math.Min(image.Length, 52)]}", Report.Time(run.Seconds));
            }

            Report.Goal($"The slowest {task} of {runs.Length}", runs[0].Run.Seconds, "limit", LongestSeconds, 1);
        }
    }

    private static void ReportAccuracy(JsonElement answer, JsonElement? peer)
    {
        var ours = Published.ValuesOf(answer);
        var largest = ours.Max(value => value.Value.Magnitude);
        var gap = peer?.EnumerateArray().Zip(ours, (theirs, own) => (own.Value - theirs.GetDouble()).Magnitude).Max();
        Report.Line(
            "  our error estimate; the distance from Talbot's",
            $"{ours.Max(value => value.Error) / largest:0.0e0}; {gap / largest:0.0e0} of the largest value");
    }

    private static string[] AsCurve(string[] query)
    {
        var place = Array.IndexOf(query, "--at") + 1;
        var times = Array.ConvertAll(query[place].Split(','), text => double.Parse(text, CultureInfo.InvariantCulture));
        var (first, last) = times.Length > 1 ? (times[0], times[^1]) : (times[0] / 2, times[0] * 2);
        var curve = Invariant($"logspace({Math.Log10(first):0.000000},{Math.Log10(last):0.000000},{Times})");
        return [.. query[..place], curve, .. query[(place + 1)..]];
    }
}
