namespace Laplace.Numeric.Recovery;

/// <summary>
/// All that the samples say of a real signal f on the unit interval, in as few equations as their numerical rank:
/// Values ≈ Kernel·f(Mesh.Nodes). They come from the samples' own equations by rotations, so noise keeps its size.
/// </summary>
/// <param name="Mesh">Where f is wanted.</param>
/// <param name="Kernel">Quadrature weight times kernel, one equation a row.</param>
/// <param name="Values">The right-hand sides, of norm at most 1.</param>
/// <param name="Count">The number of real equations before compression.</param>
/// <param name="Leftover">The squared norm of what no signal on the support can explain.</param>
/// <param name="Unit">What a 1 in f stands for, in the user's terms.</param>
/// <param name="Rounding">The share of a value that rounding alone may have changed.</param>
internal sealed record Observations(
    TimeMesh Mesh, Matrix Kernel, double[] Values, int Count, double Leftover, double Unit, double Rounding)
{
    // Fewer spare equations than this say too little of the noise's shape.
    private const int LeastSpare = 40;

    // Each pass sharpens the noise model and costs a factorisation; large problems get two corrections.
    private const int MostPasses = 5, PassesWhereLarge = 3;
    private const double LargeWork = 3e9;

    // A leftover under so many roundings is rounding error, which has no shape to learn.
    private const double LeastNoise = 100;

    // Roundings of the phase average out over a sum: they add one rounding for so many radians (measured).
    private const double RadiansPerRounding = 20;

    // The shares of the time of a pass that are over once the kernel is tabulated, and once it is triangular.
    private const double Tabulated = 0.1, Triangular = 0.8;

    private const int NodesPerTask = 32;

    public int Rank => Values.Length;

    /// <summary>The number of samples behind the equations, once outliers are gone.</summary>
    public int Samples { get; init; }

    /// <summary>False where what is left over has a pattern, as noise has not.</summary>
    public bool LeftoverIsNoise { get; init; } = true;

    /// <summary>
    /// Compresses the samples, and again with better weights while the residuals show that the noise is uneven.
    /// </summary>
    public static Observations From(
        IReadOnlyList<SurfaceSample> samples, Support support, TimeMesh mesh, int seed, Job job)
    {
        var equations = Equation.From(samples);
        var passes = equations.Length * Math.Pow(mesh.Nodes.Length, 2) > LargeWork ? PassesWhereLarge : MostPasses;
        for (var pass = 1; ; pass++)
        {
            var (observations, keepResidual) = Compress(equations, support, mesh, pass == 1 ? job : job.Unreported);
            var spare = observations.Count - observations.Rank;
            if (spare < LeastSpare || Math.Sqrt(observations.Leftover) < LeastNoise * observations.Rounding)
            {
                return observations;
            }

            var noise = new NoiseShape(equations, keepResidual, seed, job.Unreported);
            if (pass == passes || noise.Improved() is not { } better)
            {
                return observations with { LeftoverIsNoise = noise.IsIndependent() };
            }

            equations = better;
        }
    }

    private static (Observations, Func<double[], double[]> KeepResidual) Compress(
        Equation[] equations, Support support, TimeMesh mesh, Job job)
    {
        // The largest e^(−σt) is taken out of every equation, so that a late support neither underflows nor overflows.
        var exponent =
            equations.Max(equation => -equation.S.Real * (equation.S.Real < 0 ? support.End : support.Start));
        var columns = new Matrix(mesh.Nodes.Length, equations.Length);
        job.Stage(0, Tabulated).ForSlices(columns.Rows, NodesPerTask, (first, count) =>
        {
            for (var j = first; j < first + count; j++)
            {
                Equation.Tabulate(equations, support.TimeAt(mesh.Nodes[j]), exponent, columns.Row(j));
                Vectors.Scale(columns.Row(j), Math.Sqrt(mesh.Weights[j]));
            }
        });

        // Rounding s·t turns a phase by ε·|s·t|, in the data as in the kernel.
        var phase = equations.Max(equation => Math.Abs(equation.S.Imaginary)) * Math.Abs(support.End);
        var rounding = 2 * Tolerance.Rounding * (1 + phase / RadiansPerRounding);
        var tall = HouseholderQr.Blocked(columns, job.Stage(Tabulated, Triangular));
        var square = HouseholderQr.RankRevealing(tall.ColumnsOfR, rounding, job.Stage(Triangular, 1));
        var (kernel, rank) = (square.ColumnsOfR.Transposed().Copy(), square.ColumnsOfR.Columns);
        for (var i = 0; i < rank; i++)
        {
            for (var j = 0; j < kernel.Columns; j++)
            {
                kernel[i, j] *= Math.Sqrt(mesh.Weights[j]);
            }
        }

        var largest = equations.Max(equation => Math.Abs(equation.Scale * equation.Value));
        var values = Rotated([.. equations.Select(equation => equation.Scale * equation.Value / largest)]);
        var norm = Vectors.Norm(values);
        Vectors.Scale(values, 1 / norm);
        var unit = Math.Exp(Math.Log(largest * norm / support.Length) - exponent);
        var (leftover, samples) =
            (Math.Pow(Vectors.Norm(values.AsSpan(rank)), 2), equations.Count(equation => !equation.IsImaginary));
        return (
            new(mesh, kernel, values[..rank], values.Length, leftover, unit, rounding) { Samples = samples },
            KeepResidual);

        double[] Rotated(double[] x)
        {
            tall.Rotate(x);
            square.Rotate(x);
            return x;
        }

        double[] KeepResidual(double[] x)
        {
            Array.Clear(Rotated(x), 0, rank);
            square.RotateBack(x);
            tall.RotateBack(x);
            return x;
        }
    }
}
