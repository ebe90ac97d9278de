using FsCheck;
using FsCheck.Xunit;
using static MathNet.Numerics.SpecialFunctions;

namespace Laplace.Numeric.Tests;

public class ForwardTests
{
    static readonly Complex[] Points = [1, new(0.8, 3), new(2, -20), 30, new(0.5, 1e5)];

    static void Transforms(
        Func<double, Complex> f, Func<Complex, Complex> image, double limit, params double[] breakpoints)
    {
        foreach (var (s, value) in Points.Zip(NumericalTransform.Forward(f, Points, breakpoints)))
        {
            Estimates.Hold(image(s), value, limit);
        }
    }

    [Fact]
    public void A_singular_start_costs_no_accuracy()
    {
        Transforms(t => 1 / Math.Sqrt(t), s => Complex.Sqrt(Math.PI / s), 1e-12);
        Transforms(t => Math.Log(t), s => -(Complex.Log(s) + MathNet.Numerics.Constants.EulerMascheroni) / s, 1e-12);
        Transforms(t => Math.Pow(t, -0.99), s => Gamma(0.01) / Complex.Pow(s, 0.01), 1e-9);
    }

    [Fact]
    public void Jumps_are_found_unaided()
    {
        Transforms(t => t < Math.E ? 1 : 0, s => (1 - Complex.Exp(-Math.E * s)) / s, 1e-11);
        Transforms(t => Math.Floor(t), s => 1 / (s * (Complex.Exp(s) - 1)), 1e-10);
    }

    [Fact]
    public void A_step_long_after_a_fast_transient_is_awaited() =>
        Transforms(t => Math.Exp(-1000 * t) + (t > 10 ? 1 : 0), s => 1 / (s + 1000) + Complex.Exp(-10 * s) / s, 1e-13);

    [Fact]
    public void A_step_is_awaited_however_much_damping_has_weakened_it() =>
        Estimates.Hold(
            Math.Exp(-100) / 10, NumericalTransform.Forward(t => t > 10 ? 1 : 0, [10])[0], 1e-10 * Math.Exp(-100));

    /// <summary>
    /// Near 0 the panels run in log t. These jumps sweep over the gaps between their outermost nodes.
    /// </summary>
    [Fact]
    public void A_jump_just_after_the_start_is_within_the_estimate() => Assert.All(Enumerable.Range(0, 500), k =>
    {
        var delay = Math.Exp(-6 - 0.026 * k);
        var found = NumericalTransform.Forward(t => 1 / Math.Sqrt(t) + (t > delay ? 1 : 0), [1])[0];
        Estimates.Hold(Math.Sqrt(Math.PI) + Math.Exp(-delay), found, 1e-12);
    });

    [Fact]
    public void A_root_just_after_the_start_is_within_the_estimate()
    {
        var (delay, s) = (0.0012338422316189332, new Complex(3.7076023596400796, 10.59735228840007));
        var found = NumericalTransform.Forward(t => t > delay ? Math.Sqrt(t - delay) : 0, [s])[0];
        Estimates.Hold(Complex.Exp(-delay * s) * Gamma(1.5) / Complex.Pow(s, 1.5), found, 1e-12);
    }

