using System.Diagnostics;
using System.Text.Json;
using Laplace.Numeric;

namespace Laplace.Benchmarks;

/// <summary>A warm <c>batch</c> process of the published program, out/laplace.</summary>
internal sealed class Published : IDisposable
{
    public static readonly string Path =
        System.IO.Path.GetFullPath(OperatingSystem.IsWindows() ? "out/laplace.exe" : "out/laplace");

    readonly Process process =
        Process.Start(
            new ProcessStartInfo(Path, ["batch"]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;

    /// <summary>The default reader takes a long answer in small pieces, which would add to the time.</summary>
    StreamReader Answers => field ??= new(process.StandardOutput.BaseStream, bufferSize: 1 << 16);

    /// <summary>Whether the program is there; a line says how to make it where it is not.</summary>
    public static bool Exists()
    {
        if (!File.Exists(Path))
        {
            Console.WriteLine("out/laplace is missing. Run ./bench, which publishes it.");
        }

        return File.Exists(Path);
    }

    public double Megabytes
    {
        get
        {
            process.Refresh();
            return process.WorkingSet64 / 1e6;
        }
    }

    /// <summary>The answer, and the time from writing the query to reading it.</summary>
    public (JsonElement Answer, double Seconds) Ask(IEnumerable<string> arguments)
    {
        var (query, start) = (Json.Of(arguments).ToJsonString(), Stopwatch.GetTimestamp());
        process.StandardInput.WriteLine(query);
        var line = Answers.ReadLine()!;
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return (JsonElement.Parse(line), seconds);
    }

    /// <summary>The answer, and the least time of several askings. The program keeps no answers.</summary>
    public (JsonElement Answer, double Seconds) Best(IEnumerable<string> arguments, int runs) =>
        Enumerable.Range(0, runs).Select(_ => Ask(arguments)).MinBy(run => run.Seconds);

    /// <summary>The values of an answer with their errors; NaN where one is withheld.</summary>
    public static Estimate[] ValuesOf(JsonElement answer) =>
    [
        .. answer.GetProperty("values")
            .EnumerateArray()
            .Select(row => row.GetProperty("value") is { ValueKind: JsonValueKind.Array } z
                ? new Estimate(new(z[0].GetDouble(), z[1].GetDouble()), row.GetProperty("error").GetDouble())
                : new(Complex.NaN, double.NaN)),
    ];

    public void Dispose()
    {
        process.StandardInput.Close();
        process.WaitForExit();
        process.Dispose();
    }
}
