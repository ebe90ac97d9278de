namespace Laplace.Numeric.Quadrature;

/// <summary>
/// Lays the panels of a <see cref="Mesh"/> from t = 0 on, each as wide as fits, until the integrand has died away.
/// </summary>
internal sealed class MeshBuilder
{
    // A panel this many roundings wide cannot be divided to any use.
    private const double NarrowestRoundings = 256;

    // Where damping does not end the wait sooner, a further panel that matters is awaited for this ratio of times, and
    // with any damping at least until the second.
    private const double Patience = 64, LeastWait = 1000;

    // After so many breakpoints with nothing between them, later ones are no longer followed.
    private const int MostIdleBreaks = 32;

    // What is over within this share of the first panel may escape its samples, so the panels then start that narrow.
    private const double HiddenShare = 1e-9;

    private readonly Signal signal;
    private readonly MeshGoal goal;
    private readonly Callable damped;
    private readonly List<MeshPanel> panels = [];
    private readonly List<SingularEnd> ends = [];

    // The integral of the modulus so far, the end of the last panel that added to it noticeably, and a bound on what is
    // still to come.
    private double mass, lastThatMattered, remainder;

    // The breakpoints passed since the integrand last mattered.
    private int idleBreaks;

    private MeshBuilder(Signal signal, MeshGoal goal)
    {
        (this.signal, this.goal, damped) = (signal, goal, signal.Damped(goal.Sigma));
        mass = GuessMass();
    }

    /// <summary>The widest stretch beside a singular point over which e^(−(s−σ)t) changes little.</summary>
    private double EndWidth => 2 / goal.Reach;

    /// <summary>The largest part of the integral that may be left out.</summary>
    private double Negligible => goal.Accuracy * mass / 16 + 16 * Tolerance.Underflow;

    public static Mesh Build(Signal signal, MeshGoal goal)
    {
        var builder = new MeshBuilder(signal, goal);
        var failure = builder.March();
        return new(goal.Sigma, builder.panels, builder.ends, builder.lastThatMattered, builder.remainder, failure);
    }

    /// <summary>
    /// A low guess at the integral for the most damped s, so that effort is not spent where f is still negligible.
    /// </summary>
    private double GuessMass()
    {
        Span<double> sizes = stackalloc double[3];
        for (int k = 0; k < sizes.Length; k++)
        {
            // No round shares, at which f may have its zeros.
            double t = EndWidth * (0.31 + 0.43 * k);
            sizes[k] = damped.At(t, Tolerance.FirstPass) is { HasValue: true } sample
                ? Math.Max(sample.Value.Size() - sample.Error, 0)
                : 0;
        }

        sizes.Sort();
        return sizes[1] * EndWidth / 100;
    }

    /// <summary>
    /// A panel that fits is kept. One that does not is handed to a <see cref="SingularEnd"/> if the trouble lies at a
    /// breakpoint, else halved, and stepped over when it can be halved no more.
    /// </summary>
    private QuadratureFailure? March()
    {
        double from = 0, width = signal.ShortestScale < HiddenShare * EndWidth ? signal.ShortestScale : EndWidth;
        bool startsAtBreak = true;
        for (int tries = 0; !HasEnded(from); tries++)
        {
            if (tries > goal.MostPanels || from > 1 / Tolerance.Underflow)
            {
                return OutOfPanels(from);
            }

            double? stop = idleBreaks > MostIdleBreaks ? null : signal.NextBreak(from, from + width * 1.01);
            double to = stop ?? from + width;
            var panel = Fit(from, to);
            double excess = panel is null ? double.PositiveInfinity : Excess(panel);
            width = stop is null || excess > 1 ? to - from : width;
            if (excess <= 1 || IsNoise(panel))
            {
                // A breakpoint is rounded, which moves a jump.
                int breaks = (startsAtBreak && from > 0 ? 1 : 0) + (stop is null ? 0 : 1);
                double hidden = (startsAtBreak ? HiddenBeside(from, 1, panel!) : 0)
                    + (stop is null ? 0 : HiddenBeside(to, -1, panel!));
                Keep(panel! with { EdgeError = 4 * Tolerance.Rounding * to * breaks * panel.Series.Largest + hidden });
                width = Math.Min(Math.Max(width, (to - from) * Widening(excess)), 2 * to);
            }
            else if (width <= EndWidth && startsAtBreak && IsRoughAt(from, 1, width))
            {
                to = stop is null ? to : from + width / 2;
                if (TakeEnd(from, 1, to - from) is { } failure)
                {
                    return failure;
                }

                stop = null;
            }
            else if (width <= EndWidth && stop is not null && IsRoughAt(to, -1, width))
            {
                if (TakeEnd(to, -1, width) is { } failure)
                {
                    return failure;
                }
            }
            else if (width > Math.Max(NarrowestRoundings * Tolerance.Rounding * from, Tolerance.Underflow))
            {
                if (panel is null && mass > 1 / Tolerance.Underflow)
                {
                    return QuadratureFailure.NoDecayBy(from);
                }

                // Long after the integrand has gone, f may overflow to no consequence.
                if (panel is null
                    && lastThatMattered > 0
                    && from > Patience * lastThatMattered
                    && IsQuietAtLandmarks(from)
                    && !Resumes(from))
                {
                    return null;
                }

                (width, idleBreaks) = (width / 2, 0);
                continue;
            }
            else if (StepOver(from, panel) is { } failure)
            {
                return failure;
            }
            else
            {
                width *= 2;
            }

            (from, startsAtBreak) = (to, stop is not null);
            bool isIdle = startsAtBreak && lastThatMattered > 0 && from > 1.5 * lastThatMattered;
            if (isIdle && !(idleBreaks == MostIdleBreaks && Resumes(from)))
            {
                idleBreaks++;
            }
        }

        return null;
    }

