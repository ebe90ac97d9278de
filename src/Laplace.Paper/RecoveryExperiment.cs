using MathNet.Numerics.Statistics;
using static Laplace.Paper.Notebook;

namespace Laplace.Paper;

/// <summary>
/// Section 5.2: Algorithm 1 as printed beside the regularised recovery. Errors are relative, in the root mean square.
/// </summary>
internal static class RecoveryExperiment
{
    // The paper gives neither the number of samples nor their places. These make 20 attempts of 20 pieces.
    private const int Samples = 400;

    // The paper leaves Algorithm 1's sizes to a prior estimate. These pieces are even and about as fine as the samples
    // resolve.
    private static readonly PrintedRecoveryOptions Generous =
        new() { Scheme = PartitionScheme.Centered, Pieces = 30, SamplesPerAttempt = 120, Attempts = 100 };

    private static readonly double[] Times = Even(0, Math.Tau, 601);

    public static void Run(Notebook notebook)
    {
        var spline = ForwardExperiment.NoisySignal(notebook.Random);
        Known sine =
            new(t => Math.Sin(3 * t), points => Array.ConvertAll(points, s => ForwardExperiment.SineTransform(3, s)));
        Known noisy = new(spline.At, points => spline.Transform(points));

        // The samples cannot see the noise, which is too fast for them. So its share is the least error to be had.
        var noiseShare = ForwardExperiment.Noise / Times.Select(spline.At).RootMeanSquare();
        Compare(notebook, "sine", "sin 3t", sine, 1e-6);
        Slice(notebook, noisy, Compare(notebook, "noisy", "Noisy signal", noisy, 2 * noiseShare));
        var inSquare = Trial.Of(sine, SingularValueExperiment.InSquare, notebook.Random.Next(), notebook.Job);
        notebook.Note(
            "sin 3t from samples in (0, 20)²: error of Algorithm 1", "", inSquare.AsPrinted(new()).MeanAndMedian);
        notebook.Note("The same, regularised", "", inSquare.Regularised().MeanAndMedian);
        Repeat(notebook, noisy, 2 * noiseShare);
    }

    private static (Fit Printed, Fit Ours) Compare(
        Notebook notebook, string name, string title, Known truth, double limit)
    {
        var trial = Trial.Of(truth, InStrip, notebook.Random.Next(), notebook.Job);
        var (printed, generous, ours) = (trial.AsPrinted(new()), trial.AsPrinted(Generous), trial.Regularised());
        notebook.Note($"{title}: error of Algorithm 1", "mean and median follow f closely", printed.MeanAndMedian);
        notebook.Note($"{title}: the same with generous sizes", "", generous.MeanAndMedian);
        notebook.Check($"{title}: error of the regularised mean", "", ours.SignalError, limit);
        var widths = printed.Signal.At(Times, coverage: 0.5).Select(value => value.Upper - value.Lower).ToArray();
        notebook.Note(
            $"{title}: width of Algorithm 1's boxes, last quarter over first", "wider towards the end",
            Brief(widths[^(Times.Length / 4)..].Average() / widths[..(Times.Length / 4)].Average()));
        notebook.Charts.Add(new Chart.Panels(
            $"{name}-boxes",
            $"{title} from {Samples} samples of its transform",
            Boxes("Algorithm 1 as printed", printed),
            Boxes("Algorithm 1, generous sizes", generous),
            Boxes("Regularised", ours)));
        return (printed, ours);
    }

    private static ChartPanel Boxes(string heading, Fit fit)
    {
        var (places, height) = (Even(0.08, Math.Tau - 0.08, 40), Times.Max(t => Math.Abs(fit.Truth.At(t))));
        return new(
            heading,
            "t",
            "f",
            new("median", Times, fit.Median),
            Trace.Of("original", Times, fit.Truth.At),
            new("mean", Times, fit.Mean))
        {
            Boxes = [.. places.Zip(fit.Signal.At(places, coverage: 0.5), fit.Signal.At(places))],
            Range = (-2 * height, 2 * height),
        };
    }

    private static void Slice(Notebook notebook, Known truth, (Fit Printed, Fit Ours) fits)
    {
        var heights = Even(0, 20, 201);
        var line = Array.ConvertAll(heights, y => new Complex(0.5, y));
        Complex[] exact = truth.Transform(line),
            printed = fits.Printed.Transform(line),
            ours = fits.Ours.Transform(line);
        notebook.Note("Slice at Re s = 0.5: error of Algorithm 1", "keeps much of the original", Brief(Error(printed)));
        notebook.Check("Slice at Re s = 0.5: error, regularised", "", Error(ours), 0.01);
        Trace[] misses = [Sizes("Algorithm 1", Misses(printed)), Sizes("regularised", Misses(ours))];
        Trace[] sizes =
        [
            Sizes("Algorithm 1", printed),
            Sizes("regularised", ours) with { IsDots = true },
            Sizes("original", exact),
        ];
        notebook.Charts.Add(new Chart.Panels(
            "slice", "The transform of the recovered noisy signal at Re s = 0.5",
            new("Size", "Im s", "|F|", sizes) { LogY = true },
            new("Error", "Im s", "|recovered − original|", misses) { LogY = true }));

        IEnumerable<Complex> Misses(Complex[] values) => values.Zip(exact, Complex.Subtract);
        double Error(Complex[] values) =>
            Misses(values).Select(Complex.Abs).RootMeanSquare() / exact.Select(Complex.Abs).RootMeanSquare();
        Trace Sizes(string label, IEnumerable<Complex> values) => new(label, heights, [.. values.Select(Complex.Abs)]);
    }