    [Fact]
    public void A_real_part_of_minus_zero_is_on_the_imaginary_axis() =>
        Estimates.Hold(
            new(0.5, 0.5), NumericalTransform.Forward(t => Math.Exp(-t), [new(0.0, 1), new(-0.0, -1)])[1], 1e-13);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(99)]
    [InlineData(130)]
    public void A_Gauss_rule_is_exact_below_twice_its_order(int order)
    {
        var (nodes, weights) = GaussRule.Of(order);
        Assert.All(Enumerable.Range(0, 2 * order), power =>
            Assert.Equal(
                power % 2 == 0 ? 2.0 / (power + 1) : 0,
                nodes.Zip(weights, (x, w) => w * Math.Pow(x, power)).Sum(),
                2e-15));
    }

    [Fact]
    public void Breakpoints_reveal_a_narrow_late_pulse() => Transforms(
        t => t is > 8 and < 8.0009765625 ? 1 : 0,
        s => Complex.Exp(-8 * s) * (1 - Complex.Exp(-s / 1024)) / s,
        1e-14,
        8,
        8.0009765625);

    [Fact]
    public void A_singularity_inside_the_range_is_charged_to_the_error()
    {
        static Complex F(double t) => t > 1 ? 1 / Math.Sqrt(t - 1) : 0;
        Transforms(F, s => Complex.Exp(-s) * Complex.Sqrt(Math.PI / s), 1e-5);
        Transforms(F, s => Complex.Exp(-s) * Complex.Sqrt(Math.PI / s), 1e-7, 1);
    }

    [Fact]
    public void The_noise_of_a_delegate_shows_in_the_estimate() =>
        Transforms(t => (float)Math.Exp(-t), s => 1 / (s + 1), 1e-5);

    [Fact]
    public void Slow_decay_is_integrated_to_the_end()
    {
        Estimates.Hold(1, NumericalTransform.Forward(t => 1 / ((1 + t) * (1 + t)), [0])[0], 1e-12);
        Estimates.Hold(Math.Atan(1e7), NumericalTransform.Forward(t => Math.Sin(t) / t, [1e-7])[0], 1e-9);
    }

    [Fact]
    public void Divergence_is_named_and_never_summed()
    {
        static string? Reason(Func<double, Complex> f, Complex s) => NumericalTransform.Forward(f, [s])[0].Reason;
        Assert.Contains("not integrable at 0", Reason(t => 1 / t, 1));
        Assert.Contains("not integrable at 1.57", Reason(t => Math.Pow(Math.Tan(t), 2), 1));
        Assert.Contains("faster than every exponential", Reason(t => Math.Exp(t * t), 100));
        Assert.Contains("does not decay", Reason(t => Math.Sin(t), 0));
        Assert.Contains("does not decay", Reason(t => 1 / (1 + t), 0));
    }

    [Fact]
    public void Only_the_points_outside_the_half_plane_are_withheld()
    {
        var values = NumericalTransform.Forward(t => Math.Exp(2 * t), [3, 1, 2, 2.5, double.NaN]);
        Assert.Equal([true, false, false, true, false], values.Select(value => value.HasValue));
        Estimates.Hold(2, values[3], 1e-12);
    }

    [Fact]
    public void Many_points_share_the_samples()
    {
        static int Samples(int count)
        {
            var calls = 0;
            Complex[] points = [.. Enumerable.Range(1, count).Select(k => new Complex(1, 10.0 * k / count))];
            NumericalTransform.Forward(t => Math.Cos(t) + (0 * calls++), points);
            return calls;
        }

        Assert.Equal(Samples(1), Samples(500));
    }

    [Property(MaxTest = 150, Replay = "11,13")]
    public void The_estimate_holds_for_delayed_powers_times_exponentials(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (rate, power) =
            (new Complex(-random.LogUniform(0.01, 100), random.LogUniform(0.01, 30)), random.LogUniform(0.05, 6));
        var delay = power >= 1 && random.Next(2) == 0 ? random.LogUniform(0.01, 5) : 0;
        Complex[] points =
            [.. Enumerable.Range(0, 4)
                .Select(_ => new Complex(random.LogUniform(0.1, 10), random.LogUniform(0.1, 100) - 20))];
        var values =
            NumericalTransform.Forward(
                t => t > delay ? Math.Pow(t - delay, power - 1) * Complex.Exp(rate * (t - delay)) : 0, points);
        var mass = Gamma(power) / Math.Pow(points.Min(s => s.Real) - rate.Real, power);
        var gamma = Special.Gamma.At([power], 80);
        foreach (var (s, value) in points.Zip(values))
        {
            var z = BigComplex.From(s, 80);
            Estimates.Hold(
                (gamma * BigComplex.Exp(-delay * z - power * BigComplex.Log(z - rate))).ToComplex(),
                value,
                1e-10 * mass);
        }
    }
}
