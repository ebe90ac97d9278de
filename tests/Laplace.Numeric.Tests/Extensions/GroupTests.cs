using FsCheck.Xunit;
using MathNet.Numerics.LinearAlgebra;
using static Laplace.Numeric.Tests.Integrals;
using static Laplace.Numeric.Tests.Seeded;

namespace Laplace.Numeric.Tests;

[Properties(Replay = Replay, MaxTest = 20)]
public class GroupTests
{
    [Property]
    public void On_the_circle_analysis_is_the_direct_sum_and_keeps_the_mean_square_and_synthesis_undoes_it(int seed)
    {
        var random = new Random(seed);
        var samples = random.Complexes(random.Next(1, 140));
        var (spectrum, n) = (CircleFourier.Analyze(samples), samples.Length);
        Assert.All(spectrum, (found, k) => AssertNear(
            samples.Select((f, j) => f * Complex.FromPolarCoordinates(1.0 / n, (k - n / 2) * Math.Tau * j / n))
                .Aggregate(Complex.Add),
            found, 1e-13));
        Assert.Equal(samples.Average(Square), spectrum.Sum(Square), 1e-13);
        Assert.All(samples.Zip(CircleFourier.Synthesize(spectrum)), pair => AssertNear(pair.First, pair.Second, 1e-12));
    }

    [Property]
    public void Wigner_matrices_are_unitary_and_multiply_as_their_rotations_do(int seed)
    {
        var random = new Random(seed);
        var (degree, a, b) = (
            random.Next(14),
            random.Reals(3).Select(x => 3 * x).ToArray(),
            random.Reals(3).Select(x => 3 * x).ToArray());
        var r = Rotation(a) * Rotation(b);
        double[] product = [Math.Atan2(r[0, 2], r[1, 2]), Math.Acos(r[2, 2]), Math.Atan2(r[2, 0], -r[2, 1])];
        Assert.InRange((Wigner(degree, a) * Wigner(degree, b) - Wigner(degree, product)).FrobeniusNorm(), 0, 1e-11);
        Assert.InRange(
            (Wigner(degree, a).ConjugateTransposeAndMultiply(Wigner(degree, a))
                - Wigner(degree, [0, 0, 0])).FrobeniusNorm(),
            0,
            1e-12);
        AssertNear(Rotation(a).Trace(), Wigner(1, a).Trace(), 1e-14);
    }

    [Fact]
    public void The_highest_degree_has_Weyls_character() =>
        AssertNear(
            Math.Sin(127.5 * 1.1) / Math.Sin(0.55),
            Wigner(RotationFourier.MaxBandLimit, [0.4, 1.1, -0.4]).Trace(),
            1e-11);

    [Property]
    public void Synthesis_on_the_rotations_is_the_direct_sum(int seed)
    {
        var random = new Random(seed);
        var spectrum = Spectrum(random, random.Next(6));
        var (grid, samples) = (RotationFourier.Grid(spectrum.Length - 1), RotationFourier.Synthesize(spectrum));
        var (point, n) = (random.Next(samples.Length), grid[0].Count);
        double[] inverse = [-grid[2][point % n], -grid[1][point / n % n], -grid[0][point / n / n]];
        AssertNear(spectrum.Select((f, l) => (2 * l + 1) * (CreateMatrix.DenseOfArray(f) * Wigner(l, inverse)).Trace())
            .Aggregate(Complex.Add), samples[point], 1e-11);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(31)]
    public void A_spectrum_on_the_rotations_survives_a_round_trip(int bandLimit)
    {
        var spectrum = Spectrum(new(bandLimit), bandLimit);
        var back = RotationFourier.Analyze(RotationFourier.Synthesize(spectrum), bandLimit);
        Assert.InRange(
            spectrum.Zip(
                back, (a, b) => a.Cast<Complex>().Zip(b.Cast<Complex>(), (x, y) => (x - y).Magnitude).Max()).Max(),
            0,
            1e-12);
    }

    /// <summary>The mean of (tr R)^2k over the group is a Riordan number: 1, 3, 15.</summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 3)]
    [InlineData(3, 15)]
    public void Parsevals_identity_holds_on_the_rotations(int power, double meanSquare)
    {
        var grid = RotationFourier.Grid(4);
        Complex[] samples = [.. from a in grid[0].ToArray() from b in grid[1].ToArray() from c in grid[2].ToArray()
            select (Complex)Math.Pow(Rotation([a, b, c]).Trace(), power)];
        Assert.Equal(
            meanSquare,
            RotationFourier.Analyze(samples, 4).Select((f, l) => (2 * l + 1) * f.Cast<Complex>().Sum(Square)).Sum(),
            1e-12);
    }

    static double Square(Complex z) => z.Magnitude * z.Magnitude;

    static Complex[][,] Spectrum(Random random, int bandLimit) =>
        [.. Enumerable.Range(0, bandLimit + 1)
            .Select(
                l => CreateMatrix.Dense(2 * l + 1, 2 * l + 1, random.Complexes((2 * l + 1) * (2 * l + 1))).ToArray())];

    static Matrix<Complex> Wigner(int degree, double[] angles) =>
        CreateMatrix.DenseOfArray(RotationFourier.Wigner(degree, angles[0], angles[1], angles[2]));

    /// <summary>The paper's three factors.</summary>
    static Matrix<double> Rotation(double[] angles) => Turn(0, angles[0]) * Turn(1, angles[1]) * Turn(0, angles[2]);

    static Matrix<double> Turn(int first, double angle)
    {
        var (turn, (sin, cos)) = (CreateMatrix.DenseIdentity<double>(3), Math.SinCos(angle));
        (turn[first, first], turn[first, first + 1], turn[first + 1, first], turn[first + 1, first + 1]) =
            (cos, sin, -sin, cos);
        return turn;
    }
}
