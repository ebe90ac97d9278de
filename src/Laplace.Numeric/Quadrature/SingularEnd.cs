namespace Laplace.Numeric.Quadrature;

/// <summary>
/// The integral over a short stretch beside a point where f may be singular. With u = width · e^(−x), a power of u
/// becomes an exponential of x and a logarithm a polynomial, which Gauss panels of growing length take at once.
/// </summary>
internal sealed class SingularEnd(Signal signal, double sigma, double anchor, int side)
{
    // Below e^(−37) of the width, a bounded function contributes less than a rounding.
    private const double LeastDepth = 37;

    // Depth enough for u^(−0.999). Past it a power law is continued.
    private const double MostDepth = 4e4;

    // Where anchor + u must be rounded, u stays this many roundings away, so that it is known to a thousandth.
    private const double AnchorRoundings = 1000;

    // A slower decay in x cannot be told from none.
    private const double LeastRate = 1e-4;

    // Samples whose rate or phase changes by more than this between two stretches follow no power law.
    private const double LargestDrift = 0.2;

    // A stretch this short in x that still does not fit has a jump, a corner or noise in it.
    private const double LeastStep = 0.5;

    // A panel that is kept although it does not fit is charged this many times its doubt, which may be small by chance.
    private const double RoughMargin = 8;

    // Halvings, in all, that close in on such places. A jump takes up to forty.
    private const int MostSplits = 200;

    private const int MostPanels = 200;

    private readonly Callable? exact = signal.Beside(anchor, side, sigma);
    private readonly Callable plain = signal.Damped(sigma);
    private readonly List<(double Distance, Complex Term)> terms = [];
    private int splits;

    /// <summary>The integral of the modulus.</summary>
    public double Mass { get; private set; }

    public double Error { get; private set; }

    /// <summary>The earliest time covered.</summary>
    public double Start { get; private set; }

    /// <summary>The log of the least distance from the anchor at which the function can be asked.</summary>
    private double LogNearest => exact is null
        ? Math.Log(Math.Max(anchor * AnchorRoundings * Tolerance.Rounding, Tolerance.Underflow))
        : double.NegativeInfinity;

    /// <summary>Whether the integral diverges on either side of a time.</summary>
    public static bool DivergesAround(Signal signal, double sigma, double time) =>
        new SingularEnd(signal, sigma, time, 1).Diverges()
        || (time > 0 && new SingularEnd(signal, sigma, time, -1).Diverges());

    /// <summary>Whether u·f(anchor ± u) fails to shrink as u does, so that the integral diverges there.</summary>
    private bool Diverges()
    {
        double deep = exact is null ? LogNearest + 3 : -70, shallow = deep + (exact is null ? 5 : 35);
        var (near, far) =
            (Weighted(deep, new(1e-6, Tolerance.Underflow)), Weighted(shallow, new(1e-6, Tolerance.Underflow)));
        return near.HasValue && far.HasValue
            ? far.Value.Size() > 10 * far.Error
                && near.Value.Size() - near.Error >= far.Value.Size() * 0.99
                && !IsSpike(near)
            : Explodes();
    }

    /// <summary>
    /// Whether u·f shrinks after all far nearer the anchor, as it does for a decay whose scale is known.
    /// </summary>
    private bool IsSpike(Estimate near) => exact is not null && signal.ShortestScale < 100 * Tolerance.Rounding
        && Weighted(Math.Log(Tolerance.Underflow), new(1e-6, Tolerance.Underflow)) is { HasValue: true } nearest
        && nearest.Value.Size() + nearest.Error < 0.5 * near.Value.Size();

