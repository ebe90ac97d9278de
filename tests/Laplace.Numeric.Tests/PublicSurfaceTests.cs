using System.Reflection;

namespace Laplace.Numeric.Tests;

/// <summary>Promises that every public member of the library keeps.</summary>
public class PublicSurfaceTests
{
    [Fact]
    public void Result_types_print_their_content() => Assert.Empty(
        from type in typeof(Estimate).Assembly.GetExportedTypes()
        where type is { IsClass: true, IsAbstract: false }
        where type.GetMethod(nameof(ToString), BindingFlags.Public | BindingFlags.Instance, [])!.DeclaringType
            == typeof(object)
        select type.Name);

    [Fact]
    public void A_null_argument_gets_ArgumentNullException()
    {
        var one = new CliffordAlgebra(1, 3).Blade(0);
        var field = new CliffordField(default, [new(0, 1, 2), new(0, 1, 1), new(0, 1, 1), new(0, 1, 1)], [1, 2]);
        Func<object>[] calls =
        [
            () => Estimate.Withheld(null!),
            () => NumericalTransform.Forward(null!, []),
            () => NumericalTransform.Inverse(null!, []),
            () => RandomizedInversion.Recover(null!, 0, 1),
            () => RandomizedInversion.RecoverAsPrinted(null!, 0, 1),
            () => CliffordFourier.Forward(null!, CliffordForm.Plane),
            () => CliffordFourier.Inverse(null!, CliffordForm.Plane),
            () => SpaceTimeLaplace.Scalar(null!, [1], 0, 0, 0),
            () => SpaceTimeLaplace.Clifford(null!, one),
            () => SpaceTimeLaplace.Clifford(field, null!),
            () => RotationFourier.Synthesize(null!),
            () => one * null!,
            () => (Multivector)null! * one,
            () => 2 * (Multivector)null!,
            () => one + null!,
            () => null! + one,
            () => one - null!,
            () => null! - one,
        ];
        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(call));
    }
}
