namespace Laplace.Numeric.Splines;

/// <summary>
/// The transform of a function by splines through samples that it chooses itself. Each stretch between breakpoints is
/// sampled evenly, and halved until its spline is close enough.
/// </summary>
internal sealed class AdaptiveSpline
{
    public const string Method = "spline";

    // The error allowed, as a share of the integral of the modulus. Each further digit costs half as many samples
    // again.
    private const double Accuracy = 1e-11;

    // Enough that the spline's ends are a small part of a stretch, and few enough to follow a local feature.
    private const int SamplesPerStretch = 65;
    private const int Degree = 5;

    // About two million samples.
    private const int MostStretches = 30_000;

    // The ends of a stretch are sampled this share of its length inside, since f may jump or be infinite on them.
    private const double Inset = 1e-13;

    // A stretch this short, as a share of its time, has few doubles between its samples.
    private const double Shortest = 1e-11;

    // The first stretch is halved down to here, which leaves out less than the accuracy even of t^(−0.9).
    private const double Earliest = 1e-250;

    private readonly Callable damped;
    private readonly double sigma;
    private readonly List<Stretch> stretches = [];

    private AdaptiveSpline(Signal signal, double sigma) => (damped, this.sigma) = (signal.Damped(sigma), sigma);

    /// <summary>
    /// The values at many s. Samples alone cannot show a tail or a narrow pulse between them, so quadrature says where
    /// the integral exists and ends, and each error is at least the distance from its value.
    /// </summary>
    public static Estimate[] At(Signal signal, ReadOnlySpan<Complex> points)
    {
        var (s, references) = (points.ToArray(), ForwardQuadrature.At(signal, points));
        int[] valid = [.. Enumerable.Range(0, s.Length).Where(k => references[k].HasValue)];
        if (valid is [])
        {
            return references;
        }

        var wanted = Array.ConvertAll(valid, k => s[k]);
        var sigma = wanted.Min(z => z.Real);
        var spline = new AdaptiveSpline(signal, sigma);
        var isSampled = spline.Sample(signal, ForwardQuadrature.MeshFor(signal, sigma, wanted).Horizon);
        var values = isSampled ? spline.Transform(wanted) : null;
        foreach (var (j, k) in valid.Index())
        {
            references[k] = values is null
                ? Estimate.Withheld("A spline would need too many samples of this function. Quadrature needs fewer.")
                : values[j].Covering(references[k]);
        }

        return references;
    }

    /// <summary>Halves the stretch with the largest error, until all errors together are small enough.</summary>
    private bool Sample(Signal signal, double horizon)
    {
        var worstFirst = new PriorityQueue<Stretch, double>();
        double mass = 0, error = 0;
        for (double from = 0, to; from < horizon && worstFirst.Count < MostStretches; from = to)
        {
            to = signal.NextBreak(from, horizon) ?? horizon;
            Add(from, to);
        }

        while (worstFirst.Count + stretches.Count < MostStretches)
        {
            if (error <= Accuracy * mass || !worstFirst.TryDequeue(out var worst, out _))
            {
                stretches.AddRange(worstFirst.UnorderedItems.Select(item => item.Element));
                return true;
            }

            error -= worst.Error;
            if (worst.To - worst.From < Math.Max(Shortest * worst.To, Earliest * horizon))
            {
                stretches.Add(worst);
                continue;
            }

            // The first samples beside a singular end are huge, and a running total would keep their rounding.
            mass -= worst.Mass;
            if (worst.Error > error)
            {
                error = worstFirst.UnorderedItems.Sum(item => item.Element.Error);
                mass = worstFirst.UnorderedItems.Sum(item => item.Element.Mass) + stretches.Sum(done => done.Mass);
            }

            var middle = (worst.From + worst.To) / 2;
            Add(worst.From, middle);
            Add(middle, worst.To);
        }

        return false;

        void Add(double from, double to)
        {
            var stretch = Fit(from, to);
            worstFirst.Enqueue(stretch, -stretch.Error);
            (mass, error) = (mass + stretch.Mass, error + stretch.Error);
        }
    }

    /// <summary>A sample that has no value counts as 0, which draws the halving to it.</summary>
    private Stretch Fit(double from, double to)
    {
        var length = to - from;
        var inset = Math.Max(Inset * length, 4 * Tolerance.Rounding * from);

        double[] times = new double[SamplesPerStretch], re = [.. times], im = [.. times];
        for (var k = 0; k < times.Length; k++)
        {
            times[k] = k * length / (SamplesPerStretch - 1);
            var sample =
                damped.At(from + Math.Clamp(times[k], Math.Min(inset, length / 2), length - inset), new(Accuracy));
            (re[k], im[k]) = sample.HasValue ? (sample.Value.Real, sample.Value.Imaginary) : (0, 0);
        }

        var real = Spline.Interpolate(times, re, Degree);
        var imaginary = Array.TrueForAll(im, part => part == 0) ? null : Spline.Interpolate(times, im, Degree);
        var mass = length * re.Zip(im, double.Hypot).Average();
        return new(from, to, real, imaginary, mass, length * (real.FitError + (imaginary?.FitError ?? 0)));
    }

    private Estimate[] Transform(Complex[] points)
    {
        var (shifted, totals) = (Array.ConvertAll(points, s => s - sigma), new Estimate[points.Length]);
        foreach (var stretch in stretches)
        {
            var (re, im) = (stretch.Re.Transform(shifted), stretch.Im?.Transform(shifted));
            foreach (var (k, z) in shifted.Index())
            {
                var delay = Complex.Exp(-z * stretch.From);
                var value = re[k] + (Complex.ImaginaryOne * (im?[k] ?? 0));
                var error = stretch.Re.ErrorBound(z) + (stretch.Im?.ErrorBound(z) ?? 0);
                totals[k] = new(totals[k].Value + (delay * value), totals[k].Error + (delay.Magnitude * error));
            }
        }

        return totals;
    }

    /// <summary>
    /// The splines are in the time after From. Mass and Error are integrals of moduli over the stretch.
    /// </summary>
    private sealed record Stretch(double From, double To, Spline Re, Spline? Im, double Mass, double Error);
}
