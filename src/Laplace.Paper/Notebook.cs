using System.Globalization;

namespace Laplace.Paper;

/// <summary>What one experiment is given, and what it records.</summary>
internal sealed record Notebook(string Section, Random Random, int Runs, Job Job)
{
    public List<Finding> Findings { get; } = [];

    public List<Chart> Charts { get; } = [];

    /// <summary>A number to two digits.</summary>
    public static string Brief(double x) =>
        x.ToString(Math.Abs(x) is 0 or (>= 0.01 and < 99.5) ? "G2" : "0.#e0", CultureInfo.InvariantCulture);

    public static double[] Even(double from, double to, int count) =>
        new GridAxis(from, (to - from) / (count - 1), count).ToArray();

    /// <summary>The largest of some errors. One that is NaN, as a withheld value's is, makes it NaN.</summary>
    public static double Worst(IEnumerable<double> errors) => errors.Aggregate(Math.Max);

    public void Note(string quantity, string claim, string measured) =>
        Findings.Add(new(Section, quantity, claim, measured, null));

    public void Check(string quantity, string claim, double error, double limit) =>
        Findings.Add(new(Section, quantity, claim, $"{Brief(error)} (limit {Brief(limit)})", error <= limit));

    /// <summary>Seeds for tasks that run in any order.</summary>
    public int[] Seeds(int count) => [.. Enumerable.Range(0, count).Select(_ => Random.Next())];
}
