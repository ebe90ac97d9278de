using System.Text.Json;
using Laplace.Numeric;

namespace Laplace.Benchmarks;

/// <summary>
/// Random Meijer-G values to 13 digits, against mpmath at its default 15. Up to four parameters a side are multiples of 1, 1/2, 1/3
/// or 1/12, so many poles are multiple; z is real, imaginary or complex, with a modulus from 0.05 to 200.
/// </summary>
internal static class MeijerGSuite
{
    const int Count = 200;

    public static void Run()
    {
        var random = new Random(1);
        Case[] cases = [.. Enumerable.Range(0, int.MaxValue).Select(_ => Draw(random)).Where(c => c.IsDefined && c.Value().Value != 0)
            .Take(Count)];
        double[] ours = [.. cases.Select(c => Clock.Least(() => c.Value()))];
        var rows = Peer.Run("meijerg.py", "mpmath", cases)?.EnumerateArray().ToArray();
        double[]? theirs = rows?.Select(row => row[0].GetDouble()).ToArray();
        foreach (var (name, share) in new[] { ("median", 0.5), ("90th percentile", 0.9) })
        {
            double? peer = theirs is null ? null : Quantile(theirs, share);
            Report.Compare($"one of {Count} values, {name}", Quantile(ours, share), "mpmath", peer);
        }

        if (rows is not null)
        {
            Report.Line("our slowest value", Report.Time(ours.Max()));
            Report.Line("median of the ratios", $"{Quantile([.. theirs!.Zip(ours, (peer, own) => peer / own)], 0.5):0}x");
            Report.Line("values that differ from mpmath's by over 1e-12",
                $"{cases.Zip(rows).Count(pair => Differs(pair.First, pair.Second))}");
            Report.Line("values that mpmath does not give within a second", $"{rows.Count(row => row.GetArrayLength() == 1)}");
        }
    }

    static bool Differs(Case c, JsonElement row) =>
        row.GetArrayLength() > 1 && !((new Complex(row[1].GetDouble(), row[2].GetDouble()) / c.Value().Value - 1).Magnitude <= 1e-12);

    static double Quantile(double[] values, double share) => values.Order().ElementAt((int)(share * (values.Length - 1)));

    static Case Draw(Random random)
    {
        int p = random.Next(5), q = random.Next(5), unit = ((int[])[1, 2, 3, 12])[random.Next(4)];
        double size = 0.05 * Math.Pow(4000, random.NextDouble()), angle = random.Next(3) * Math.PI / 2;
        var z = angle == 0 ? size : angle < 2 ? new Complex(0, size) : Complex.FromPolarCoordinates(size, 6 * random.NextDouble() - 3);
        return new(random.Next(q + 1), random.Next(p + 1), Numerators(p, -2, 1), Numerators(q, 0, 3), unit, z.Real, z.Imaginary);

        int[] Numerators(int count, int low, int high) =>
            [.. Enumerable.Range(0, count).Select(_ => random.Next(low * unit, high * unit + 1))];
    }

    sealed record Case(int M, int N, int[] A, int[] B, int Unit, double Re, double Im)
    {
        readonly Complex[] a = [.. A.Select(x => (double)x / Unit)], b = [.. B.Select(x => (double)x / Unit)];

        /// <summary>No a_j − b_k with j ≤ n and k ≤ m is a positive whole number.</summary>
        public bool IsDefined => !A.Take(N).Any(x => B.Take(M).Any(y => x > y && (x - y) % Unit == 0));

        public Estimate Value() => HypergeometricFunctions.MeijerG(M, N, a, b, new(Re, Im));
    }
}
