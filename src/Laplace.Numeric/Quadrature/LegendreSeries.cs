namespace Laplace.Numeric.Quadrature;

/// <summary>The polynomial through a function's values at the Gauss nodes of [−1, 1], in the Legendre basis.</summary>
internal sealed class LegendreSeries
{
    public const int Length = 32;

    /// <summary>The share of the largest value that rounding alone can leave in <see cref="Tail"/>.</summary>
    public const double NoiseFloor = 2e-14;

    // The share of a panel between its end and the outermost node, rounded up: the most that a jump hidden there can
    // cover.
    private const double EndGap = 0.002;

    // From this modulus on, the recurrence for the moments is stable upwards.
    private const double LargeRate = 200;

    private static readonly (double[] Nodes, double[] Weights, double[] Projection) Rule = ComputeRule();

    // k/(k+1), of the recurrence for P_(k+1).
    private static readonly double[] Ratios = [.. Enumerable.Range(0, Length).Select(k => k / (k + 1.0))];

    private readonly Complex[] coefficients = new Complex[Length];

    private LegendreSeries(Complex[] values, double sampleError)
    {
        (Values, SampleError) = (values, sampleError);
        Span<double> parts = stackalloc double[2 * Length];
        var middle = values[Length / 2];
        for (int j = 0; j < Length; j++)
        {
            double size = values[j].Size();
            (parts[j], parts[Length + j]) = (values[j].Real - middle.Real, values[j].Imaginary - middle.Imaginary);
            (Largest, MeanSize) = (Math.Max(Largest, size), MeanSize + Weights[j] * size / 2);
            if (j > 0)
            {
                Slope = Math.Max(Slope, (values[j] - values[j - 1]).Size() / (Nodes[j] - Nodes[j - 1]));
            }
        }

        for (int k = 0; k < Length; k++)
        {
            var row = Rule.Projection.AsSpan(k * Length, Length);
            coefficients[k] = new Complex(Dot(row, parts), Dot(row, parts[Length..])) + (k == 0 ? middle : 0);
        }

        Tail = coefficients[^1].Size() + coefficients[^2].Size() + coefficients[^3].Size();
    }

    public static ReadOnlySpan<double> Nodes => Rule.Nodes;

    public static ReadOnlySpan<double> Weights => Rule.Weights;

    public Complex[] Values { get; }

    /// <summary>The mean error of the values.</summary>
    public double SampleError { get; }

    public double Largest { get; }

    /// <summary>The mean of the modulus.</summary>
    public double MeanSize { get; }

    /// <summary>The steepest chord between neighbouring nodes.</summary>
    public double Slope { get; }

    /// <summary>
    /// The size of the last coefficients, which estimates how far the polynomial is from the function.
    /// </summary>
    public double Tail { get; }

    /// <summary>The series of a function on [from, to], or null where it lacks a value at a node.</summary>
    public static LegendreSeries? Of(Func<double, Estimate> function, double from, double to)
    {
        var values = new Complex[Length];
        double error = 0, half = (to - from) / 2;
        for (int j = 0; j < Length; j++)
        {
            var sample = function(from + half * (1 + Nodes[j]));
            if (!sample.HasValue)
            {
                return null;
            }

            (values[j], error) = (sample.Value, error + Weights[j] * sample.Error / 2);
        }

        return new LegendreSeries(values, error) is var series && double.IsFinite(series.Tail + series.Slope)
            ? series
            : null;
    }

    /// <summary>
    /// How far the polynomial is from a sample at +1 or at −1, beyond that sample's error; 0 where it has no value.
    /// </summary>
    public double MismatchAt(int sign, Estimate sample)
    {
        Complex sum = 0;
        for (int k = Length - 1; k >= 0; k--)
        {
            sum = sum * sign + coefficients[k];
        }

        return sample.HasValue ? (sample.Value - sum).Size() - sample.Error : 0;
    }

    /// <summary>
    /// The mean distance from the function, given the larger mismatch at the two ends, where a jump escapes the nodes.
    /// </summary>
    public double Doubt(double mismatch) => Math.Max(Tail, EndGap * mismatch);

