namespace Laplace.Numeric.Inversion;

/// <summary>F at the nodes of the upper half of a hyperbola, out to where the earliest time needs no more.</summary>
internal sealed class ContourSamples<T> where T : struct, IComplex<T>
{
    // F is taken to swell, as before the arrival of a front, where it exceeds this many times this power of |z|.
    private const double Swelling = 1e3, TamePower = 3;

    // A contour with more nodes than this for each nat of accuracy is no short one.
    private const int MostNodesInNat = 60;

    // The nodes go on until e^(zt) is this many nats below the accuracy.
    private const double SpareNats = 3;

    private ContourSamples()
    {
    }

    /// <summary>The nodes z, counted from the vertex.</summary>
    public List<T> Nodes { get; } = [];

    /// <summary>The weights h·z′·F/(πi), of which f(t) is Re Σ weight·e^(zt).</summary>
    public List<Ball<T>> Weights { get; } = [];

    /// <summary>Null where F lacks a value, or swells so that the sum would cancel.</summary>
    public static ContourSamples<T>? Of(Callable image, double vertex, Hyperbola contour, double earliest, int bits)
    {
        var samples = new ContourSamples<T>();
        var (sin, cos) = T.SinCosOfRealPart(T.From(new Complex(contour.Tilt, 0), bits));
        var step = T.From(new Complex(contour.Step, 0), bits) / T.Pi(bits);
        Magnitude mass = default, first = default, accuracy = Magnitude.Of(1, -(long)(contour.Nats / Math.Log(2)) - 3);
        double nearest = contour.Size * (1 - Math.Sin(contour.Tilt));
        for (int k = 0; k < MostNodesInNat * contour.Nats; k++)
        {
            var (z, slope) = contour.At(k, sin, cos);
            var factor = slope * (k == 0 ? step.Scale(-1) : step);
            double exponent = z.ToComplex().Real * earliest, reach = z.Size.ToDouble() / nearest;
            var decay = Exponential(exponent);
            var negligible = mass * accuracy / (factor.Size * decay * (k + 8.0));
            var value = Sample(image, z + vertex, bits, accuracy, negligible);
            first = k <= 2 ? Magnitude.Max(first, value.Bound) : first;
            if (!value.IsKnown || (value.Mid.Size >= first * Swelling * Math.Pow(reach, TamePower) && !value.MayBeZero))
            {
                return null;
            }

            // The rounding of the node moves F about as much as its own first operation does.
            double roundings = 12 + 4 * Math.Abs(vertex) / (reach * nearest);
            var weight = Ball<T>.Rounded(value.Mid * factor, value.Radius * factor.Size * 1.5, roundings);
            samples.Nodes.Add(z);
            samples.Weights.Add(weight);
            mass += weight.Bound * decay;
            if (exponent < -contour.Nats - SpareNats && weight.Bound * decay <= mass * accuracy)
            {
                return samples;
            }
        }

        return null;
    }

    /// <summary>e^x, beyond the range of a double too.</summary>
    public static Magnitude Exponential(double x)
    {
        const double Plain = 300;
        double twos = Math.Floor(x / Math.Log(2));
        return Math.Abs(x) < Plain ? Math.Exp(x) : Magnitude.Of(Math.Exp(x - twos * Math.Log(2)), (long)twos);
    }

    /// <summary>For each node, the sum of the sizes of its weight and of all later ones.</summary>
    public Magnitude[] Tails()
    {
        var tails = new Magnitude[Weights.Count + 1];
        for (int k = Weights.Count - 1; k >= 0; k--)
        {
            tails[k] = tails[k + 1] + Weights[k].Bound;
        }

        return tails;
    }

    private static Ball<T> Sample(Callable image, T s, int bits, Magnitude accuracy, Magnitude absolute)
    {
        // Doubles are kept while they lose no more than a few digits, and long floats while they lose a few bits.
        const double HardwareAccuracy = 2e-13;
        const int LostBits = 12, HardwareLostBits = 8;
        if (typeof(T) != typeof(HardwareComplex))
        {
            var ball = image.At(s.ToBig().WithPrecision(bits), bits - LostBits, absolute);
            return ball.IsKnown ? Ball<T>.From(ball.Mid, bits).Widen(ball.Radius) : Ball<T>.Unknown;
        }

        double relative = Math.Max(HardwareAccuracy, Math.ScaleB(accuracy.ToDouble(), HardwareLostBits));
        var sample = image.At(s.ToComplex(), new(relative, absolute.ToDouble() + Tolerance.Underflow));
        return sample.HasValue ? new(T.From(sample.Value, bits), sample.Error) : Ball<T>.Unknown;
    }
}
