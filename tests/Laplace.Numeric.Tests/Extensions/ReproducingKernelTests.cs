using FsCheck.Xunit;
using static Laplace.Numeric.Tests.Integrals;

namespace Laplace.Numeric.Tests;

public class ReproducingKernelTests
{
    [Property(Replay = Seeded.Replay)]
    public void The_rule_inverts_decays_and_powers_from_positive_s(int seed)
    {
        var random = new Random(seed);
        double t = Math.Pow(10, 3 * random.Real()), rate = 5 * random.NextDouble() / t, power = 2 * random.NextDouble();
        var found = ReproducingKernel.Rule.Sum(term => term.Weight * Math.Pow(term.Node / t + rate, -1 - power)) / t;
        Assert.All(ReproducingKernel.Rule, term => Assert.True(term.Node > 0));
        Assert.Equal(
            Math.Exp(-rate * t) / MathNet.Numerics.SpecialFunctions.Gamma(1 + power), found / Math.Pow(t, power), 1e-5);
    }

    [Fact]
    public void The_method_has_an_error_that_holds_and_is_withheld_where_it_fails()
    {
        var values = NumericalTransform.Inverse(s => 1 / (s * s + 1), [1, 60], InversionMethod.ReproducingKernel);
        AssertNear(Math.Sin(1), values[0].Value, Math.Min(values[0].Error, 1e-5));
        Assert.False(values[1].HasValue);
    }
}