    private static void Repeat(Notebook notebook, Known truth, double limit)
    {
        // The regularised recovery is far slower, and varies far less. It takes the first quarter of the sets of
        // samples.
        var seeds = notebook.Seeds(notebook.Runs);
        var fewer = seeds[..Math.Max(Reproduction.LeastRuns, seeds.Length / 4)];
        Trace[] clouds =
        [
            Cloud("Algorithm 1", "not strongly related", seeds, notebook.Job.Stage(0.15, 0.25), trial =>
                trial.AsPrinted(new())),
            Cloud("Regularised", "", fewer, notebook.Job.Stage(0.25, 1), trial => trial.Regularised()),
        ];
        notebook.Check($"{clouds[1].Label}: largest error of the signal", "", Worst(clouds[1].Y), limit);
        notebook.Charts.Add(new Chart.Panels(
            "error-against-error", "The noisy signal from many sets of samples",
            [
                .. clouds.Select(
                    cloud => new ChartPanel(cloud.Label, "error of the surface at the samples", "error of the signal",
                        cloud with { Label = "" }) { LogX = true, LogY = true })]));

        Trace Cloud(string method, string claim, int[] chosen, Job job, Func<Trial, Fit> recover)
        {
            var fits = job.Map(chosen, seed => recover(Trial.Of(truth, InStrip, seed, notebook.Job)));
            var label = $"{method}, {fits.Length} runs";
            double[] surface = [.. fits.Select(fit => fit.Signal.Residual)],
                signal = [.. fits.Select(fit => fit.SignalError)];
            notebook.Note(
                $"{label}: median errors", "", $"signal {Brief(signal.Median())}, surface {Brief(surface.Median())}");
            notebook.Note(
                $"{label}: rank correlation of the two errors", claim, Brief(Correlation.Spearman(surface, signal)));
            return new(label, surface, signal) { IsDots = true };
        }
    }

    private static Complex InStrip(Random random) => SingularValueExperiment.InStrip(random, 20);

    /// <summary>One set of samples of a known signal's transform.</summary>
    private sealed record Trial(Known Truth, Complex[] Points, int Seed, CancellationToken Cancellation)
    {
        private readonly SurfaceSample[] samples =
            [.. Points.Zip(Truth.Transform(Points), (s, value) => new SurfaceSample(s, value))];

        public static Trial Of(Known truth, Func<Random, Complex> draw, int seed, Job job)
        {
            var random = new Random(seed);
            return new(
                truth, [.. Enumerable.Range(0, Samples).Select(_ => draw(random))], random.Next(), job.Cancellation);
        }

        public Fit AsPrinted(PrintedRecoveryOptions sizes) =>
            new(
                Truth,
                RandomizedInversion.RecoverAsPrinted(
                    samples, 0, Math.Tau, sizes with { Seed = Seed }, null, Cancellation));

        public Fit Regularised() =>
            new(Truth, RandomizedInversion.Recover(samples, 0, Math.Tau, new() { Seed = Seed }, null, Cancellation));
    }

    private sealed record Known(Func<double, double> At, Func<Complex[], Complex[]> Transform);

    /// <summary>
    /// A recovered signal. Where no other is named, its mean is meant, as in the last line of Algorithm 1.
    /// </summary>
    private sealed record Fit(Known Truth, RecoveredSignal Signal)
    {
        private readonly RecoveredValue[] values = Signal.At(Times);

        public double[] Mean => Array.ConvertAll(values, value => value.Mean);

        public double[] Median => Array.ConvertAll(values, value => value.Median);

        public double SignalError => Error(Mean);

        public string MeanAndMedian => $"mean {Brief(Error(Mean))}, median {Brief(Error(Median))}";

        /// <summary>
        /// The grid is fine, since Algorithm 1's mean has narrow spikes where an attempt has a short piece.
        /// </summary>
        public Complex[] Transform(Complex[] points)
        {
            var times = Even(0, Math.Tau, 10 * Times.Length);
            return Spline.Interpolate(times, [.. Signal.At(times).Select(value => value.Mean)]).Transform(points);
        }

        private double Error(double[] curve) =>
            Times.Zip(curve, (t, value) => value - Truth.At(t)).RootMeanSquare()
            / Times.Select(Truth.At).RootMeanSquare();
    }
}
