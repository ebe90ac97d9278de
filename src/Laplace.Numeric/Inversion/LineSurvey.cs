namespace Laplace.Numeric;

/// <summary>
/// A map of the transform F of a real function along the upper half of a vertical line, made of polynomial panels. A singularity,
/// however high, leaves its far field on the panel that spans it and so makes that panel split. The map thus tells at which heights
/// F is rough, and by Cauchy's theorem whether anything lies to the right.
/// </summary>
internal sealed class LineSurvey
{
    // Heights are mapped up to this many times 1/t, and on to the second limit while F has not begun to fall.
    private const double Reach = 1e10, FurthestReach = 1e30;

    // A singularity nearer to the line than this share of 1/t counts as lying on it.
    private const double Narrowest = 1.0 / 64;

    // Where F has fallen below this share of its peak, nothing more can hide in it.
    private const double Vanished = 1e-40;

    // Error that stays in both halves of a panel is a delegate's own noise, if it is below this share of the values.
    private const double LargestNoise = 1e-6;

    private readonly Callable image;
    private readonly double unit;
    private readonly List<Panel> panels = [];
    private int tries;

    /// <param name="image">F.</param>
    /// <param name="line">Re s.</param>
    /// <param name="earliest">The least time to be served.</param>
    /// <param name="latest">The greatest time to be served.</param>
    public LineSurvey(Callable image, double line, double earliest, double latest)
    {
        (this.image, Line, unit) = (image, line, 1 / latest);
        IsClear = Map(1 / earliest) && IsAnalyticToTheRight();
    }

    public double Line { get; }

    /// <summary>A delay makes F oscillate at every height, so the map must end. It ends sooner for a formula, whose factors have maps of their own.</summary>
    private int MostPanels => image.IsLong ? 400 : 1200;

    /// <summary>Whether F is analytic on the line and right of it.</summary>
    public bool IsClear { get; }

    /// <summary>Whether F lacked a value on the line.</summary>
    public bool MetNoValue { get; private set; }

    /// <summary>The height at which the map ends.</summary>
    public double Top => panels.Count == 0 ? 0 : panels[^1].To;

    /// <summary>The largest |F|.</summary>
    public double Peak { get; private set; }

    public double PeakHeight { get; private set; }

    /// <summary>The stretches that had to be split into panels narrower than the width.</summary>
    public IEnumerable<(double From, double To)> Rough(double width) =>
        panels.Where(panel => panel.IsSplit && panel.To - panel.From < width).Select(panel => (panel.From, panel.To));

    /// <summary>Whether the map ran out of panels while F was still that rough.</summary>
    public bool EndsRough(double width) => tries > MostPanels && Rough(width).Any(stretch => stretch.To > Top / 3);

    /// <summary>The integral of |F| up to a height.</summary>
    public double Mass(double height) =>
        panels.TakeWhile(panel => panel.From < height).Sum(panel => panel.Series.MeanSize * (panel.To - panel.From))
        + (height > Top ? panels[^1].Series.Largest * (height - Top) : 0);

    /// <summary>The integral over a stretch of the noise that a delegate has shown.</summary>
    public double Noise(double from, double to) =>
        panels.Where(panel => panel.IsNoisy).Sum(panel => panel.Series.Tail * Math.Max(0, Math.Min(to, panel.To) - Math.Max(from, panel.From)));

    private bool Map(double largestUnit)
    {
        double before = 0;
        for (double from = 0, to = unit; from < FurthestReach * largestUnit; from = to, to *= 3)
        {
            // A delegate may overflow far up, where it no longer matters.
            if (Fit(from, to) is not { } series) return from > 1e3 * largestUnit || before < Tolerance.Rounding * Peak || !(MetNoValue = true);
            if (!Cover(new(from, to, series, false, false))) return false;
            bool isFalling = series.Largest < 0.9 * before;
            if (tries > MostPanels || (isFalling && to > Reach * largestUnit) || series.Largest * to < Vanished * Peak * unit) break;
            before = series.Largest;
        }

        return true;
    }

