using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Laplace.Numeric.Relaxation;

/// <summary>
/// Other spectra that fit, each fitted to the data with fresh noise added. One family is Tikhonov's, at strengths from
/// the strongest that fits downwards and with every term free. It stands for shapes that no mixture of few components
/// has. The others are mixtures: the best, and each <see cref="SplitPeak"/>. An interval is the hull of the families'
/// 95% intervals.
/// </summary>
internal sealed class SpectrumDraws
{
    private const double Coverage = 0.95;

    // Enough that an edge of the band is good to about a tenth of its width.
    private const int MixtureDraws = 80, SplitDraws = 40, DrawsPerRidge = 24;

    // Tikhonov's spectrum is about as narrow at the last of these as at no ridge at all.
    private static readonly ImmutableArray<double> RidgeShares = [1, 0.1, 1e-2, 1e-3];

    // A draw's peak is looked for within so many widths of the peak, and so much further in ln τ. Beyond lies what the
    // noise puts where the data say little.
    private const double Widths = 3, Slack = 0.8;

    private readonly SpectrumFit fit;
    private readonly double[][][] families;

    public SpectrumDraws(SpectrumFit fit, IEnumerable<SplitPeak> splits, int seed, CancellationToken cancel)
    {
        this.fit = fit;
        var random = new Random(seed);

        // The noise is itself estimated, which matters where the samples are few.
        const double Upper = (1 + Coverage) / 2;
        var noise = fit.Noise * StudentT.InvCDF(0, 1, fit.Spare, Upper) / Normal.InvCDF(0, 1, Upper);
        var (free, fitter) = (fit.Samples.Free, new MixtureFit(fit.System, fit.Noise, fit.IsSigned));

        // With no constraint to hold it, a weaker ridge gives only ripples.
        double[][] smooth =
        [
            .. from share in RidgeShares
               let solver = free.Solver(fit.Ridge * (fit.IsSigned ? 1 : share))
               from _ in Enumerable.Range(0, DrawsPerRidge)
               select LogGrid.Refine(solver(Perturbed(fit.Samples.System.Values))),
        ];
        families =
        [
            smooth,
            .. fit.IsMixture ? [Mixtures(fit.Mixture, MixtureDraws)] : Array.Empty<double[][]>(),
            .. splits.Select(split => Mixtures(split.Mixture, SplitDraws)),
        ];

        double[][] Mixtures(Mixture near, int count) =>
        [
            .. from _ in Enumerable.Range(0, count)
               let start = near.Components.Select(WithFreshPrior).ToArray()
               select fitter.Fit(start, Perturbed(fit.System.Values)).Drawn(fit.System.Grid.Refined),
        ];

        double[] Perturbed(double[] values)
        {
            cancel.ThrowIfCancellationRequested();
            return Array.ConvertAll(values, value => Normal.Sample(random, value, noise));
        }

        Component WithFreshPrior(Component part) =>
            part with { ExpectedLogWidth = Normal.Sample(random, part.ExpectedLogWidth, MixtureFit.LogWidthSpread) };
    }

    /// <summary>The band at a node of the refined grid, which holds the spectrum itself.</summary>
    public (double Lower, double Upper) BandAt(int node) => Hull(families, node);

    public (double Lower, double Upper) MixtureBandAt(int node) => Hull(families[1..], node);

    /// <summary>How far the area and the centre of a basin's peak may be off.</summary>
    public (double Area, double Center) ErrorsOf(Basin basin)
    {
        var grid = fit.System.Grid.Refined;
        var whole = basin.Moments(fit.Drawn, grid);
        var window = basin.Near(whole.Center, Widths * whole.Width + Slack, grid);
        var (own, reach) = (window.Moments(fit.Drawn, grid), (window.End - window.First) * grid.Step / 2);
        var peaks = Array.ConvertAll(families, draws => Array.ConvertAll(draws, draw => window.Moments(draw, grid)));

        // A draw with nothing in the window has no centre.
        return (
            Error(peak => Math.Abs(peak.Area - own.Area)),
            Error(peak => double.IsNaN(peak.Center) ? reach : Math.Abs(peak.Center - own.Center)));

        double Error(Func<Component, double> miss) => peaks.Max(family => family.Select(miss).Quantile(Coverage));
    }

    private (double, double) Hull(double[][][] chosen, int node) => (
        chosen.Select(draws => Quantile(draws, node, (1 - Coverage) / 2)).Append(fit.Drawn[node]).Min(),
        chosen.Select(draws => Quantile(draws, node, (1 + Coverage) / 2)).Append(fit.Drawn[node]).Max());

    private static double Quantile(double[][] draws, int node, double share) =>
        ArrayStatistics.QuantileInplace(Array.ConvertAll(draws, draw => draw[node]), share);
}
