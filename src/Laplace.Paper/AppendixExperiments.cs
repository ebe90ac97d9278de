using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;
using static Laplace.Paper.Notebook;
using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Paper;

/// <summary>Appendices A and E.</summary>
internal static class AppendixExperiments
{
    private const int Rows = 4000, Columns = 8;

    /// <summary>
    /// 1/cosh z = 2π Σ (−1)ⁿ (n + ½)/((n + ½)²π² + z²). It alternates, so the first term left out bounds the error.
    /// </summary>
    public static void SechSeries(Notebook notebook)
    {
        var z = Even(-10, 10, 401);
        var errors = Array.ConvertAll([2, 5, 7, 11], terms =>
            Trace.Of($"{terms} terms", z, x =>
                Math.Abs(Enumerable.Range(0, terms).Sum(n => Term(n, x)) - 1 / Math.Cosh(x))));
        notebook.Check(
            "Series of 1/cosh z up to n = 10: largest error", "about 0.03", Worst(errors[^1].Y), Math.Abs(Term(11, 0)));
        notebook.Charts.Add(new Chart.Panels(
            "sech-series",
            "The series of 1/cosh z",
            new("The function", "z", "1/cosh z", Trace.Of("", z, x => 1 / Math.Cosh(x))),
            new("Truncation", "z", "error", errors)));

        static double Term(int n, double x) =>
            (n % 2 == 0 ? Math.Tau : -Math.Tau) * (n + 0.5) / (Math.Pow((n + 0.5) * Math.PI, 2) + x * x);
    }

    public static void Isotropy(Notebook notebook)
    {
        VonMises(notebook);
        DifferenceMatrix(notebook);
    }

    /// <summary>
    /// c = exp(a·e^(iφ)), for φ of density e^(−a cos φ)/(2π I₀(a)), has the mean J₀(a)/I₀(a) and the mean square 1.
    /// </summary>
    private static void VonMises(Notebook notebook)
    {
        double[] zeros =
            [.. Enumerable.Range(1, Columns)
                .Select(k => Brent.FindRoot(x => BesselJ(0, x), (k - 0.5) * Math.PI, k * Math.PI, 1e-14))];
        notebook.Check(
            $"Mean of c at {Columns} zeros of J₀, by quadrature",
            "0",
            Worst(zeros.Select(a => Mean(a, c => c).Magnitude)),
            1e-12);
        notebook.Check(
            "Mean of |c|² there, less 1",
            "0",
            Worst(zeros.Select(a => (Mean(a, c => c * Complex.Conjugate(c)) - 1).Magnitude)),
            1e-12);

        var matrix = CreateMatrix.Dense(Rows, Columns, (_, j) => Entry(zeros[j], Phase(zeros[j], notebook.Random)));
        double[] squares = [.. matrix.ColumnNorms(2).Select(norm => norm * norm / Rows)],
            widths = Even(1, Columns, Columns);
        var least = Trace.Of("sampled", widths, n =>
            matrix.SubMatrix(0, Rows, 0, (int)n).Svd(computeVectors: false).S[(int)n - 1].Real / Math.Sqrt(Rows));
        notebook.Note(
            $"Mean of |c|² over {Rows} draws, at zeros 1, 4 and 8",
            "1",
            $"{Brief(squares[0])}, {Brief(squares[3])}, {Brief(squares[7])}");
        notebook.Note($"Smallest singular value of C/√{Rows}, with 1, 4 and 8 columns", "bounded below",
            $"{Brief(least.Y[0])}, {Brief(least.Y[3])}, {Brief(least.Y[7])}");
        var densities = Array.ConvertAll(
            zeros[..3], a => Trace.Of($"a = {Brief(a)}", Even(0, Math.Tau, 201), phi => Density(a, phi)));
        notebook.Charts.Add(new Chart.Panels(
            "von-mises", "Von Mises phases at the zeros of the Bessel function J0",
            new("Density of the phase", "φ", "density", densities),
            BesideOne($"Mean of |c|² over {Rows} draws", "a", "mean square", new("sampled", zeros, squares)),
            BesideOne($"Smallest singular value of C/√{Rows}", "columns", "singular value", least)));

        static ChartPanel BesideOne(string heading, string x, string y, Trace sampled) =>
            new(
                heading,
                x,
                y,
                sampled with { IsDots = true },
                Trace.Of("isotropic", sampled.X, _ => 1))
            { LogY = true };
    }

    private static Complex Entry(double a, double phi) => Complex.Exp(Complex.FromPolarCoordinates(a, phi));

    private static double Density(double a, double phi) => Math.Exp(-a * Math.Cos(phi)) / (Math.Tau * BesselI(0, a));

    /// <summary>
    /// The trapezoid rule, which for a periodic entire integrand is exact to rounding once its nodes far outnumber a.
    /// </summary>
    private static Complex Mean(double a, Func<Complex, Complex> of)
    {
        const int Nodes = 128;
        return Even(0, Math.Tau, Nodes + 1)[1..].Select(phi => of(Entry(a, phi)) * Density(a, phi) * Math.Tau / Nodes)
            .Aggregate(Complex.Add);
    }

    /// <summary>By rejection from the uniform phase.</summary>
    private static double Phase(double a, Random random)
    {
        while (true)
        {
            var phi = Math.Tau * random.NextDouble();
            if (random.NextDouble() < Math.Exp(-a * (1 + Math.Cos(phi))))
            {
                return phi;
            }
        }
    }

    private static void DifferenceMatrix(Notebook notebook)
    {
        double[] sizes = [5, 7, 10, 14, 20, 30, 50, 70, 100];
        var computed = Trace.Of("computed", sizes, n =>
            CreateMatrix.Dense((int)n, (int)n - 1, (i, j) => i == j ? 1.0 : i == j + 1 ? -1 : 0)
                .Svd(computeVectors: false).S.Minimum());
        var right = Trace.Of("2 sin(π/2n)", sizes, n => 2 * Math.Sin(Math.PI / (2 * n)));
        var printed = Trace.Of("2 sin(2π/n), as printed", sizes, n => 2 * Math.Sin(Math.Tau / n));
        notebook.Note(
            "Difference matrix, n = 100: smallest singular value",
            $"2 sin(2π/n) = {Brief(printed.Y[^1])}",
            Brief(computed.Y[^1]));
        notebook.Check(
            "Its distance from 2 sin(π/2n), for n up to 100",
            "",
            Worst(computed.Y.Zip(right.Y, (a, b) => Math.Abs(a - b))),
            1e-13);
        notebook.Charts.Add(new Chart.Panels(
            "difference-matrix", "The smallest singular value of the difference matrix",
            new ChartPanel(
                "",
                "n",
                "singular value",
                computed with { IsDots = true },
                right,
                printed)
            { LogX = true, LogY = true }));
    }
}
