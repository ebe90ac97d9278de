using System.Text.Json;
using System.Text.Json.Nodes;
using Laplace.Numeric;

namespace Laplace.Benchmarks;

/// <summary>
/// Random Meijer-G values to 13 digits, against mpmath at its default 15. Up to four parameters a side are multiples of
/// 1, 1/2, 1/3 or 1/12, so many poles are multiple; z is real, imaginary or complex, with a modulus from 0.05 to 200.
/// </summary>
internal static class MeijerGSuite
{
    const int Count = 200, PointsInQuery = 200;

    public static void Run()
    {
        var random = new Random(1);
        Case[] cases = [.. Enumerable.Range(0, int.MaxValue)
            .Select(_ => Draw(random))
            .Where(c => c.IsDefined && c.Value().Value != 0)
            .Take(Count)];
        using var program = new Published();
        var lists = Array.ConvertAll(cases, c => program.Best(c.Query(PointsInQuery), 3));
        double[] calls = [.. cases.Select(c => Clock.Least(() => c.Value()))];
        var rows = Peer.Run("meijerg.py", "mpmath", new JsonArray([.. cases.Select(c => c.ToJson())]))
            ?.EnumerateArray().ToArray();
        void Compare(string name, IEnumerable<double> times, double share) =>
            Report.Compare(name, Report.Quantile([.. times], share),
                "mpmath", rows is null ? null : Report.Quantile(rows.Select(row => row[0].GetDouble()), share));
        Compare($"library, median of {Count}", calls, 0.5);
        Compare("  90th percentile", calls, 0.9);
        Report.Goal(
            $"A Meijer-G value in a list of {PointsInQuery}, median",
            Report.Median(lists.Select(list => list.Seconds / PointsInQuery)),
            "mpmath",
            rows is null ? null : Report.Median(rows.Select(row => row[0].GetDouble())),
            80);
        Compare(
            "program, a whole query for one value, median",
            cases.Select(c => program.Best(c.Query(1), 3).Seconds),
            0.5);
        Report.Line("the library's slowest value", Report.Time(calls.Max()));
        if (rows is not null)
        {
            (Complex Ours, JsonElement Row)[] values =
            [
                .. cases.Select(c => c.Value().Value).Zip(rows),
                .. lists.Select(list => Published.ValuesOf(list.Answer)[0].Value).Zip(rows),
            ];
            Report.Line("values that differ from mpmath's by over 1e-12",
                $"{values.Count(value => Differs(value.Ours, value.Row))} of {values.Length}");
            Report.Line(
                "values that mpmath does not give within a second", $"{rows.Count(row => row.GetArrayLength() == 1)}");
        }
    }

    static bool Differs(Complex value, JsonElement row) =>
        row.GetArrayLength() > 1
        && !((new Complex(row[1].GetDouble(), row[2].GetDouble()) / value - 1).Magnitude <= 1e-12);

    static Case Draw(Random random)
    {
        int p = random.Next(5), q = random.Next(5), unit = ((int[])[1, 2, 3, 12])[random.Next(4)];
        double size = 0.05 * Math.Pow(4000, random.NextDouble()), angle = random.Next(3) * Math.PI / 2;
        var z = angle == 0 ? size
            : angle < 2 ? new Complex(0, size)
            : Complex.FromPolarCoordinates(size, 6 * random.NextDouble() - 3);
        return new(random.Next(q + 1), random.Next(p + 1), Numerators(p, -2, 1), Numerators(q, 0, 3), unit,
            Math.Round(z.Real, 4), Math.Round(z.Imaginary, 4));

        int[] Numerators(int count, int low, int high) =>
            [.. Enumerable.Range(0, count).Select(_ => random.Next(low * unit, high * unit + 1))];
    }

    sealed record Case(int M, int N, int[] A, int[] B, int Unit, double Re, double Im)
    {
        readonly Complex[] a = [.. A.Select(x => (double)x / Unit)], b = [.. B.Select(x => (double)x / Unit)];

        /// <summary>No a_j − b_k with j ≤ n and k ≤ m is a positive whole number.</summary>
        public bool IsDefined => !A.Take(N).Any(x => B.Take(M).Any(y => x > y && (x - y) % Unit == 0));

        public Estimate Value() => HypergeometricFunctions.MeijerG(M, N, a, b, new(Re, Im));

        public JsonObject ToJson() => new()
        {
            [nameof(M)] = M,
            [nameof(N)] = N,
            [nameof(A)] = Json.Of(A.Select(x => (double)x)),
            [nameof(B)] = Json.Of(B.Select(x => (double)x)),
            [nameof(Unit)] = Unit,
            [nameof(Re)] = Re,
            [nameof(Im)] = Im,
        };

        /// <summary>The query for z and further points up to a fiftieth beyond it.</summary>
        public string[] Query(int points)
        {
            string Row(int[] all, int split) => $"[[{Listed(all[..split])}], [{Listed(all[split..])}]]";
            string Listed(int[] numerators) => string.Join(", ", numerators.Select(x => $"{x}/{Unit}"));
            var z = $"({Re} + ({Im})*i)";
            return [
                "eval",
                $"meijerg({Row(A, N)}, {Row(B, M)}, x)",
                "--at",
                $"{z}:{z}/10000:{z}*(1 + {points - 1}/10000)",
            ];
        }
    }
}