    /// <summary>Takes the samples; null on success.</summary>
    public QuadratureFailure? Sample(double width, double tolerance, double outerMass)
    {
        Start = Math.Min(anchor, anchor + side * width);
        double top = Math.Log(width), depth = Math.Min(MostDepth, top - LogNearest), x = 0, step = 8;
        for (int panels = 0; x < depth && panels < MostPanels; panels++)
        {
            double next = Math.Min(x + step, depth), allowed = tolerance * (outerMass + Mass) + Tolerance.Underflow;
            var panel = Fit(top, x, next, new(tolerance, allowed));
            if (panel is not { Fits: true } && step > LeastStep)
            {
                step /= 2;
                continue;
            }

            if (panel is null)
            {
                break;
            }

            Cover(top, panel, new(tolerance, allowed));
            var series = panel.Series;
            (x, step) = (next, (next - x) * (series.Tail < 1e-3 * panel.Bearable ? 3 : 1.5));
            double last = series.Values[^1].Size();
            if (x >= LeastDepth && last * x <= allowed)
            {
                Error += last * x;
                return null;
            }

            if (x >= 2 * LeastDepth && last >= series.Values[0].Size() && Diverges())
            {
                return QuadratureFailure.NotIntegrableAt(anchor);
            }
        }

        return Extrapolate(top - x, x);
    }

    /// <summary>The integral of the damped function times e^(−zt), where |z| is at most about 1/width.</summary>
    public Complex Integral(Complex z)
    {
        // Kahan's summation, since closing in on a jump leaves thousands of terms that are each below a rounding of the
        // sum.
        Complex sum = 0, lost = 0;

        // Below a phase of 1e-6, three terms give the exponential to a rounding.
        double negligible = 1e-6 / z.Size();
        foreach (var (distance, term) in terms)
        {
            var phase = -side * distance * z;
            var part = term * (distance < negligible ? 1 + phase * (1 + phase / 2) : Complex.Exp(phase)) + lost;
            var next = sum + part;
            (sum, lost) = (next, part - (next - sum));
        }

        return sum * Complex.Exp(-z * anchor);
    }

    /// <summary>
    /// The panel over x from one depth to another, where log u = top − x; null where a sample has no value.
    /// </summary>
    private Panel? Fit(double top, double from, double to, Tolerance goal)
    {
        double allowed = goal.Absolute / (to - from);
        if (LegendreSeries.Of(x => Weighted(top - x, goal with { Absolute = allowed / 8 }), from, to) is not { } series)
        {
            return null;
        }

        double Mismatch(int sign, double x) => series.MismatchAt(sign, Weighted(top - x, Tolerance.FirstPass));
        double noise = 8 * series.SampleError + Math.Max(goal.Relative, LegendreSeries.NoiseFloor) * series.Largest;
        return new(from, to, series, series.Doubt(Math.Max(Mismatch(-1, from), Mismatch(1, to))), noise + allowed);
    }

    /// <summary>
    /// Keeps a panel, or closes in on what spoils it. A jump or a corner spoils one half, and noise both alike.
    /// </summary>
    private void Cover(double top, Panel panel, Tolerance goal)
    {
        double middle = (panel.From + panel.To) / 2;
        bool maySplit = !panel.Fits && splits++ < MostSplits && middle - panel.From > 1e-12 * middle;
        if (maySplit && Fit(top, panel.From, middle, goal) is { } low && Fit(top, middle, panel.To, goal) is { } high
            && (low.Fits || high.Fits || Math.Min(low.Doubt, high.Doubt) < panel.Doubt / 8))
        {
            Cover(top, low, goal);
            Cover(top, high, goal);
        }
        else
        {
            Keep(
                panel.Series,
                panel.Fits ? panel.Doubt : RoughMargin * panel.Doubt,
                top - panel.From,
                panel.To - panel.From);
        }
    }

    private void Keep(LegendreSeries series, double doubt, double logStart, double length)
    {
        for (int j = 0; j < LegendreSeries.Length; j++)
        {
            double distance = Math.Exp(logStart - length * (1 + LegendreSeries.Nodes[j]) / 2);
            terms.Add((distance, series.Values[j] * (LegendreSeries.Weights[j] * length / 2)));
        }

        double rounding = Tolerance.Rounding * (8 * series.MeanSize + series.Slope * Math.Abs(logStart) / length);
        Mass += series.MeanSize * length;
        Error += (doubt + series.SampleError + rounding) * length;
    }

