namespace Laplace.Numeric.Inversion;

/// <summary>Sums a plan's series in doubles, for many times at once.</summary>
internal sealed class HardwareSeries(Callable image, LineSurvey survey, SeriesPlan plan, double[] times)
{
    // Only a delay needs more terms than this. Its phase is then good to k roundings, and asking for better would take
    // longer floats.
    private const int PlainTerms = 4000;

    // Past this term F is read from polynomials over stretches that grow threefold, where those fit to this share of
    // its size.
    private const int DirectTerms = 27;
    private const double Fitting = 4e-15;

    // A polynomial's error is smooth, so the turning of the terms cancels all but about this many of its values.
    private const int UncancelledTerms = 100;

    private readonly HardwareComplex[] taper = plan.Taper<HardwareComplex>();
    private readonly double latest = times.Max();
    private double largest;

    /// <summary>The sums; null where F lacks a value.</summary>
    public SeriesValue[]? Sum()
    {
        var (sums, changes, errors) = (new double[times.Length], new double[times.Length], new double[times.Length]);
        var polynomials = new UnitPolynomials(times, plan.Step);
        foreach (var band in plan.Bands)
        {
            var (terms, excess) =
                (new Complex[(int)(band.End - band.Start)], new Complex[(int)(band.End - band.Start)]);
            if (Sample(band, terms, excess) is not { } error)
            {
                return null;
            }

            Complex[] sum = polynomials.At(terms), change = polynomials.At(excess);

            // The derivative of the polynomial is what the rounding of t and of e^(i·Step·t) costs.
            // Summation by parts bounds it, and where that bound is small it need not be computed.
            double variation = 0;
            for (int k = 0; k < terms.Length; k++)
            {
                variation += ((terms[k] *= k) - (k == 0 ? 0 : terms[k - 1])).Size();
            }

            double bound = variation / (2 * Math.Sin(plan.Step * times.Min() / 2));
            var slope = 3 * Tolerance.Rounding * bound <= error / 2 ? null : polynomials.At(terms);
            for (int j = 0; j < times.Length; j++)
            {
                double phase = (band.Start + 0.5) * plan.Step * times[j];
                var (sin, cos) = Math.SinCos(phase);
                sums[j] += sum[j].Real * cos - sum[j].Imaginary * sin;
                changes[j] += change[j].Size();
                errors[j] +=
                    error + Tolerance.Rounding * (3 * (slope?[j].Size() ?? bound) + (2 + 3 * phase) * sum[j].Size());
            }
        }

        var values = new SeriesValue[times.Length];
        for (int j = 0; j < times.Length; j++)
        {
            double exponent = plan.Line * times[j], scale = Math.Exp(exponent) * plan.Step / Math.PI;
            double error = scale * (errors[j] + Tolerance.Rounding * (4 + 2 * exponent) * Math.Abs(sums[j]));
            values[j] = new(new(new Ball<HardwareComplex>(scale * sums[j], error)), scale * changes[j]);
        }

        return values;
    }

    /// <summary>
    /// Fills in a band's weighted terms and their excess over those of the shorter window, and gives the error of their
    /// sum.
    /// </summary>
    private double? Sample((double Start, double End) band, Complex[] terms, Complex[] excess)
    {
        double error = 0, jitter = 0;
        for (int from = 0, to; from < terms.Length; from = to)
        {
            to = Math.Min(from == 0 ? DirectTerms : 3 * from, terms.Length);
            var fit = band.Start == 0 && from > 0 && to - from > LegendreSeries.Length && from < PlainTerms
                ? Fit(from, to)
                : null;
            fit?.Tabulate(terms.AsSpan(from, to - from));
            if (fit is not null)
            {
                error += (fit.Tail + 2 * fit.SampleError) * Math.Min(to - from, UncancelledTerms);
            }

            for (int k = from; k < to; k++)
            {
                var (weight, surplus) = plan.Weights(taper, band, k);
                var sample = fit is null ? At(band.Start + k, k, weight.Re) : new(terms[k], 0);
                if (!sample.HasValue)
                {
                    return null;
                }

                double size = (Math.Abs(sample.Value.Real) + Math.Abs(sample.Value.Imaginary)) * weight.Re;
                double height = (band.Start + k + 0.5) * plan.Step;
                (terms[k], excess[k]) = (sample.Value * weight.Re, sample.Value * surplus.Re);
                (largest, error) = (
                    size > largest ? size : largest,
                    error + sample.Error * weight.Re + 2.5 * Tolerance.Rounding * size);

                // A delegate reports neither its cancellation nor the rounding of a delay's phase. Both vary at random
                // from term to term.
                if (!image.IsLong && fit is null)
                {
                    jitter = new Complex(
                        jitter, size * (2 * Tolerance.Rounding * height * latest + 6 * survey.Noise(height))).Size();
                }
            }
        }

        return error + jitter;
    }

    private Estimate At(double index, double term, double weight) => image.At(
        new(plan.Line, (index + 0.5) * plan.Step),
        new(term < PlainTerms ? 4e-15 : 2e-15 * term, 2e-15 * largest / ((term + 30) * weight) + Tolerance.Underflow));

    /// <summary>The polynomial over the terms from one up to another, if it fits.</summary>
    private LegendreSeries? Fit(int from, int to) =>
        LegendreSeries.Of(k => At(k, k, 1), from, to - 1) is { } series
        && series.Tail <= Fitting * series.Largest + 2 * series.SampleError
            ? series
            : null;
}
