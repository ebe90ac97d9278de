using FsCheck;
using FsCheck.Xunit;
using Ball = Laplace.Numeric.Precision.Ball<Laplace.Numeric.Precision.DoubleDoubleComplex>;
using G = Laplace.Numeric.SpecialFunctions.MeijerG<Laplace.Numeric.Precision.DoubleDoubleComplex>;
using Parameters = Laplace.Numeric.SpecialFunctions.MeijerParameters<Laplace.Numeric.Precision.DoubleDoubleComplex>;
using Point = Laplace.Numeric.SpecialFunctions.WoundPoint<Laplace.Numeric.Precision.DoubleDoubleComplex>;
using Residues = Laplace.Numeric.SpecialFunctions.MeijerResidues<Laplace.Numeric.Precision.DoubleDoubleComplex>;
using Wide = Laplace.Numeric.Precision.BallMath<Laplace.Numeric.Precision.DoubleDoubleComplex>;

namespace Laplace.Numeric.Tests;

/// <summary>
/// Identities of G, and the agreement of its algorithms. Parameters are multiples of 1/2 or 1/6, so multiple poles are
/// common.
/// </summary>
[Properties(Replay = "11,13", MaxTest = 80)]
public class MeijerGProperties
{
    [Property]
    public void Shifting_the_parameters_multiplies_by_a_power(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (g, z, shift) =
            (Draw(random, random.Next(3), random.Next(1, 4)), DrawPoint(random, 0.1, 4), (Ball)random.Next(-9, 9) / 7);
        AssertAgree(z.Pow(shift) * G.Of(g, z),
            G.Of(g with { A = [.. g.A.Select(a => a + shift)], B = [.. g.B.Select(b => b + shift)] }, z));
    }

    /// <summary>
    /// One side is summed within the unit circle, and the other over the opposite poles and continued across it.
    /// The path keeps clear of the singular point −1, near which its ball is too wide to test anything.
    /// </summary>
    [Property]
    public void Inverting_the_argument_swaps_the_parameters(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int p = random.Next(1, 4);
        var (g, z) = (Draw(random, p, p) with { M = p, N = 1 }, DrawPoint(random, 0.6, 0.8, widestPhase: 2));
        AssertAgree(
            Residues.Sum(g, z), MeijerContinuation<DoubleDoubleComplex>.Of(g.Inverted(), z.Inverted(), regular: false));
    }

    /// <summary>
    /// G(z) = h^(1+ν+(p−q)/2) (2π)^(−(h−1)δ) G(z^h h^(h(p−q)) | Δ(h, a); Δ(h, b)), with the phase of z^h not reduced.
    /// </summary>
    [Property]
    public void The_multiplication_formula_holds(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int q = random.Next(1, 4), h = random.Next(2, 4);
        var (g, z) = (Draw(random, random.Next(q), q), DrawPoint(random, 0.1, 4));
        var nu = g.B.Aggregate((x, y) => x + y) - g.A.Aggregate((Ball)0, (x, y) => x + y);
        double delta = g.M + g.N - (g.P + g.Q) / 2.0;
        var scale = Wide.Pow(h, 1 + nu + (g.P - g.Q) / 2.0) * Wide.Pow(nu.Pi.Scale(1), (1 - h) * delta);
        var point = Point.Near(Wide.Pow(z.Value, h) * Wide.Pow(h, h * (g.P - g.Q)), h * z.Phase);
        AssertAgree(G.Of(g, z), scale * G.Of(new(h * g.M, h * g.N, Spread(g.A), Spread(g.B)), point));

        Ball[] Spread(Ball[] list) => [.. from x in list from k in Enumerable.Range(0, h) select (x + k) / h];
    }

