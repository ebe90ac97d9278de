using Laplace.Numeric;

namespace Laplace.Symbolic.Tests;

public class FallbackChainTests
{
    private static readonly Complex[] Points = [1, new(0.8, 3), 12];

    public static TheoryData<string> Functions => [.. Pairs.Keys];

    // Each transform is elementary, and written out here.
    private static Dictionary<string, Func<Complex, Complex>> Pairs => new()
    {
        ["sin(5 t)"] = s => 5 / (s * s + 25),
        ["1/sqrt(t)"] = s => Complex.Sqrt(Math.PI / s),
        ["floor(t)"] = s => 1 / (s * (Complex.Exp(s) - 1)),
        ["exp(i t) + delta(t - 1)"] = s => 1 / (s - Complex.ImaginaryOne) + Complex.Exp(-s),
        ["exp(-10^6 (t - 3)^2)"] = s => Math.Sqrt(Math.PI) / 1000 * Complex.Exp(s * s / 4e6 - 3 * s),
    };

    [Theory]
    [MemberData(nameof(Functions))]
    public void A_spline_of_a_formula_is_within_its_small_error(string f)
    {
        var answer = Assert.IsType<Numerical>(
            LaplaceTransform.Forward(Expr.Parse(f), new() { Method = TransformMethod.Spline }));
        Assert.Equal("spline", answer.Method);
        Assert.All(Points.Zip(answer.At(Points)), pair =>
        {
            Assert.InRange((pair.Second.Value - Pairs[f](pair.First)).Magnitude, 0, pair.Second.Error);
            Assert.InRange(pair.Second.Error, 0, 1e-9);
        });
    }

    [Fact]
    public void A_spline_gives_no_value_where_the_integral_diverges()
    {
        var options = new TransformOptions { Method = TransformMethod.Spline };
        Assert.False(((Transformed)LaplaceTransform.Forward(Expr.Parse("exp(2 t)"), options)).At(1).HasValue);
        Assert.IsType<NoTransform>(LaplaceTransform.Forward(Expr.Parse("1/t"), options));
        Assert.Throws<ArgumentException>(() => LaplaceTransform.Inverse(Expr.Parse("1/s"), options));
    }

    [Fact]
    public void Recovery_gives_a_band_and_no_number_where_the_inverse_is_infinite()
    {
        var options = new TransformOptions { Method = TransformMethod.Randomized };
        var values = ((Transformed)LaplaceTransform.Inverse(Expr.Parse("1/sqrt(s)"), options)).Evaluate([0, 3]);
        Assert.False(values[0].HasValue);
        Assert.Equal("randomized recovery", values[1].Method);
        Assert.InRange(1 / Math.Sqrt(3 * Math.PI), values[1].Band!.Value.Lower, values[1].Band!.Value.Upper);
    }

    [Fact]
    public void Recovery_takes_over_beside_a_jump_but_not_at_it()
    {
        // The box on (0, 1), as if the series had not settled there.
        var request = new Request(Expr.Parse("(1 - exp(-s))/s"), Direction.Inverse, new());
        Estimate[] unsettled = [Estimate.Withheld(RealInverter.NotSmooth), Estimate.Withheld(RealInverter.NotSmooth)];
        var (index, value) = Assert.Single(new RecoveryValues(request).Recover([0.99999, 1], unsettled, default));
        Assert.Equal((0, "randomized recovery"), (index, value.Method));
        Assert.InRange((value.Estimate.Value - 1).Magnitude, 0, Math.Min(value.Estimate.Error, 1e-6));
    }

    [Fact]
    public void Recovery_does_not_take_over_for_an_oscillation_that_its_samples_cannot_show()
    {
        var request = new Request(Expr.Parse("1/s + 10^12/(s^2 + 10^24)"), Direction.Inverse, new());
        Assert.Empty(new RecoveryValues(request).Recover([1], [Estimate.Withheld(RealInverter.NotSmooth)], default));
    }
}
