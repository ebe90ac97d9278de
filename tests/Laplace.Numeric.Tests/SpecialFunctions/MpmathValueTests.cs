namespace Laplace.Numeric.Tests;

/// <summary>
/// Every function against mpmath at random points, half of them on the axes, where the branch cuts lie.
/// </summary>
public class MpmathValueTests
{
    private static readonly (Call Call, BigComplex Value)[] Rows =
    [
        .. from line in File.ReadLines(Path.Combine(AppContext.BaseDirectory, "SpecialFunctions", "mpmath-values.txt"))
           where !line.StartsWith('#')
           let halves = line.Split(" | ")
           select (new Call(halves[0]), Call.Number(halves[1], 200)),
    ];

    private static IEnumerable<(Call Call, BigComplex Value)> InDoubleRange =>
        Rows.Where(row => Math.Abs(row.Value.Size.Log2) < 950);

    [Fact]
    public void The_quick_form_has_twelve_digits() =>
        Assert.All(InDoubleRange, row => Call.AssertClose(row.Value, row.Call.Quick(), 40, row.Call.Text));

    [Fact]
    public void The_estimate_holds_and_promises_twelve_digits() => Assert.All(InDoubleRange, row =>
    {
        var (value, error) = row.Call.Estimated();
        Assert.True((row.Value - value).Size <= error + row.Value.Size * 1e-43, $"{row.Call.Text}: {value} ± {error}");
        Assert.True(error <= 1e-12 * value.Magnitude, $"{row.Call.Text}: {value} ± {error}");
    });

    [Theory]
    [InlineData(80)]
    [InlineData(140)]
    public void The_long_form_has_the_bits_asked_for(int bits) =>
        Assert.All(Rows, row => Call.AssertClose(row.Value, row.Call.At(bits), bits - 2, row.Call.Text));

    [Fact]
    public void A_ball_holds_the_value_at_every_precision() => Assert.All(Rows, row =>
    {
        AssertHolds<HardwareComplex>(row.Call, row.Value);
        AssertHolds<DoubleDoubleComplex>(row.Call, row.Value);
        AssertHolds<BigComplex>(row.Call, row.Value);
    });

    private static void AssertHolds<T>(Call call, BigComplex value) where T : struct, IComplex<T>
    {
        var ball =
            call.Function.Enclose<T>(Array.ConvertAll(call.Arguments(200), x => Ball<T>.From(x, 100)), isBrief: false);
        Assert.True(!ball.IsKnown
            || (value - ball.Mid.ToBig()).Size <= ball.Radius + value.Size * 1e-43, $"{call.Text} in {typeof(T).Name}");
    }
}
