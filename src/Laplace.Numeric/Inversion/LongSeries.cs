namespace Laplace.Numeric.Inversion;

/// <summary>Sums a plan's series in floats longer than doubles, by Horner's rule in e^(i·Step·t).</summary>
internal static class LongSeries
{
    /// <summary>The sums; null where F lacks a value.</summary>
    public static SeriesValue[]? Sum<T>(Callable image, SeriesPlan plan, BigFloat[] times) where T : struct, IComplex<T>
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
                if (weight.Size.IsZero)
                {
                    continue;
                }

                var node = BigComplex.From(new Complex(plan.Line, (band.Start + k + 0.5) * plan.Step), bits);
                var sample = image.At(node, bits - 4, largest * Magnitude.Of(1.0 / (k + 1), 4 - bits) / weight.Size);
                if (!sample.IsKnown)
                {
                    return null;
                }

                var (value, size) = (T.From(sample.Mid, bits), sample.Mid.Size * weight.Size);
                terms[k] = (value * weight, value * excess);
                (largest, error) = (
                    Magnitude.Max(largest, size), error + sample.Radius * weight.Size + size * epsilon * (8.0 + 8 * k));
            }

            for (int j = 0; j < times.Length; j++)
            {
                var angle = new BigComplex(default, times[j].WithPrecision(bits + 64) * plan.Step);
                T turn = T.From(BigComplex.Exp(angle), bits), sum = 0, change = 0;
                for (int k = terms.Length - 1; k >= 0; k--)
                {
                    (sum, change) = (sum * turn + terms[k].Weighted, change * turn + terms[k].Excess);
                }

                sums[j] += sum * T.From(BigComplex.Exp(angle * (band.Start + 0.5)), bits);
                changes[j] += change.Size;
            }
        }

        return [.. times.Select((t, j) =>
        {
            var scale = BigComplex.Exp(t.WithPrecision(bits + 64) * plan.Line) * plan.Step / BigComplex.Pi(bits + 8);
            var value = new Ball<BigComplex>(sums[j].ToBig().RealPart * scale, error * scale.Size);
            return new SeriesValue(new(value), changes[j] * scale.Size);
        })];
    }
}
