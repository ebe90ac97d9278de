namespace Laplace.Numeric.Relaxation;

/// <summary>Adds, splits and drops components while that raises the evidence.</summary>
internal sealed class MixtureSearch(ReducedSystem system, double noise, bool isSigned, CancellationToken cancel)
{
    // Each has three numbers, and ten decades of the best data determine about thirty.
    private const int MostComponents = 10;

    // A change must make the data e times as likely.
    private const double LeastGain = 1;

    // A new component is tried at the few best of places this far apart in ln τ.
    private const double BirthSpacing = 0.5;
    private const int Births = 2;

    // The halves of a split component are this share of its width, and so far to each side that the variance stays.
    private const double SplitWidth = 0.6, SplitShift = 0.8;

    private readonly MixtureFit fitter = new(system, noise, isSigned);

    /// <summary>The best mixture that is reached from the best of some starts.</summary>
    public Mixture Run(params IEnumerable<IEnumerable<Component>> starts)
    {
        var best = Best(starts.Append([])
            .Select(start => start.OrderByDescending(part => Math.Abs(part.Area)).Take(MostComponents)));
        for (var round = 0; round < 2 * MostComponents; round++)
        {
            var next = Best(Smaller(best.Components));
            if (next.LogEvidence <= best.LogEvidence - LeastGain || best.Components is [])
            {
                next = best.Components.Length < MostComponents ? Best(Larger(best)) : best;
                if (!(next.LogEvidence > best.LogEvidence + LeastGain))
                {
                    break;
                }
            }

            best = next;
        }

        return best;
    }

    /// <summary>Two components with the mean and the variance of one.</summary>
    public static Component[] Halves(Component whole) =>
    [
        .. from side in (int[])[-1, 1]
           select new Component(
               whole.Area / 2, whole.Center + side * SplitShift * whole.Width, whole.LogWidth + Math.Log(SplitWidth)),
    ];

    private Mixture Best(IEnumerable<IEnumerable<Component>> starts)
    {
        cancel.ThrowIfCancellationRequested();
        return starts.DefaultIfEmpty([]).Select(start => fitter.Fit(start)).MaxBy(mixture => mixture.LogEvidence)!;
    }

    private static IEnumerable<IEnumerable<Component>> Smaller(Component[] components) =>
        components.Select(gone => components.Where(part => part != gone));

    private IEnumerable<IEnumerable<Component>> Larger(Mixture mixture)
    {
        var parts = mixture.Components;
        var splits = parts.Select(whole => parts.Where(part => part != whole).Concat(Halves(whole)));
        return splits.Concat(Newcomers(mixture).Select(parts.Append));
    }

    /// <summary>Components at the local maxima of the correlation with the residual.</summary>
    private IEnumerable<Component> Newcomers(Mixture mixture)
    {
        var (grid, residual) = (system.Grid, system.Values.ToArray());
        Vectors.AddScaled(residual, -1, system.Response(mixture.Equivalent(grid)));
        double[] places =
            [.. Enumerable.Range(1, (int)((grid.End - grid.Start) / BirthSpacing) - 1)
                .Select(k => grid.Start + k * BirthSpacing)];
        var scores = Array.ConvertAll(places, place =>
        {
            var response = fitter.Response(place, Component.UsualLogWidth);
            var correlation = Vectors.Dot(response, residual) / Vectors.Norm(response);
            return isSigned ? Math.Abs(correlation) : correlation;
        });
        return Enumerable.Range(0, places.Length)
            .Where(k => scores[k] > 0
                && scores[k] >= Math.Max(scores.ElementAtOrDefault(k - 1), scores.ElementAtOrDefault(k + 1)))
            .OrderByDescending(k => scores[k])
            .Take(Births)
            .Select(k => new Component(0, places[k], Component.UsualLogWidth));
    }
}
