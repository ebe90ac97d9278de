namespace Laplace.Numeric.Quadrature;

/// <summary>How fast a function grows at late times, from its size at times that double.</summary>
internal static class Growth
{
    // Times are no round numbers, at which periodic functions have their zeros and poles.
    private const double FirstTime = 0.1371;

    // By then a rate of growth has settled or never will. A costly function is followed to t = 280.
    private const int Doublings = 44, FewDoublings = 12;

    // A rate whose last rise is at least this share of the one before, and the second share of itself, has no limit.
    private const double SteadyRise = 0.9, LeastRise = 1e-3;

    // A rate that changes by less than this share has settled.
    private const double Settled = 1e-6;

    // Nats: a function that is smaller than this at the end has not shown how it grows.
    private const double Large = 100;

    /// <summary>
    /// The limit of log|f(t)| / t: +∞ if f outgrows every exponential, and null if it has not settled on a positive
    /// number.
    /// </summary>
    public static double? Rate(Signal signal)
    {
        var (f, rates) = (signal.Damped(0), new List<double>());
        double last = 0;
        for (int k = 0; k < (signal.IsCostly ? FewDoublings : Doublings); k += k < FewDoublings ? 1 : 4)
        {
            double t = Math.ScaleB(FirstTime, k), size = LogSize(f, t);
            if (double.IsNaN(size) && last > Large)
            {
                break;
            }

            if (double.IsNaN(size))
            {
                return null;
            }

            rates.Add((last = size) / t);
        }

        // log t − 1, the rate of Γ(t+1), rises by equal steps. A rate that settles rises by shrinking ones.
        return rates switch
        {
            _ when !(last > Large) => null,
            [.., var a, var b, var c] when b > a && c - b >= SteadyRise * (b - a) && c - b > LeastRise * c =>
                double.PositiveInfinity,
            [.., var b, var c] when Math.Abs(c - b) < Settled * c => c - 2 * Math.Abs(c - b),
            _ => null,
        };
    }

    /// <summary>
    /// log|f(t)|, also outside the range of a double where f has long floats; NaN where it is not known.
    /// </summary>
    public static double LogSize(Callable f, Complex t)
    {
        var first = f.At(t, Tolerance.FirstPass);
        if (first.HasValue && (first.Error < first.Value.Size() || first.Error < 1))
        {
            return Math.Log(first.Value.Size() + first.Error);
        }

        return f.IsLong && f.At(t, 4, 1) is var ball && ball.Meets(0.5, 1) ? ball.Bound.Log2 * Math.Log(2) : double.NaN;
    }
}
