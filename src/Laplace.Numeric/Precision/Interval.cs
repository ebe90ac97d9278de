namespace Laplace.Numeric.Precision;

/// <summary>
/// A range of real numbers, which may be unbounded. The result of an operation contains its result at all members.
/// A value that overflows lies between the largest double and infinity.
/// </summary>
internal readonly record struct Interval
{
    // More than the relative error of one operation or library function.
    private const double Slack = 5e-16;

    public Interval(double low, double high)
    {
        Low = double.IsNaN(low) ? double.NegativeInfinity : Math.Min(low, double.MaxValue);
        High = double.IsNaN(high) ? double.PositiveInfinity : Math.Max(high, double.MinValue);
    }

    public static Interval Line => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Low { get; }

    public double High { get; }

    public bool IsZero => Low == 0 && High == 0;

    public bool ContainsZero => Low <= 0 && High >= 0;

    public bool IsBounded => double.IsFinite(Low) && double.IsFinite(High);

    public Interval Abs => Low >= 0 ? this : High <= 0 ? -this : new(0, Math.Max(-Low, High));

    public Interval Reciprocal =>
        Low > 0 || (Low == 0 && High > 0) ? Inexact(1 / High, 1 / Math.Abs(Low)).Above(0)
        : High <= 0 && Low < 0 ? -(-this).Reciprocal
        : Line;

    public Interval Exp => Inexact(Math.Exp(Low), Math.Exp(High)).Above(0);

    /// <summary>The logarithm of the members that have one.</summary>
    public Interval Log => Inexact(Math.Log(Math.Max(Low, 0)), Math.Log(Math.Max(High, 0)));

    public Interval Sin => Wave(Math.Sin(Low), Math.Sin(High), crest: 0.25);

    public Interval Cos => Wave(Math.Cos(Low), Math.Cos(High), crest: 0);

    public static implicit operator Interval(double x) => new(x, x);

    public static Interval operator -(Interval x) => new(-x.High, -x.Low);

    // A sum that rounds to zero is zero.
    public static Interval operator +(Interval x, Interval y) =>
        x.IsZero ? y : y.IsZero ? x : new(Down(x.Low + y.Low), Up(x.High + y.High));

    public static Interval operator -(Interval x, Interval y) => x + -y;

    public static Interval operator *(Interval x, Interval y)
    {
        if (x.IsZero || y.IsZero)
        {
            return 0;
        }

        static double Times(double a, double b) => a == 0 || b == 0 ? 0 : a * b;
        double a = Times(x.Low, y.Low), b = Times(x.Low, y.High), c = Times(x.High, y.Low), d = Times(x.High, y.High);
        var product = Inexact(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));
        if ((x.Low < 0 && x.High > 0) || (y.Low < 0 && y.High > 0))
        {
            return product;
        }

        return x.Low >= 0 == y.Low >= 0 ? product.Above(0) : -(-product).Above(0);
    }

    /// <summary>The range between two computed numbers, widened by their rounding and their underflow.</summary>
    public static Interval Inexact(double x, double y) =>
        new(Down(Math.Min(x, y)) - double.Epsilon, Up(Math.Max(x, y)) + double.Epsilon);

    public Interval Hull(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>The common part of two ranges of one quantity.</summary>
    public Interval Meet(Interval other)
    {
        double low = Math.Max(Low, other.Low), high = Math.Min(High, other.High);
        return new(Math.Min(low, high), Math.Max(low, high));
    }

    public Interval Above(double least) => new(Math.Max(Low, least), Math.Max(High, least));

    /// <summary>The range of a function that only rises or only falls.</summary>
    public Interval Monotone(Func<double, double> function) => Inexact(function(Low), function(High));

    public Interval Pow(int exponent)
    {
        if (exponent < 0)
        {
            return Pow(-exponent).Reciprocal;
        }

        var from = exponent % 2 == 0 ? Abs : this;
        var power = Inexact(Math.Pow(from.Low, exponent), Math.Pow(from.High, exponent));
        return from.Low >= 0 ? power.Above(0) : power;
    }

    private static double Down(double x) => x * (x > 0 ? 1 - Slack : 1 + Slack);

    private static double Up(double x) => -Down(-x);

    /// <summary>A sinusoid with these values at the ends, whose crests lie so far into each period.</summary>
    private Interval Wave(double first, double last, double crest)
    {
        var turns = this * (1 / Math.Tau);
        bool Passes(double phase) =>
            !turns.IsBounded || Math.Floor(turns.High - phase) >= Math.Ceiling(turns.Low - phase);
        var ends = Inexact(first, last);
        return IsZero ? first : new Interval(
            Passes(crest + 0.5) ? -1 : Math.Max(ends.Low, -1),
            Passes(crest) ? 1 : Math.Min(ends.High, 1));
    }
}