    /// <summary>
    /// The next panel grows the more, the better this one fitted. One that was kept as noise says nothing of the fit.
    /// </summary>
    private static double Widening(double excess) => excess switch { < 0.05 => 3, < 0.5 or > 1 => 1.4, _ => 1.1 };

    private MeshPanel? Fit(double from, double to)
    {
        double width = to - from;
        var tolerance = new Tolerance(goal.Accuracy * 4, (goal.Accuracy * mass + Tolerance.Underflow) / (4 * width));
        if (LegendreSeries.Of(t => damped.At(t, tolerance), from, to) is not { } series)
        {
            return null;
        }

        double hidden = Math.Max(Mismatch(series, from, 1, width), Mismatch(series, to, -1, width));
        return new(from, width, series, series.Doubt(hidden));
    }

    /// <summary>How far the polynomial is from the function just inside an end, where no node lies.</summary>
    private double Mismatch(LegendreSeries series, double end, int side, double width)
    {
        double nudge = 16 * Tolerance.Rounding * Math.Max(end, width);
        return series.MismatchAt(-side, damped.At(end + side * nudge, Tolerance.FirstPass))
            - 4 * series.Slope * nudge / width;
    }

    /// <summary>
    /// What a spike may hold that lies too near a breakpoint for any time in doubles to fall within it.
    /// </summary>
    private double HiddenBeside(double end, int side, MeshPanel panel)
    {
        // Each probe stands for the stretch up to the next, so many times further out.
        const double Spread = 8;
        double reach = NarrowestRoundings * Tolerance.Rounding * end, hidden = 0;
        if (!(signal.ShortestScale < reach) || signal.Beside(end, side, goal.Sigma) is not { } exact)
        {
            return 0;
        }

        for (double u = signal.ShortestScale / Spread; u < reach; u *= Spread)
        {
            hidden += Spread * u * Math.Max(panel.Series.MismatchAt(-side, exact.At(u, new(0.01))), 0);
        }

        return hidden;
    }

    /// <summary>The error that the samples bring with them: their own, and that of rounding their times.</summary>
    private static double Noise(MeshPanel panel) =>
        panel.Series.SampleError + Tolerance.Rounding * panel.Series.Slope * (panel.From / panel.Width + 1);

    /// <summary>The panel's error as a multiple of what is allowed.</summary>
    private double Excess(MeshPanel panel)
    {
        var series = panel.Series;
        double relative = Math.Max(goal.Accuracy, LegendreSeries.NoiseFloor) * series.Largest;
        double noise = Math.Min(16 * Noise(panel), 1e-3 * series.Largest + 16 * series.SampleError);
        double absolute = (goal.Accuracy * mass + Tolerance.Underflow) / panel.Width / 4;
        return panel.Doubt / (relative + noise + absolute);
    }

    /// <summary>A jump or a corner spoils one half of a panel. Noise spoils both alike.</summary>
    private bool IsNoise(MeshPanel? panel) =>
        !damped.IsLong
        && panel is (var from, var width, var series, var doubt)
        && doubt < DelegateCallable.LargestNoise * series.Largest
        && Fit(from, from + width / 2)?.Doubt > doubt / 8 && Fit(from + width / 2, from + width)?.Doubt > doubt / 8;

    /// <summary>
    /// Whether the trouble lies at the break and only there: the far part of the stretch fits, and a tiny near part
    /// does not.
    /// </summary>
    private bool IsRoughAt(double end, int side, double width)
    {
        bool Fits(double near, double far)
        {
            double inner = end + side * near * width, outer = end + side * far * width;
            return Fit(Math.Min(inner, outer), Math.Max(inner, outer)) is { } part && Excess(part) <= 1;
        }

        return width > 1e6 * Tolerance.Rounding * end && !Fits(0, 1.0 / 64) && Fits(0.2, 0.5);
    }

