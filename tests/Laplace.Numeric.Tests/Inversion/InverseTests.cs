using FsCheck;
using FsCheck.Xunit;
using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Numeric.Tests;

public class InverseTests
{
    static void Inverts(Func<Complex, Complex> image, Func<double, Complex> f, double limit, params double[] times)
    {
        foreach (var (t, value) in times.Zip(NumericalTransform.Inverse(image, times)))
        {
            Estimates.Hold(f(t), value, limit * Math.Max(1, f(t).Magnitude));
        }
    }

    [Fact]
    public void Late_oscillation_is_not_lost() =>
        Inverts(s => 1 / (s * s + 1), t => Math.Sin(t), 1e-8, 1, 100, 1000, 1e5);

    [Fact]
    public void A_weak_far_pole_is_found() =>
        Inverts(s => 1 / (s + 1) + 1e-2 / (s * s + 1e8), t => Math.Exp(-t) + 1e-6 * Math.Sin(1e4 * t), 1e-11, 0.5, 3);

    [Fact]
    public void Poles_in_the_right_half_plane_are_found()
    {
        Inverts(s => 1 / (s * s - 9), t => Math.Sinh(3 * t) / 3, 1e-11, 0.125, 10);
        Inverts(s => 1 / ((s - 1) * (s - 1) + 25), t => Math.Exp(t) * Math.Sin(5 * t) / 5, 1e-10, 12);

        // So high a pole of such an order leaves almost no trace near the real axis.
        var pole = new Complex(0.375, 245);
        Inverts(
            s => 1 / (s + 3) + Complex.Pow(s - pole, -5),
            t => Math.Exp(-3 * t) + Math.Pow(t, 4) / 24 * Complex.Exp(pole * t),
            1e-8,
            24);
    }

    [Fact]
    public void Stiff_rates_and_far_apart_times_share_one_call() =>
        Inverts(
            s => 1 / (s + 1000) + 1 / (s + 0.001),
            t => Math.Exp(-1000 * t) + Math.Exp(-0.001 * t),
            1e-12,
            1e-7,
            1e-3,
            1,
            2000);

    [Fact]
    public void A_principal_cut_along_the_imaginary_axis_does_no_harm() =>
        Inverts(s => 1 / Complex.Sqrt(s * s + 1), t => BesselJ(0, t), 1e-11, 0.5, 16, 64);

    [Fact]
    public void A_complex_function_keeps_both_parts() =>
        Inverts(s => 1 / (s - new Complex(0, 2)), t => Complex.Exp(new(0, 2 * t)), 1e-11, 1, 8);

    [Fact]
    public void A_pole_of_high_order_keeps_its_relative_accuracy() =>
        Inverts(s => Complex.Pow(s, -30), t => Math.Pow(t, 29) / Factorial(29), 1e-11, 20);

    [Fact]
    public void Cancellation_and_overflow_in_a_delegate_are_survived()
    {
        Inverts(
            s => Complex.Log((s * s + 4) / (s * s + 1)), t => 2 * (Math.Cos(t) - Math.Cos(2 * t)) / t, 1e-10, 0.5, 25);
        Inverts(s => Complex.Cosh(Complex.Sqrt(s)) / (s * Complex.Cosh(Complex.Sqrt(s))), _ => 1, 1e-11, 0.5, 2);
    }

    [Fact]
    public void Delays_and_trains_of_them_need_no_hint()
    {
        Inverts(s => Complex.Exp(-5 * s) / s, t => t > 5 ? 1 : 0, 1e-10, 1, 4.9, 5.1, 90);
        Inverts(s => Complex.Tanh(s / 2) / s, t => Math.Floor(t) % 2 == 0 ? 1 : -1, 1e-9, 0.5, 3.3, 20.5);
    }

    [Fact]
    public void The_midpoint_is_not_passed_off_as_the_value_beside_a_jump() =>
        Assert.Contains("jumps", NumericalTransform.Inverse(s => Complex.Exp(-s) / s, [1 + 1e-9])[0].Reason);

