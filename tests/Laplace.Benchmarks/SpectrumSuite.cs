using System.Text.Json.Nodes;
using Laplace.Numeric;

namespace Laplace.Benchmarks;

/// <summary>Relaxation spectra of our own making, beside Tikhonov regularisation with SciPy's NNLS.</summary>
internal static class SpectrumSuite
{
    private const int Count = 200;

    // A peak's points are those above this share of its height. A peak that is found counts from this share of the
    // area.
    private const double LeastHeight = 0.1, LeastArea = 0.05;

    private static readonly RelaxationKernel[] Kernels =
    [
        RelaxationKernel.Decay,
        RelaxationKernel.Decay,
        RelaxationKernel.InversionRecovery,
        RelaxationKernel.SaturationRecovery,
        RelaxationKernel.Impedance,
    ];

    public static void Run()
    {
        var random = new Random(1);
        MadeUpSpectrum[] truths =
            [.. Enumerable.Range(0, Count).Select(k => new MadeUpSpectrum(Kernels[k % Kernels.Length], random))];
        var spectra = Array.ConvertAll(truths, Fit);
        Score("Laplace", truths, [.. truths.Zip(spectra, (truth, spectrum) => new Found(
            [.. spectrum.Peaks.Select(peak => (peak.Time, peak.Area))],
            spectrum.Residual,
            Clock.Least(() => Fit(truth), runs: 3)))]);
        Coverage(truths, spectra);
        if (Peer.Run("spectrum.py", "scipy", new JsonArray([.. truths.Select(Describe)])) is not { } answers)
        {
            return;
        }

        foreach (var rule in answers.EnumerateObject())
        {
            Score($"SciPy, {rule.Name}", truths, [.. rule.Value.EnumerateArray().Select(answer => new Found(
                [.. answer[0].EnumerateArray().Select(peak => (peak[0].GetDouble(), peak[1].GetDouble()))],
                answer[1].GetDouble(),
                answer[2].GetDouble()))]);
        }
    }

    private static RelaxationSpectrum Fit(MadeUpSpectrum truth) =>
        RelaxationSpectrum.FitComplex(truth.Points, truth.Values, new() { Kernel = truth.Kernel });

    private static JsonNode Describe(MadeUpSpectrum truth) => new JsonObject
    {
        ["kernel"] = $"{truth.Kernel}",
        ["points"] = new JsonArray([.. truth.Points.Select(x => (JsonNode)x)]),
        ["re"] = new JsonArray([.. truth.Values.Select(z => (JsonNode)z.Real)]),
        ["im"] = new JsonArray([.. truth.Values.Select(z => (JsonNode)z.Imaginary)]),
    };

    /// <summary>Each true peak is held against the nearest that was found.</summary>
    private static void Score(string method, MadeUpSpectrum[] truths, Found[] answers)
    {
        var trials = truths.Zip(answers, (truth, found) =>
            (Truth: truth, Found: found, Peaks: Array.FindAll(found.Peaks, peak => peak.Area > LeastArea * truth.Size)))
                .ToArray();
        var misses = (
            from trial in trials
            from peak in trial.Truth.Peaks
            let nearest = trial.Peaks.MinBy(found => Math.Abs(Math.Log(found.Time) - peak.Center))
            select (Time: Math.Abs(Math.Log(nearest.Time) - peak.Center),
                Area: Math.Abs((nearest.Area / peak.Area) - 1))).ToArray();
        double[] misfits = [.. trials.Select(trial => trial.Found.Residual / trial.Truth.Residual)];
        Report.Line($"{method}: error of a peak's time", Spread(misses.Select(miss => miss.Time)));
        Report.Line($"{method}: error of its area", Spread(misses.Select(miss => miss.Area)));
        Report.Line(
            $"{method}: right number of peaks",
            $"{trials.Count(trial => trial.Peaks.Length == trial.Truth.Peaks.Length)} of {Count}");
        Report.Line($"{method}: misfit over noise",
            $"median {Report.Median(misfits):F3}, {misfits.Min():F2} to {misfits.Max():F2}");
        double[] seconds = [.. answers.Select(found => found.Seconds)];
        Report.Line(
            $"{method}: time", $"median {Report.Time(Report.Median(seconds))}, slowest {Report.Time(seconds.Max())}");

        static string Spread(IEnumerable<double> errors) =>
            $"median {Report.Median(errors):P2}, nine in ten under {Report.Quantile(errors, 0.9):P1}";
    }

    private static void Coverage(MadeUpSpectrum[] truths, RelaxationSpectrum[] spectra)
    {
        var points =
            from trial in truths.Zip(spectra)
            from node in trial.Second.Times.Index()
            let u = Math.Log(node.Item)
            where trial.First.Peaks.Any(peak => peak.Density(u) > LeastHeight * peak.Height)
            let density = trial.First.Peaks.Sum(peak => peak.Density(u))
            select trial.Second.Lower[node.Index] <= density && density <= trial.Second.Upper[node.Index] ? 1.0 : 0;
        Report.Line("Laplace: peaks' points inside the band", $"{points.Average():P1}");
        var peaks = (
            from trial in truths.Zip(spectra)
            let found = trial.Second.Peaks.Where(peak => peak.Area > LeastArea * trial.First.Size).ToArray()
            where found.Length == trial.First.Peaks.Length
            from pair in trial.First.Peaks.Zip(found)
            select (
                Time: Math.Abs(Math.Log(pair.Second.Time) - pair.First.Center) <= pair.Second.RelativeTimeError
                    ? 1.0
                    : 0,
                Area: Math.Abs(pair.Second.Area - pair.First.Area) <= pair.Second.AreaError ? 1.0 : 0)).ToArray();
        Report.Line(
            "Laplace: times and areas within their errors",
            $"{peaks.Average(peak => peak.Time):P1} and {peaks.Average(peak => peak.Area):P1}");
        var merged = truths.Zip(spectra).Where(trial => trial.Second.Peaks.Length < trial.First.Peaks.Length).ToArray();
        var noted = merged.Count(
            trial => trial.Second.Notes.Any(note => note.Contains("cannot tell", StringComparison.Ordinal)));
        Report.Line("Laplace: too few peaks, and a note that says so", $"{noted} of {merged.Length}");
    }

    private sealed record Found((double Time, double Area)[] Peaks, double Residual, double Seconds);
}
