using System.Text.Json.Nodes;
using Laplace.Numeric;
using Laplace.Symbolic;

namespace Laplace.Benchmarks;

/// <summary>
/// Numerical inversion on a grid of 1,000 times in (0, 10], against mpmath's default method at a sample of them.
/// The program is timed from the query's text to the answer's.
/// </summary>
internal static class InversionSuite
{
    const int Times = 1000, PeerStride = 25, Runs = 50;

    static readonly (string Image, string Inverse, Func<Complex, Complex> Delegate)[] Images =
    [
        ("1/(s+1)^2", "t*exp(-t)", s => 1 / ((s + 1) * (s + 1))),
        ("1/((s+1/5)^2+1)", "exp(-t/5)*sin(t)", s => 1 / ((s + 0.2) * (s + 0.2) + 1)),
        ("1/sqrt(s^2+1)", "besselj(0,t)", s => 1 / Complex.Sqrt(s * s + 1)),
        ("log(s)/s", "-log(t)-eulergamma", s => Complex.Log(s) / s),
        ("exp(-sqrt(s))/s", "erfc(1/(2*sqrt(t)))", s => Complex.Exp(-Complex.Sqrt(s)) / s),
        ("exp(-1/s)/sqrt(s)", "cos(2*sqrt(t))/sqrt(pi*t)", s => Complex.Exp(-1 / s) / Complex.Sqrt(s)),
        ("atan(1/s)", "sin(t)/t", s => Complex.Atan(1 / s)),
    ];

    public static void Run()
    {
        using var program = new Published();
        double[] times = [.. Enumerable.Range(1, Times).Select(k => 10.0 * k / Times)];
        int[] sample = [.. Enumerable.Range(0, Times).Where(k => k % PeerStride == PeerStride - 1)];
        var peer = Peer.Run("inversion.py", "mpmath", new JsonObject
        {
            ["images"] = Json.Of(Images.Select(item => item.Image)),
            ["times"] = Json.Of(sample.Select(k => times[k])),
        });
        Console.WriteLine("Times are for one point. Errors are the largest, as a share of the largest value.");
        var rows = new List<(double Peer, double Program, double Formula, double Delegate)>();
        foreach (var (index, (text, inverse, function)) in Images.Index())
        {
            Complex[] truth =
                [.. Expr.Parse(inverse)
                    .EvaluateAt("t", [.. times.Select(Expr.FromDouble)])
                    .Select(value => value.Estimate.Value)];
            var largest = truth.Max(value => value.Magnitude);
            var (answer, whole) =
                program.Best(["inverse", text, "--numeric", "--at", $"10/{Times}:10/{Times}:10"], Runs);
            var (image, points) = (Expr.Parse(text), Array.ConvertAll(times, t => (Complex)t));
            Estimate[] Formula() =>
                ((Numerical)LaplaceTransform.Inverse(image, new() { Method = TransformMethod.Numeric })).At(points);
            Estimate[] Delegate() => NumericalTransform.Inverse(function, times);
            double Miss(Estimate[] values) =>
                values.Zip(truth, (value, exact) => (value.Value - exact).Magnitude).Max() / largest;
            string Errors(Estimate[] values) =>
                $"error {Miss(values):0.0e0}, estimated {values.Max(value => value.Error) / largest:0.0e0}";

            var theirs = peer?[index];
            var seconds = theirs?.GetProperty("seconds").GetDouble();
            var (formula, direct) = (Clock.Least(() => Formula(), Runs), Clock.Least(() => Delegate(), Runs));
            rows.AddRange(seconds * Times is { } all ? [(all, whole, formula, direct)] : []);
            Report.Compare($"{text}, program", whole / Times, "mpmath", seconds);
            Report.Compare("  library, on the formula", formula / Times, "mpmath", seconds);
            Report.Compare("  library, on a delegate", direct / Times, "mpmath", seconds);
            var missed = theirs?.GetProperty("values").EnumerateArray()
                .Zip(sample, (value, k) => (value.GetDouble() - truth[k]).Magnitude).Max() / largest;
            var peerError = missed is null ? "" : $"; mpmath: error {missed:0.0e0}";
            Console.WriteLine(
                $"        program: {Errors(Published.ValuesOf(answer))}; delegate: {Errors(Delegate())}{peerError}");
        }

        if (rows.Count > 0)
        {
            var middle = rows.OrderBy(row => row.Peer / row.Program).ElementAt(rows.Count / 2);
            Report.Goal("A point of an even grid, median", middle.Program / Times, "mpmath", middle.Peer / Times, 500);
            Report.Line("  library, on the formula", $"{Report.Median(rows.Select(row => row.Peer / row.Formula)):0}x");
            Report.Line("  library, on a delegate", $"{Report.Median(rows.Select(row => row.Peer / row.Delegate)):0}x");
        }
    }
}