    /// <summary>
    /// Continues the power law of the last samples to the anchor. Its drift between two stretches gives the error.
    /// </summary>
    private QuadratureFailure? Extrapolate(double logLast, double depth)
    {
        double stride = depth > 2 * LeastDepth ? depth / 16 : depth / 4;
        Estimate Back(int strides) => Weighted(logLast + strides * stride, new(1e-12));
        Estimate last = Back(0), before = Back(1), first = Back(2);
        if (last.HasValue && last.Value.Size() <= Math.Max(10 * last.Error, 1e-9 * Mass) && stride > 0 && !Diverges())
        {
            Error += (last.Value.Size() + last.Error) * Math.Max(100, 4 * depth);
            return null;
        }

        double rate = Math.Log(before.Value.Size() / last.Value.Size()) / stride;
        double earlier = Math.Log(first.Value.Size() / before.Value.Size()) / stride;
        double drift = Math.Abs(earlier / rate - 1)
            + ((last.Value / last.Value.Size()) - (before.Value / before.Value.Size())).Size();
        if (!(rate > LeastRate && drift < LargestDrift))
        {
            return Diverges() ? QuadratureFailure.NotIntegrableAt(anchor) : QuadratureFailure.NoValueAt(anchor);
        }

        terms.Add((0, last.Value / rate));
        Mass += last.Value.Size() / rate;
        double amplified = 4 * (1 + 1 / (rate * stride));
        Error += amplified
            * (last.Value.Size()
                * (drift + Math.Exp(logLast) / Math.Max(anchor, Math.Exp(logLast + 4 * stride))) + last.Error) / rate;
        return null;
    }

    /// <summary>u · f(anchor ± u) at u = e^logDistance.</summary>
    private Estimate Weighted(double logDistance, Tolerance tolerance)
    {
        double u = Math.Exp(logDistance);
        if (exact is null)
        {
            double t = anchor + side * u;
            var rounded = plain.At(t, tolerance with { Absolute = tolerance.Absolute / u });
            return new(rounded.Value * u, rounded.Error * u + 2 * Tolerance.Rounding * anchor * rounded.Value.Size());
        }

        if (u > Tolerance.Underflow
            && exact.At(u, tolerance with { Absolute = tolerance.Absolute / u }) is { HasValue: true } near)
        {
            return new(near.Value * u, near.Error * u);
        }

        return Wide(logDistance, tolerance.Absolute).ToEstimate();
    }

    private Ball<BigComplex> Wide(double logDistance, double absolute)
    {
        var u = BigComplex.Exp(BigComplex.From(new Complex(logDistance, 0), 64));
        return exact!.At(u, 50, absolute / u.Size) * new Ball<BigComplex>(u, default);
    }

    /// <summary>
    /// Whether the function is huge and still rising at the least distance at which it has a value, as e^(1/u) is.
    /// </summary>
    private bool Explodes()
    {
        double LogSize(double depth) =>
            exact is null
                ? Growth.LogSize(plain, anchor + side * Math.Exp(-depth))
                : Growth.LogSize(exact, Math.Exp(-depth));
        for (double depth = 64; depth >= 2; depth /= 2)
        {
            if (LogSize(depth) is var size && !double.IsNaN(size))
            {
                return size > 40 && size - LogSize(depth * 0.9) >= depth * 0.1;
            }
        }

        return false;
    }

    /// <summary>
    /// u·f between two depths, as a polynomial that may be off by Doubt, where noise and the tolerance allow Bearable.
    /// </summary>
    private sealed record Panel(double From, double To, LegendreSeries Series, double Doubt, double Bearable)
    {
        public bool Fits => Doubt <= Bearable;
    }
}
