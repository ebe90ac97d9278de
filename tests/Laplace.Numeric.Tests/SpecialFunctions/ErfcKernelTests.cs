namespace Laplace.Numeric.Tests;

public class ErfcKernelTests
{
    private const int Draws = 400, Bits = 160;

    [Fact]
    public void The_error_bound_holds_in_doubles() => Compare<HardwareComplex>();

    [Fact]
    public void The_error_bound_holds_in_double_doubles() => Compare<DoubleDoubleComplex>();

    /// <summary>Long floats take series and recurrences, which share no step with the kernel.</summary>
    private static void Compare<T>() where T : struct, IComplex<T>
    {
        var random = new Random(8);
        for (var draw = 0; draw < Draws; draw++)
        {
            var size = draw % 4 == 0 ? Math.Pow(10, 8 * random.NextDouble() - 5) : 8 * random.NextDouble();
            var z = (draw % 5) switch
            {
                0 => new Complex(size, 0),
                1 => new Complex(0, -size),
                _ => Complex.FromPolarCoordinates(size, Math.PI * (random.NextDouble() - 0.5)),
            };
            var doubt = draw % 7 == 0 ? 1e-13 * size : 0;
            var quick = ErfcKernel<T>.Scaled(new(T.From(z, 0), doubt));
            var moved = new Ball<BigComplex>(BigComplex.From(z, Bits) + doubt, default);
            var exact = IncompleteGamma<BigComplex>.ExpErfc(moved * moved, moved);
            var miss = ((exact.Mid - quick.Mid.ToBig()).Size + exact.Radius).ToDouble();
            var share = miss / quick.Radius.ToDouble();
            Assert.True(share <= (doubt == 0 ? 0.5 : 1), $"{share} of the bound at {z}");
        }
    }
}