    [Fact]
    public void The_value_at_zero_is_the_initial_value()
    {
        Inverts(s => 1 / (s + 1) + 2 / (s + 1e6), _ => 3, 1e-12, 0);
        Inverts(s => 1 / (s * s + 1), _ => 0, 1e-12, 0);
        Inverts(s => Complex.Log(1 + 1 / s), _ => 1, 1e-5, 0);
        Inverts(s => 1e-305 / (s + 1), _ => 1e-305, 1e-310, 0);
        Inverts(s => Complex.Exp(-1e5 * s) / s, _ => 0, 1e-300, 0);
        Assert.False(NumericalTransform.Inverse(s => 1 / Complex.Sqrt(s), [0])[0].HasValue);
    }

    [Fact]
    public void What_is_no_transform_gets_no_value()
    {
        Func<Complex, Complex>[] images =
            [s => Complex.Exp(2 * s) / s, Complex.Tan, Complex.Sin, s => Complex.Exp(-s * s), _ => Complex.NaN];
        Assert.All(images, image => Assert.NotNull(NumericalTransform.Inverse(image, [1])[0].Reason));
        Assert.All(NumericalTransform.Inverse(s => 1 / s, [-1, double.NaN, double.PositiveInfinity]), value =>
            Assert.NotNull(value.Reason));
    }

    [Theory]
    [InlineData(InversionMethod.ValsaBrancik, 1e-9)]
    [InlineData(InversionMethod.Talbot, 1e-10)]
    [InlineData(InversionMethod.Hyperbola, 1e-10)]
    [InlineData(InversionMethod.DeHoog, 1e-9)]
    [InlineData(InversionMethod.Stehfest, 1e-4)]
    public void Each_named_method_reaches_its_accuracy_in_doubles(InversionMethod method, double limit)
    {
        double[] times = [0.3, 1, 4];
        foreach (var (t, value) in
            times.Zip(NumericalTransform.Inverse(s => Complex.Exp(-Complex.Sqrt(s)) / s, times, method)))
        {
            Estimates.Hold(Erfc(0.5 / Math.Sqrt(t)), value, limit);
        }
    }

    [Fact]
    public void A_named_method_that_fails_says_so() =>
        Assert.Contains(
            "talbot fails",
            NumericalTransform.Inverse(s => 1 / Complex.Sqrt(s * s + 1), [1], InversionMethod.Talbot)[0].Reason);

    [Fact]
    public void Euler_weights_are_the_tails_of_the_binomial_distribution() =>
        Assert.All(
            EulerWeights.Of<HardwareComplex>(2, 2, 53).Zip((double[])[15, 11, 5, 1]),
            pair => Assert.Equal(pair.Second / 16, pair.First.Re, 1e-15));

    [Property(MaxTest = 25, Replay = "17,19")]
    public void The_estimate_holds_for_rational_images_with_delays(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var terms = Enumerable.Range(0, random.Next(1, 5)).Select(_ => (
            Weight: random.LogUniform(1e-4, 10),
            Pole: new Complex(random.Next(4) == 0 ? random.LogUniform(0.01, 1)
                : -random.LogUniform(0.001, 100), random.Next(2) * random.LogUniform(0.1, 100)),
            Order: random.Next(1, 4),
            Delay: random.Next(4) == 0 ? random.Next(1, 4) : 0)).ToArray();
        double[] times = [.. Enumerable.Range(0, 3).Select(_ => random.Next(8) + 0.125 * random.Next(1, 8))];
        var values = NumericalTransform.Inverse(
            s => terms.Aggregate(Complex.Zero, (sum, x) =>
                sum + x.Weight * Complex.Exp(-x.Delay * s) / Complex.Pow(s - x.Pole, x.Order)), times);
        var size =
            terms.Sum(x => x.Weight) * Math.Exp(Math.Max(terms.Max(x => x.Pole.Real), 0) * times.Max())
            * Math.Pow(1 + times.Max(), 2);
        foreach (var (t, value) in times.Zip(values))
        {
            var exact = terms.Where(x => t > x.Delay).Aggregate(
                Complex.Zero, (sum, x) =>
                    sum
                    + x.Weight * Math.Pow(t - x.Delay, x.Order - 1) / Factorial(x.Order - 1)
                        * Complex.Exp(x.Pole * (t - x.Delay)));
            Estimates.Hold(exact, value, 1e-8 * size);
        }
    }
}