    private double Negligible(double height) => 1e-24 * Peak * unit / height + Tolerance.Underflow;

    private LegendreSeries? Fit(double from, double to)
    {
        tries++;
        var tolerance = new Tolerance(1e-12, Negligible(to));
        return LegendreSeries.Of(height => image.At(new(Line, height), tolerance), from, to);
    }

    private double Allowed(Panel panel) =>
        LegendreSeries.NoiseFloor * panel.Series.Largest + 8 * panel.Series.SampleError + Negligible(panel.To)
        + 16 * Tolerance.Rounding * panel.Series.Slope * panel.To / (panel.To - panel.From);

    private bool Cover(Panel panel)
    {
        var (from, to, series, _, _) = panel;
        if (series.Tail <= Allowed(panel)) return Keep(panel);
        if (tries > MostPanels) return true;
        double middle = (from + to) / 2;
        if (to - from < Narrowest * unit || Fit(from, middle) is not { } low || Fit(middle, to) is not { } high) return false;
        bool isNoise = !image.IsLong && series.Tail < LargestNoise * series.Largest + 100 * Tolerance.Rounding * Peak
            && Math.Min(low.Tail, high.Tail) > series.Tail / 8 && Math.Max(low.Tail, high.Tail) < series.Tail * 8;
        return isNoise
            ? Keep(panel with { IsNoisy = true })
            : Cover(new(from, middle, low, true, false)) && (Top < middle || Cover(new(middle, to, high, true, false)));
    }

    private bool Keep(Panel panel)
    {
        panels.Add(panel);
        if (panel.Series.Largest > Peak)
        {
            int best = Enumerable.Range(0, LegendreSeries.Length).MaxBy(j => panel.Series.Values[j].Size());
            (Peak, PeakHeight) = (panel.Series.Largest, panel.Height(best));
        }

        return true;
    }

    /// <summary>
    /// ∫ F(s) (L / (s − c + L))^m ds along the line vanishes if F is analytic to the right, since the kernel's pole lies to the left.
    /// A pole p of F on the right leaves its residue times the kernel at p, which the scale L near |p − c| shows.
    /// </summary>
    private bool IsAnalyticToTheRight()
    {
        double lower = panels.LastOrDefault(panel => panel.To <= Top / 8)?.Series.Largest ?? 0, last = panels[^1].Series.Largest;
        int order = 6 + (last > lower && lower > 0 ? (int)Math.Min(Math.Log(last / lower) / Math.Log(8) + 1, 12) : 0);
        double atTop = panels.Where(panel => panel.To > Top / 2).Max(panel => panel.Series.Largest);
        for (double scale = 3 * unit; scale < Top; scale *= 8)
        {
            double sum = 0, doubt = 4 * atTop * Top * Math.Pow(scale / Top, order);
            foreach (var panel in panels)
            {
                double weight = (panel.To - panel.From) * Math.Pow(1 + Math.Pow(panel.From / scale, 2), -order / 2.0);
                doubt += 8 * (panel.Series.Tail + Allowed(panel)) * weight;
                if (weight * panel.Series.Largest < 1e-3 * doubt) doubt += weight * panel.Series.Largest;
                else sum += Moment(panel, scale, order);
            }

            if (!(Math.Abs(sum) <= doubt)) return false;
        }

        return true;
    }

    private static double Moment(Panel panel, double scale, int order)
    {
        double sum = 0;
        for (int j = 0; j < LegendreSeries.Length; j++)
        {
            double y = panel.Height(j) / scale;
            Complex kernel = new Complex(1, -y) / (1 + y * y), term = panel.Series.Values[j];
            for (int k = 0; k < order; k++) term *= kernel;
            sum += LegendreSeries.Weights[j] * term.Real;
        }

        return sum * (panel.To - panel.From) / 2;
    }

    private sealed record Panel(double From, double To, LegendreSeries Series, bool IsSplit, bool IsNoisy)
    {
        public double Height(int node) => From + (To - From) * (1 + LegendreSeries.Nodes[node]) / 2;
    }
}
