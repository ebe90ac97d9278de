using FsCheck.Xunit;
using static Laplace.Numeric.Tests.Integrals;
using static Laplace.Numeric.Tests.Seeded;

namespace Laplace.Numeric.Tests;

[Properties(Replay = Replay, MaxTest = 30)]
public class CliffordTransformTests
{
    static readonly CliffordAlgebra Minkowski = new(1, 3);

    [Property]
    public void The_fast_transform_is_the_direct_sum(CliffordForm form, int seed)
    {
        var random = new Random(seed);
        var field = FieldFor(form, random);
        var spectrum = CliffordFourier.Forward(field, form);
        var point = random.Next(spectrum.Points);
        var (u, cell) = (spectrum.PlaceOf(point), field.Axes.Aggregate(1.0, (volume, axis) => volume * axis.Step));
        Multivector Turn(int blade, double turns) => (-Math.Tau * turns * field.Algebra.Blade(blade)).Exp();
        var terms = Enumerable.Range(0, field.Points)
            .Select(k => (form, field[k], field.PlaceOf(k).Zip(u, (x, frequency) => x * frequency).ToArray()) switch
        {
            (CliffordForm.Plane, var f, var xu) => f * Turn(3, xu.Sum()),
            (CliffordForm.QuaternionRight, var f, var xu) => f * Turn(1, xu[0]) * Turn(2, xu[1]),
            (CliffordForm.QuaternionTwoSided, var f, var xu) => Turn(1, xu[0]) * f * Turn(2, xu[1]),
            var (_, f, xu) => Turn(8, xu[0]) * f * Turn(7, xu[1..].Sum()),
        });
        AssertSame(cell * terms.Aggregate((a, b) => a + b), spectrum[point], 1e-11);
    }

