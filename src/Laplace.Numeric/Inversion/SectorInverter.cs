namespace Laplace.Numeric.Inversion;

/// <summary>
/// Inverts a real transform that is known to be analytic in a sector. The Bromwich line is bent into a hyperbola, on
/// which e^(st) dies away so fast that about a hundred values of F serve two decades of times.
/// </summary>
internal sealed class SectorInverter(Callable image, Sector sector)
{
    // Times up to this ratio apart share a contour. A wider one would save few nodes, and cost early times digits.
    private const double WidestRatio = 120;

    // Where F is large towards the edge of the sector, the opening is halved at most so often.
    private const int MostNarrowings = 2;

    // A rule has settled if the change is within this many bits of the accuracy that was asked for.
    private const int SettledBits = 6;

    // A value that has lost so many bits to cancellation is tried again through its saddle point.
    private const int CancelledBits = 6;

    // The saddle is sought in steps of this ratio, up to where e^(zt) nears the end of the doubles.
    private const double SaddleRatio = 1.25, FurthestSaddle = 300;

    // A value hidden in an error of 2^(−this · bits) stays hidden at any precision that is worth its time.
    private const int VanishingPower = 6;

    // Bits beyond the accuracy, for the rounding of a long sum.
    private const int GuardBits = 24;

    /// <summary>
    /// One pass that is accurate to so many bits of the integrand's size. A time that no contour suits has no value.
    /// </summary>
    public Inverted?[] Pass(Instant[] times, int bits)
    {
        var results = new Inverted?[times.Length];
        var rough = Array.ConvertAll(times, t => t.Rough);
        int[] order = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(rough, order);
        double crossing = Hyperbola.CrossingFor(bits * Math.Log(2));
        for (int end = order.Length, start; end > 0; end = start)
        {
            start = end - 1;
            while (start > 0 && rough[start - 1] * WidestRatio >= rough[end - 1])
            {
                start--;
            }

            Settle(times, order[start..end], crossing, bits, results);
        }

        // Before a diffusion arrives, f is far smaller than the integrand, unless the contour runs through the saddle.
        var accuracy = Magnitude.Of(1, CancelledBits + SettledBits - bits);
        for (int k = 0; k < times.Length && times.Length <= Inverter.FewTimes; k++)
        {
            if (results[k] is not { } value || !(value.Radius <= value.Size * accuracy))
            {
                Settle(times, [k], Saddle(times[k].Rough, crossing), bits, results);
            }
        }

        return results;
    }

    private static Inverted Finished(Inverted value, int bits) =>
        value with { IsFinal = value.MayBeZero && value.Radius <= Magnitude.Of(1, -VanishingPower * bits) };

    /// <summary>The crossing, times t, at which e^(zt)·F is least along the real axis.</summary>
    private double Saddle(double time, double crossing)
    {
        double LogSize(double x) => image.At(sector.Vertex + x / time, new(1e-3, Tolerance.Underflow)) switch
        {
            { HasValue: true } sample when sample.Value.Size() > Tolerance.Underflow =>
                x + Math.Log(sample.Value.Size()),
            _ => double.NaN,
        };
        for (double least = LogSize(crossing); crossing < FurthestSaddle; crossing *= SaddleRatio)
        {
            double next = LogSize(crossing * SaddleRatio);
            if (!(next < least))
            {
                break;
            }

            least = next;
        }

        return crossing;
    }

    /// <summary>Tries ever steeper contours on the times whose rule has not settled, which come in order.</summary>
    private void Settle(Instant[] times, int[] pending, double crossing, int bits, Inverted?[] results)
    {
        double opening = sector.Angle - Math.PI / 2;
        for (int narrowings = 0; narrowings <= MostNarrowings && pending.Length > 0; narrowings++, opening /= 2)
        {
            var group = Array.ConvertAll(pending, k => times[k]);
            var contour = Hyperbola.Of(opening, crossing, group[^1].Rough, bits * Math.Log(2));
            var values = bits switch
            {
                <= HardwareComplex.Precision => InDoubles(contour, group, bits),
                <= SeriesPlan.DoubleDoubleBits => InLongFloats<DoubleDoubleComplex>(contour, group, bits),
                _ => InLongFloats<BigComplex>(contour, group, bits),
            };
            int kept = 0;
            for (int j = 0; j < pending.Length; j++)
            {
                if (values?[j] is not { IsKnown: true } value)
                {
                    pending[kept++] = pending[j];
                }
                else if (results[pending[j]] is not { } earlier || value.Radius <= earlier.Radius)
                {
                    results[pending[j]] = Finished(value, bits);
                }
            }

            pending = pending[..kept];
        }
    }

    private static Ball<T>? Settled<T>(ContourSum<T> sum, int bits) where T : struct, IComplex<T> =>
        sum.Change <= sum.Mass * Magnitude.Of(1, SettledBits - bits) + sum.Value.Radius * 2
            ? sum.Value.Widen(sum.Change)
            : (Ball<T>?)null;

    private Inverted?[]? InDoubles(Hyperbola contour, Instant[] times, int bits)
    {
        var samples = ContourSamples<HardwareComplex>.Of(
            image, sector.Vertex, contour, times[0].Rough, HardwareComplex.Precision);
        if (samples is null)
        {
            return null;
        }

        var sums = ContourSums.InDoubles(samples, Array.ConvertAll(times, t => t.Rough));
        var values = new Inverted?[times.Length];
        for (int j = 0; j < times.Length; j++)
        {
            if (Settled(sums[j], bits) is { } sum)
            {
                values[j] = sector.Vertex == 0 ? new(sum) : Shifted(sum, times[j].Rough);
            }
        }

        return values;
    }

    /// <summary>The sum times e^(vertex·t), in long floats where that leaves the range of a double.</summary>
    private Inverted Shifted(Ball<HardwareComplex> sum, double time)
    {
        const double Moderate = 200;
        var exponent = Ball<HardwareComplex>.Rounded(sector.Vertex * time, default, 2);
        return exponent.Mid.Size <= Moderate
            ? new Inverted(sum * BallMath<HardwareComplex>.Exp(exponent))
            : new Inverted(sum.ToBig() * BallMath<BigComplex>.Exp(exponent.ToBig()));
    }

    private Inverted?[]? InLongFloats<T>(Hyperbola contour, Instant[] times, int bits) where T : struct, IComplex<T>
    {
        int working = bits + GuardBits;
        if (ContourSamples<T>.Of(image, sector.Vertex, contour, times[0].Rough, working) is not { } samples)
        {
            return null;
        }

        var sums = ContourSums.InLongFloats(samples, Array.ConvertAll(times, t => T.From(t.Exact, working)));
        Inverted? Value(ContourSum<T> sum, Instant t)
        {
            var exponent = Ball<BigComplex>.Rounded(t.Exact.WithPrecision(2 * working) * sector.Vertex, default, 2);
            return Settled(sum, bits) is { } value
                ? new Inverted(value.ToBig() * BallMath<BigComplex>.Exp(exponent))
                : null;
        }

        return [.. sums.Zip(times, Value)];
    }
}
