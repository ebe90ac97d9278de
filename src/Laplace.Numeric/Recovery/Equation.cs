namespace Laplace.Numeric.Recovery;

/// <summary>
/// The real or the imaginary part of a sample, as one real equation. Both sides are multiplied by Scale to even out the
/// noise.
/// </summary>
internal readonly record struct Equation(SurfaceSample Sample, bool IsImaginary, double Scale)
{
    public Complex S => Sample.S;

    public double Value => IsImaginary ? Sample.Value.Imaginary : Sample.Value.Real;

    /// <summary>A real signal has a real transform at real s, so the imaginary part there is no equation.</summary>
    public static Equation[] From(IReadOnlyList<SurfaceSample> samples)
    {
        var heaviest = samples.Max(sample => sample.Weight);
        return
        [
            .. from sample in samples
               from part in Enumerable.Range(0, sample.S.Imaginary == 0 ? 1 : 2)
               select new Equation(sample, part == 1, Math.Sqrt(sample.Weight / heaviest)),
        ];
    }

    /// <summary>Each equation's part of Scale·e^(−st − exponent).</summary>
    public static void Tabulate(Equation[] equations, double time, double exponent, Span<double> kernel)
    {
        // Far below the rounding error, yet with products that stay clear of the slow subnormal numbers.
        const double LeastExponent = -100;
        var value = Complex.Zero;
        for (var i = 0; i < equations.Length; i++)
        {
            if (!equations[i].IsImaginary)
            {
                var power = -equations[i].S * time - exponent;
                value = power.Real < LeastExponent ? 0 : Complex.Exp(power);
            }

            kernel[i] = equations[i].Scale * (equations[i].IsImaginary ? value.Imaginary : value.Real);
        }
    }
}
