namespace Laplace.Numeric.Inversion;

/// <summary>
/// Whether F is analytic right of a line. If it is, ∫ F(s) (L / (s − z + L))^m ds along the line vanishes for every z
/// on the line, since the kernel's pole lies to the left. A pole of F on the right leaves its residue times the kernel
/// there, which shows best where z is near it and L is about their distance.
/// </summary>
/// <param name="panels">The upper half of the line; the lower half is its mirror image.</param>
/// <param name="unit">The least scale.</param>
internal sealed class CauchyTest(List<LinePanel> panels, double unit)
{
    // The kernel falls by this power faster than F grows, so that the end of the map does not matter.
    private const int LeastOrder = 6;

    // The narrowest places, each of which is tested from close by.
    private const int MostCentres = 48;

    // Each probe serves the distances within this ratio of its scale.
    private const double ScaleRatio = 16;

    private double Top => panels[^1].To;

    public bool Passes()
    {
        double lower = panels.LastOrDefault(panel => panel.To <= Top / 8)?.Series.Largest ?? 0,
            last = panels[^1].Series.Largest;
        int order =
            LeastOrder + (last > lower && lower > 0 ? (int)Math.Min(Math.Log(last / lower) / Math.Log(8) + 1, 12) : 0);
        double atTop = panels.Where(panel => panel.To > Top / 2).Max(panel => panel.Series.Largest);
        return Probes().All(probe => Vanishes(probe.Centre, probe.Scale, order, atTop));
    }

    /// <summary>
    /// All scales at the real axis, and the least that the panels resolve at each place where they are narrowest.
    /// </summary>
    private IEnumerable<(double Centre, double Scale)> Probes()
    {
        for (double scale = 3 * unit; scale < Top; scale *= ScaleRatio)
        {
            yield return (0, scale);
        }

        var narrowest = Enumerable.Range(1, Math.Max(panels.Count - 3, 0))
            .Where(k =>
                panels[k].IsSplit
                && panels[k].Width < 0.9 * panels[k - 1].Width
                && panels[k].Width < 1.1 * panels[k + 1].Width)
            .Select(k => panels[k]).OrderBy(panel => panel.Width).Take(MostCentres);
        foreach (var place in narrowest)
        {
            double scale = panels.Max(panel => 2 * panel.Width - 6 * panel.DistanceTo(place.To));
            yield return (place.To, scale);
            yield return (place.To, scale * ScaleRatio);
        }
    }

    private bool Vanishes(double centre, double scale, int order, double atTop)
    {
        Complex sum = 0;
        double doubt =
            8 * atTop * Math.Max(Top - centre, scale) * Math.Pow(scale / Math.Max(Top - centre, scale), order);
        foreach (var panel in panels)
        {
            double distance = panel.DistanceTo(centre) / scale,
                weight = 2 * panel.Width * Math.Pow(1 + distance * distance, -order / 2.0);
            doubt += 8 * (panel.Series.Tail + panel.Allowed) * weight;
            if (weight * panel.Series.Largest < 1e-3 * doubt)
            {
                doubt += weight * panel.Series.Largest;
                continue;
            }

            var upper = Moment(panel, centre, scale, order);
            sum += upper + Complex.Conjugate(centre == 0 ? upper : Moment(panel, -centre, scale, order));
        }

        return sum.Size() <= doubt;
    }

    /// <summary>The integral of F times the kernel over one panel.</summary>
    private static Complex Moment(LinePanel panel, double centre, double scale, int order)
    {
        Complex sum = 0;
        for (int j = 0; j < LegendreSeries.Length; j++)
        {
            double y = (panel.Height(j) - centre) / scale;
            Complex kernel = new Complex(1, -y) * (1 / (1 + y * y)), cube = kernel * kernel * kernel;
            var term = panel.Series.Values[j] * (cube * cube);
            for (int k = LeastOrder; k < order; k++)
            {
                term *= kernel;
            }

            sum += LegendreSeries.Weights[j] * term;
        }

        return sum * (panel.Width / 2);
    }
}
