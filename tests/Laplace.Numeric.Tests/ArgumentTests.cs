namespace Laplace.Numeric.Tests;

public class ArgumentTests
{
    static readonly SurfaceSample[] Samples =
        [.. Enumerable.Range(0, 9).Select(k => new SurfaceSample(new(1, k), 1 / new Complex(2, k)))];
    static readonly CliffordAlgebra Plane = new(2, 0), Minkowski = new(1, 3);
    static readonly CliffordField Square = new(default, [new(0, 1, 2), new(0, 1, 2)], [1, 2, 3, 4]);
    static readonly CliffordField OneMoment = new(default, [.. Enumerable.Repeat(new GridAxis(0, 1, 1), 4)], [0]);

    [Fact]
    public void Bad_arguments_are_refused() => Assert.All<Action>(
        [
            () => NumericalTransform.Forward(null!, [1]),
            () => NumericalTransform.Forward(_ => 1, [1], [double.NaN]),
            () => NumericalTransform.Inverse(s => 1 / s, [1], (InversionMethod)99),
            () => HypergeometricFunctions.MeijerG(1, 0, [], [0], 2, r: 0),
            () => Spline.Interpolate([0, 1], [0, 1], degree: 0),
            () => Spline.Interpolate([0, 1], [0, 1], Spline.MaxDegree + 1),
            () => Spline.Interpolate([-1e308, 1e308], [0, 1]),
            () => Spline.Smooth([0, 1], [0, 1]),
            () => new SplineBatch([0, 1]).Transform([1, 2, 3], [1], new Complex[1]),
            () => new SplineBatch([0, 1]).Transform([1, 2], [1], new Complex[2]),
            () => RandomizedInversion.Recover(null!, 0, 1),
            () => RandomizedInversion.Recover([.. Samples.Select(sample => sample with { S = 1e300 })], 0, 1),
            () => RandomizedInversion.Recover(Samples, 0, double.NaN),
            () => RandomizedInversion.Recover(
                Samples, 0, 1, new() { Scheme = (PartitionScheme)9, LogarithmicTime = true }),
            () => RandomizedInversion.RecoverAsPrinted(Samples, 0, 1, new() { Attempts = 0 }),
            () => RandomizedInversion.RecoverAsPrinted(Samples, 0, 1).At([double.NaN]),
            () => RandomizedInversion.RecoverAsPrinted(Samples, 0, 1).At([0.5], coverage: Math.Abs(double.NaN)),
            () => _ = new CliffordField(default, default, default),
            () => Square.PlaceOf(4),
            () => _ = Square[-1],
            () => _ = Plane.Blade(0)[4],
            () => _ = Plane.Blade(0) - null!,
            () => CliffordFourier.Forward(null!, CliffordForm.Plane),
            () => CliffordFourier.Inverse(Square, CliffordForm.Plane, [0, double.NaN]),
            () => SpaceTimeLaplace.Scalar(null!, [1], 0, 0, 0),
            () => SpaceTimeLaplace.Clifford(OneMoment, Minkowski.Vector(1, 0, 0, 0)),
            () => CircleFourier.Analyze([]),
            () => RotationFourier.Analyze([1], 1),
            () => RotationFourier.Synthesize([null!]),
            () => RotationFourier.Wigner(1, 0, double.NaN, 0),
        ],
        call => Assert.ThrowsAny<ArgumentException>(call));

    [Theory]
    [InlineData(-5)]
    [InlineData(double.NaN)]
    public void A_bad_time_is_named_by_its_own_number(double last) =>
        Assert.Contains(
            "sample 4 ",
            Assert.Throws<ArgumentException>(() => Spline.Interpolate([0, 1, 2, last], [0, 0, 0, 0])).Message);

    [Fact]
    public void A_sample_that_names_no_weight_takes_part() =>
        Assert.Equal(1, new SurfaceSample { S = 1, Value = 2 }.Weight);

    [Theory]
    [InlineData(0)]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void The_printed_algorithm_has_the_same_residual_in_any_unit(double unit)
    {
        var scaled = Array.ConvertAll(Samples, sample => sample with { Value = unit * sample.Value });
        var expected = unit == 0 ? 0 : RandomizedInversion.RecoverAsPrinted(Samples, 0, 1).Residual;
        Assert.Equal(expected, RandomizedInversion.RecoverAsPrinted(scaled, 0, 1).Residual, 1e-12);
    }
}