    [Property]
    public void A_field_survives_a_round_trip_and_Parsevals_identity_holds(CliffordForm form, int seed)
    {
        var field = FieldFor(form, new(seed));
        var spectrum = CliffordFourier.Forward(field, form);
        var back = CliffordFourier.Inverse(spectrum, form, field.PlaceOf(0));
        Assert.Equal(field.Energy, spectrum.Energy, 1e-12 * field.Energy);
        Assert.All(field.Coefficients.Zip(back.Coefficients), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
    }

    /// <summary>
    /// e^(−π(x − 1)²) has the ordinary transform e^(−πu²)·e^(−2πiu), where i is the unit of the first axis.
    /// </summary>
    [Theory]
    [InlineData(CliffordForm.Plane, 3)]
    [InlineData(CliffordForm.QuaternionRight, 1)]
    [InlineData(CliffordForm.QuaternionTwoSided, 1)]
    [InlineData(CliffordForm.SpaceTime, 8)]
    public void In_one_dimension_each_form_is_the_ordinary_Fourier_transform(CliffordForm form, int unit)
    {
        var line = new GridAxis(-4, 0.125, 80);
        var field = new CliffordField(
            default, [line, .. Enumerable.Repeat(new GridAxis(0, 1, 1), form == CliffordForm.SpaceTime ? 3 : 1)],
            [.. line.ToArray().Select(x => Math.Exp(-Math.PI * (x - 1) * (x - 1)))]);
        var spectrum = CliffordFourier.Forward(field, form);
        Assert.All(spectrum.Axes[0].ToArray(), (u, k) =>
            AssertNear(
                Complex.Exp(new(-Math.PI * u * u, -Math.Tau * u)), new(spectrum[k][0], spectrum[k][unit]), 1e-13));
    }

    [Property]
    public void One_voxel_has_the_ordinary_Laplace_transform(int seed)
    {
        var random = new Random(seed);
        var (time, series, s) = (new GridAxis(0.3, 0.5, 12), random.Reals(12), random.Complexes(1)[0] * 5);
        var field = new CliffordField(default, [time, new(0, 1, 1), new(0, 1, 1), new(0, 1, 1)], [.. series]);
        var exact = Transform(Spline.Interpolate(time.ToArray(), series).At, Even(0.3, 5.8, 23), s, s.Real);
        var allowed = 1e-12 * Math.Max(1, Math.Exp(-5.8 * s.Real));
        AssertNear(exact[0], SpaceTimeLaplace.Scalar(field, [s], 1, 2, 3)[0].Value, allowed);
        AssertNear(exact[1], SpaceTimeLaplace.Clifford(field, Minkowski.Vector(s.Real, 0, 0, 0)).Value[0], allowed);
    }

    [Fact]
    public void The_scalar_transform_of_a_product_is_the_product_of_transforms_within_its_error()
    {
        ImmutableArray<GridAxis> axes = [new(0, 0.1, 41), new(-6, 0.5, 25), new(2, 3, 1), new(1, 1, 2)];
        var field = new CliffordField(
            default,
            axes,
            [
                .. from t in axes[0].ToArray()
                    from x in axes[1].ToArray()
                    from z in axes[3].ToArray()
                    select Math.Exp(-t - x * x) * z,
            ]);
        Complex s = new(0.5, 2), p1 = new(0.3, 1), p2 = 0.2, p3 = new(0, -1);
        var exact = (1 - Complex.Exp(-4 * (s + 1))) / (s + 1) * Math.Sqrt(Math.PI) * Complex.Exp(p1 * p1 / 4)
            * 3 * Complex.Exp(2 * p2) * (Complex.Exp(p3) + 2 * Complex.Exp(2 * p3));
        var found = SpaceTimeLaplace.Scalar(field, [s], p1, p2, p3)[0];
        AssertNear(exact, found.Value, found.Error);
        Assert.InRange(found.Error, 0, 1e-3 * exact.Magnitude);
    }

    /// <summary>
    /// The field is a + bt at each voxel, which the spline holds exactly. The kernel here is the general exponential.
    /// </summary>
    [Property(MaxTest = 6)]
    public void The_Clifford_valued_transform_is_the_direct_integral(int seed)
    {
        var random = new Random(seed);
        var (a, b, time) =
            (random.Field(Minkowski, 2, 1, 2), random.Field(Minkowski, 2, 1, 2), new GridAxis(0.5, 0.25, 7));
        var field = new CliffordField(
            Minkowski,
            [time, .. a.Axes],
            [.. time.ToArray().SelectMany(t => a.Coefficients.Zip(b.Coefficients, (x, y) => x + y * t))]);
        var (p, rule) = (2 * Minkowski.Vector(random.Reals(4)), GaussRule.Of(20));
        var terms = from voxel in Enumerable.Range(0, a.Points)
                    from node in Enumerable.Range(0, rule.Order).Select(k => rule.On((0.5, 2), k))
                    select node.Weight * (a[voxel] + node.Node * b[voxel])
                        * (-1 * p * Minkowski.Vector([node.Node, .. a.PlaceOf(voxel)]))
                            .Exp();
        var exact = a.Axes.Aggregate(terms.Aggregate((x, y) => x + y), (sum, axis) => axis.Step * sum);
        var (value, error) = SpaceTimeLaplace.Clifford(field, p);
        AssertSame(exact, value);
        Assert.InRange(error, (exact - value).Norm / 4, 1e-9 * exact.Norm);
    }

    /// <summary>Lengths on both sides of the plain sum's limit, and powers of two.</summary>
    static CliffordField FieldFor(CliffordForm form, Random random) => form == CliffordForm.SpaceTime
        ? random.Field(new(3, 1), random.Next(1, 6), random.Next(1, 4), random.Next(1, 4), random.Next(1, 5))
        : random.Field(
            form == CliffordForm.Plane ? new(2, 0) : new(0, 2),
            random.GetItems([1, 5, 8, 12, 67], 1)[0],
            random.Next(1, 7));
}
