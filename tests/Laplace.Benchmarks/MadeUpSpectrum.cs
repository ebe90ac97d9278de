using Laplace.Numeric;
using MathNet.Numerics.Distributions;

namespace Laplace.Benchmarks;

/// <summary>A random spectrum of one to three peaks, and its noisy samples by a fine midpoint rule.</summary>
internal sealed class MadeUpSpectrum
{
    private const double Step = 0.01;

    // Only the first shape is among those that the fit is made of. Each has a standard deviation near 1.
    private static readonly Func<double, double>[] Shapes =
    [
        z => Math.Exp(-z * z / 2),
        z => 1 / Math.Cosh(Math.PI * z / 2),
        z => Math.Exp((1.3 * z) - Math.Exp(1.3 * z)),
        z => Math.Max(0, 1 - (Math.Abs(z) / 2.45)),
        z => Math.Exp(-Math.Pow(z / 1.72, 4)),
    ];

    public MadeUpSpectrum(RelaxationKernel kernel, Random random)
    {
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        var (count, unit, size) = (random.Next(1, 4), Math.Pow(10, Between(-4, 4)), Math.Pow(10, Between(-3, 5)));

        // Peaks are a factor of 5 to 15 apart, between 0.002 and 1 units of time.
        var center = Math.Log(unit) + Between(-6.2, -5.4 + ((3 - count) * 2.7));
        var shares = Enumerable.Range(0, count).Select(_ => Between(1, 3)).ToArray();
        List<Peak> peaks = [];
        foreach (var share in shares)
        {
            peaks.Add(new(Shapes[random.Next(Shapes.Length)], center, Between(0.12, 0.5), size * share / shares.Sum()));
            center += Between(1.6, 2.7);
        }

        (Kernel, Peaks, Size) = (kernel, [.. peaks], size);
        Points = kernel == RelaxationKernel.Impedance ? Logarithmic(0.02 / unit, 3000 / unit, 60)
            : kernel != RelaxationKernel.Decay ? Logarithmic(2e-4 * unit, 8 * unit, 64)
            : random.Next(2) == 0 ? Logarithmic(2e-4 * unit, 6 * unit, 256)
            : [.. Enumerable.Range(1, 4000).Select(k => k * 1e-3 * unit)];
        var noise = size * Math.Pow(10, Between(-3.5, -2));
        var baseline = kernel == RelaxationKernel.Impedance ? size * Between(0, 0.5) : 0;
        var lines =
            peaks.SelectMany(peak => peak.Lines).Select(line => (Time: Math.Exp(line.Place), line.Area)).ToArray();
        var exact = Array.ConvertAll(
            Points, x => lines.Aggregate((Complex)baseline, (sum, line) => sum + (line.Area * Response(x, line.Time))));
        Values = Array.ConvertAll(exact, value => value + new Complex(
            Normal.Sample(random, 0, noise),
            kernel == RelaxationKernel.Impedance ? Normal.Sample(random, 0, noise) : 0));
        Residual = Norm(Values.Zip(exact, Complex.Subtract)) / Norm(Values);
    }

    public RelaxationKernel Kernel { get; }

    public Peak[] Peaks { get; }

    /// <summary>The whole area.</summary>
    public double Size { get; }

    public double[] Points { get; }

    public Complex[] Values { get; }

    /// <summary>That of the true spectrum.</summary>
    public double Residual { get; }

    private static double Norm(IEnumerable<Complex> values) => Math.Sqrt(values.Sum(z => z.Magnitude * z.Magnitude));

    private static double[] Logarithmic(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(k => from * Math.Pow(to / from, k / (count - 1.0)))];

    private Complex Response(double x, double time) => Kernel switch
    {
        RelaxationKernel.Decay => Math.Exp(-x / time),
        RelaxationKernel.InversionRecovery => 1 - (2 * Math.Exp(-x / time)),
        RelaxationKernel.SaturationRecovery => 1 - Math.Exp(-x / time),
        _ => 1 / new Complex(1, Math.Tau * x * time),
    };

    /// <summary>A peak over u = ln τ.</summary>
    internal sealed class Peak
    {
        private const double Reach = 6;

        public Peak(Func<double, double> shape, double center, double width, double area)
        {
            double[] places = [.. Enumerable.Range(0, (int)(2 * Reach * width / Step))
                .Select(k => center - (Reach * width) + (k * Step))];
            var scale = area / places.Sum(u => Step * shape((u - center) / width));
            Density = u => scale * shape((u - center) / width);
            Lines = Array.ConvertAll(places, u => (u, Step * Density(u)));
            (Area, Center, Height) = (area, Lines.Sum(line => line.Place * line.Area) / area, places.Max(Density));
        }

        public Func<double, double> Density { get; }

        public (double Place, double Area)[] Lines { get; }

        public double Area { get; }

        public double Center { get; }

        public double Height { get; }
    }
}
