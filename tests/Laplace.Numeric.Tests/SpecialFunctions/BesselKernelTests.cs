namespace Laplace.Numeric.Tests;

public class BesselKernelTests
{
    private const int Draws = 1500;

    /// <summary>The general series and recurrences in double-doubles share no step with the kernels.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_error_bound_is_sharp_and_holds(bool isK)
    {
        static Ball<T> Scaled<T>(bool isK, int order, Ball<T> z) where T : struct, IComplex<T> =>
            isK ? Bessel<T>.ScaledK(z.Lift(order), z) : Bessel<T>.ScaledI(z.Lift(order), z);
        var random = new Random(5);
        for (var draw = 0; draw < Draws; draw++)
        {
            var size = Math.Pow(10, draw % 4 == 0 ? 12 * random.NextDouble() - 8 : 2.2 * random.NextDouble() - 0.6);
            var z = (draw % 3) switch
            {
                0 => new Complex(size, 0),
                1 => new Complex(0, -size),
                _ => Complex.FromPolarCoordinates(size, Math.PI * (random.NextDouble() - 0.5)),
            };
            var (order, doubt) = (random.Next(5), draw % 5 == 0 ? 1e-13 * size : 0);
            var quick = Scaled<HardwareComplex>(isK, order, new(z, doubt));
            var moved = DoubleDoubleComplex.From(z, 0) + doubt;
            var exact = Scaled<DoubleDoubleComplex>(isK, order, new(moved, default));
            var miss = (exact.Mid - DoubleDoubleComplex.From(quick.Rough, 0)).Size.ToDouble();
            Assert.True(miss <= quick.Radius.ToDouble() / (doubt == 0 ? 2 : 1), $"order {order} at {z}: {miss}");
            Assert.True(doubt > 0 || quick.Radius <= (isK ? exact.Bound : 1) * 1e-14, $"order {order} at {z}");
        }
    }
}