    /// <summary>
    /// Long floats sum the residues through their cancellation, as a check on the expansion in double-doubles.
    /// </summary>
    [Property(MaxTest = 60)]
    public void The_expansion_at_infinity_agrees_with_the_residues(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int q = random.Next(1, 5), sigma = random.Next(1, q + 1), m = random.Next(Math.Max(1, q - sigma + 1), q + 1);
        var g = Draw(random, q - sigma, q, unit: 2) with { M = m };
        var z = DrawPoint(random, Math.Pow(80.0 / sigma, sigma), Math.Pow(90.0 / sigma, sigma));
        var sum = MeijerResidues<BigComplex>.Sum(
            new(g.M, g.N, [.. g.A.Select(Long)], [.. g.B.Select(Long)]), new(Long(z.Value), 0));
        Assert.True(MeijerAsymptotics<DoubleDoubleComplex>.Covers(g, z));
        if (!sum.MayBeZero)
        {
            AssertAgree(Ball.From(sum.Mid, 0).Widen(sum.Radius), MeijerAsymptotics<DoubleDoubleComplex>.Of(g, z));
        }

        static Ball<BigComplex> Long(Ball x) => new(BigComplex.From(x.Rough, 450), default);
    }

    /// <summary>
    /// The trapezoidal rule on the line Re s = −1/2, half a unit from every pole. Its error is about e^(−π/step).
    /// </summary>
    [Property(MaxTest = 25)]
    public void G_is_its_Mellin_Barnes_integral(DoNotSize<int> seed)
    {
        const double Step = 1.0 / 12;
        var random = new Random(seed.Item);
        int p = random.Next(1, 4), q = random.Next(1, 4);
        var g = Draw(random, p, q) with { M = q, N = p };
        var z = random.Next(3) == 0 ? new(1, 0) : DrawPoint(random, 0.5, 2, widestPhase: 1);
        Complex sum = 0;
        for (double y = -25; y <= 25; y += Step)
        {
            Complex s = new(-0.5, y), log = s * z.Log().Rough;
            foreach (var x in g.B.Select(b => b.Rough - s).Concat(g.A.Select(a => 1 - a.Rough + s)))
            {
                log += Special.LogGamma.Quick([x]);
            }

            sum += Complex.Exp(log);
        }

        var integral = z.Value.Lift(sum * Step / Math.Tau);
        AssertAgree(integral.Widen(integral.Bound * 1e-11), G.Of(g, z), 1e-10);
    }

    [Property]
    public void Tricomis_recurrence_agrees_with_its_residues(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (g, z) = (Draw(random, 1, 2) with { M = 2, N = 1 }, DrawPoint(random, 5, 12, widestPhase: 1));
        AssertAgree(Residues.Sum(g, z), G.Of(g, z));
    }

    private static void AssertAgree(Ball x, Ball y, double width = 1e-12)
    {
        var gap = x - y;
        Assert.True(gap.IsKnown && gap.MayBeZero, $"{x.Rough} is not {y.Rough}");
        Assert.True(
            gap.Radius <= x.Mid.Size * width + (x.MayBeZero ? 1e-20 : 0),
            $"{x.Rough} is only known to {gap.Radius.ToDouble()}");
    }

    /// <summary>With every a at most 0 and every b at least 0, the line Re s = −1/2 parts the poles.</summary>
    private static Parameters Draw(Random random, int p, int q, int unit = 0)
    {
        unit = unit > 0 ? unit : random.Next(2) == 0 ? 2 : 6;
        return new(random.Next(1, q + 1), random.Next(p + 1), List(p, -1), List(q, 1));

        Ball[] List(int count, int sign) =>
            [.. Enumerable.Range(0, count).Select(_ => sign * random.Next(2 * unit + 1))
                .Select(k => 2 * k % unit == 0 ? (double)k / unit : (Ball)k / unit)];
    }

    private static Point DrawPoint(Random random, double least, double most, double widestPhase = 3)
    {
        double size = least + (most - least) * random.NextDouble();
        var z = random.Next(4) == 0
            ? size
            : Complex.FromPolarCoordinates(size, widestPhase * (2 * random.NextDouble() - 1));
        return new(new(DoubleDoubleComplex.From(z, 0), default), 0);
    }
}
