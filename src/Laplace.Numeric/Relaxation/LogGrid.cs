namespace Laplace.Numeric.Relaxation;

/// <summary>Even steps of u = ln τ. A spectrum on it is an area at each node.</summary>
internal readonly record struct LogGrid(double Start, double Step, int Count)
{
    // The kernels are so smooth that six nodes this far apart interpolate them to 1e-7.
    private const double UsualStep = 0.1;
    private const int InterpolationNodes = 6;

    // Beyond ten decades the step grows instead.
    private const int MostNodes = 240;

    // A normal curve has under 1e-7 of its area beyond so many standard deviations.
    private const double Reach = 5.5;

    // A curve that is drawn narrower than this share of a step would lose its centre between the nodes.
    private const double NarrowestDrawn = 0.8;

    // The three-point Gauss–Hermite rule for the standard normal distribution.
    private static readonly (double Node, double Weight)[] Hermite =
        [(-Math.Sqrt(3), 1.0 / 6), (0, 2.0 / 3), (Math.Sqrt(3), 1.0 / 6)];

    public double End => this[Count - 1];

    /// <summary>This grid with a node between each two.</summary>
    public LogGrid Refined => new(Start, Step / 2, 2 * Count - 1);

    public double this[int node] => Start + node * Step;

    public static LogGrid Over(double from, double to)
    {
        var steps = (int)Math.Min(Math.Ceiling((to - from) / UsualStep), MostNodes);
        return new(from, (to - from) / steps, steps + 1);
    }

    /// <summary>
    /// Adds areas that any smooth kernel cannot tell from a normal curve in u. Where that is narrower than a step, they
    /// are interpolation weights, and some are negative.
    /// </summary>
    public void AddEquivalent(Span<double> areas, double area, double center, double width)
    {
        if (width >= Step)
        {
            AddSamples(areas, area, center, width);
            return;
        }

        foreach (var (node, weight) in Hermite)
        {
            AddPoint(areas, area * weight, center + width * node);
        }
    }

    /// <summary>Adds a normal curve in u, no narrower than the grid can show.</summary>
    public void AddDrawn(Span<double> areas, double area, double center, double width) =>
        AddSamples(areas, area, center, Math.Max(width, NarrowestDrawn * Step));

    /// <summary>Areas on this grid, shared linearly among the nodes of <see cref="Refined"/>.</summary>
    public static double[] Refine(double[] areas) =>
        [.. Enumerable.Range(0, 2 * areas.Length - 1).Select(j => (areas[j / 2] + areas[(j + 1) / 2]) / 4)];

    /// <summary>The ratio of neighbouring samples of e^(−z²/2) is geometric, which saves the exponentials.</summary>
    private void AddSamples(Span<double> areas, double area, double center, double width)
    {
        var first = (int)Math.Max(0, Math.Ceiling((center - Reach * width - Start) / Step));
        var last = (int)Math.Min(Count - 1, (center + Reach * width - Start) / Step);
        var (z, dz) = ((this[first] - center) / width, Step / width);
        var sample = area * dz / Math.Sqrt(Math.Tau) * Math.Exp(-z * z / 2);
        var (ratio, change) = (Math.Exp(-z * dz - dz * dz / 2), Math.Exp(-dz * dz));
        for (var j = first; j <= last; j++)
        {
            areas[j] += sample;
            (sample, ratio) = (sample * ratio, ratio * change);
        }
    }

    /// <summary>Lagrange's weights.</summary>
    private void AddPoint(Span<double> areas, double area, double at)
    {
        var place = (at - Start) / Step;
        var first = Math.Clamp((int)place - InterpolationNodes / 2 + 1, 0, Count - InterpolationNodes);
        for (var j = 0; j < InterpolationNodes; j++)
        {
            double above = area, below = 1;
            for (var k = 0; k < InterpolationNodes; k++)
            {
                (above, below) = k == j ? (above, below) : (above * (place - first - k), below * (j - k));
            }

            areas[first + j] += above / below;
        }
    }
}
