namespace Laplace.Numeric.Inversion;

/// <summary>
/// A map of the transform F of a real function along the upper half of a vertical line, made of polynomial panels. A
/// singularity, however high, leaves its far field on the panel that spans it and so makes that panel split. The map
/// thus tells at which heights F is rough, and by Cauchy's theorem whether anything lies to the right.
/// </summary>
internal sealed class LineSurvey
{
    // Heights are mapped up to this many times 1/t, and on to the second limit while F has not begun to fall.
    private const double Reach = 1e10, FurthestReach = 1e30;

    // A singularity nearer to the line than this share of 1/t counts as lying on it.
    private const double Narrowest = 1.0 / 64;

    // Where F has fallen below this share of its peak, nothing more can hide in it.
    private const double Vanished = 1e-40;

    private readonly Callable image;
    private readonly double unit;
    private readonly List<LinePanel> panels = [], noisy = [];
    private int tries;

    /// <param name="image">F.</param>
    /// <param name="line">Re s.</param>
    /// <param name="earliest">The least time to be served.</param>
    /// <param name="latest">The greatest time to be served.</param>
    public LineSurvey(Callable image, double line, double earliest, double latest)
    {
        (this.image, Line, unit) = (image, line, 1 / latest);
        IsClear = Map(1 / earliest) && new CauchyTest(panels, unit).Passes();
    }

    public double Line { get; }

    /// <summary>
    /// A delay makes F oscillate at every height, so the map must end. It ends sooner for a formula, whose factors have
    /// maps of their own.
    /// </summary>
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
        panels.Where(panel => panel.IsSplit && panel.Width < width).Select(panel => (panel.From, panel.To));

    /// <summary>Whether the map ran out of panels while F was still that rough.</summary>
    public bool EndsRough(double width) => tries > MostPanels && Rough(width).Any(stretch => stretch.To > Top / 3);

    /// <summary>The integral of |F| up to a height.</summary>
    public double Mass(double height) =>
        panels.TakeWhile(panel => panel.From < height).Sum(panel => panel.Series.MeanSize * panel.Width)
        + (height > Top ? panels[^1].Series.Largest * (height - Top) : 0);

    /// <summary>The noise that a delegate has shown at a height, as a share of its values.</summary>
    public double Noise(double height)
    {
        foreach (var (from, to, series, _, _) in noisy)
        {
            if (height < to)
            {
                return height < from ? 0 : series.Tail / series.MeanSize;
            }
        }

        return 0;
    }

    /// <summary>
    /// Covers the line with stretches that grow threefold; false where a singularity or a gap lies on it.
    /// </summary>
    private bool Map(double largestUnit)
    {
        double before = 0;
        for (double from = 0, to = unit; from < FurthestReach * largestUnit; from = to, to *= 3)
        {
            // A delegate may overflow far up, where it no longer matters.
            if (Fit(from, to) is not { } series)
            {
                MetNoValue = !(from > 1e3 * largestUnit || before < Tolerance.Rounding * Peak);
                return !MetNoValue;
            }

            if (!Cover(Panel(from, to, series, false)))
            {
                return false;
            }

            bool isFalling = series.Largest < 0.9 * before;
            if (tries > MostPanels
                || (isFalling && to > Reach * largestUnit)
                || series.Largest * to < Vanished * Peak * unit)
            {
                break;
            }

            before = series.Largest;
        }

        return true;
    }

    private double Negligible(double height) => 1e-24 * Peak * unit / height + Tolerance.Underflow;

    private LegendreSeries? Fit(double from, double to)
    {
        tries++;

        // Far up, a phase costs as many roundings as it has radians, and longer floats would buy little.
        var tolerance = new Tolerance(Math.Clamp(1e-15 * to / unit, 1e-12, 1e-7), Negligible(to));
        return LegendreSeries.Of(height => image.At(new(Line, height), tolerance), from, to);
    }

    private LinePanel Panel(double from, double to, LegendreSeries series, bool isSplit) => new(
        from, to, series, isSplit,
        LegendreSeries.NoiseFloor * series.Largest + 8 * series.SampleError + Negligible(to)
            + 16 * Tolerance.Rounding * series.Slope * to / (to - from));

    /// <summary>
    /// Keeps the panel, or its halves in turn where it does not fit; false where they shrink onto a singularity.
    /// </summary>
    private bool Cover(LinePanel panel)
    {
        var (from, to, series, _, _) = panel;
        if (series.Tail <= panel.Allowed)
        {
            return Keep(panel);
        }

        if (tries > MostPanels)
        {
            return true;
        }

        double middle = (from + to) / 2;
        if (to - from < Narrowest * unit || Fit(from, middle) is not { } low || Fit(middle, to) is not { } high)
        {
            return false;
        }

        if (!IsNoise(panel, low, high))
        {
            return Cover(Panel(from, middle, low, true)) && (Top < middle || Cover(Panel(middle, to, high, true)));
        }

        noisy.Add(panel);
        return Keep(panel);
    }

    /// <summary>
    /// A singularity spoils one half of a panel. A weak delay spoils both, but unlike noise not a very narrow panel.
    /// </summary>
    private bool IsNoise(LinePanel panel, LegendreSeries low, LegendreSeries high)
    {
        var (from, to, series, _, _) = panel;
        double tail = series.Tail;
        if (image.IsLong || Math.Min(low.Tail, high.Tail) <= tail / 8 || Math.Max(low.Tail, high.Tail) >= tail * 8)
        {
            return false;
        }

        double narrow = Math.Min(Math.Max(unit, 1e-5 * to), (to - from) / 4);
        return tail < 100 * Tolerance.Rounding * Peak
            || (tail < DelegateCallable.LargestNoise * series.Largest && Fit(to - narrow, to)?.Tail > tail / 30);
    }

    private bool Keep(LinePanel panel)
    {
        panels.Add(panel);
        if (panel.Series.Largest > Peak)
        {
            int best = Enumerable.Range(0, LegendreSeries.Length).MaxBy(j => panel.Series.Values[j].Size());
            (Peak, PeakHeight) = (panel.Series.Largest, panel.Height(best));
        }

        return true;
    }
}
