namespace Laplace.Symbolic.Evaluation;

/// <summary>Locates a breakpoint whose argument is not linear in <see cref="Build.T"/>.</summary>
internal sealed class CurvedBreakpoint(Breakpoint place, EvaluationContext context)
{
    /// <summary>Breakpoints that differ by this share are one, reached by two roundings.</summary>
    public const double SameTime = 1e-14;

    // The points at which a stretch is read in search of a crossing.
    private const int ScanPoints = 12;

    // A stretch on which the argument may turn is split so many times at most before it is read.
    private const int MostSplits = 7;

    // No round share, at which a crossing could lie.
    private const double SplitShare = 0.4871;

    // Readings keep this share of the stretch, and of its place, from its ends, where a known crossing may lie.
    private const double EndShare = 1e-12, EndRoundings = 64 * SameTime;

    // The steps between readings widen by the golden ratio, so that they cannot all match a period.
    private const double Unevenness = 1.618;

    // A reading this near zero is a crossing to all the digits of a double.
    private const double NegligibleReading = 1e-22;

    private readonly CompiledFormula argument = new(place.Argument, T, context);
    private readonly Ranges ranges = new(T);

    public Breakpoint Place => place;

    /// <summary>The derivative of the argument; null where it has no formula.</summary>
    public Expr? Slope { get; } = place.Argument.Calls(Head.Sum, Head.Integral)
        ? null
        : Explicit(place.Argument.Slope(T));

    /// <summary>The first crossing strictly inside the range.</summary>
    public double? First(double from, double to) => First(from, to, Slope is null ? 0 : MostSplits);

    /// <summary>Readings can miss a pair of crossings, unless the argument is monotone between them.</summary>
    private double? First(double from, double to, int splits)
    {
        var range = ranges.Over(place.Argument, from, to);
        if (range.IsReal && Side(range.Re.Low) == Side(range.Re.High))
        {
            return null;
        }

        if (splits == 0
            || !range.IsBounded
            || ranges.Over(Slope!, from, to) is { MayBeZero: false } or { IsZero: true })
        {
            return Crossing(from, to);
        }

        var middle = from + SplitShare * (to - from);
        return First(from, middle, splits - 1) ?? First(middle, to, splits - 1);
    }

    private static Expr? Explicit(Expr slope) => slope.Calls(Head.Diff) ? null : slope;

    private double Side(double x) => place.AtWholeNumbers ? Math.Floor(x) : x < 0 ? -1 : 1;

    private double Reading(double t) =>
        argument.At(t, Tolerance.FirstPass) is var (x, error) && Side(x.Real - error) == Side(x.Real + error)
            ? x.Real
            : argument.At(t, new(Tolerance.Rounding, NegligibleReading)).Value.Real;

    private double? Crossing(double from, double to)
    {
        double low = from, side = double.NaN, margin = Math.Max(EndShare * (to - from), EndRoundings * to);
        for (var k = 0; k <= ScanPoints && to - from > 4 * margin; k++)
        {
            var even = (double)k / ScanPoints;
            var share = even * (even + Unevenness) / (1 + Unevenness);
            var high = from + margin + (to - from - 2 * margin) * share;
            var (value, error) = argument.At(high, Tolerance.FirstPass);
            if (!(Side(value.Real - error) == Side(value.Real + error)) || !double.IsFinite(error))
            {
                continue;
            }

            if (!double.IsNaN(side) && Side(value.Real) != side)
            {
                for (double middle; (middle = (low + high) / 2) > low && middle < high;)
                {
                    (low, high) = Side(Reading(middle)) == side ? (middle, high) : (low, middle);
                }

                return high;
            }

            (low, side) = (high, Side(value.Real));
        }

        return null;
    }
}