    private void Keep(MeshPanel panel)
    {
        var (from, width, series, doubt) = panel;
        panels.Add(panel with { Doubt = doubt + Noise(panel) });
        mass += series.MeanSize * width;
        remainder = series.MeanSize * (from + width);
        if (Matters(remainder))
        {
            (lastThatMattered, idleBreaks) = (Math.Max(lastThatMattered, from + width), 0);
        }
    }

    private bool Matters(double size) => size > Negligible;

    private QuadratureFailure? TakeEnd(double anchor, int side, double width)
    {
        var end = new SingularEnd(signal, goal.Sigma, anchor, side);
        var failure = end.Sample(width, goal.Accuracy, mass);
        ends.Add(end);
        mass += end.Mass;
        if (Matters(end.Mass))
        {
            lastThatMattered = Math.Max(lastThatMattered, end.Start + width);
        }

        return failure;
    }

    /// <summary>
    /// Passes a jump or a singularity that no breakpoint announced, and charges all that it may hold to the error.
    /// </summary>
    private QuadratureFailure? StepOver(double time, MeshPanel? panel)
    {
        if (SingularEnd.DivergesAround(signal, goal.Sigma, time))
        {
            return QuadratureFailure.NotIntegrableAt(time);
        }

        if (panel is null)
        {
            return QuadratureFailure.NoValueAt(time);
        }

        Keep(panel with { Doubt = 8 * panel.Series.Largest });
        return null;
    }

    private bool HasEnded(double time) =>
        time > 1.2 * lastThatMattered
        && time >= Math.Max(EndWidth, Awaited())
        && IsQuietAtLandmarks(time)
        && !Resumes(time);

    /// <summary>Whether the structure of f shows that it matters again later. If so, that time is awaited.</summary>
    private bool Resumes(double time)
    {
        if (signal.Resumption(time, goal.Sigma, Negligible) is not { } later)
        {
            return false;
        }

        (lastThatMattered, idleBreaks) = (later, 0);
        return true;
    }

    /// <summary>
    /// The time until which more of f is awaited. While there has been none, any amount matters, down to underflow.
    /// </summary>
    private double Awaited()
    {
        if (goal.Sigma <= 0)
        {
            return Patience * (lastThatMattered > 0 ? lastThatMattered : LeastWait);
        }

        if (lastThatMattered == 0)
        {
            return -Math.Log(Tolerance.Underflow) / goal.Sigma;
        }

        return Math.Min(-Math.Log(goal.Accuracy / 16) / goal.Sigma, Math.Max(Patience * lastThatMattered, LeastWait));
    }

    /// <summary>
    /// Whether nothing that matters begins after this time. If so, the error of stopping here is set.
    /// </summary>
    private bool IsQuietAtLandmarks(double time)
    {
        var marks = signal.Landmarks;
        for (int k = marks.Count - 1; k >= 0 && marks[k] >= time; k--)
        {
            double after =
                marks[k] + Math.Min(0.37 * EndWidth, k + 1 < marks.Count ? (marks[k + 1] - marks[k]) / 2 : marks[k]);
            if (Matters(damped.At(after, new(0.1, goal.Accuracy * mass / after / 100)).Value.Size() * after))
            {
                (lastThatMattered, idleBreaks) = (after, 0);
                return false;
            }
        }

        // What is left of a tail that falls as slowly as t^(−1.1).
        remainder = Math.Max(16 * remainder, goal.Accuracy * mass / 16);
        return true;
    }

    /// <summary>
    /// Tells the cause from the last panels: they have stopped advancing, or the integrand has not fallen over them.
    /// </summary>
    private QuadratureFailure OutOfPanels(double time)
    {
        double Peak(double from, double to) =>
            panels.Where(panel => panel.From >= from && panel.From < to)
                .Select(panel => panel.Series.Largest)
                .DefaultIfEmpty()
                .Max();
        bool isStuck = panels.Count == 0 || panels[^Math.Max(1, panels.Count / 4)].From > 0.999 * time;

        // Right of the imaginary axis, what grows no faster than a low power must die away in the end.
        bool persists = time > 1 / Tolerance.Underflow
            || Peak(time / 2, time) >= (goal.Sigma > 0 ? 8 : 0.499) * Peak(time / 4, time / 2);
        return isStuck ? QuadratureFailure.NoValueAt(time)
            : persists ? QuadratureFailure.NoDecayBy(time)
            : QuadratureFailure.TooLongBy(time);
    }
}
