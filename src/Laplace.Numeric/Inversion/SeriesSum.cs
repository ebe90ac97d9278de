using System.Runtime.CompilerServices;

namespace Laplace.Numeric;

/// <summary>The sum of a plan's series at one time.</summary>
/// <param name="Value">f(t), with the error of the samples and of rounding.</param>
/// <param name="Change">
/// The modulus of the complex difference from the shorter window. Its real part alone would vanish at a jump, where every window
/// gives the midpoint.
/// </param>
internal readonly record struct SeriesValue(Ball<BigComplex> Value, Magnitude Change);

/// <summary>Sums a plan's series by Horner's rule in e^(i·Step·t).</summary>
internal static class SeriesSum
{
    // Only a delay needs more terms than this. Its phase is then good to k roundings, and asking for better would take longer floats.
    private const int PlainTerms = 4000;

    /// <summary>In doubles, several times at once; null where F lacks a value.</summary>
    public static SeriesValue[]? InHardware(Callable image, LineSurvey survey, SeriesPlan plan, double[] times)
    {
        var taper = plan.Taper<HardwareComplex>();
        var (sums, changes, errors) = (new double[times.Length], new double[times.Length], new double[times.Length]);
        double latest = times.Max(), largest = 0;
        foreach (var band in plan.Bands)
        {
            var terms = new (Complex Weighted, Complex Excess)[(int)(band.End - band.Start)];
            double error = 0, jitter = 0;
            for (int k = 0; k < terms.Length; k++)
            {
                var (weight, excess) = plan.Weights(taper, band, k);
                double height = (band.Start + k + 0.5) * plan.Step;
                var sample = image.At(new(plan.Line, height), new(k < PlainTerms ? 4e-15 : 2e-15 * k, 2e-15 * largest / ((k + 30) * weight.Re) + Tolerance.Underflow));
                if (!sample.HasValue) return null;
                double size = sample.Value.Size() * weight.Re;
                terms[k] = (sample.Value * weight.Re, sample.Value * excess.Re);
                (largest, error) = (Math.Max(largest, size), error + sample.Error * weight.Re + 3 * Tolerance.Rounding * size);

                // A delegate reports neither its cancellation nor the rounding of a delay's phase. Both vary at random from term to term.
                if (!image.IsLong) jitter = Magnitude.Hypot(jitter, size * (2 * Tolerance.Rounding * height * latest + 6 * survey.Noise(height))).ToDouble();
            }

            AddBand(terms, plan.Step, band.Start + 0.5, error + jitter, times, sums, changes, errors);
        }

        var values = new SeriesValue[times.Length];
        for (int j = 0; j < times.Length; j++)
        {
            double exponent = plan.Line * times[j], scale = Math.Exp(exponent) * plan.Step / Math.PI;
            double error = scale * (errors[j] + Tolerance.Rounding * (4 + 2 * exponent) * Math.Abs(sums[j]));
            values[j] = new(double.IsFinite(error + scale * sums[j]) ? new(scale * sums[j], error) : Ball<BigComplex>.Unknown, scale * changes[j]);
        }

        return values;
    }

    /// <summary>In longer floats; null where F lacks a value.</summary>
    public static SeriesValue[]? In<T>(Callable image, SeriesPlan plan, BigFloat[] times) where T : struct, IComplex<T>
    {
        var (taper, bits) = (plan.Taper<T>(), plan.WorkingBits);
        var (sums, changes) = (new T[times.Length], new Magnitude[times.Length]);
        Magnitude error = default, largest = default, epsilon = T.From(Complex.One, bits).Epsilon;
        foreach (var band in plan.Bands)
        {
            var terms = new (T Weighted, T Excess)[(int)(band.End - band.Start)];
            for (int k = 0; k < terms.Length; k++)
            {
                var (weight, excess) = plan.Weights(taper, band, k);
                if (weight.Size.IsZero) continue;
                var node = BigComplex.From(new Complex(plan.Line, (band.Start + k + 0.5) * plan.Step), bits);
                var sample = image.At(node, bits - 4, largest * Magnitude.Of(1.0 / (k + 1), 4 - bits) / weight.Size);
                if (!sample.IsKnown) return null;
                var (value, size) = (T.From(sample.Mid, bits), sample.Mid.Size * weight.Size);
                terms[k] = (value * weight, value * excess);
                (largest, error) = (Magnitude.Max(largest, size), error + sample.Radius * weight.Size + size * epsilon * (8.0 + 8 * k));
            }

            for (int j = 0; j < times.Length; j++)
            {
                var angle = new BigComplex(default, times[j].WithPrecision(bits + 64) * plan.Step);
                T turn = T.From(BigComplex.Exp(angle), bits), sum = 0, change = 0;
                for (int k = terms.Length - 1; k >= 0; k--) (sum, change) = (sum * turn + terms[k].Weighted, change * turn + terms[k].Excess);
                (sums[j], changes[j]) = (sums[j] + sum * T.From(BigComplex.Exp(angle * (band.Start + 0.5)), bits), changes[j] + change.Size);
            }
        }

        return [.. times.Select((t, j) =>
        {
            var scale = BigComplex.Exp(t.WithPrecision(bits + 64) * plan.Line) * plan.Step / BigComplex.Pi(bits + 8);
            return new SeriesValue(new(sums[j].ToBig().RealPart * scale, error * scale.Size), changes[j] * scale.Size);
        })];
    }

    /// <summary>The derivative of the polynomial is carried along, since it is what the rounding of t and of e^(i·Step·t) costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBand(
        (Complex Weighted, Complex Excess)[] terms, double step, double firstIndex, double error, double[] times, double[] sums, double[] changes, double[] errors)
    {
        int lanes = Vector<double>.Count;
        Span<double> cosines = stackalloc double[lanes], sines = stackalloc double[lanes];
        for (int first = 0; first < times.Length; first += lanes)
        {
            int count = Math.Min(lanes, times.Length - first);
            for (int j = 0; j < count; j++) (sines[j], cosines[j]) = Math.SinCos(step * times[first + j]);
            Lanes turn = new(new(cosines), new(sines)), sum = default, slope = default, change = default;
            for (int k = terms.Length - 1; k >= 0; k--)
            {
                slope = slope.TimesPlus(turn, sum);
                sum = sum.TimesPlus(turn, Lanes.Of(terms[k].Weighted));
                change = change.TimesPlus(turn, Lanes.Of(terms[k].Excess));
            }

            for (int j = 0; j < count; j++)
            {
                double phase = firstIndex * step * times[first + j];
                sums[first + j] += (sum[j] * Complex.FromPolarCoordinates(1, phase)).Real;
                changes[first + j] += change[j].Size();
                errors[first + j] += error + Tolerance.Rounding * (3 * slope[j].Size() + (2 + 3 * phase) * sum[j].Size());
            }
        }
    }

    /// <summary>A complex number in each lane of a vector.</summary>
    private readonly record struct Lanes(Vector<double> Re, Vector<double> Im)
    {
        public Complex this[int lane] => new(Re[lane], Im[lane]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Lanes Of(Complex z) => new(new(z.Real), new(z.Imaginary));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes TimesPlus(Lanes factor, Lanes addend) => new(
            Vector.MultiplyAddEstimate(Re, factor.Re, Vector.MultiplyAddEstimate(Im, -factor.Im, addend.Re)),
            Vector.MultiplyAddEstimate(Re, factor.Im, Vector.MultiplyAddEstimate(Im, factor.Re, addend.Im)));
    }
}
