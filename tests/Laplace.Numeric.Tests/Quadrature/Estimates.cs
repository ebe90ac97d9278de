namespace Laplace.Numeric.Tests;

internal static class Estimates
{
    /// <summary>
    /// The estimate covers the true error, and is itself below the limit. The exact value is allowed its own rounding.
    /// </summary>
    public static void Hold(Complex exact, Estimate found, double limit)
    {
        Assert.True(found.HasValue, found.Reason);
        var miss = (found.Value - exact).Magnitude;
        Assert.True(
            miss <= found.Error + 2e-15 * exact.Magnitude,
            $"{found.Value} is {miss} from {exact}, but estimates {found.Error}");
        Assert.True(found.Error <= limit, $"The estimate {found.Error} is above {limit}");
    }

    public static double LogUniform(this Random random, double least, double most) =>
        least * Math.Pow(most / least, random.NextDouble());
}
