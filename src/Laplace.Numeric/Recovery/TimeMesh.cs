namespace Laplace.Numeric.Recovery;

/// <summary>
/// Gauss panels on the unit interval, fine enough to hold every e^(−sx) of the data to the rounding error.
/// </summary>
internal sealed class TimeMesh
{
    /// <summary>
    /// The most radians that a sample may turn through before it dies away. The work grows with the cube of this.
    /// </summary>
    public const double MaxPhase = 3000;

    // The mesh is graded down to 1/|s|, at two panels a decade, so even a sample that dies away at once has a limit.
    private const double LargestPoint = 1e30;

    // e^(−40) is below the rounding error.
    private const double Lifetime = 40;

    // Enough panels that a signal can have detail well beyond what few or low samples show.
    private const int LeastPanels = 12;

    // From this many radians on, long panels of a high order need fewer nodes than short ones.
    private const double PhaseForHighOrder = 320;

    // Detail at the start is followed down to this share of the fastest sample's time scale.
    private const double FinestShare = 0.3;

    private readonly GaussRule rule;
    private readonly double[] edges;

    /// <param name="points">The points s, for a support of length 1.</param>
    public TimeMesh(IReadOnlyList<Complex> points)
    {
        IsGraded = points.Max(Phase) < PhaseForHighOrder;

        // A panel interpolates e^(−vx) for |v| up to held, and integrates it for |v| up to integrated, both to 1e-16.
        var (order, held, integrated, widest) = IsGraded
            ? (32, 8.0, 29.0, 1.0 / LeastPanels)
            : (128, 80.0, 194.0, 1.0 / 3);
        FinestScale = Math.Min(FinestShare / points.Max(s => s.Magnitude), 1.0 / LeastPanels);
        List<double> found = [0];
        for (var x = 0.0; x < 1; found.Add(x))
        {
            var fastest = points.Max(s => s.Real * x < Lifetime ? s.Magnitude : 0);
            x = Math.Min(1, x + Math.Min(Math.Min(widest, 2 * held / fastest), IsGraded ? 2 * (x + FinestScale) : 1));
        }

        (rule, edges) = (GaussRule.Of(order), [.. found]);
        var all = Panels.SelectMany(panel => Enumerable.Range(0, order).Select(j => rule.On(panel, j))).ToArray();
        (Nodes, Weights) = (Array.ConvertAll(all, node => node.Node), Array.ConvertAll(all, node => node.Weight));
        HighestFrequency = 2 * (integrated - held) / Panels.Max(panel => panel.Right - panel.Left);
    }

    public double[] Nodes { get; }

    public double[] Weights { get; }

    /// <summary>
    /// The highest angular frequency that a signal may have for its transform to be exact on this mesh.
    /// </summary>
    public double HighestFrequency { get; }

    /// <summary>
    /// Whether the panels near 0 shrink in proportion to x + <see cref="FinestScale"/>, as a signal in log time needs.
    /// </summary>
    public bool IsGraded { get; }

    public double FinestScale { get; }

    private IEnumerable<(double Left, double Right)> Panels => edges.Zip(edges.Skip(1));

    public static bool CanHold(Complex s) => Phase(s) <= MaxPhase && s.Magnitude <= LargestPoint;

    /// <summary>|s| times the length over which e^(−sx) is alive.</summary>
    public static double Phase(Complex s) => s.Magnitude * (s.Real > Lifetime ? Lifetime / s.Real : 1);

    /// <summary>
    /// The quadrature of [left, right] against functions g that are given as weight·g at the nodes, one function a row:
    /// for each panel that it meets, some nodes and weight·g at those.
    /// </summary>
    public IEnumerable<(double[] Nodes, Matrix Weighted)> Restrict(Matrix weighted, double left, double right)
    {
        foreach (var (index, panel) in Panels.Index().Where(pair => pair.Item.Right > left && pair.Item.Left < right))
        {
            var part = (Left: Math.Max(left, panel.Left), Right: Math.Min(right, panel.Right));
            if (part == panel)
            {
                var first = index * rule.Order;
                yield return (Nodes[first..(first + rule.Order)], weighted.SliceColumns(first, rule.Order));
                continue;
            }

            var nodes = Enumerable.Range(0, rule.Order).Select(j => rule.On(part, j)).ToArray();
            yield return (Array.ConvertAll(nodes, node => node.Node), Resample(weighted, index, nodes));
        }
    }

    /// <summary>The quadrature with each panel cut into equal parts.</summary>
    public (double[] Nodes, double[] Weights) Divided(int parts)
    {
        var all = (
            from panel in Panels
            from part in Enumerable.Range(0, parts)
            let width = (panel.Right - panel.Left) / parts
            from j in Enumerable.Range(0, rule.Order)
            select rule.On((panel.Left + (part * width), panel.Left + ((part + 1) * width)), j)).ToArray();
        return (Array.ConvertAll(all, node => node.Node), Array.ConvertAll(all, node => node.Weight));
    }

    /// <summary>The column of the values g(x).</summary>
    public Matrix ValuesAt(Matrix weighted, double x) =>
        Resample(weighted, Math.Max(0, Array.FindIndex(edges, edge => edge >= x) - 1), [(x, 1)]);

    private Matrix Resample(Matrix weighted, int panel, (double Node, double Weight)[] nodes)
    {
        var (first, left, right) = (panel * rule.Order, edges[panel], edges[panel + 1]);
        var change = rule.Interpolation(Array.ConvertAll(nodes, node => 2 * (node.Node - left) / (right - left) - 1));
        for (var i = 0; i < nodes.Length; i++)
        {
            var row = change.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                row[j] *= nodes[i].Weight / Weights[first + j];
            }
        }

        return weighted.SliceColumns(first, rule.Order) * change.Transposed();
    }
}
