using System.Collections.Concurrent;

namespace Laplace.Numeric.Recovery;

/// <summary>
/// The members that have one piece: a coarse scan of spectra and cutoffs, then a closer look around the best.
/// </summary>
internal sealed class SmoothSearch(Observations data, Complex[] points)
{
    // Arithmetic for the scan, about half a second's worth. Where that buys under FewCutoffs for each shape, only two
    // shapes are scanned.
    private const double MostOperations = 1e10;
    private const int FewCutoffs = 5, MostCutoffs = 20;

    // Each halves the logarithm of the ratio between cutoffs.
    private const int Refinements = 3;

    // A bidiagonalisation costs as much as a design over so many nodes for each equation.
    private const double NodesPerEquation = 8;

    // The shares of the time that are over after the scan, and after the other shapes.
    private const double Scanned = 0.5, Compared = 0.7;

    // In log time, the signal's size falls as one of these powers: from a spectrum of rates to one of log rates.
    private static readonly ImmutableArray<double> Decays = [0, 0.5, 1];

    // The cutoffs reach this far beyond the data's highest frequency, so that "rougher than the data can tell" is among
    // the choices.
    private const double Overreach = 3, LeastReach = 60;

    // A graded mesh resolves this many radians for each factor of e in time.
    private const double HighestLogFrequency = 24;

    // Off the real axis, a signal in log time is taken to be e³ times less likely than one in plain time.
    private const double LogClockCharge = 3;

    private readonly double highest =
        Math.Min(data.Mesh.HighestFrequency, Overreach * points.Max(TimeMesh.Phase) + LeastReach);

    private readonly ConcurrentDictionary<(Clock, double, int), Lazy<Matrix>> designs = [];

    public List<Member> Run(bool logarithmicOnly, Job job)
    {
        var mesh = data.Mesh;
        Clock[] logarithmic = mesh.IsGraded
            ? [.. Decays.Select(decay => new Clock(mesh.FinestScale, decay))]
            : [];
        Clock[] clocks = logarithmicOnly && mesh.IsGraded ? logarithmic : [new(), .. logarithmic];
        var affordable = MostOperations / (highest / 2 * data.Rank * (mesh.Nodes.Length + NodesPerEquation * data.Rank))
            / (clocks.Length * Spectrum.All.Length);
        var (cutoffs, thorough) = ((int)Math.Clamp(affordable, FewCutoffs, MostCutoffs), affordable >= FewCutoffs);
        var scanned = thorough ? Spectrum.All : [Spectrum.NearlyGaussian, Spectrum.SoftBand];
        var ratio = Math.Pow(highest, 1.0 / cutoffs);
        List<Member> members = [];
        Add(job.Stage(0, Scanned),
            from clock in clocks
            from spectrum in scanned
            from step in Enumerable.Range(0, cutoffs)
            select Family(clock, spectrum, Highest(clock) / Math.Pow(ratio, step + 0.5)));
        Add(job.Stage(Scanned, Compared),
            from best in Leaders(1)
            from other in Spectrum.All.Except(scanned)
            select Family(best.Clock, other, best.Cutoff));
        for (var round = 0; round < Refinements; round++)
        {
            ratio = Math.Sqrt(ratio);
            Add(job.Stage(Compared, 1).Stage((double)round / Refinements, (round + 1.0) / Refinements),
                from family in Leaders(thorough ? Spectrum.All.Length : 1)
                from cutoff in new[] { family.Cutoff / ratio, family.Cutoff * ratio }
                select Family(family.Clock, family.Spectrum, cutoff));
        }

        return [.. members.GroupBy(member => (Of(member).Clock, Of(member).Spectrum)).SelectMany(Shared)];

        void Add(Job stage, IEnumerable<SmoothFamily> families) => members.AddRange(stage.Map([.. families], Fit));

        IEnumerable<SmoothFamily> Leaders(int count) =>
            members.OrderByDescending(member => member.LogWeight).Select(Of)
                .DistinctBy(family => (family.Clock, family.Spectrum)).Take(count);
    }

    private static SmoothFamily Of(Member member) => (SmoothFamily)member.Family;

    private Member Fit(SmoothFamily family) =>
        Member.Fit(
            family,
            family.Sized(designs.GetOrAdd(family.Waves, _ => new(() => family.DesignOfWaves(data))).Value),
            data);

    private double Highest(Clock clock) => clock.Offset is null ? highest : HighestLogFrequency * clock.Span;

    private SmoothFamily Family(Clock clock, Spectrum spectrum, double cutoff) =>
        new(clock, spectrum, cutoff, Highest(clock));

    /// <summary>
    /// Gives each member of one shape the log cutoffs that are nearest its own, so that a closer look adds no belief.
    /// </summary>
    private IEnumerable<Member> Shared(IEnumerable<Member> shape)
    {
        Member[] sorted = [.. shape.DistinctBy(member => Math.Round(Math.Log(Of(member).Cutoff), 6))
            .OrderBy(member => Of(member).Cutoff)];
        double[] logs = [.. sorted.Select(member => Math.Log(Of(member).Cutoff))];
        logs = [logs[0] - 1, .. logs, logs[^1] + 1];
        var charge = Of(sorted[0]).Clock.Offset is null || Array.TrueForAll(points, s => s.Imaginary == 0)
            ? 0
            : LogClockCharge;
        return sorted.Select((member, i) =>
            member with
            {
                LogShare = Math.Log((logs[i + 2] - logs[i]) / 2 / Math.Log(highest) / Spectrum.All.Length) - charge,
            });
    }
}