    /// <summary>The values at evenly spaced points from −1 to 1.</summary>
    public void Tabulate(Span<Complex> values)
    {
        for (int first = 0; first < values.Length; first += Vector<double>.Count)
        {
            var x = (Vector<double>.Indices + new Vector<double>(first)) * (2.0 / (values.Length - 1))
                - Vector<double>.One;
            Vector<double> before = Vector<double>.One, p = x, re = default, im = default;
            for (int k = 1; k < Length; k++)
            {
                re = Vector.MultiplyAddEstimate(p, new(coefficients[k].Real), re);
                im = Vector.MultiplyAddEstimate(p, new(coefficients[k].Imaginary), im);
                (before, p) = (p, Vector.MultiplyAddEstimate(x * (1 + Ratios[k]), p, before * -Ratios[k]));
            }

            (re, im) =
                (re + new Vector<double>(coefficients[0].Real), im + new Vector<double>(coefficients[0].Imaginary));
            new ComplexLanes(re, im).Store(values, first);
        }
    }

    /// <summary>
    /// The exact mean of p(x) e^(−z(x+1)) over [−1, 1] for Re z ≥ 0, however fast that oscillates: P_k contributes
    /// (−1)^k e^(−z) i_k(z), with the modified spherical Bessel function (DLMF 10.54.2).
    /// </summary>
    public Complex DampedMean(Complex z)
    {
        double size = z.Size();
        if (size < Tolerance.Rounding)
        {
            return coefficients[0];
        }

        var (far, inverse) = (Complex.Exp(-2 * z), 1 / z);
        var zeroth = size < 1 ? Complex.Exp(-z) * Sinh(z) * inverse : (1 - far) * inverse / 2;
        var first = ((1 + far) / 2 - zeroth) * inverse;
        return size > LargeRate ? SumUpwards(zeroth, first, inverse) : SumDownwards(z, zeroth, first);
    }

    private static Complex Sinh(Complex z) =>
        new(Math.Sinh(z.Real) * Math.Cos(z.Imaginary), Math.Cosh(z.Real) * Math.Sin(z.Imaginary));

    private Complex SumUpwards(Complex before, Complex moment, Complex inverse)
    {
        var sum = coefficients[0] * before;
        for (int k = 1; k < Length; k++)
        {
            sum += coefficients[k] * (k % 2 == 0 ? moment : -moment);
            (before, moment) = (moment, before - (2 * k + 1) * inverse * moment);
        }

        return sum;
    }

    /// <summary>
    /// Horner's rule over the ratios i_k / i_(k−1), which a continued fraction gives from the top down.
    /// </summary>
    private Complex SumDownwards(Complex z, Complex zeroth, Complex first)
    {
        Complex ratio = 0, sum = 0;
        // The fraction begins to converge at about |z|, and has a double's digits this much further up.
        for (int k = Length + 12 + (int)(1.2 * z.Size()); k >= 1; k--)
        {
            if (k < Length)
            {
                sum = coefficients[k] - ratio * sum;
            }

            var below = 2 * k + 1 + z * ratio;
            ratio = z * Complex.Conjugate(below)
                / (below.Real * below.Real + below.Imaginary * below.Imaginary + Tolerance.Underflow);
        }

        // The closed form of i_1 cancels at small z, and the ratio is poor near the zeros of i_0.
        return coefficients[0] * zeroth - sum * (ratio.Size() > 1 ? first : zeroth * ratio);
    }

    /// <summary>Unlike <see cref="Vectors.Dot"/> this has a fixed length, and is small enough to inline.</summary>
    private static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var sum = Vector<double>.Zero;
        for (int j = 0; j < Length; j += Vector<double>.Count)
        {
            sum += new Vector<double>(x[j..]) * new Vector<double>(y[j..]);
        }

        return Vector.Sum(sum);
    }

    /// <summary>
    /// Row k of the projection takes the values to the coefficient of P_k. Its rows are orthogonal to a rounding.
    /// </summary>
    private static (double[], double[], double[]) ComputeRule()
    {
        var (nodes, weights, projection) = (new double[Length], new double[Length], new double[Length * Length]);
        var p = new DoubleDouble[Length + 1];
        for (int j = 0; j < Length / 2; j++)
        {
            var (x, weight) = GaussRule.Root(j, p);
            (nodes[j], nodes[^(j + 1)], weights[j], weights[^(j + 1)]) = (x.High, -x.High, weight.High, weight.High);
            for (int k = 0; k < Length; k++)
            {
                double entry = ((k + 0.5) * weight * p[k]).High;
                (projection[k * Length + j], projection[k * Length + Length - 1 - j]) =
                    (entry, k % 2 == 0 ? entry : -entry);
            }
        }

        return (nodes, weights, projection);
    }
}
