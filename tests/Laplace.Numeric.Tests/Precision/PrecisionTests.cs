using System.Globalization;
using FsCheck;
using FsCheck.Xunit;

namespace Laplace.Numeric.Tests;

[Properties(Replay = "11,13")]
public class PrecisionTests
{
    [Fact]
    public void The_constants_have_their_known_digits()
    {
        Assert.Equal("3.1415926535897932384626433832795028841971693993751", Constants.Pi(200).ToString(50));
        Assert.Equal("2.7182818284590452353602874713526624977572470937", Constants.E(200).ToString(50));
        Assert.Equal("0.57721566490153286060651209008240243104215933593992", Constants.EulerGamma(200).ToString(50));
        Assert.EndsWith("216420199", Constants.Pi(3400).ToString(1000), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(12.5, 17, "12.5")]
    [InlineData(-0.001, 5, "-0.001")]
    [InlineData(9.7, 1, "1e1")]
    [InlineData(9.4, 1, "9")]
    [InlineData(999.96, 4, "1000")]
    [InlineData(1e22, 17, "1e22")]
    [InlineData(1.5e-7, 3, "1.5e-7")]
    [InlineData(0.1, 17, "0.10000000000000001")]
    public void Printing_rounds_to_nearest(double x, int digits, string text) =>
        Assert.Equal(text, ((BigFloat)x).ToString(digits));

    [Property(MaxTest = 2000)]
    public void A_double_is_printed_with_the_digits_that_the_runtime_gives_it(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        double decade = Math.Pow(10, random.Next(-300, 300));
        double x =
            random.Next(4) switch { 0 => decade, 1 => Math.BitDecrement(decade), _ => -decade * random.NextDouble() };
        int digits = random.Next(2) == 0 ? 17 : random.Next(1, 17);
        static string Figures(string text) => string.Concat(text.Split('e', 'E')[0].Where(char.IsDigit)).Trim('0');
        Assert.Equal(
            Figures(x.ToString($"E{digits - 1}", CultureInfo.InvariantCulture)), Figures(DecimalText.Write(x, digits)));
        Assert.Equal(x, double.Parse(DecimalText.Write(x, 17), CultureInfo.InvariantCulture));
    }

    [Property(MaxTest = 2000)]
    public void A_printed_error_is_rounded_up_by_little(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        double error = Math.Pow(10, random.Next(-300, 300))
            * (random.Next(2) == 0 ? random.Next(10, 100) : 1 + 9 * random.NextDouble());
        Assert.InRange(double.Parse(DecimalText.RoundedUp(error), CultureInfo.InvariantCulture), error, 1.12 * error);
    }

    [Fact]
    public void Exponents_reach_far_beyond_a_double() =>
        Assert.Equal("1.24953427192e-434294482", BigMath.Exp(BigFloat.Of(-1_000_000_000, 0, 100)).ToString(12));

    [Property]
    public void A_double_survives_a_round_trip(NormalFloat x) => Assert.Equal(x.Get, ((BigFloat)x.Get).ToDouble());

    [Property]
    public void Long_functions_undo_each_other(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int bits = random.Next(60, 900);
        var z = BigComplex.From(Draw(random), bits) / 3;
        Call.AssertClose(z, BigComplex.Exp(BigComplex.Log(z)), bits - 7);
        Call.AssertClose(z, BigComplex.Sqrt(z) * BigComplex.Sqrt(z), bits - 4);
    }

    [Property(MaxTest = 500)]
    public void A_short_ball_holds_the_long_result(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Complex x = Draw(random), y = Draw(random);
        var truth = Results<BigComplex>(x, y);
        AssertHold(Results<HardwareComplex>(x, y), truth);
        AssertHold(Results<DoubleDoubleComplex>(x, y), truth);
    }

    [Property(MaxTest = 2000)]
    public void A_ball_of_doubles_holds_the_long_result_at_every_size(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Complex left = Draw(random) * Math.Pow(10, random.Next(-170, 150)),
            right = Draw(random) * Math.Pow(10, random.Next(-145, 150));
        AssertHold(Arithmetic<HardwareComplex>(), Arithmetic<BigComplex>());

        Ball<T>[] Arithmetic<T>() where T : struct, IComplex<T>
        {
            Ball<T> x = new Ball<T>(T.From(left, 300), default) / 3, y = new Ball<T>(T.From(right, 300), default) / 7;
            return [x + y, x * y, x / y, x * 3 - x - x - x];
        }
    }

    [Fact]
    public void Underflow_shows_in_the_error()
    {
        var product = (Ball<HardwareComplex>)1e-200 * 1e-200 * 1e300;
        Assert.True(product.Radius >= 0.99e-100);
    }

    private static Ball<T>[] Results<T>(Complex left, Complex right) where T : struct, IComplex<T>
    {
        Ball<T> x = new Ball<T>(T.From(left, 300), default) / 3, y = new(T.From(right, 300), default);
        var (sin, cos) = BallMath<T>.SinCos(x);
        return [
            x + y,
            x * y,
            x / y,
            BallMath<T>.Exp(y),
            BallMath<T>.Log(y),
            BallMath<T>.Sqrt(y),
            BallMath<T>.Pow(x, y),
            sin,
            cos,
            BallMath<T>.ExpIPi(y)];
    }

    private static void AssertHold<T>(Ball<T>[] balls, Ball<BigComplex>[] truth) where T : struct, IComplex<T> =>
        Assert.All(balls.Zip(truth),
            pair => Assert.True(
                pair.First.IsKnown && (pair.Second.Mid - pair.First.Mid.ToBig()).Size <= pair.First.Radius));

    private static Complex Draw(Random random)
    {
        return new(Part(), random.Next(3) == 0 ? 0 : Part());

        double Part() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 3));
    }
}
